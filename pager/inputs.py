"""From the paths that a user names to a `Program`, whether they hold IR or a JSON graph."""

import os
from collections.abc import Sequence
from dataclasses import replace

from pager.errors import PagerError
from pager.files import load
from pager.ir.module import Module
from pager.ir.read import program_of, read_module
from pager.program import Program, from_records

Path = str | os.PathLike[str]


def read(*paths: Path, function: str | None = None) -> Program:
    """Read LLVM IR (text or bitcode; several files are linked) or one JSON graph.

    `-` is standard input. `function` takes one function alone, by mangled or demangled name.
    """
    return program_from(read_source(paths), function)


def read_source(paths: Sequence[Path]) -> Module | Program:
    """The linked module of IR files, whose blocks are yet to be measured, or a graph's program."""
    if not paths:
        raise PagerError("no input file is named")
    files = [load(path) for path in paths]
    graph = next((file for file in files if file.is_json), None)
    if graph is None:
        return read_module(files)
    if len(files) > 1:
        raise PagerError(f"{graph.name}: a JSON graph is a whole program; name it alone")
    content = graph.json()
    try:
        return replace(from_records(content), name=graph.name)
    except PagerError as error:
        raise PagerError(f"{graph.name}: {error}") from error


def program_from(source: Module | Program, function: str | None) -> Program:
    if isinstance(source, Module):
        return program_of(source, function)
    return source if function is None else source.only(function)
