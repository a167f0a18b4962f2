"""Counts for machine blocks without a run: from the profile in the block map, or an estimate."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from pager.binary.block_map import MappedBlock
from pager.binary.machine import Machine
from pager.frequencies.routines import Routine, Site, count_flow, provenance
from pager.model.program import Block, Jump, Program, Untaken, merged
from pager.names import block_ids
from pager.reachability import predecessors_of, reached

# No benchmark varies these three.
# Machine code's branches are not known, so each of its calls is taken to be made this often.
NATIVE_CALL = 0.5
# A guess at a branch is this share the compiler's probability, and the rest an even split.
TRUST = 0.6
FAILURE = 1e-4  # the weight of a branch that throws, or after which its function cannot return


@dataclass(frozen=True)
class Estimate:
    program: Program
    profiled: tuple[Jump, ...]  # those of its jumps that rest on a profile


def uncounted(machine: Machine, name: str) -> Program:
    """The blocks, with every branch and direct call, none of which runs."""
    ids = block_ids((block.function.name, block.label) for block in machine.blocks)
    blocks = (
        Block(i, b.function.name, b.size, 0) for i, b in zip(ids, machine.blocks, strict=True)
    )
    return Program(tuple(blocks), merged(_ways(machine)), name=name)


def estimated(machine: Machine, bare: Program) -> Estimate:
    """`bare` is the uncounted program. Machine code runs only as far as compiled code calls it."""
    routines = [_routine(machine, name) for name in _with_callees(machine)]
    index = [block for routine in routines for block in machine.blocks_of[routine.name]]
    counts, found = count_flow(routines)
    blocks = list(bare.blocks)
    for block, count in zip(index, counts, strict=True):
        blocks[block] = replace(blocks[block], count=count)
    jumps = [Jump(index[j.source], index[j.target], j.kind, j.count, j.cost) for j in found]
    source, notes = provenance(routines)
    program = replace(
        bare, blocks=tuple(blocks), jumps=merged([*bare.jumps, *jumps]), counts=source, notes=notes
    )
    profiled = (
        j for j in jumps if j.cost and machine.blocks[j.source].function.entry_count is not None
    )
    return Estimate(program, tuple(profiled))


def guesses(blocks: Sequence[MappedBlock]) -> Iterator[dict[int, float]]:
    """The chance of each branch on an input that is unlike the profile's."""
    index = {block.id: number for number, block in enumerate(blocks)}
    compilers = [_chances(block, index) for block in blocks]
    returning = _returning(blocks, compilers)
    for source, chances in enumerate(compilers):
        weights = {}
        for target, chance in chances.items():
            fails = blocks[target].is_pad or (source in returning and target not in returning)
            weights[target] = FAILURE if fails else TRUST * chance + (1 - TRUST) / len(chances)
        whole = sum(weights.values())
        yield {target: weight / whole for target, weight in weights.items()}


def _ways(machine: Machine) -> Iterator[Jump]:
    for function in machine.functions:
        first = machine.blocks_of[function.name].start
        for source, chances in enumerate(guesses(function.blocks), first):
            yield from (Untaken(source, first + t, "branch", 0, 0, p) for t, p in chances.items())
    for index, block in enumerate(machine.blocks):
        for call in block.calls:
            if call.callee in machine.blocks_of:
                yield Jump(index, machine.blocks_of[call.callee].start, "call", 0, 0)
        if not block.function.blocks and index + 1 in machine.blocks_of[block.function.name]:
            yield Jump(index, index + 1, "branch", 0, 0)


def _returning(blocks: Sequence[MappedBlock], successors: Sequence[Iterable[int]]) -> set[int]:
    """The blocks from which the function can return, by itself or through a tail call."""
    exits = (number for number, block in enumerate(blocks) if block.returns or block.tail_calls)
    return reached(exits, predecessors_of(successors).__getitem__)


def _with_callees(machine: Machine) -> list[str]:
    """The functions with a block map, and all that they call."""
    found = [function.name for function in machine.functions if function.blocks]
    seen = set(found)
    for name in found:  # grows as callees are found
        for block in machine.blocks_of[name]:
            for call in machine.blocks[block].calls:
                if call.callee in machine.blocks_of and call.callee not in seen:
                    seen.add(call.callee)
                    found.append(call.callee)
    return found


def _routine(machine: Machine, name: str) -> Routine:
    blocks = [machine.blocks[index] for index in machine.blocks_of[name]]
    function = blocks[0].function
    calls = [(n, call) for n, block in enumerate(blocks) for call in block.calls if call.callee]
    if not function.blocks:
        last = len(blocks) - 1
        chain = [{n + 1: 1.0} if n < last else {} for n in range(len(blocks))]
        sites = [Site(n, call.callee or "", NATIVE_CALL, False) for n, call in calls]
        return Routine(name, chain, sites, [last], exposed=False, entry_count=None)
    index = {block.id: number for number, block in enumerate(function.blocks)}
    # A conditional tail call has no probability in the map; only cold code has them.
    sites = [
        Site(n, call.callee or "", 0 if call.is_jump and blocks[n].successors else 1, call.is_jump)
        for n, call in calls
    ]
    chances = [_chances(block, index) for block in function.blocks]
    if function.entry_count is None:
        # At -O0 the compiler gives all ways out of a block the same chance, a throw's too.
        both = zip(chances, guesses(function.blocks), strict=True)
        chances = [recorded if _differ(recorded.values()) else guess for recorded, guess in both]
    return Routine(
        name,
        chances,
        sites,
        [number for number, block in enumerate(function.blocks) if block.returns],
        exposed=not function.is_local,
        entry_count=function.entry_count,
    )


def _differ(chances: Collection[float]) -> bool:
    return len(chances) < 2 or not math.isclose(min(chances), max(chances), rel_tol=1e-6)


def _chances(block: MappedBlock, index: Mapping[int, int]) -> dict[int, float]:
    whole = sum(chance for _, chance in block.successors)
    chances = dict.fromkeys((index[successor] for successor, _ in block.successors), 0.0)
    for successor, chance in block.successors:
        chances[index[successor]] += chance / whole if whole else 1 / len(block.successors)
    return chances
