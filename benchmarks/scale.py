"""How `ocp-pager layout` grows on awkward shapes: each at one size and at ten times that.

usage: python benchmarks/scale.py [SHAPE...]
"""

import random
import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from harness import PAGER, print_machine, print_table, timed
from programs import WORK, chosen, profiled_ir, run

HOME = WORK / "scale"
PRELUDE = 'target triple = "x86_64-unknown-linux-gnu"\n@cell = global i32 0'


def step(name: str, value: int) -> str:
    """A block's label and work. Its `%v{name}` is unknown to the optimiser."""
    store = f"store volatile i32 {value}, ptr @cell"
    return f"{name}:\n  {store}\n  %v{name} = load volatile i32, ptr @cell"


def two_way(name: str, yes: str, no: str) -> str:
    return f"  %c{name} = icmp eq i32 %v{name}, 0\n  br i1 %c{name}, label %{yes}, label %{no}"


def long_function(blocks: int) -> Iterator[str]:
    draw = random.Random(0)
    yield "define void @f() {\n  br label %b0"
    for n in range(blocks):
        other = min(max(n + draw.choice([-3, 2, 2, 3, 5]), 0), blocks)
        yield step(f"b{n}", n)
        yield two_way(f"b{n}", f"b{n + 1}", f"b{other}")
    yield f"b{blocks}:\n  ret void\n}}"


def wide_switch(ways: int) -> Iterator[str]:
    yield f"define void @f() {{\n  br label %top\n{step('top', 0)}"
    yield "  switch i32 %vtop, label %end ["
    yield from (f"    i32 {n}, label %b{n}" for n in range(ways))
    yield "  ]"
    yield from (f"{step(f'b{n}', n)}\n  br label %top" for n in range(ways))
    yield "end:\n  ret void\n}"


def interpreter(jumps: int) -> Iterator[str]:
    handlers = range(round(jumps**0.5))
    addresses = ", ".join(f"ptr blockaddress(@f, %b{n})" for n in handlers)
    labels = ", ".join(f"label %b{n}" for n in handlers)
    yield f"@table = constant [{len(handlers)} x ptr] [{addresses}]"
    yield "define void @f() {\n  br label %b0"
    for n in handlers:
        yield step(f"b{n}", n)
        yield f"  %p{n} = getelementptr ptr, ptr @table, i32 %vb{n}\n  %t{n} = load ptr, ptr %p{n}"
        yield f"  indirectbr ptr %t{n}, [{labels}]"
    yield "}"


def popular_function(callers: int) -> Iterator[str]:
    returns = callers // 10
    yield f"define void @f() {{\n{step('top', 0)}\n  switch i32 %vtop, label %b0 ["
    yield from (f"    i32 {n}, label %b{n}" for n in range(returns))
    yield "  ]"
    yield from (f"{step(f'b{n}', n)}\n  ret void" for n in range(returns))
    yield "}"
    for n in range(callers):
        yield f"define void @g{n}() {{\n{step('top', n)}\n  call void @f()\n  ret void\n}}"


def generated(shape: Callable[[int], Iterator[str]]) -> Callable[[int], list[Path]]:
    def files(size: int) -> list[Path]:
        path = HOME / f"{shape.__name__}-{size}.ll"
        path.write_text("\n".join([PRELUDE, *shape(size), ""]))
        return [path]

    return files


def copies_of_sqlite(copies: int) -> list[Path]:
    (module,) = profiled_ir(chosen(["sqlite"])[0])
    text = run("opt-22", "-S", "-passes=internalize", "-internalize-public-api-list=main", module)
    paths = [HOME / f"sqlite-{n}.ll" for n in range(copies)]
    for n, path in enumerate(paths):
        path.write_text(re.sub(r"@main\b", f"@main{n}", text))
    return paths


SHAPES = {  # what is counted, and the larger number of them
    "sqlite": ("copies of SQLite", 10, copies_of_sqlite),
    "function": ("blocks in one function", 200_000, generated(long_function)),
    "switch": ("ways of one switch", 10_000, generated(wide_switch)),
    "interpreter": ("jumps among all handlers", 250_000, generated(interpreter)),
    "callers": ("callers, with a tenth as many returns", 5_000, generated(popular_function)),
}


def row(what: str, size: int, files: Callable[[int], list[Path]]) -> list[object]:
    small, large = (timed(*PAGER, "layout", *files(n)) for n in (size // 10, size))
    time = [f"{large.seconds:.0f} s", f"{large.seconds / small.seconds:.1f}"]
    memory = [f"{large.megabytes:,.0f} MB", f"{large.megabytes / small.megabytes:.1f}"]
    return [f"{size:,} {what}", *time, *memory]


if __name__ == "__main__":
    HOME.mkdir(parents=True, exist_ok=True)
    print_machine()
    header = ["input", "time", "÷ a tenth's", "memory", "÷ a tenth's"]
    print_table(header, (row(*SHAPES[name]) for name in sys.argv[1:] or SHAPES))
