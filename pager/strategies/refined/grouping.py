"""The blocks that run, in groups of at most a page with few jumps between them."""

from collections.abc import Sequence
from dataclasses import replace

from pager.model.program import Jump, Program
from pager.strategies.graph import Graph, Groups, expanded, merge
from pager.strategies.ocp import forest
from pager.strategies.refined.forecast import TRACE
from pager.strategies.refined.multilevel import Budget, polished
from pager.strategies.refined.search import FINEST, searched
from pager.strategies.refined.tiers import Tier
from pager.strategies.refined.units import Units
from pager.trees.ocp import ROOT, partition

CHAIN_LIMIT = 1 / 64  # of a page: short chains leave the packing more choice
# The steps of the search. Most crossings are among a few pages however large the graph is, so the
# usual number serves unless that is too many or too few for each block.
USUAL_STEPS, MOST_PER_BLOCK, FEWEST_PER_BLOCK = 500_000, 400, 20
ON_CHAINS = 0.7  # the share of those in which chains move whole, which is quicker
FIRST_POLISH = 40  # sweeps of the graph at most; ordinary code takes under ten
# In the search, 1% of the forecast's crossings is worth so many percent of the profile's own.
# The chains decide what other inputs will find, and the single blocks then fit that to the profile.
WORTH_ON_CHAINS, WORTH_ON_BLOCKS = 0.3, 0.03


def grouped(
    tiers: Sequence[Tier], units: Units, tree: list[Jump], program: Program, page_size: int
) -> list[tuple[frozenset[int], Groups]]:
    """For each tier, its start-up runs and its groups of units.

    The first groups are made by the forecast. The search then goes mostly by the profile, and so
    keeps what the forecast provides for unless that is dear.
    """
    if not tiers:
        return []
    vertices = [unit for tier in tiers for unit in tier.units]
    blocks = [units.blocks[unit] for unit in vertices]
    tier_of = [number for number, tier in enumerate(tiers) for _ in tier.units]
    expected = units.graph.within(vertices).parted(tier_of)
    counted = Graph.of(program, page_size, groups=blocks).parted(tier_of)

    chains = _chains(tree, blocks, expected, program, int(page_size * CHAIN_LIMIT))
    coarse = expected.contracted(chains)
    groups = _polished(coarse, merge(coarse, page_size), page_size, page_size * FINEST)

    steps = min(max(USUAL_STEPS, FEWEST_PER_BLOCK * len(blocks)), MOST_PER_BLOCK * len(blocks))
    graph = _blended(counted, expected, WORTH_ON_CHAINS, expanded(groups, chains))
    groups = searched(graph.contracted(chains), groups, page_size, int(steps * ON_CHAINS))

    groups = expanded(groups, chains)
    graph = _blended(counted, expected, WORTH_ON_BLOCKS, groups)
    groups = _polished(graph, groups, page_size, page_size)
    groups = searched(graph, groups, page_size, int(steps * (1 - ON_CHAINS)))

    result: list[Groups] = [[] for _ in tiers]
    for group in groups:
        result[tier_of[group[0]]].append([vertices[v] for v in group])
    return [(tier.runs, of_tier) for tier, of_tier in zip(tiers, result, strict=True)]


def _polished(graph: Graph, groups: Groups, page_size: int, grain: float) -> Groups:
    return polished(graph, groups, page_size, grain, Budget(FIRST_POLISH * graph.bulk))


def _blended(counted: Graph, expected: Graph, worth: float, groups: Groups) -> Graph:
    """Each is weighed by what these groups cut of it. `expected` has every link of `counted`."""
    seen, foreseen = counted.cut(groups), expected.cut(groups)
    # Even if no counted jump is cut, the forecast must count for something, to break the ties.
    scale = max(worth * seen / (foreseen or 1), TRACE)
    links = [
        {w: counts.get(w, 0) + scale * cost for w, cost in out.items()}
        for counts, out in zip(counted.links, expected.links, strict=True)
    ]
    return replace(expected, links=links)


def _chains(tree: list[Jump], units: Groups, graph: Graph, program: Program, limit: int) -> Groups:
    """OCP on the single blocks of each tier, which are numbered as in `units`."""
    father, _, c2 = forest(tree, program, limit)
    number = {unit[0]: at for at, unit in enumerate(units) if len(unit) == 1}
    above = [ROOT] * len(units)
    for block, at in number.items():
        if number.get(father[block]) in graph.links[at]:
            above[at] = number[father[block]]
    c1 = [min(size, limit) for size in graph.sizes]
    return partition(above, c1, [c2[unit[0]] for unit in units], limit)[0]
