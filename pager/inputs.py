"""What the paths that a user names hold: a program, as IR or a graph, or an order of it."""

import os
from collections.abc import Iterable, Sequence

from pager import graphs
from pager.errors import PagerError
from pager.files import File, load
from pager.ir.linking import read_module, require_ir
from pager.ir.module import Module
from pager.ir.read import program_of
from pager.model.program import Program
from pager.names import printable
from pager.tools import Invocation, words_of

Path = str | os.PathLike[str]


def read(*paths: Path, function: str | None = None, run: Iterable[Sequence[str]] = ()) -> Program:
    """Read LLVM IR (text or bitcode; several files are linked) or one graph, in JSON or DOT.

    `-` is standard input. `function` takes one function alone, by mangled or demangled name.
    Each of `run` is a list of arguments, with which the IR's `main` is run to count its jumps.
    """
    invocations = [Invocation(words_of(words, "each run", may_be_empty=True)) for words in run]
    return program_from(read_source(paths), function, invocations)


def read_source(paths: Sequence[Path]) -> Module | Program:
    """The linked module of IR files, whose blocks are yet to be measured, or a graph's program."""
    return source_in([load(path) for path in paths])


def source_in(files: Sequence[File]) -> Module | Program:
    if not files:
        raise PagerError("no input file is named")
    try:
        graph = next((file for file in files if file.is_graph), None)
        for file in () if graph else files:
            require_ir(file)
    except PagerError as error:
        raise PagerError(f"{error}\n{graphs.FORMS}") from error
    if graph is None:
        return read_module(files)
    if len(files) > 1:
        raise PagerError(f"{graph.name}: a graph is a whole program; name it alone")
    return graphs.read(graph)


def read_order(path: Path, program: Program) -> list[int]:
    """The blocks of `program` as a file lists them: one id a line, each once."""
    file = load(path)
    index = {printable(block.id): number for number, block in enumerate(program.blocks)}
    line_of: dict[int, int] = {}
    for number, line in enumerate(file.text(comment=b"# ").split("\n"), 1):
        name = line if line in index else line.strip()
        if name in index and line_of.setdefault(index[name], number) != number:
            raise PagerError(
                f"{file.name}:{number}: {name!r} is on line {line_of[index[name]]} too"
            )
        if name not in index and name:
            raise PagerError(f"{file.name}:{number}: {program.name} has no block {name!r}")
    if missing := [name for name, block in index.items() if block not in line_of]:
        others = f", nor are {len(missing) - 1:,} more" if len(missing) > 1 else ""
        raise PagerError(f"{file.name}: block {missing[0]!r} is not listed{others}")
    return list(line_of)


def program_from(
    source: Module | Program, function: str | None, runs: Sequence[Invocation] = ()
) -> Program:
    if isinstance(source, Module):
        return program_of(source, function, runs)
    if runs:
        raise PagerError(f'{source.name}: only IR can be run; a graph may hold a "trace"')
    return source if function is None else source.only(function)
