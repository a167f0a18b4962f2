"""Page faults on the trace of `--run`, beside what `measure` finds on the linked sample.

usage: python benchmarks/faults.py
"""

import json
from pathlib import Path

from harness import PAGER, print_table
from programs import HERE, WORK, run

import pager

SAMPLE, PAGE_SIZE, FRAMES = HERE.parent / "samples/vm.ll", 256, (1, 2, 4, 8, 16)


def measured(program: Path) -> list[int]:
    report, frames = program.with_suffix(".json"), ",".join(map(str, FRAMES))
    run(*PAGER, "measure", "-m", PAGE_SIZE, "--frames", frames, "--json", report, "--", program)
    return [row["faults"] for row in json.loads(report.read_text())["faults"]]


if __name__ == "__main__":
    WORK.mkdir(exist_ok=True)
    plain, paged = WORK / "vm-plain", WORK / "vm-paged"
    link = ("clang-22", "-O2", "-Xclang", "-disable-llvm-passes", SAMPLE, "-o")
    run(*link, plain)
    run(*PAGER, "link", "-m", PAGE_SIZE, "--train", "{}", "--", *link, paged)
    layout = pager.lay_out(pager.read(SAMPLE, run=[[]]), PAGE_SIZE)
    lru, opt = (pager.page_faults(layout, FRAMES, policy).values() for policy in ("lru", "opt"))
    rows = [
        ["the plain program, by `measure`", *measured(plain)],
        ["the compiler's layout, by `--run`", *(row.compiler for row in lru)],
        ["the same under OPT", *(row.compiler for row in opt)],
        ["the paged program, by `measure`", *measured(paged)],
        ["`layout`'s pages, by `--run`", *(row.after for row in lru)],
    ]
    print_table(["frames", *FRAMES], rows)
