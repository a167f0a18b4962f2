"""Counts for blocks and jumps from a source that does not give them all.

Problem: a timer's samples say roughly how long each block ran. Paging needs to know the jumps.

Idea: as much flows out of a block as into it, and that should be its samples over its length.
Start from the compiler's probabilities. Each round takes a block's count as a mean of the three,
trusting the samples more the longer the block is, and scales the branches at both its ends toward
that. It is iterative proportional fitting, with margins that give way to each other. Scaling alone
would starve a short block that the timer missed, though every round of a loop may pass it. So each
round also leans a little toward the compiler's probabilities.

Cost: ROUNDS passes over the arrays of all branches. Calls through pointers stay unknown.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence, Set
from typing import NamedTuple

from pager.binary.estimate import guesses
from pager.binary.machine import Machine
from pager.frequencies.routines import share_returns
from pager.model.program import Kind

Way = tuple[int, int, Kind]  # a jump's source, target and kind

BYTES_A_SAMPLE = 1_000_000  # about what runs between two ticks; it only gives counts their scale
# In benchmarks/ablation.py, half or twice any of these four moves no figure by more than chance or
# 2%.
ROUNDS = 200
PRIOR = 0.01  # of the way back to the compiler's probabilities, in each round
TRUSTED = 2000  # bytes: in a block so long, its own samples weigh as much as its neighbours'
FAINT = 10  # runs: a block with fewer is not taken to have run, unless that is known

TAIL_CALLS = 3  # in a row, through which returns are followed. Only the report shows it


class RunCounts(NamedTuple):
    blocks: Counter[int]  # in the order in which they were first reached
    jumps: Counter[Way]


def from_samples(
    samples: Mapping[int, float], reached: Sequence[int], machine: Machine
) -> RunCounts:
    """`reached` has all the blocks that ran, or none if that is not known."""
    import numpy as np  # slow to load, which `--help` should not pay

    count, blocks = len(machine.blocks), machine.blocks
    may_run = np.full(count, not reached)
    may_run[list(reached)] = True
    may_run[_empty_ones_passed(reached, machine)] = True
    length = np.array([max(block.size, 1) for block in blocks], dtype=float)
    seen = np.zeros(count)
    for address, ticks in samples.items():
        if (block := machine.block_at(address)) is not None and may_run[block]:
            seen[block] += ticks * BYTES_A_SAMPLE / length[block]

    branches = [b for b in _branches(machine) if may_run[b[0]] and may_run[b[1]]]
    calls = [c for c in _calls(machine) if may_run[c[0]] and may_run[c[1]]]
    source, target = np.array([b[:2] for b in branches], dtype=int).reshape(-1, 2).T
    caller, callee = np.array(calls, dtype=int).reshape(-1, 2).T
    chance = np.array([b[2] for b in branches])
    chance /= np.bincount(source, chance, count)[source]
    has_exit, has_entrance = (np.bincount(end, minlength=count) > 0 for end in (source, target))
    is_entry = np.zeros(count, dtype=bool)
    is_entry[[numbers.start for numbers in machine.blocks_of.values()]] = True

    least = 1.0 if reached else 1e-3
    trust = length / (length + TRUSTED)
    runs = seen + least
    flow = chance * np.sqrt(runs[source] * runs[target])
    for _ in range(ROUNDS):
        out = np.where(has_exit, np.bincount(source, flow, count), runs)
        into = np.bincount(target, flow, count)
        called = into + np.bincount(callee, runs[caller], count)
        # A function may also be entered through a pointer, or from outside.
        into = np.where(is_entry | ~has_entrance, np.maximum(called, runs), into)
        runs = np.maximum(trust * seen + (1 - trust) * (out + into) / 2, least)
        flow *= np.sqrt(runs[source] / out[source] * runs[target] / into[target])
        flow += PRIOR * (chance * runs[source] - flow)

    has_run = may_run if reached else (seen > 0) | (runs >= FAINT)
    order = dict.fromkeys([*reached, *np.flatnonzero(has_run).tolist()])
    tally = RunCounts(Counter({block: max(round(runs[block]), 1) for block in order}), Counter())
    for a, b, amount in zip(source.tolist(), target.tolist(), flow.tolist(), strict=True):
        if has_run[a] and has_run[b]:
            tally.jumps[a, b, "branch"] += max(round(amount), 1)
    for a, b in calls:
        if has_run[a] and has_run[b]:
            tally.jumps[a, b, "call"] += min(tally.blocks[a], tally.blocks[b])
    return _with_returns(tally, machine)


def from_branches(jumps: Counter[Way], machine: Machine) -> RunCounts:
    """Of a source that counts branches and calls, but neither blocks nor returns. It may also leave
    out where control only falls into the next block.
    """
    jumps = Counter({way: count for way, count in jumps.items() if way[2] != "return"})
    into, out, calling, blocks = Counter[int](), Counter[int](), Counter[int](), Counter[int]()
    for (source, target, kind), count in jumps.items():
        into[target] += count
        if kind == "branch":
            out[source] += count
        else:
            calling[source] = max(calling[source], count)
    for index, block in enumerate(machine.blocks):
        if runs := max(into[index], out[index], calling[index]):
            blocks[index] = runs
            falls = block.onward == index + 1 and not block.conditionals
            if falls and not out[index]:
                jumps[index, index + 1, "branch"] = runs
                into[index + 1] += runs
    return _with_returns(RunCounts(blocks, jumps), machine)


def within(changed: Set[str], tally: RunCounts, machine: Machine) -> RunCounts:
    """The counts in these functions are only near their blocks, and so are taken as samples. Each
    of their calls and returns goes to the nearest block that has such a call.
    """
    blocks = machine.blocks
    unsure = {block for name in changed for block in machine.blocks_of[name]}
    samples = Counter[int]()
    for block in unsure:
        samples[blocks[block].address] += tally.blocks[block] * blocks[block].size
    guess = from_samples({at: n / BYTES_A_SAMPLE for at, n in samples.items()}, (), machine)

    def site(block: int, other: int) -> int:
        callee, in_caller = (
            blocks[other].function.name,
            machine.blocks_of[blocks[block].function.name],
        )
        near = in_caller if block in unsure else ()
        sites = (b for b in near if any(call.callee == callee for call in blocks[b].calls))
        return min(sites, key=lambda b: abs(b - block), default=block)

    jumps = Counter(
        {way: n for way, n in guess.jumps.items() if way[2] == "branch" and way[0] in unsure}
    )
    for (source, target, kind), count in tally.jumps.items():
        if kind == "call":
            jumps[site(source, target), target, kind] += count
        elif kind == "return":
            jumps[source, site(target, source), kind] += count
        elif source not in unsure:
            jumps[source, target, kind] += count
    counts = Counter({b: 1 if b in unsure else count for b, count in tally.blocks.items()})
    return RunCounts(
        counts | Counter({b: n for b, n in guess.blocks.items() if b in unsure}), jumps
    )


def _branches(machine: Machine) -> list[tuple[int, int, float]]:
    """Each with the chance that the compiler gives it. Machine code is taken to run straight on."""
    found: list[tuple[int, int, float]] = []
    for function in machine.functions:
        numbers = machine.blocks_of[function.name]
        for source, chances in enumerate(guesses(function.blocks), numbers.start):
            found += ((source, numbers.start + target, p) for target, p in chances.items())
        if not function.blocks:
            found += ((block, block + 1, 1.0) for block in numbers[:-1])
    return found


def _calls(machine: Machine) -> list[tuple[int, int]]:
    return [
        (index, machine.blocks_of[call.callee].start)
        for index, block in enumerate(machine.blocks)
        for call in block.calls
        if call.callee in machine.blocks_of
    ]


def _empty_ones_passed(reached: Sequence[int], machine: Machine) -> list[int]:
    """They have no address of their own at which to be seen."""
    known, found = set(reached), list[int]()
    for block in reached:
        function = machine.blocks[block].function
        while (
            block and (before := machine.blocks[block - 1]).function is function and not before.size
        ):
            found.append(block := block - 1)
    return [block for block in found if block not in known]


def _with_returns(tally: RunCounts, machine: Machine) -> RunCounts:
    """Each way out of a function serves its callers in proportion. After a tail call, those are the
    callers of the function that made it.
    """
    blocks, callers = machine.blocks, defaultdict[str, Counter[int]](Counter)
    tail_calls, entries = Counter[tuple[str, str]](), Counter[str]()
    for (source, target, kind), count in tally.jumps.items():
        if kind == "call":
            caller, callee = blocks[source].function.name, blocks[target].function.name
            entries[callee] += count
            if any(call.is_jump and call.callee == callee for call in blocks[source].calls):
                tail_calls[caller, callee] += count
            else:
                callers[callee][source] += count
    waiting: Mapping[str, Mapping[int, float]] = dict(callers)
    everyone = {
        name: defaultdict[int, float](float, calls_by_site)
        for name, calls_by_site in callers.items()
    }
    for _ in range(TAIL_CALLS):
        passed = defaultdict[str, defaultdict[int, float]](lambda: defaultdict(float))
        for (caller, callee), count in tail_calls.items():
            for site, calls in waiting.get(caller, {}).items():
                share = calls * min(count / entries[caller], 1)
                passed[callee][site] += share
                everyone.setdefault(callee, defaultdict(float))[site] += share
        waiting = passed
    for name, sites in everyone.items():
        for source, target, amount in share_returns(_exits(name, tally, machine), sites):
            if round(amount):
                tally.jumps[source, target, "return"] += round(amount)
    return tally


def _exits(name: str, tally: RunCounts, machine: Machine) -> dict[int, float]:
    """The share of a function's calls that return from each block."""
    numbers = machine.blocks_of[name]
    mapped = machine.blocks[numbers.start].function.blocks
    if not mapped:
        return {max((block for block in numbers if tally.blocks[block]), default=numbers.start): 1}
    leaving = {
        b: m for b, m in zip(numbers, mapped, strict=True) if not m.successors and tally.blocks[b]
    }
    whole = sum(tally.blocks[block] for block in leaving)
    return {block: tally.blocks[block] / whole for block in leaving if leaving[block].returns}
