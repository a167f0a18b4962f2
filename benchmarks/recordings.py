"""All that a link knows just before it plans, with every workload's run, kept for `ablation.py`."""

import os
import pickle
import shlex
import shutil
from contextlib import chdir, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import numpy as np
from builds import paged_command
from harness import PAGER
from programs import HERE, WORK, Arguments, chosen, run
from projects import PROJECTS, Runs, built
from sources import SAMPLED_RUNS, in_a_row

from pager.binary import elf
from pager.cli.commands import command
from pager.link import counts, link_with_maps
from pager.link.command.examining import LinkCommand
from pager.runs import training, valgrind
from pager.runs.run import Run

HOME = WORK / "recordings"


@dataclass(frozen=True)
class Recording:
    """The runs are at the addresses of the link with maps."""

    command: LinkCommand
    printed: str  # by that link
    runs: dict[str, list[Run]]  # "startup", "train", "sampled", and those that no plan is given
    traces: list[np.ndarray]  # of the "unseen" runs: bursts of the addresses that ran, in order


class _Recorded(BaseException):
    """Ends the link, which would catch an Exception."""


def recording(name: str) -> tuple[link_with_maps.Maps, Recording]:
    folder = HOME / name
    found = pickle.loads((folder / "recording").read_bytes())
    link = link_with_maps.Files(elf.read(folder / "program"), folder / "map", found.printed)
    return link_with_maps.read(link, found.command), found


def record(name: str) -> None:
    """Once. The link stops when it has made the runs."""
    folder = HOME / name
    if (folder / "recording").exists():
        return
    folder.mkdir(parents=True, exist_ok=True)
    place, words, runs = _link_of(name)
    workloads = {
        "startup": runs.startup,
        "train": runs.train,
        "other start-ups": runs.other_startups,
        "unseen": runs.unseen.all,
        "alike": [runs.alike()] if runs.alike else [],
    }
    links, link, make_runs = [], link_with_maps.run, counts.make_runs

    def linked(*arguments):
        links.append(link(*arguments))
        return links[0]

    def traced(sources, program, wait_for_maps, linking):
        def under(tracer: str, kind: str, runs: list[list[str]]) -> list[Run]:
            option = "--startup" if kind == "startup" else "--train"
            commands = [training.command(option, shlex.join(w), str(output)) for w in runs]
            wanted = replace(sources, commands=commands, tracer=tracer)
            return make_runs(wanted, program, wait_for_maps, linking)

        output = linking.output.path
        found = {
            kind: under("valgrind", kind, [["{}", *arguments] for arguments in of_kind])
            for kind, of_kind in workloads.items()
        }
        repeated = [in_a_row("{}", arguments, SAMPLED_RUNS) for arguments in runs.train]
        found["sampled"] = under("native", "train", repeated)
        with linking.output.temporarily_replaced_by(program.path, ()):
            traces = [_in_order(output.resolve(), arguments) for arguments in runs.unseen.all]
        shutil.copy(program.path, folder / "program")
        shutil.copy(links[0].link_map, folder / "map")
        kept = Recording(linking.command, links[0].printed, found, traces)
        (folder / "recording").write_bytes(pickle.dumps(kept))
        raise _Recorded

    with (
        chdir(place),
        suppress(_Recorded),
        patch.object(link_with_maps, "run", linked),
        patch.object(counts, "make_runs", traced),
    ):
        command([words[0], "--train", "{}", *map(str, words[1:])], standalone_mode=False)


def _link_of(name: str) -> tuple[Path, list[object], Runs]:
    """The folder in which it runs, our command's words, and the program's workloads."""
    if name in PROJECTS:
        (project,) = built([name])
        link = (*project.link, "-Wl,--thinlto-cache-dir=cache", "-o", project.beside("recorded"))
        return project.folder, ["link", "--", *link], project.runs
    (benchmark,) = chosen([name])
    words = paged_command(benchmark, "recorded")[len(PAGER) :]
    return (
        benchmark.home,
        words,
        Runs((), (), (benchmark.train,), benchmark.unseen, benchmark.alike),
    )


def _in_order(program: Path, arguments: Arguments) -> np.ndarray:
    """By a tool of its own, which is built as the product's tracer is, but wraps nothing."""
    flags = [flag for flag in valgrind._FLAGS if "--wrap" not in flag]
    with (
        TemporaryDirectory() as folder,
        patch.multiple(valgrind, _SOURCE=HERE / "ordered_trace.c", _FLAGS=flags),
        patch.dict(os.environ, XDG_CACHE_HOME=str(HOME)),
        patch.dict(os.environ, valgrind.environment(HOME)),
    ):
        run("valgrind", "--tool=tracer", program, *arguments, cwd=Path(folder))
        return np.fromfile(Path(folder, "trace"), dtype=np.uint32)
