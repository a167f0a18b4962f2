"""The graph of real programs' IR, held against LLVM's tools: counts, sizes and direct calls.

Needs rustc too. usage: python benchmarks/sweep.py [WORD...]    only the cases that have each word
"""

import re
import subprocess
import sys
from array import array
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from pathlib import Path

from harness import print_table
from profiled import HOST, Case, compiled, on_other_targets, on_the_host
from programs import run

from pager import Program
from pager.inputs import read_source
from pager.ir.module import Module
from pager.ir.read import program_of

LEAST, TOLERANCE = 100, 0.05  # of the counts that are compared

_CALL = re.compile(r"^\s(?:call[lq]?|tail|j\w*|b[\w.]*|[ct]bn?z|pcaddu18i|\.reloc)\s(.*)", re.M)
_COMMENT, _OPERAND = re.compile(r"\s(# |// |; |! |@ ).*"), re.compile(r'"[^"]+"|[\w.$]+')
_WRITER = """#include <stdio.h>
extern long true_counts[%d];
__attribute__((destructor)) static void save(void) {
  fwrite(true_counts, 1, sizeof true_counts, fopen("%s", "w"));
}"""


@dataclass(frozen=True)
class Tally:
    right: int = 0
    of: int = 0

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.right + other.right, self.of + other.of)

    def __str__(self) -> str:
        # Rounded down, so that only all are 100%.
        return f"{1000 * self.right // self.of / 10:g}% of {self.of:,}" if self.of else ""


def tally(verdicts: list[bool]) -> Tally:
    return Tally(sum(verdicts), len(verdicts))


def opts_counts(module: Path, program: Program) -> dict[int, int]:
    """For the blocks of each function that has a profile."""
    opt = ["opt-22", "-disable-output", "-passes=print<block-freq>", module]
    printed = subprocess.run(opt, capture_output=True, text=True, check=True).stderr
    listed = dict(re.findall(r"block-frequency-info: (.*)\n((?: - .*\n)+)", printed))
    return {
        block: int(count[1])
        for name, blocks in program.functions().items()
        if name in listed
        for block, line in zip(blocks, listed[name].splitlines(), strict=True)
        if (count := re.search(r"count = (\d+)", line))
    }


def true_counts(case: Case, module: Module) -> list[int]:
    """Of the training run, with a counter put into each block of the finished IR."""
    saved, lines = case.folder / "true-counts", list(module.lines)
    blocks = [block for function in module.emitted for block in function.blocks]
    if not saved.exists():
        for n, block in enumerate(blocks):
            first = next(i for i in block.instructions if i.opcode not in ("phi", "landingpad"))
            cell = f"ptr getelementptr (i64, ptr @true_counts, i64 {n})"
            counter = f"  %count.{n} = atomicrmw add {cell}, i64 1 monotonic\n"
            lines[first.lines[0]] = counter + lines[first.lines[0]]
        lines.append(f"@true_counts = global [{len(blocks)} x i64] zeroinitializer")
        text, writer, program = (case.folder / name for name in ("true.ll", "true.c", "true"))
        text.write_text("\n".join(lines))
        writer.write_text(_WRITER % (len(blocks), saved))
        as_it_is = ("-O1", "-w", "-Xclang", "-disable-llvm-passes")
        run("clang-22", *as_it_is, text, writer, "-lstdc++", "-lm", "-o", program)
        run(program, *case.arguments)
    return list(array("q", saved.read_bytes()))


def count_verdicts(case: Case, module: Module, program: Program) -> tuple[list[bool], list[bool]]:
    """Whether each count is near opt's, and whether it is that or else nearer to the truth."""
    theirs = opts_counts(case.folder / "module.bc", program)
    truth = true_counts(case, module) if case.target == HOST else None
    near, good = [], []
    for block, count in theirs.items():
        ours = program.blocks[block].count
        if max(count, ours) >= LEAST:
            near.append(abs(ours - count) <= TOLERANCE * count)
            is_truer = bool(truth) and abs(ours - truth[block]) < abs(count - truth[block])
            good.append(near[-1] or is_truer)
    return near, good


