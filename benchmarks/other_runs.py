"""`compare --on` beside `measure` on the linked program, on workloads that no plan has seen.

usage: python benchmarks/other_runs.py [PROGRAM...]
"""

import json
import shlex
import sys
from collections.abc import Iterator

from builds import measured, paged, saved_run
from harness import PAGER, print_table
from programs import Benchmark, chosen, run

STRATEGIES = ("refined", "ocp", "ext-tsp")


def rows(benchmark: Benchmark) -> Iterator[list[object]]:
    trained, workloads, on = saved_run(benchmark), benchmark.unseen.held_out, []
    for number, arguments in enumerate(workloads):
        on += "--on", benchmark.home / f"other{number}.json"
        paged(
            benchmark, "other", "--train", shlex.join(["{}", *arguments]), "--save-profile", on[-1]
        )
    for strategy in STRATEGIES:
        words = ("compare", benchmark.home / "trained.json", "--strategy", strategy, *on)
        (result,) = json.loads(run(*PAGER, *words, "--json", "-"))["results"]
        program = paged(benchmark, strategy, "--profile", trained, "--strategy", strategy)
        pairs = list(zip(result["on"], (measured(program, w) for w in workloads), strict=True))
        keys = ("crossings", "pages")
        shares = (", ".join(f"{ours[key] / real[key]:.2f}" for ours, real in pairs) for key in keys)
        yield [benchmark.name, f"`{strategy}`", *shares]


if __name__ == "__main__":
    found = (row for benchmark in chosen(sys.argv[1:] or ["lua"]) for row in rows(benchmark))
    print_table(["program", "strategy", "crossings", "pages"], found, left=2)
