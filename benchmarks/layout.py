"""`ocp-pager layout` on real programs: jumps avoided, and its sizes and cost beside `llc -O2`.

usage: python benchmarks/layout.py [PROGRAM...]
"""

import json
import re
import sys

from harness import PAGER, print_machine, print_table, timed
from programs import Benchmark, chosen, profiled_ir, run

ROUNDS = 2  # each tool's best time counts


def row(benchmark: Benchmark) -> list[object]:
    module, report, code = (benchmark.home / name for name in ("all.bc", "layout.json", "llc.o"))
    run("llvm-link-22", *profiled_ir(benchmark), "-o", module)
    llc, ours, default = [], [], []
    for _ in range(ROUNDS):
        llc.append(timed("llc-22", "-O2", "-filetype=obj", module, "-o", code))
        ours.append(timed(*PAGER, "layout", module, "--strategy", "ocp", "--json", report))
        default.append(timed(*PAGER, "layout", module))
    layout = json.loads(report.read_text())
    crossings = layout["crossings"]
    sections = re.findall(r"^\.text\S* +(\d+)", run("llvm-size-22", "-A", code), re.MULTILINE)
    return [
        benchmark.name,
        len(layout["blocks"]),
        round(crossings["before"]),
        round(crossings["after"]),
        f"{crossings['avoided'] / crossings['before']:.2%}",
        f"{sum(block['size'] for block in layout['blocks']) / sum(map(int, sections)):.4f}",
        f"{min(u.seconds for u in ours) / min(u.seconds for u in llc):.2f}",
        f"{min(u.seconds for u in default) / min(u.seconds for u in llc):.2f}",
        f"{max(u.megabytes for u in ours + default):.0f} MB",
    ]


if __name__ == "__main__":
    print_machine()
    header = ["program", "blocks", "before", "after", "avoided", "bytes ÷ llc's"]
    header += ["time ÷ llc's", "with `refined`", "memory"]
    print_table(header, [row(benchmark) for benchmark in chosen(sys.argv[1:])])