def symbol_sizes(case: Case) -> Iterator[tuple[str, range]]:
    """The sizes that a function may have. Only ELF records them; elsewhere it is the distance to
    the next symbol, of which up to 15 bytes are padding on x86.
    """
    code = case.folder / "module.o"
    if "linux" in case.target:
        listed = run("llvm-nm-22", "-S", "--defined-only", code)
        for size, name in re.findall(r"^\w+ (\w+) [tTwW] (.*)", listed, re.MULTILINE):
            yield name, range(int(size, 16), int(size, 16) + 1)
        return
    if "apple" in case.target:
        listed = run("llvm-nm-22", "-n", "-s", "__TEXT", "__text", code)
        for (start, name), (end, _) in pairwise(re.findall(r"^(\w+) \w _(.*)", listed, re.M)):
            size = int(end, 16) - int(start, 16)
            yield name, range(size, size + 1)
        return
    listed = run("llvm-objdump-22", "-t", code)
    ends = re.findall(r"\(sec +(\d+)\).*\nAUX scnlen (\w+)", listed)
    rows = re.findall(r"\(sec +(\d+)\)\(fl \w+\)\(ty +20\).* (0x\w+) (.*)", listed)
    marks = sorted(
        (int(s), int(at, 16), name) for s, at, name in [*rows, *((*e, "") for e in ends)]
    )
    for (section, start, name), (following, end, _) in pairwise(marks):
        if name and section == following:
            yield name, range(end - start - 15, end - start + 1)


def size_verdicts(case: Case, program: Program) -> dict[str, bool]:
    own = {n: sum(program.blocks[b].size for b in bs) for n, bs in program.functions().items()}
    return {name: own[name] in sizes for name, sizes in symbol_sizes(case) if name in own}


def call_verdicts(case: Case, module: Module, program: Program) -> dict[tuple[str, str], bool]:
    """For each caller and callee in the machine code or the graph, whether both have them."""
    mark = "_" * ("apple" in case.target)
    names = {mark + name: name for name in program.functions()}
    aliases = re.findall(r"^@(\S+) = .*\balias .* @(\S+)$", "\n".join(module.lines), re.MULTILINE)
    callees = names | {mark + alias.strip('"'): name.strip('"') for alias, name in aliases}
    text = (case.folder / "module.s").read_text(errors="replace")
    parts = re.split(r'^"?([^\s"]+)"?:', text, flags=re.MULTILINE)
    bodies: dict[str, list[str]] = {}
    for label, code in zip(parts[1::2], parts[2::2], strict=True):
        if label in names or "OUTLINED_FUNCTION_" in label or not bodies:
            body = bodies[label] = []
        body += _CALL.findall(code)

    def called(label: str) -> Iterator[str]:
        operands = _COMMENT.sub("", "\n".join(bodies.get(label, ())))
        for target in (word.strip('"') for word in _OPERAND.findall(operands)):
            if "OUTLINED_FUNCTION_" in target:
                yield from called(target)
            elif target in callees:
                yield callees[target]

    machine = {(name, callee) for label, name in names.items() for callee in called(label)}
    function_of = [block.function for block in program.blocks]
    graph = {
        (function_of[j.source], function_of[j.target]) for j in program.jumps if j.kind == "call"
    }
    profiled = {  # the targets of pointers, which no instruction names
        (function.name, callee)
        for function in module.emitted
        for block in function.blocks
        for call in block.calls
        for callee in call.callees
        if call.indirect
    }
    return {pair: pair in machine and pair in graph for pair in machine | (graph - profiled)}


def checked(case: Case) -> list[Tally]:
    module = read_source([compiled(case) / "module.bc"])
    program = program_of(module)
    sizes, calls = size_verdicts(case, program), call_verdicts(case, module, program)
    near, good = count_verdicts(case, module, program)
    found = [tally(near), tally(good), tally([*sizes.values()]), tally([*calls.values()])]
    print(f"<!-- {case.folder.name}: {'; '.join(map(str, found))} -->", file=sys.stderr, flush=True)
    return found


def rows(cases: list[Case]) -> Iterator[list[object]]:
    """Both levels make one row, and on the other targets both programs."""

    def name(case: Case) -> str:
        return f"{case.program}, {case.profile}" if case.target == HOST else case.target

    for label, own in groupby(cases, name):
        yield [label, *(sum(column, Tally()) for column in zip(*map(checked, own), strict=True))]


if __name__ == "__main__":
    cases = on_the_host() + on_other_targets()
    cases = [case for case in cases if all(word in case.folder.name for word in sys.argv[1:])]
    header = ["input", "counts near `opt`'s", "or nearer the truth", "sizes", "direct calls"]
    print_table(header, rows(cases))
