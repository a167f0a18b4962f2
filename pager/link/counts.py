"""The program's blocks with their counts: from runs of any source, or else estimated."""

import hashlib
from bisect import bisect
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from pager.binary.calls import Code
from pager.binary.elf import SONAME, Elf
from pager.binary.estimate import estimated, uncounted
from pager.binary.functions import Function
from pager.binary.machine import Machine, machine_of
from pager.link.command.running import Linking
from pager.link.link_with_maps import Maps
from pager.model.program import Block, Counts, Jump, Program, merged
from pager.names import lasting
from pager.runs import counting, matching, training
from pager.runs.matching import ReferenceFunction
from pager.runs.profiles import Profile, saved, shapes
from pager.runs.profiles.order import Order
from pager.runs.profiles.perf import Recorded
from pager.runs.profiles.saved import Saved
from pager.runs.run import Run
from pager.runs.training import Command

# Of the costs that are planned for, beside a measured run. In benchmarks/ablation.py, other inputs
# cross 5% more with none, and half or twice as much changes nothing beyond chance.
PROFILE_SHARE = 0.2
FEW_SAMPLES = 1000  # below which the report warns. Not measured
_LEAST_CERTAIN_FIRST: tuple[Counts, ...] = ("sampled", "estimated", "measured")


@dataclass(frozen=True)
class CountSources:
    commands: Sequence[Command] = ()  # those of start-up first
    tracer: str = ""
    profiles: Sequence[Profile] = ()

    def __bool__(self) -> bool:
        return bool(self.commands or self.profiles)


@dataclass(frozen=True)
class Runs:
    by_address: Sequence[Run] = ()  # at the addresses of the link with maps
    by_block: Sequence[Saved] = ()  # which a link saved, and which name LLVM's blocks

    def __bool__(self) -> bool:
        return bool(self.by_address or self.by_block)

    @property
    def number(self) -> int:
        return len(self.by_address) + len(self.by_block)

    @property
    def has_startup(self) -> bool:
        return any(r.is_startup for r in self.by_address) or any(
            r.graph.startup for r in self.by_block
        )

    @property
    def have_full_coverage(self) -> bool:
        """Whether all code that they reached is known. Samples miss what runs briefly, and an order
        file has only names. Of a sampled run that was saved, the source is not known.
        """
        traced = (run.counts != "estimated" and run.trace.stretches for run in self.by_address)
        measured = (run.graph.counts == "measured" for run in self.by_block)
        return bool(self) and all(traced) and all(measured)


@dataclass(frozen=True)
class Counted:
    machine: Machine
    program: Program  # what the report tells of
    profiled: tuple[Jump, ...]  # the jumps as the compiler's profile has them, where it has one

    def to_plan(self) -> Program:
        return replace(self.program, jumps=blended(self.program, self.profiled))

    def unmade_calls(self) -> frozenset[tuple[int, int]]:
        """The source and the target of each counted call that no instruction makes."""
        calls = ((j.source, j.target) for j in self.program.jumps if j.kind == "call" and j.count)
        return frozenset(call for call in calls if not self.machine.may_call(*call))

    def identity(self) -> dict[str, object]:
        """What a report or a saved run needs to be fitted to a later build."""
        machine, digest = self.machine, hashlib.sha256()
        known = {name: shapes.shape(machine, name) for name in machine.blocks_of}
        digest.update(repr(sorted(known.items())).encode())
        for section in machine.code.sections:
            digest.update(section.view)
        ran = {self.program.blocks[block].function for block in self.program.running()}
        listed = [{"function": name, "shape": known[name]} for name in known if name in ran]
        is_of_runs = self.program.counts in ("measured", "sampled")
        return {"code": digest.hexdigest(), **({"shapes": listed} if is_of_runs else {})}


