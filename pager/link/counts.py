"""The program's blocks with their counts: from runs, from saved runs, or else estimated."""

import hashlib
import shutil
from bisect import bisect
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pager.binary.calls import Code
from pager.binary.elf import Elf
from pager.binary.estimate import estimated, uncounted
from pager.binary.functions import Function
from pager.binary.machine import Machine, machine_of
from pager.errors import PagerError
from pager.link.command.workspace import Workspace
from pager.model.program import Block, Jump, Program, merged
from pager.names import undecorated
from pager.runs import counting, saved, shapes, training
from pager.runs.saved import Saved
from pager.runs.trace import Trace
from pager.runs.training import Command

PROFILE_SHARE = 0.2  # of the costs that are planned for, beside a measured run


@dataclass(frozen=True)
class Sources:
    startup: Sequence[Command] = ()
    train: Sequence[Command] = ()
    saved: Sequence[Saved] = ()

    def __bool__(self) -> bool:
        return bool(self.startup or self.train or self.saved)


@dataclass(frozen=True)
class Runs:
    startup: Sequence[Trace] = ()
    training: Sequence[Trace] = ()
    saved: Sequence[Saved] = ()

    def __bool__(self) -> bool:
        return bool(self.startup or self.training or self.saved)


@dataclass(frozen=True)
class Counted:
    machine: Machine
    program: Program  # what the report tells of
    profiled: tuple[Jump, ...]  # the jumps as the compiler's profile has them, where it has one

    def to_plan(self) -> Program:
        return replace(self.program, jumps=blended(self.program, self.profiled))

    def identity(self) -> dict[str, object]:
        """What a report or a saved run needs to be fitted to a later build."""
        machine, digest = self.machine, hashlib.sha256()
        known = {name: shapes.shape(machine, name) for name in machine.own}
        digest.update(repr(sorted(known.items())).encode())
        for section in machine.code.sections:
            digest.update(section.view)
        ran = {self.program.blocks[block].function for block in self.program.running()}
        listed = [{"function": name, "shape": known[name]} for name in known if name in ran]
        is_measured = self.program.counts == "measured"
        return {"code": digest.hexdigest(), **({"shapes": listed} if is_measured else {})}


def gathered(sources: Sources, program: Elf, output: str, work: Workspace) -> Runs:
    """The program runs where the paged one will lie. There it finds its data and its libraries,
    and if it is a library, other programs find it.
    """
    commands = [*sources.startup, *sources.train]
    if commands and program.machine != "EM_X86_64":
        raise PagerError(
            f"{commands[0]}: runs are counted on x86-64 only; compile with -fprofile-use instead"
        )
    if commands:
        Path(output).unlink(missing_ok=True)
        shutil.copy(program.path, output)
    traces = [training.traced(command, Path(output), program, work.folder) for command in commands]
    return Runs(traces[: len(sources.startup)], traces[len(sources.startup) :], sources.saved)


def functions_that_ran(runs: Runs, functions: Sequence[Function]) -> set[int]:
    """Their addresses. `functions` are in that order."""
    starts = [function.address for function in functions]
    reached = {s.first for trace in (*runs.startup, *runs.training) for s in trace.stretches}
    ran = {starts[bisect(starts, address) - 1] for address in reached if address >= starts[0]}
    names = {undecorated(name) for run in runs.saved for name in run.ran}
    return ran.union(f.address for f in functions if names and undecorated(f.name) in names)


def counted(code: Code, functions: Sequence[Function], runs: Runs, name: str) -> Counted:
    traces = [*runs.startup, *runs.training]
    cuts = set[int]().union(*map(counting.cuts, traces))
    cuts.update(cut for run in runs.saved for cut in saved.cuts(run, functions))
    machine = machine_of(code, functions, sorted(cuts))
    bare = uncounted(machine, name)
    if not traces and not runs.saved:
        return Counted(machine, estimated(machine, bare).program, ())

    fresh = [counting.counted(trace, machine) for trace in traces]
    reused = [saved.reused(run, machine) for run in runs.saved]
    everything = [*fresh, *(old.run for old in reused)]
    blocks = sum((run.blocks for run in everything), Counter[int]())
    jumps = (Jump(*way, n, n) for run in everything for way, n in run.jumps.items())
    startup = [list(run.blocks) for run in fresh[: len(runs.startup)]]
    startup += (blocks for old in reused for blocks in old.startup)
    program = replace(
        bare,
        blocks=tuple(
            [Block(b.id, b.function, b.size, blocks[n]) for n, b in enumerate(bare.blocks)]
        ),
        # Branches and calls that never ran stay in the graph: they tell what belongs together.
        jumps=merged([*bare.jumps, *jumps]),
        counts="measured",
        notes=tuple(old.note for old in reused),
        startup=tuple(map(tuple, startup)),
    )
    has_profile = any(function.entry_count for function in functions)
    return Counted(machine, program, estimated(machine, bare).profiled if has_profile else ())


def blended(measured: Program, profiled: Sequence[Jump]) -> tuple[Jump, ...]:
    """A measured run with a share of the compiler's profile, scaled to the same total.

    A run counts each inlined or duplicated copy of a block apart, and misses many. The profile
    gives all the copies the same odds, and so foretells which of them other inputs will reach.
    """
    if not profiled:
        return measured.jumps
    scale = sum(jump.cost for jump in measured.jumps) / sum(jump.cost for jump in profiled)
    ours = (
        Jump(j.source, j.target, j.kind, j.count, j.cost * (1 - PROFILE_SHARE)) if j.cost else j
        for j in measured.jumps
    )
    theirs = (Jump(j.source, j.target, j.kind, 0, j.cost * scale * PROFILE_SHARE) for j in profiled)
    return merged([*ours, *theirs])
