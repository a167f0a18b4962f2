"""`ocp-pager link` on CPython, CMake and cc1: its cost, their own tests, and crossings beside BOLT.

usage: python benchmarks/large.py [--only cost|tests|crossings] [PROJECT...]
"""

import shlex
import shutil
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from builds import Shares, bolted, mean, shares_of_bolt
from harness import PAGER, Usage, asked_for, print_table, timed
from programs import WORKLOADS, Arguments, run
from projects import Project, built


def run_options(option: str, runs: Sequence[Arguments]) -> list[str]:
    return [word for run in runs for word in (option, shlex.join(["{}", *run]))]


def relinked(project: Project, name: str, words: Sequence[str]) -> Usage:
    """Link by the project's own build system, and keep a copy under this name."""
    usage = timed(*project.relink(words))
    shutil.copy(project.program, project.beside(name))
    return usage


def made(project: Project, name: str, words: Sequence[str] = ()) -> Path:
    if not project.beside(name).exists():
        relinked(project, name, words)
    return project.beside(name)


def with_flags(project: Project, name: str, *flags: str, before: Sequence[object] = ()) -> Path:
    """The link command with more flags. With ThinLTO, the plain links share their code."""
    path = project.beside(name)
    if not path.exists():
        command = (*project.link, "-Wl,--thinlto-cache-dir=cache", *flags, "-o", path)
        run(*before, *command, cwd=project.folder)
    return path


def linked(project: Project, name: str, *options: object) -> Path:
    """Paged, with its report beside it."""
    report = ("--json", project.beside(f"{name}.json"))
    return with_flags(project, name, before=(*PAGER, "link", *options, *report, "--"))


def for_bolt(project: Project) -> Path:
    return with_flags(project, "relocs", "-Wl,--emit-relocs")


def paging(project: Project) -> tuple[str, list[str]]:
    """The name of our build, and the words that make it from all the project's runs."""
    runs = project.runs
    options = run_options("--startup", runs.startup) + run_options("--train", runs.train)
    return "paged", [*PAGER, "link", *options, "--"]


def cost(project: Project) -> Iterator[list[object]]:
    """A short link's time varies much, so there the median of three rounds counts."""
    rounds: list[tuple[Usage, Usage]] = []
    while not rounds or (len(rounds) < 3 and rounds[0][0].seconds < 10):
        rounds.append((relinked(project, "plain", []), relinked(project, *paging(project))))
    rounds.sort(key=lambda pair: pair[1].cpu_seconds / pair[0].cpu_seconds)
    plain, ours = rounds[len(rounds) // 2]
    sizes = [project.beside(name).stat().st_size for name in ("plain", "paged")]
    times = [f"{plain.seconds:.1f} s", f"{ours.seconds / plain.seconds:.1f}"]
    times += [f"{plain.cpu_seconds:.1f} s", f"{ours.cpu_seconds / plain.cpu_seconds:.1f}"]
    yield [project.name, *times, f"{ours.own_megabytes:,.0f} MB", f"{sizes[1] / sizes[0] - 1:+.1%}"]


def tests(project: Project) -> Iterator[list[object]]:
    passed = []
    for program in (made(project, "plain"), made(project, *paging(project))):
        project.program.unlink()
        shutil.copy(program, project.program)
        passed.append(project.passed())
    if not passed[0] or passed[0] - passed[1]:
        sys.exit(f"the paged {project.name} fails {', '.join(sorted(passed[0] - passed[1]))}")
    yield [project.name, *map(len, passed)]


def crossings(project: Project) -> Iterator[list[object]]:
    runs = project.runs
    if not runs.alike:
        return
    bolts = bolted(for_bolt(project), runs.train, project.beside("bolt").name)
    builds = {"clang and lld": made(project, "plain"), **bolts}
    builds["ocp-pager"] = linked(project, "trained", *run_options("--train", runs.train))
    builds["both"] = made(project, *paging(project))

    def row(arguments: Arguments) -> tuple[Shares, list[str]]:
        shares, bolt = shares_of_bolt(builds, bolts, arguments)
        return shares, [f"{shares['ocp-pager'][key]:.3f} of {bolt[key]:,}" for key in FIGURES]

    yield [project.name, "like the training", *row(runs.alike())[1]]
    workloads = []
    for arguments in runs.unseen.all:
        name = next(Path(word).stem for word in arguments if word.startswith(str(WORKLOADS)))
        name = name.partition("-")[2] + (", held out" if arguments in runs.unseen.held_out else "")
        shares, cells = row(arguments)
        yield ["", name, *cells]
        workloads.append(shares)
    for label, build in MEANS.items():
        yield ["", label, *(f"{mean(workloads, build, key):.3f}" for key in FIGURES)]


MEANS = {
    "mean of these five": "ocp-pager",
    "with `--startup` too": "both",
    "the plain link": "clang and lld",
}
FIGURES = {
    "crossings": "crossings",
    "taken": "taken jumps",
    "16": "faults, 16 frames",
    "64": "64 frames",
    "pages": "pages",
}
TABLES = {
    cost: [
        "project",
        "plain link",
        "paged ÷ plain",
        "its CPU time",
        "paged ÷ plain",
        "own memory",
        "file size",
    ],
    tests: ["project", "plain passes", "paged passes"],
    crossings: ["project", "workload", *FIGURES.values()],
}

if __name__ == "__main__":
    names, tables = asked_for(__doc__, ["cpython-thin", "cmake", "cc1"], TABLES)
    for table in tables:
        rows = (row for project in built(names) for row in table(project))
        print_table(TABLES[table], rows, left=2 if table is crossings else 1)
