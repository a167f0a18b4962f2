"""`--startup` on CPython, CMake and cc1, beside order files, lld's start-up sort and BOLT.

usage: python benchmarks/startup.py [--only pages|times|cloud] [PROJECT...] the last two need root
"""

import ctypes
import os
import re
import shlex
import shutil
import statistics
import subprocess
from collections.abc import Iterator
from functools import cache
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from builds import bolted, measured
from disk import disk
from harness import asked_for, print_table
from large import for_bolt, made, paging, with_flags
from programs import Arguments, run
from projects import Project, built

from pager.binary import elf
from pager.binary.symbols import Symbols
from pager.link import prefetching
from pager.link.checking.difference import Side
from pager.link.counts import Runs
from pager.link.expected import PREFETCH
from pager.link.output import Output
from pager.runs import timing, training
from pager.runs.run import Run
from pager.runs.timing import Start

CACHED_ROUNDS, DISK_ROUNDS, UNSEEN_ROUNDS = 200, 42, 14
PLAIN, OURS = "clang and lld", "ocp-pager"


@cache
def traced(program: Path, arguments: Arguments) -> Run:
    command = training.command("--startup", shlex.join(["{}", *arguments]), str(program))
    original = program.rename(program.with_suffix(".original"))
    try:
        with (
            TemporaryDirectory() as folder,
            Output(str(program)).temporarily_replaced_by(original, ()),
        ):
            return training.under_valgrind(command, program, elf.read(original), Path(folder))
    finally:
        original.replace(program)


def functions_in_turn(program: Path, arguments: Arguments) -> list[str]:
    """Those that a run enters, in the order in which it first does."""
    names = {s.value: s.name for s in elf.read(program).symbols if s.is_function}
    stretches = traced(program, arguments).trace.stretches
    return list(dict.fromkeys(names[s.first] for s in stretches if s.first in names))


def ordered_by_lld(project: Project) -> dict[str, Path]:
    """By an order file, and by balanced partitioning of the same traces as a temporal profile."""
    builds = {
        "order file": project.beside("order"),
        "`--bp-startup-sort`": project.beside("sorted"),
    }
    if all(path.exists() for path in builds.values()):
        return builds
    traces = [functions_in_turn(for_bolt(project), run) for run in project.runs.startup]
    names = list(dict.fromkeys(name for trace in traces for name in trace))
    order, text, profile = (project.folder / f"startup.{end}" for end in ("order", "text", "data"))
    order.write_text("".join(f"{name}\n" for name in names))
    lines = [":ir", ":temporal_prof_traces", len(traces), len(traces)]
    lines += (line for trace in traces for line in (1, ",".join(trace)))
    lines += (line for name in names for line in ("", name, 1, 1, 1))  # a hash, and one counter
    text.write_text("".join(f"{line}\n" for line in lines))
    run(
        "llvm-profdata-22",
        "merge",
        "--temporal-profile-max-trace-length=99999",
        text,
        "-o",
        profile,
    )
    sort = f"-Wl,--bp-startup-sort=function,--irpgo-profile={profile}"
    with_flags(project, "order", f"-Wl,--symbol-ordering-file={order}")
    with_flags(project, "sorted", sort)
    return builds


def builds_of(project: Project) -> dict[str, Path]:
    """Each is a fresh copy, since resident size depends on how a file was written."""
    # Our runs start where the project links. A start-up takes other branches in another folder.
    os.chdir(project.folder)
    runs, base = project.runs, for_bolt(project)
    builds = {PLAIN: made(project, "plain"), **ordered_by_lld(project)}
    if runs.train:
        builds |= bolted(base, runs.startup + runs.train, project.beside("bolt-all").name, [""])
    alone = bolted(base, runs.startup, project.beside("bolt-startup").name, [""])
    builds["BOLT, start-up alone"] = alone["BOLT"]
    builds[OURS] = made(project, *paging(project))
    copies = {name: project.beside(f"copy{number}") for number, name in enumerate(builds)}
    for name, copy in copies.items():
        copy.unlink(missing_ok=True)
        shutil.copy(builds[name], copy)
    return copies


def resident_code(program: Path, arguments: Arguments) -> int:
    """KiB of the program's executable mappings that are resident as it exits."""
    trace_me, go_on, set_options, stop_at_exit = 0, 7, 0x4200, 0x40
    ptrace = ctypes.CDLL(None).ptrace
    with subprocess.Popen(
        [program, *arguments],
        stdout=subprocess.PIPE,  # as in training
        stderr=subprocess.STDOUT,
        preexec_fn=lambda: ptrace(trace_me, 0, None, None),
    ) as child:
        os.waitpid(child.pid, 0)
        ptrace(set_options, child.pid, None, ctypes.c_void_p(stop_at_exit))
        ptrace(go_on, child.pid, None, None)
        os.waitpid(child.pid, 0)
        maps = Path(f"/proc/{child.pid}/smaps").read_text()
        ptrace(go_on, child.pid, None, None)
    mapping = rf"^\S+ ..x. .* {re.escape(str(program))}\n(?:.*\n)*?Rss: +(\d+)"
    return sum(map(int, re.findall(mapping, maps, re.MULTILINE)))


