"""`ocp-pager link` on CPython, CMake and cc1: its cost, their own tests, and crossings beside BOLT.

usage: python benchmarks/large.py [--only cost|tests|crossings] [PROJECT...]
"""

import shlex
import shutil
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from builds import bolted, mean, shares_of_bolt
from harness import PAGER, Usage, asked_for, print_table, timed
from programs import WORKLOADS, Arguments, run
from projects import Project, built


def launcher(train: Sequence[Arguments], startup: Sequence[Arguments]) -> list[str]:
    options = [("--startup", run) for run in startup] + [("--train", run) for run in train]
    words = (word for option, run in options for word in (option, shlex.join(["{}", *run])))
    return [*PAGER, "link", *words, "--"]


def relinked(project: Project, name: str, words: Sequence[str]) -> Usage:
    """Link by the project's own build system, and keep a copy under this name."""
    usage = timed(*project.relink(words))
    shutil.copy(project.program, project.beside(name))
    return usage


def made(project: Project, name: str, words: Sequence[str] = ()) -> Path:
    if not project.beside(name).exists():
        relinked(project, name, words)
    return project.beside(name)


def with_flags(project: Project, name: str, *flags: str) -> Path:
    """The plain link with more flags. With ThinLTO, only the first of these generates code."""
    path = project.beside(name)
    if not path.exists():
        run(*project.link, "-Wl,--thinlto-cache-dir=cache", *flags, "-o", path, cwd=project.folder)
    return path


def for_bolt(project: Project) -> Path:
    return with_flags(project, "relocs", "-Wl,--emit-relocs")


def paging(project: Project) -> tuple[str, list[str]]:
    """The name of our build, and the words that make it from all the project's runs."""
    return "paged", launcher(project.runs.train, project.runs.startup)


def cost(project: Project) -> Iterator[list[object]]:
    plain = relinked(project, "plain", [])
    ours = relinked(project, *paging(project))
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
    builds["ocp-pager"] = made(project, *paging(project))
    workloads = []
    for arguments in runs.unseen.all:
        shares, bolt = shares_of_bolt(builds, bolts, arguments)
        name = next(Path(word).stem for word in arguments if word.startswith(str(WORKLOADS)))
        name = name.partition("-")[2] + (", held out" if arguments in runs.unseen.held_out else "")
        ours = (f"{shares['ocp-pager'][key]:.3f} of {bolt[key]:,}" for key in FIGURES)
        yield ["" if workloads else project.name, name, *ours]
        workloads.append(shares)
    for label, build in (("mean of all", "ocp-pager"), ("the plain link's mean", "clang and lld")):
        yield ["", label, *(f"{mean(workloads, build, key):.3f}" for key in FIGURES)]
    shares, bolt = shares_of_bolt(builds, bolts, runs.alike())
    yield [
        "",
        "like the training",
        *(f"{shares['ocp-pager'][key]:.3f} of {bolt[key]:,}" for key in FIGURES),
    ]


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
