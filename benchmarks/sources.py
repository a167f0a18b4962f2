"""The sources of counts side by side: what a run costs under each, and what layout comes of it.

usage: python benchmarks/sources.py [--only cost|pages|crossings] [PROGRAM...]
"""

import os
import shlex
import statistics
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from builds import BOLT, BOLT_FLAGS, clang_builds, measured, paged
from harness import PAGER, asked_for, print_table
from large import for_bolt, linked, run_options
from programs import BENCHMARKS, YAML, Arguments, Unseen, chosen, run
from projects import PROJECTS, Project, built

from pager.binary.targets import X86_64
from pager.link import link_with_maps
from pager.link.command.examining import examine
from pager.link.command.running import Linking
from pager.link.command.workspace import Workspace
from pager.link.output import Output
from pager.runs import training

SOURCES = ("`--train`", "`--tracer native`", "`measure`", "`perf.data`", "BOLT from that")
PERF = ("perf", "record", "-q", "-N", "-e", "cpu-clock:u", "-F", "10000")
SAMPLED_RUNS = 20  # a training run takes 0.05 to 0.3 s, which alone gives few samples
LONG_RUN, LONG_UNDER_VALGRIND = 100, 2  # training runs in a row
ONE_PROCESS = ("-c", "sum(len(str(n)) for n in range(250_000_000))")


class Subject(NamedTuple):
    ordinary: Path
    train: Arguments
    unseen: Unseen
    link: Callable[..., Path]  # from a name for the program, and options of ours


def subject(name: str) -> Subject:
    if name in PROJECTS:
        (project,) = built([name])
        runs = project.runs
        return Subject(for_bolt(project), runs.train[0], runs.unseen, partial(linked, project))
    (benchmark,) = chosen([name])
    ordinary = clang_builds(benchmark)["clang PGO"]
    return Subject(ordinary, benchmark.train, benchmark.unseen, partial(paged, benchmark))


def in_a_row(program: object, arguments: Arguments, times: int) -> list[str]:
    words = [str(program), *arguments]
    return words if times == 1 else ["sh", "-c", " && ".join([shlex.join(words)] * times)]


def cost(_: Sequence[str]) -> Iterator[list[object]]:
    cc1, python = built(["cc1", "cpython-thin"])
    seconds = _seconds(cc1, cc1.runs.startup[0], 1, 1)
    yield ["a start-up of `cc1`, seconds", *(f"{own:.2f}" for own in seconds[1:]), ""]
    plain, *seconds = _seconds(python, python.runs.train[0], LONG_RUN, LONG_UNDER_VALGRIND)
    yield [f"{plain:.0f} s of CPython ÷ untraced", *(f"{own / plain:.2f}" for own in seconds), ""]
    plain, native, sampled = _seconds(python, ONE_PROCESS, 1, 0)
    shares = [f"{own / plain:.2f}" for own in (native, sampled)]
    yield [f"{plain:.0f} s in one process", "", shares[0], "", shares[1], ""]


def _seconds(project: Project, arguments: Arguments, times: int, exact_times: int) -> list[float]:
    """Untraced, and then under each source. The tracers are timed as a link calls them."""
    os.chdir(project.folder)
    place, ordinary = project.beside("traced"), for_bolt(project)
    with TemporaryDirectory() as name:
        folder = Path(name)
        command = examine([*project.link, "-o", str(place)], Workspace(folder))
        linking = Linking(command, Workspace(folder), Output(str(place)))
        mapped = link_with_maps.read(link_with_maps.run(linking, X86_64), command)
        exact, sampled = (
            training.command("--train", shlex.join(in_a_row(place, arguments, n)), str(place))
            for n in (exact_times or 1, times)
        )
        short, long = (in_a_row(ordinary, arguments, n) for n in (exact_times, times))
        saving = (*PAGER, "measure", "--save-profile", folder / "run.json", "--in", ordinary, "--")
        traced = (place, mapped.elf)
        steps = [
            (times, partial(run, *long)),
            (exact_times, partial(training.under_valgrind, exact, *traced, folder)),
            (times, partial(training.natively, sampled, place, mapped.code, folder)),
            (exact_times, partial(run, *saving, *short)),
            (times, partial(run, *PERF, "-o", folder / "data", *long)),
        ]
        seconds = []
        with linking.output.temporarily_replaced_by(mapped.elf.path, ()):
            for done, step in (pair for pair in steps if pair[0]):
                began = time.perf_counter()
                step()
                seconds.append((time.perf_counter() - began) * times / done)
    return seconds


def pages(names: Sequence[str]) -> Iterator[list[object]]:
    for project in built([name for name in names if name in PROJECTS]):
        os.chdir(project.folder)
        runs, saved = project.runs.startup, list[object]()
        for number, arguments in enumerate(runs):
            path = project.beside(f"start{number}.json")
            run(*PAGER, "measure", "--save-startup", path, "--", for_bolt(project), *arguments)
            saved += ["--profile", path]
        row, traced = [f"start-up pages: {project.name}"], run_options("--startup", runs)
        for number, options in enumerate((traced, [*traced, "--tracer", "native"], saved)):
            program = linked(project, f"starts{number}", *options)
            row.append(", ".join(str(measured(program, arguments)["pages"]) for arguments in runs))
        yield [*row, "", ""]


def crossings(names: Sequence[str]) -> Iterator[list[object]]:
    for name in (name for name in names if name != "cc1"):
        ordinary, train, unseen, link = subject(name)
        saved, samples, fdata, bolt = (
            ordinary.with_name(f"{ordinary.name}-{end}")
            for end in ("run.json", "perf.data", "perf.fdata", "sampled")
        )
        run(*PAGER, "measure", "--save-profile", saved, "--", ordinary, *train)
        run(*PERF, "-o", samples, *in_a_row(ordinary, train, SAMPLED_RUNS))
        run("perf2bolt-22", "--basic-events", "-p", samples, "-o", fdata, ordinary)
        run(BOLT, ordinary, f"-data={fdata}", *BOLT_FLAGS, "-o", bolt)
        repeated = shlex.join(in_a_row("{}", train, SAMPLED_RUNS))
        programs = [
            link("trained", *run_options("--train", [train])),
            link("native", "--train", repeated, "--tracer", "native"),
            link("saved", "--profile", saved),
            link("perf", "--profile", samples),
            bolt,
        ]
        for label, workloads in ((f"{name}: unseen", unseen.all), ("trained", [train])):
            exact, *others = (
                statistics.geometric_mean(measured(own, run)["crossings"] for run in workloads)
                for own in programs
            )
            yield [label, round(exact), *(f"{own / exact:.2f}" for own in others)]


if __name__ == "__main__":
    every = [*(benchmark.name for benchmark in (*BENCHMARKS, YAML)), "cpython-thin", "cc1"]
    names, parts = asked_for(__doc__, every, (cost, pages, crossings))
    print_table(["", *SOURCES], (row for part in parts for row in part(names)))
