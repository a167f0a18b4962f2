"""Divide the code that runs into tiers: one for each set of start-up runs, and one for the rest.

Problem: a run touches the fewest pages if they hold nothing else. But a hot loop has blocks that
the run reaches and blocks that it does not, and to separate those costs many crossings.

Idea: each run's pages may hold extra code, up to a share of its own bytes. Put a price on each
extra byte. The set that holds the run's blocks, and whose extra code and outgoing jumps cost least
together, is then one side of a minimum cut. The lowest price is sought at which the extra code
fits.

Cost: HALVINGS maximum flows for each start-up run, and as many for all the runs together.
"""

import math
from collections.abc import Set
from typing import NamedTuple

from pager.model.layout import WINDOW
from pager.model.program import Program
from pager.strategies.graph import Graph, Groups, numbered
from pager.strategies.refined.vertices import Vertices

# The figures here are from benchmarks/ablation.py.
# The extra code of a start-up run, as a share of its bytes. With none, long runs like the training
# cross 44% more. With twice as much they cross 11% less, and start-ups touch 4% more pages.
STARTUP_EXTRA = 0.06
# Its bytes at most: a hot loop is no larger in a larger program. Half gives 4% more such crossings.
MOST_EXTRA = WINDOW // 2
# The extra code of all that ran, which is likely code. With none, other inputs cross 5% more. With
# twice as much, inputs like the training touch 15% more pages.
LIKELY_SHARE = 0.2
GROWTH = 1.03  # in a link, code grows by about this as it is cut into pages. Not measured
HALVINGS = 10  # of the range in which the price is sought. 20 change nothing beyond chance
_CAPACITY = 2**30  # SciPy's flows are 32-bit integers


class Tier(NamedTuple):
    startup_runs: frozenset[int]  # those that touch its pages
    vertices: list[int]


class GroupedTier(NamedTuple):
    startup_runs: frozenset[int]
    groups: Groups  # of vertices, each of at most a page


def tiers(vertices: Vertices, program: Program, page_size: int) -> list[Tier]:
    """The first run's come first, and within those the ones that the most runs share."""
    vertex_of, graph = numbered(vertices.blocks), vertices.graph
    starting = [
        _widened({vertex_of[block] for block in run}, STARTUP_EXTRA, MOST_EXTRA, graph, page_size)
        for run in program.startup
    ]
    ran = {vertex_of[block] for block, runs in enumerate(program.runs_of_blocks()) if runs}
    by_runs: dict[tuple[int, ...], list[int]] = {}
    for vertex in sorted(_widened(ran.union(*starting), LIKELY_SHARE, math.inf, graph, page_size)):
        runs = tuple(run for run, needed in enumerate(starting) if vertex in needed)
        by_runs.setdefault(runs, []).append(vertex)
    order = sorted(by_runs, key=lambda runs: (min(runs, default=math.inf), -len(runs), runs))
    return [Tier(frozenset(runs), by_runs[runs]) for runs in order]


def _widened(core: Set[int], share: float, most: float, graph: Graph, page_size: int) -> Set[int]:
    """Adds at most that share of its size and `most` bytes, rounded down to a page boundary. The
    core's own last page may always be filled.
    """
    size = sum(graph.sizes[v] for v in core)
    pages = max(
        math.ceil(size * GROWTH / page_size),
        math.floor((size * GROWTH + min(size * share, most)) / page_size),
    )
    return core | _extra_vertices(core, pages * page_size / GROWTH - size, graph)


def _extra_vertices(core: Set[int], room: float, graph: Graph) -> set[int]:
    """Bisects the price of a byte on a log scale. Gives the source's side of the minimum cut at the
    lowest price at which that fits into `room`. The source stands for all of `core`.
    """
    import numpy as np  # slow to load, which `--help` should not pay
    from scipy import sparse
    from scipy.sparse.csgraph import breadth_first_order, maximum_flow

    others = [v for v in range(len(graph.sizes)) if v not in core and v not in graph.large]
    number = {v: at for at, v in enumerate(others)}
    source, sink = len(others), len(others) + 1
    links = [
        (number.get(w, source), number[v], cost)
        for v in others
        for w, cost in graph.links[v].items()
        if w in core or w in number
    ]
    if not links or not core:
        return set()
    tails, heads, costs = zip(*links, strict=True)
    shape = (sink + 1, sink + 1)
    jumps = sparse.csr_matrix((np.array(costs) / max(costs), (tails, heads)), shape=shape)
    sizes = np.array([graph.sizes[v] for v in others], dtype=float)
    byte_costs = sparse.csr_matrix((sizes, (np.arange(source), np.full(source, sink))), shape=shape)
    scale = _CAPACITY / 2 / (sizes.sum() + 1)

    def extra_at(price: float) -> list[int]:
        capacities = (jumps / price + byte_costs) * scale
        capacities.data = np.minimum(capacities.data, _CAPACITY - 1)
        rounded = capacities.astype(np.int32)
        residual = (rounded - maximum_flow(rounded, source, sink).flow) > 0
        sources_side = breadth_first_order(residual, source, return_predecessors=False)
        return [int(v) for v in sources_side[1:]]

    # At the low price any jump pays for all the code. At the high one, all jumps pay for one byte.
    low = max(min(costs) / max(costs), 1e-15) / float(sizes.sum() + 1)
    high = sum(costs) / max(costs)
    best: list[int] = []
    for _ in range(HALVINGS):
        price = math.sqrt(low * high)
        found = extra_at(price)
        if sizes[found].sum() <= room:
            high, best = price, found
        else:
            low = price
    return {others[at] for at in best}
