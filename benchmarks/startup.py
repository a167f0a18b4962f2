"""`--startup` on CPython, CMake and cc1, beside order files, lld's start-up sort and BOLT.

usage: python benchmarks/startup.py [--only pages|times] [PROJECT...]     times needs root
"""

import ctypes
import math
import os
import re
import shlex
import shutil
import statistics
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from builds import bolted, measured
from disk import Start, disk, evict, started
from harness import asked_for, print_table
from large import for_bolt, made, paging, with_flags
from programs import Arguments, run
from projects import Project, built

from pager.binary import elf
from pager.runs import training

CACHED_ROUNDS, DISK_ROUNDS = 300, 60  # every build has each turn in a round equally often
PLAIN, OURS = "clang and lld", "ocp-pager"


def functions_in_turn(program: Path, arguments: Arguments) -> list[str]:
    """Those that a run enters, in the order in which it first does."""
    code = elf.read(program)
    names = {symbol.value: symbol.name for symbol in code.symbols if symbol.is_function}
    command = training.command("--startup", shlex.join(["{}", *arguments]), str(program))
    with TemporaryDirectory() as folder:
        trace = training.under_valgrind(command, program, code, Path(folder)).trace
    return list(dict.fromkeys(names[s.first] for s in trace.stretches if s.first in names))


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


def in_turns(
    names: list[str], rounds: int, start: Callable[[str], Start]
) -> dict[str, list[Start]]:
    starts = {name: list[Start]() for name in names}
    for number in range(rounds):
        turn = number % len(names)
        for name in (names[turn:] + names[:turn])[:: 1 if number // len(names) % 2 else -1]:
            starts[name].append(start(name))
    return starts


def time_cell(starts: dict[str, list[Start]], name: str) -> str:
    """The plain link's median, and for the others the median of their shares of that, with half
    the width of its 95% confidence interval.
    """
    if name == PLAIN:
        return f"{1000 * statistics.median(start.seconds for start in starts[name]):.1f} ms"
    shares = sorted(a.seconds / b.seconds for a, b in zip(starts[name], starts[PLAIN], strict=True))
    middle, reach = len(shares) // 2, round(1.96 * math.sqrt(len(shares)) / 2)
    width = (shares[middle + reach] - shares[middle - reach - 1]) / 2
    return f"{statistics.median(shares):.3f} ± {width:.3f}"


def times(project: Project) -> Iterator[list[object]]:
    builds, runs = builds_of(project), project.runs
    with disk(sum(program.stat().st_size for program in builds.values())) as folder:
        copies = {name: Path(shutil.copy(program, folder)) for name, program in builds.items()}

        def timed(arguments: Arguments, rounds: int, is_cold: bool) -> dict[str, list[Start]]:
            def start(name: str) -> Start:
                if is_cold:
                    evict(copies[name])
                return started(copies[name], [builds[name], *arguments])

            return in_turns(list(builds), rounds, start)

        cold, unseen = (
            timed(own[0], DISK_ROUNDS, True) for own in (runs.startup, runs.other_startups)
        )
        for copy in copies.values():
            copy.read_bytes()
        cached = timed(runs.startup[0], CACHED_ROUNDS, False)
    for name in builds:
        yield [
            project.name if name == PLAIN else "",
            name,
            time_cell(cached, name),
            time_cell(cold, name),
            statistics.median_low(start.waits for start in cold[name]),
            statistics.median_low(start.read for start in cold[name]) >> 10,
            time_cell(unseen, name),
        ]


TABLES = {
    pages: [
        *("trained: pages", "windows", "crossings"),
        *("unseen: pages", "windows", "each", "resident code, KiB"),
    ],
    times: ["from the cache", "from disk", "waits", "KiB read", "unseen, from disk"],
}

if __name__ == "__main__":
    names, tables = asked_for(__doc__, ["cpython-thin", "cpython-pie", "cmake", "cc1"], TABLES)
    for table in tables:
        rows = (row for project in built(names) for row in table(project))
        print_table(["project", "build", *TABLES[table]], rows, left=2)