def make_runs(
    sources: CountSources, program: Elf, wait_for_maps: Callable[[], Maps], linking: Linking
) -> list[Run]:
    """Run the commands on the link with maps. Only the native tracer waits for its maps."""
    if not sources.commands:
        return []
    file, folder = linking.output.path, linking.work.folder
    with linking.output.temporarily_replaced_by(program.path, program.dynamic_strings(SONAME)):
        if sources.tracer == "valgrind":
            return [training.under_valgrind(c, file, program, folder) for c in sources.commands]
        return [training.natively(c, file, wait_for_maps().code, folder) for c in sources.commands]


def collect_runs(
    traced_here: Sequence[Run],
    sources: CountSources,
    maps: Maps,
    in_reference: Mapping[str, ReferenceFunction],
) -> Runs:
    """The runs that were made here, and those from files, moved to this link's addresses."""
    by_address = list(traced_here)
    if others := [profile for profile in sources.profiles if not isinstance(profile, Saved)]:
        names = matching.Names(maps.functions, maps.symbols)
        for profile in others:
            if isinstance(profile, Order):
                by_address.append(profile.run(names))
            else:
                run = (
                    profile.run(names.lasting.keys()) if isinstance(profile, Recorded) else profile
                )
                by_address.append(matching.moved(run, names, in_reference))
    return Runs(by_address, [profile for profile in sources.profiles if isinstance(profile, Saved)])


def functions_that_ran(runs: Runs, functions: Sequence[Function]) -> set[int]:
    """Their addresses. `functions` are in that order."""
    starts = [function.address for function in functions]
    reached = {address for run in runs.by_address for address in run.trace.addresses()}
    ran = {starts[bisect(starts, address) - 1] for address in reached if address >= starts[0]}
    names = {lasting(name) for run in runs.by_block for name in run.ran}
    return ran.union(f.address for f in functions if names and lasting(f.name) in names)


def counted(code: Code, functions: Sequence[Function], runs: Runs, name: str) -> Counted:
    cuts = {cut for run in runs.by_address for cut in counting.cuts(run.trace)}
    cuts.update(cut for run in runs.by_block for cut in saved.cuts(run, functions))
    machine = machine_of(code, functions, sorted(cuts))
    bare = uncounted(machine, name)
    if not runs:
        return Counted(machine, estimated(machine, bare).program, ())

    fresh = [counting.counted(run.trace, machine) for run in runs.by_address]
    reused = [saved.reused(run, machine) for run in runs.by_block]
    tallies, blocks = [*fresh, *(old.tally for old in reused)], Counter[int]()
    for tally in tallies:
        blocks.update(tally.blocks)
    jumps = [Jump(*way, n, n) for tally in tallies for way, n in tally.jumps.items()]
    has_profile = any(function.entry_count for function in functions)
    profiled = estimated(machine, bare).profiled if has_profile else ()
    notes = [
        *(note for run in runs.by_address for note in run.notes),
        *(old.note for old in reused),
    ]
    if not runs.by_block and all(run.is_timed for run in runs.by_address):
        if (ticks := sum(run.trace.samples.total() for run in runs.by_address)) < FEW_SAMPLES:
            notes.append(f"Samples: {ticks}. With so few, the jumps are mostly a guess.")
        if not any(run.trace.stretches for run in runs.by_address):
            # A timer misses most code that ran briefly. The compiler's profile has that.
            jumps += (Jump(jump.source, jump.target, jump.kind, 1, 1) for jump in profiled)
    startup = [
        tally.blocks for run, tally in zip(runs.by_address, fresh, strict=True) if run.is_startup
    ]
    kinds = {*(run.counts for run in runs.by_address), *(old.graph.counts for old in runs.by_block)}
    program = replace(
        bare,
        blocks=tuple(
            [Block(b.id, b.function, b.size, blocks[n]) for n, b in enumerate(bare.blocks)]
        ),
        # Branches and calls that never ran stay in the graph: they tell what belongs together.
        jumps=merged([*bare.jumps, *jumps]),
        counts=min(kinds, key=_LEAST_CERTAIN_FIRST.index),
        notes=tuple(dict.fromkeys(notes)),
        startup=(*map(tuple, startup), *(tuple(run) for old in reused for run in old.startup)),
    )
    return Counted(machine, program, profiled)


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