def pages(project: Project) -> Iterator[list[object]]:
    runs = project.runs
    for name, program in builds_of(project).items():
        trained, unseen = (
            [measured(program, run) for run in own] for own in (runs.startup, runs.other_startups)
        )

        def listed(figures: list[dict[str, int]], key: str) -> str:
            return ", ".join(str(run[key]) for run in figures)

        if name == PLAIN:
            yield [project.name, "the floor", listed(trained, "floor"), *[""] * 6]
        means = (
            statistics.geometric_mean(run[key] for run in unseen) for key in ("pages", "windows")
        )
        yield [
            "",
            name,
            *(listed(trained, key) for key in ("pages", "windows")),
            trained[0]["crossings"],
            *(f"{mean:,.1f}" for mean in means),
            listed(unseen, "windows"),
            resident_code(program, runs.startup[0]),
        ]


def with_same_requests(project: Project, order: Path) -> Path:
    """The order file's build, asking for the functions of that file and for the data that our own
    build asks for, by the same routine.
    """
    path, base = project.beside("order-asking"), for_bolt(project)
    if path.exists():
        return path
    program = elf.read(base)
    runs = Runs([traced(base, arguments) for arguments in project.runs.startup])
    routine, names = prefetching.routine_for(program, runs), order.read_text().split()
    extra, listed = path.with_suffix(".o"), path.with_suffix(".order")
    extra.write_bytes(routine.object(".text."))
    listed.write_text("\n".join([PREFETCH, *names]))
    with_flags(project, "order-asking", str(extra), f"-Wl,--symbol-ordering-file={listed}")
    program = elf.read(path)
    symbols = Symbols(program)
    entered = (functions_in_turn(base, arguments) for arguments in project.runs.startup)
    code = [[(s.value, s.size) for f in own for s in symbols.by_name.get(f, ())] for own in entered]
    prefetching.write_ranges(routine, code, Side(program, program, symbols))
    return path


def timed_builds(project: Project) -> dict[str, Path]:
    builds = builds_of(project)
    del builds["`--bp-startup-sort`"]
    name, words = paging(project)
    return builds | {
        "order file, with the same requests": with_same_requests(
            project, project.folder / "startup.order"
        ),
        f"{OURS} `--prefetch`": made(project, f"{name}-asking", [*words[:-1], "--prefetch", "--"]),
    }


def times(project: Project, read_ahead: int = 128 << 10) -> Iterator[list[object]]:
    builds, runs = timed_builds(project), project.runs
    with disk(sum(program.stat().st_size for program in builds.values()), read_ahead) as folder:
        copies = [Path(shutil.copy(program, folder)) for program in builds.values()]

        def timed(arguments: Arguments, count: int, is_cold: bool) -> list[list[Start]]:
            def start(number: int) -> Start:
                assert not is_cold or timing.dropped(copies[number])
                # Each is to think that it lies beside the project's files.
                words = [str(project.program), *arguments]
                made = timing.started(words, executable=copies[number])
                assert not made.status, words
                return made

            return list(islice(timing.rounds(len(builds), start), count))

        cold = timed(runs.startup[0], DISK_ROUNDS, True)
        unseen = [timed(own, UNSEEN_ROUNDS, True) for own in runs.other_startups]
        for copy in copies:
            copy.read_bytes()
        cached = timed(runs.startup[0], CACHED_ROUNDS, False)
    for number, name in enumerate(builds):
        others = [timing.compared(own, number) for own in unseen]
        mean = statistics.geometric_mean(t.after / t.before if number else t.after for t in others)
        yield [
            "" if number else project.name,
            name,
            time_cell(cached, number),
            time_cell(cold, number),
            statistics.median_low(starts[number].waits for starts in cold),
            statistics.median_low(starts[number].read for starts in cold) >> 10,
            f"{mean:.3f}" if number else f"{1000 * mean:.1f} ms",
        ]


def cloud(project: Project) -> Iterator[list[object]]:
    """The same, with the read-ahead of some virtual disks."""
    return times(project, 8 << 20)


def time_cell(made: list[list[Start]], number: int) -> str:
    """The plain link's median, and for the others their share of that."""
    times = timing.compared(made, number)
    if not number:
        return f"{1000 * times.before:.1f} ms"
    return f"{times.after / times.before:.3f} ± {times.spread / times.before:.3f}"


TABLES = {
    pages: [
        *("trained: pages", "windows", "crossings"),
        *("unseen: pages", "windows", "each", "resident code, KiB"),
    ],
    times: ["from the cache", "from disk", "waits", "KiB read", "unseen, from disk"],
}
TABLES[cloud] = TABLES[times]

if __name__ == "__main__":
    names, tables = asked_for(__doc__, ["cpython-thin", "cpython-pie", "cmake", "cc1"], TABLES)
    for table in tables:
        rows = (row for project in built(names) for row in table(project))
        print_table(["project", "build", *TABLES[table]], rows, left=2)
