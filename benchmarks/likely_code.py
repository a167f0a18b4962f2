"""The price of room for code that never ran, among the hot pages: crossings on unseen workloads
against pages and faults on one that is like the training. All are shares of the better BOLT's.

usage: python benchmarks/likely_code.py [PROGRAM...]
"""

import sys

from builds import bolt_builds, mean, paged_command, saved_run, shares_of_bolt
from harness import PAGER, print_machine, print_table
from programs import Benchmark, chosen, run

SHARES = (0.0, 0.2, 0.5)
WITH_SHARE = """import sys
from pager.cli import main
from pager.strategies import refined
sys.modules["pager.strategies.refined.tiers"].LIKELY_SHARE = float(sys.argv.pop(1))
main()"""


def rows(benchmark: Benchmark) -> list[list[object]]:
    bolts, builds = bolt_builds(benchmark), {}
    for share in SHARES:
        command = paged_command(benchmark, f"likely-{share}", "--profile", saved_run(benchmark))
        run(sys.executable, "-c", WITH_SHARE, share, *command[len(PAGER) :])
        builds[f"{share:.0%}"] = benchmark.home / f"likely-{share}"
    *unseen, alike = (
        shares_of_bolt(builds | bolts, bolts, arguments)[0]
        for arguments in (*benchmark.unseen.all, benchmark.alike())
    )
    return [
        [benchmark.name, name, f"{mean(unseen, name, 'crossings'):.3f}"]
        + [f"{alike[name][figure]:.2f}" for figure in ("pages", "16")]
        for name in builds
    ]


if __name__ == "__main__":
    print_machine()
    header = ["program", "likely code", "unseen: crossings", "like the training: pages", "faults"]
    benchmarks = chosen(sys.argv[1:] or ["lua", "sqlite"])
    print_table(header, (row for benchmark in benchmarks for row in rows(benchmark)))
