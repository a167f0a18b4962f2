"""What each jump may cost on inputs other than the one that was counted.

A profile is one sample. On another input the hottest code tends to be less hot, rare code less
rare, and some that never ran will run. So all but the very hottest code costs about the square
root of its count, and one long loop does not outweigh the rest of a run. Every jump that never
ran gets a static estimate: a little flow leaks from each block that ran into the branches that it
never took, and spreads through the code that they lead to.

Costs are in units of the mean cost here, so that the length of a run makes no difference.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from pager.model.program import Program, Untaken

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Floats = NDArray[np.float64]
    Indices = NDArray[np.intp]
    Mask = NDArray[np.bool_]

# In benchmarks/ablation.py, half or twice any of these moves no figure by more than chance or 2%.
SMOOTHING = 10.0  # times the square root of a cost, added to it
LEAK = 0.5  # times the square root of what a jump would cost, had it been taken by its chance
UNMADE_CALL = 0.04  # the chance of a call that was never made from code that ran
UNCALLED = 0.01  # flows into a function that never ran, since pointers may lead there
KEPT_BY_CALL = 0.7  # of the flow, so that recursion fades
ROUNDS = 60  # of spreading: how many jumps deep the leak is followed
COLD_LOOP = 4.0  # times the flow in a loop that never ran, which may prove very long

KEPT_BY_BRANCH = 0.995  # so that loops fade. Not measured
LARGEST_COUNT = 1e12  # for a block, which keeps flows finite however slight the costs are
LEAST_COST = 1e-9  # what any jump costs at least


class _Jumps(NamedTuple):
    """The fields of all jumps, as arrays."""

    blocks: int  # how many there are
    source: Indices
    target: Indices
    cost: Floats
    is_branch: Mask
    is_call: Mask
    out_degree: Indices  # of its source


def forecast(program: Program) -> list[float]:
    """A cost for each jump, all of them positive."""
    import numpy as np  # slow to load, which `--help` should not pay

    if not program.jumps:
        return []
    source = np.array([jump.source for jump in program.jumps])
    target = np.array([jump.target for jump in program.jumps])
    cost = np.array([jump.cost for jump in program.jumps], dtype=float)
    is_branch = np.array([jump.kind == "branch" for jump in program.jumps])
    is_call = np.array([jump.kind == "call" for jump in program.jumps])
    out_degree = np.bincount(source[is_branch], minlength=len(program.blocks))[source]
    mean = cost.sum() / np.count_nonzero(cost) if cost.any() else 1.0
    jumps = _Jumps(len(program.blocks), source, target, cost / mean, is_branch, is_call, out_degree)

    expected = _smoothed(jumps) + _leaked(jumps, program, mean) + LEAST_COST
    return [float(x) for x in expected * mean]


def _smoothed(jumps: _Jumps) -> Floats:
    """Each cost c gains SMOOTHING × c / √f, where f is the flow through the jump's colder end.
    With √c, the many ways into an interpreter's handler would outweigh the one way through it.
    """
    import numpy as np

    blocks, source, target, cost, is_branch, is_call, _ = jumps
    leaving = np.bincount(source, cost * is_branch, blocks)
    entering = np.bincount(target, cost * (is_branch | is_call), blocks)
    through = np.maximum(leaving, entering)
    colder = np.maximum(np.minimum(through[source], through[target]), cost)
    return cost + SMOOTHING * cost / np.sqrt(np.where(colder > 0, colder, 1))


def _leaked(jumps: _Jumps, program: Program, mean: float) -> Floats:
    import numpy as np

    blocks, source, target, cost, is_branch, is_call, out_degree = jumps
    block_counts = np.array([block.count for block in program.blocks], dtype=float)
    block_counts = np.minimum(block_counts, LARGEST_COUNT * mean) / mean
    is_unrun = np.array([not jump.count for jump in program.jumps]) & (cost == 0)
    is_cold = is_unrun & (block_counts[source] == 0)
    known = np.array([jump.chance if isinstance(jump, Untaken) else 0 for jump in program.jumps])
    chance = np.where(known > 0, known, 1 / np.maximum(out_degree, 1))
    entering, is_uncalled = np.zeros(blocks), np.zeros(blocks, dtype=bool)
    for members in program.functions().values():
        entering[members[0]], is_uncalled[members] = UNCALLED, not block_counts[members[0]]

    flow = leak = (
        is_unrun * LEAK * np.sqrt(block_counts[source] * np.where(is_branch, chance, UNMADE_CALL))
    )
    passed = is_cold * np.where(is_branch, KEPT_BY_BRANCH * chance, KEPT_BY_CALL * is_call)
    for _ in range(ROUNDS):
        reached = np.minimum(entering + np.bincount(target, flow, blocks), 1)
        flow = leak + passed * reached[source]
    flow = flow * np.where(_in_loops(jumps, is_cold & is_branch), COLD_LOOP, 1)
    # No return is known for a call that never ran. That return will cross if the call does, or if
    # the way through the callee does, so each of those stands for two jumps.
    both_ways: Floats = np.where(is_branch & ~is_uncalled[source], flow, 2 * flow)
    return both_ways


def _in_loops(jumps: _Jumps, among: Mask) -> Mask:
    import numpy as np
    from scipy import sparse
    from scipy.sparse.csgraph import connected_components

    source, target = jumps.source[among], jumps.target[among]
    graph = sparse.csr_matrix((np.ones(len(source)), (source, target)), (jumps.blocks,) * 2)
    _, loop = connected_components(graph, connection="strong")
    return among & np.equal(loop[jumps.source], loop[jumps.target])
