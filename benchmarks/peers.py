"""ocp-pager against clang PGO and BOLT: trained on one input, measured on five others, at 4 KiB.

usage: python benchmarks/peers.py [--chart FILE.svg] [--times] [PROGRAM...]
"""

import argparse
import statistics
import subprocess
import time
from pathlib import Path

from builds import bolt_builds, clang_builds, mean, paged, saved_run, shares_of_bolt
from chart import bar_chart
from harness import print_machine, print_table
from programs import Benchmark, chosen

ROUNDS = 41  # of alternating runs
TRAINED = "ocp-pager, trained"
OTHER_FIGURES = {
    "taken": "taken jumps",
    "16": "faults, 16 frames",
    "pages": "pages",
}


def time_ratio(program: Path, base: Path, arguments: tuple[str, ...]) -> str:
    """The median of the ratios of runs made back to back, with the quartiles."""

    def seconds(path: Path) -> float:
        start = time.perf_counter()
        subprocess.run([path, *arguments], stdout=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start

    ratios = []
    for number in range(ROUNDS):
        times = {path: seconds(path) for path in (program, base)[:: 1 if number % 2 else -1]}
        ratios.append(times[program] / times[base])
    low, median, high = statistics.quantiles(ratios)
    return f"{median:.2f} ({low:.2f} to {high:.2f})"


def table(benchmark: Benchmark, with_times: bool) -> tuple[list[list[object]], dict[str, float]]:
    """The rows, and each build's held-out crossings as a share of the better BOLT's."""
    bolts, unseen = bolt_builds(benchmark), benchmark.unseen
    builds = clang_builds(benchmark) | bolts
    builds["ocp-pager, IR's profile"] = paged(benchmark, "untrained")
    builds[TRAINED] = saved_run(benchmark, afresh=True).with_name("trained")
    held_out, tuning, alike = (
        [shares_of_bolt(builds, bolts, arguments)[0] for arguments in workloads]
        for workloads in (unseen.held_out, unseen.tuning, [benchmark.alike()])
    )
    base, rows = builds["clang PGO"], []
    for name, program in builds.items():
        row = [benchmark.name if program == base else "", name]
        for workloads in (held_out, tuning):
            row.append(f"{mean(workloads, name, 'crossings'):.3f}" if workloads else "")
        row += (f"{mean(held_out + tuning, name, figure):.3f}" for figure in OTHER_FIGURES)
        row += (f"{mean(alike, name, figure):.3f}" for figure in ("crossings", "16", "pages"))
        rows.append(row + ([time_ratio(program, base, unseen.first)] if with_times else []))
    return rows, {name: mean(held_out, name, "crossings") for name in builds}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", nargs="*")
    parser.add_argument("--chart", type=Path)
    parser.add_argument("--times", action="store_true", help="add each build's run time")
    options = parser.parse_args()
    print_machine()
    tables = {
        benchmark.name: table(benchmark, options.times) for benchmark in chosen(options.programs)
    }
    header = ["program", "build", "crossings: held out", "tuning"]
    header += OTHER_FIGURES.values()
    header += ["like the training: crossings", "faults", "pages"]
    header += ["time ÷ PGO's"] if options.times else []
    print_table(header, [row for rows, _ in tables.values() for row in rows], left=2)
    if options.chart:
        shares = {name: share for name, (_, share) in tables.items()}
        options.chart.write_text(bar_chart(shares, TRAINED), encoding="utf-8")
