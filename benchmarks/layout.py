"""`ocp-pager layout` on real programs: its gain and cost, and its "before" beside a real link's.

usage: python benchmarks/layout.py [PROGRAM...] [--only cost|before|running]
"""

import json
import shlex
from collections.abc import Iterator
from pathlib import Path

from harness import PAGER, asked_for, print_table, timed
from programs import LINK, Benchmark, chosen, profiled_ir, run

import pager

PAGE_SIZES = (256, 512, 1024, 2048, 4096)
ROUNDS = 2  # each tool's best time counts


def one_module(benchmark: Benchmark) -> Path:
    module = benchmark.home / "all.bc"
    run("llvm-link-22", *profiled_ir(benchmark), "-o", module)
    return module


def cost_row(benchmark: Benchmark) -> list[object]:
    module, report = one_module(benchmark), benchmark.home / "layout.json"
    llc, ours, default = [], [], []
    for _ in range(ROUNDS):
        llc.append(timed("llc-22", "-O2", "-filetype=obj", module, "-o", benchmark.home / "llc.o"))
        ours.append(timed(*PAGER, "layout", module, "--strategy", "ocp", "--json", report))
        by_ocp = json.loads(report.read_text())
        default.append(timed(*PAGER, "layout", module, "--json", report))
    crossings = json.loads(report.read_text())["crossings"]
    figures = (
        crossings["before"],
        crossings["compiler"],
        by_ocp["crossings"]["after"],
        crossings["after"],
    )
    times = (min(u.seconds for u in own) / min(u.seconds for u in llc) for own in (ours, default))
    return [
        benchmark.name,
        len(by_ocp["blocks"]),
        *map(round, figures),
        *(f"{ratio:.2f}" for ratio in times),
        f"{max(u.megabytes for u in ours + default):.0f} MB",
    ]


def cost(benchmarks: list[Benchmark]) -> None:
    header = ["program", "blocks", "the IR's order", "`compiler`", "`ocp`", "`refined`"]
    header += ["time ÷ llc's", "with `refined`", "memory"]
    print_table(header, map(cost_row, benchmarks))


def before_rows(benchmark: Benchmark) -> Iterator[list[object]]:
    """Without a run, `build` takes its counts from the same profile."""
    module, report = one_module(benchmark), benchmark.home / "build.json"
    output = ("-o", benchmark.home / "built", "--json", report)
    run(*PAGER, "build", module, "--strategy", "input", *output, "--", *LINK)
    linked, program = pager.read(report), pager.read(module)
    real = [pager.lay_out(linked, size, "input").crossings.before for size in PAGE_SIZES]
    ours = [pager.lay_out(program, size, "input").crossings for size in PAGE_SIZES]
    yield [benchmark.name, "the link's `before`", *map(round, real)]
    for label, side in (("`crossings.compiler`", "compiler"), ("`crossings.before`", "before")):
        ratios = (getattr(own, side) / true for own, true in zip(ours, real, strict=True))
        yield ["", f"{label} ÷ that", *(f"{ratio:.2f}" for ratio in ratios)]


def before(benchmarks: list[Benchmark]) -> None:
    rows = (row for benchmark in benchmarks for row in before_rows(benchmark))
    print_table(["program", "", *(f"{size:,} B" for size in PAGE_SIZES)], rows, left=2)


def running_row(benchmark: Benchmark) -> list[object]:
    module, report = one_module(benchmark), benchmark.home / "layout.json"
    words = (*PAGER, "layout", module, "--json", report)
    alone, with_run = [], []
    for _ in range(ROUNDS):
        alone.append(timed(*words).seconds)
        with_run.append(timed(*words, "--run", shlex.join(benchmark.train)).seconds)
    steps = sum(jump["count"] for jump in json.loads(report.read_text())["jumps"]) + 1
    return [benchmark.name, steps, f"{min(alone):.1f} s", f"{min(with_run) / min(alone):.2f}"]


def running(benchmarks: list[Benchmark]) -> None:
    header = ["program", "steps", "`layout`", "with `--run` ÷ that"]
    print_table(header, map(running_row, benchmarks))


if __name__ == "__main__":
    names, parts = asked_for(__doc__, ["lua", "quickjs"], [cost, before, running])
    for part in parts:
        part(chosen(names))
