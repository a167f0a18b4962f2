"""Part the code that runs into tiers: one for each set of start-up runs, and one for the rest.

Problem: a run touches the fewest pages if they hold nothing else. But a hot loop has blocks that
the run reaches and blocks that it does not, and to part those costs many crossings.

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
from pager.strategies.graph import Graph, numbered
from pager.strategies.refined.units import Units

# The extra code of a start-up run, and of all that ran, as a share of its bytes. The second is the
# likely code: it never ran, but other inputs will most likely need it. More of it means fewer
# crossings on such inputs, and more pages on inputs like the training one.
STARTUP_EXTRA, LIKELY_SHARE = 0.06, 0.2
MOST_EXTRA = WINDOW // 2  # bytes, for a start-up run: a hot loop is no larger in a larger program
GROWTH = 1.03  # code grows by about this as it is cut into pages
HALVINGS = 10  # of the range in which the price is sought
_CAPACITY = 2**30  # SciPy's flows are 32-bit integers


class Tier(NamedTuple):
    runs: frozenset[int]  # the start-up runs that touch its pages
    units: list[int]


def tiers(units: Units, program: Program, page_size: int) -> list[Tier]:
    """The first run's come first, and within those the ones that the most runs share."""
    unit_of, graph = numbered(units.blocks), units.graph
    starting = [
        _widened({unit_of[block] for block in run}, STARTUP_EXTRA, MOST_EXTRA, graph, page_size)
        for run in program.startup
    ]
    ran = {unit_of[block] for block, runs in enumerate(program.runs_of_blocks()) if runs}
    by_runs: dict[tuple[int, ...], list[int]] = {}
    for unit in sorted(_widened(ran.union(*starting), LIKELY_SHARE, math.inf, graph, page_size)):
        runs = tuple(run for run, needed in enumerate(starting) if unit in needed)
        by_runs.setdefault(runs, []).append(unit)
    order = sorted(by_runs, key=lambda runs: (min(runs, default=math.inf), -len(runs), runs))
    return [Tier(frozenset(runs), by_runs[runs]) for runs in order]


def _widened(core: Set[int], share: float, most: float, graph: Graph, page_size: int) -> Set[int]:
    """Extra code may fill whole pages up to the share and to `most` bytes, and the run's own last
    page in any case.
    """
    size = sum(graph.sizes[v] for v in core)
    pages = max(
        math.ceil(size * GROWTH / page_size),
        math.floor((size * GROWTH + min(size * share, most)) / page_size),
    )
    return core | _extra_units(core, pages * page_size / GROWTH - size, graph)


def _extra_units(core: Set[int], room: float, graph: Graph) -> set[int]:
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
    rents = sparse.csr_matrix((sizes, (np.arange(source), np.full(source, sink))), shape=shape)
    scale = _CAPACITY / 2 / (sizes.sum() + 1)

    def extra_at(price: float) -> list[int]:
        capacities = (jumps / price + rents) * scale
        capacities.data = np.minimum(capacities.data, _CAPACITY - 1)
        whole = capacities.astype(np.int32)
        unused = (whole - maximum_flow(whole, source, sink).flow) > 0
        return [int(v) for v in breadth_first_order(unused, source, return_predecessors=False)[1:]]

    low, high = (
        max(min(costs) / max(costs), 1e-15) / float(sizes.sum() + 1),
        sum(costs) / max(costs),
    )
    best: list[int] = []
    for _ in range(HALVINGS):
        price = math.sqrt(low * high)
        found = extra_at(price)
        if sizes[found].sum() <= room:
            high, best = price, found
        else:
            low = price
    return {others[at] for at in best}
