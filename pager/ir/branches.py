"""The probability of each branch: from its weights, or else from a guess.

A guess gives each successor a likelihood and shares the branch among them in proportion. It never
outweighs what was counted: in a function with a profile, no call throws and no check fails unless
weights say so, since even a tiny chance of that would end a hot loop early.
"""

import re
from collections.abc import Collection, Sequence

from pager.frequencies.visits import ENDLESS_TRIPS
from pager.ir.loops import Loops
from pager.ir.module import BasicBlock, Definition
from pager.reachability import predecessors_of, reached

LOOP_TRIPS = 10  # a guess, and a modest one: it compounds through nested loops and calls
COLD = 1e-2  # every path from the block calls a function marked `cold`
RARE = 1e-4  # every path throws, aborts or exits; or the block handles an exception
NEVER = 0.0  # every path is undefined behaviour
# Where a function has a profile, the compiler has laid it out by its own guesses, so we share them.
_LLVMS_TRIPS = 32
_BESIDE_A_PROFILE = {COLD: 1 / 16, RARE: 0.0}

# LLVM's guesses at comparisons, and their weights: values are seldom equal, negative or NaN.
_SELDOM, _OFTEN, _NAN = (12, 20), (20, 12), (1, (1 << 20) - 1)
_COMPARISONS = {
    r"icmp (samesign )?(eq ptr|eq i\d+ \S+ (0|-1)\b|slt i\d+ \S+ [01]\b)": _SELDOM,
    r"icmp (samesign )?(ne ptr|(ne|sgt) i\d+ \S+ (0|-1)\b)": _OFTEN,
    r"fcmp [a-z ]*\bueq ": _SELDOM,
    r"fcmp [a-z ]*\b(oeq|one|une) ": _OFTEN,  # all that can be false when a value meets itself
    r"fcmp [a-z ]*\buno ": _NAN,
    r"fcmp [a-z ]*\bord ": _NAN[::-1],
}
_SCALED = 1 << 31  # weights of this size may be counts that were divided to fit in 32 bits

Branches = list[dict[int, float]]


def branch_probabilities(function: Definition) -> Branches:
    """For each block, its successors and their probabilities."""
    blocks, is_profiled = function.blocks, function.entry_count is not None
    predecessors = predecessors_of([block.successors for block in blocks])
    likelihood = _likelihoods(blocks, predecessors)
    loops = Loops([block.successors for block in blocks], predecessors)
    trips = _LLVMS_TRIPS if is_profiled else LOOP_TRIPS

    def guess(source: int) -> Sequence[float]:
        targets = blocks[source].successors
        weights = [likelihood[target] for target in targets]
        leaving = [loops.leaves(source, target) for target in targets]
        if min(weights, default=0) == 1 and not any(leaving):
            return _by_comparison(blocks[source].condition) or weights
        if is_profiled and max(weights, default=0) > RARE:
            weights = [_BESIDE_A_PROFILE.get(weight, weight) for weight in weights]
        return [w / (trips - 1 if out else 1) for w, out in zip(weights, leaving, strict=True)]

    branches = []
    for index, block in enumerate(blocks):
        weights = _possible(block, likelihood) or guess(index)
        weights = weights if any(weights) else [1] * len(weights)
        whole, shares = sum(weights), dict.fromkeys(block.successors, 0.0)
        for target, weight in zip(block.successors, weights, strict=True):
            shares[target] += weight / whole
        branches.append(shares)
    while closed := _closed_loops(branches):
        for loop in closed:
            _open(loop, branches, function, likelihood)
    return branches


def _possible(block: BasicBlock, likelihood: Sequence[float]) -> Sequence[float] | None:
    """Its weights. As in LLVM, one that leads only to undefined behaviour is not believed."""
    if not block.weights:
        return None
    pairs = zip(block.weights, block.successors, strict=True)
    weights = [weight if likelihood[target] > NEVER else 0 for weight, target in pairs]
    return weights if any(weights) else [likelihood[t] > NEVER for t in block.successors]


def _by_comparison(condition: str) -> Sequence[float] | None:
    found = (weights for form, weights in _COMPARISONS.items() if re.match(form, condition))
    return next(found, None) if condition else None


def _likelihoods(blocks: list[BasicBlock], predecessors: list[list[int]]) -> list[float]:
    """A block is as unlikely as its own content makes it, or as its likeliest successor."""
    likelihood = [_own_likelihood(block) for block in blocks]
    for level in (NEVER, RARE, COLD):
        likelier = [len(set(block.successors)) for block in blocks]  # successors above the level
        marked = [index for index, value in enumerate(likelihood) if value <= level]
        for index in marked:  # grows as blocks are marked
            for above in predecessors[index]:
                likelier[above] -= 1
                # A call may never return, so what follows it cannot rule the block out.
                ruled_out = level > NEVER or not blocks[above].calls
                if not likelier[above] and likelihood[above] > level and ruled_out:
                    likelihood[above] = level
                    marked.append(above)
    return likelihood


def _own_likelihood(block: BasicBlock) -> float:
    if block.terminator == "unreachable":
        return RARE if len(block.instructions) > 1 else NEVER
    if block.is_pad or any(
        "llvm.experimental.deoptimize" in f for c in block.calls for f in c.callees
    ):
        return RARE
    return COLD if block.cold else 1.0


def _closed_loops(branches: Branches) -> list[set[int]]:
    """The loops that are entered and, by these probabilities, never left."""
    taken = [[target for target, chance in ways.items() if chance] for ways in branches]
    ends = [block for block, ways in enumerate(branches) if sum(ways.values()) < 1 - 1e-13]
    leaving = reached(ends, predecessors_of(taken).__getitem__)
    trapped = reached([0], taken.__getitem__) - leaving
    if not trapped:
        return []
    import networkx as nx  # slow to load, which a link should not pay

    graph = nx.DiGraph((source, target) for source in trapped for target in taken[source])
    return list(nx.attracting_components(graph))


def _open(
    loop: Collection[int], branches: Branches, function: Definition, likelihood: Sequence[float]
) -> None:
    """Let a loop end after as many trips as were counted in it, by its likeliest ways out.

    Its exit was scaled to a weight of 0, or it was left by an exception or from within a call.
    """
    blocks, entries = function.blocks, function.entry_count or 1
    counts = {
        b: max([sum(blocks[b].weights or ()), *(call.count for call in blocks[b].calls)])
        for b in sorted(loop)
    }
    most = max(counts.values())
    if function.entry_count is None or most <= entries:
        counts, most = dict.fromkeys(counts, 0), entries * ENDLESS_TRIPS
    # LLVM takes a weight that was scaled to 0 for 1 in 2³¹, and has fitted the entry count to that.
    leaving = most / _SCALED if most >= _SCALED else entries
    ways = [(s, t) for s in counts for t in branches[s] if t not in loop and likelihood[t] > NEVER]
    best = max((likelihood[target] for _, target in ways), default=NEVER)
    exits: list[tuple[int, int | None]] = [way for way in ways if likelihood[way[1]] == best]
    exits = exits or [(max(reversed(counts), key=counts.__getitem__), None)]
    for source, target in exits:
        chance = min(max(leaving / len(exits) / (counts[source] or most), 1e-12), 0.5)
        branches[source] = {t: (1 - chance) * earlier for t, earlier in branches[source].items()}
        if target is not None:
            branches[source][target] += chance
