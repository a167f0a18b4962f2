"""The code of each tier, in groups of at most a page with few jumps between them.

Idea: OCP cuts the tree into short chains, and those with the most forecast jumps between them for
their size are merged. A search then moves whole chains between the groups, and last single
vertices.
"""

from collections.abc import Sequence
from dataclasses import replace

from pager.model.program import Jump, Program
from pager.strategies.graph import Graph, Groups, expanded, merge
from pager.strategies.ocp import forest
from pager.strategies.refined.fiduccia_mattheyses import Budget, improved
from pager.strategies.refined.forecast import LEAST_COST
from pager.strategies.refined.search import COARSE_SIZE, searched
from pager.strategies.refined.tiers import GroupedTier, Tier
from pager.strategies.refined.vertices import Vertices
from pager.trees.ocp import ROOT, partition

# In benchmarks/ablation.py, half or twice any of these five changes nothing beyond chance.
CHAIN_LIMIT = 1 / 64  # of a page: short chains leave the packing more choice
USUAL_STEPS = 500_000  # of the search. Most crossings are among a few pages, however large a graph
ON_CHAINS = 0.7  # the share of the steps in which chains move whole, which is quicker
# The search minimises the counted crossings plus so many times the forecast's, each as a share of
# its value when the phase starts. So the chains provide for other inputs, and the last phase fits
# the counts.
WORTH_ON_CHAINS, WORTH_ON_VERTICES = 0.3, 0.03

# These only bound the time, and were not measured.
MOST_PER_VERTEX, FEWEST_PER_VERTEX = 400, 20  # steps
MOST_SWEEPS = 40  # of the graph, before each search; ordinary code takes under ten


def grouped(
    tiers: Sequence[Tier], vertices: Vertices, tree: list[Jump], program: Program, page_size: int
) -> list[GroupedTier]:
    if not tiers:
        return []
    members = [vertex for tier in tiers for vertex in tier.vertices]
    blocks = [vertices.blocks[vertex] for vertex in members]
    tier_of = [number for number, tier in enumerate(tiers) for _ in tier.vertices]
    expected = vertices.graph.within(members).parted(tier_of)
    counted = Graph.of(program, page_size, groups=blocks).parted(tier_of)

    chains = _chains(tree, blocks, expected, program, int(page_size * CHAIN_LIMIT))
    coarse = expected.contracted(chains)
    groups = _improved(coarse, merge(coarse, page_size), page_size, page_size * COARSE_SIZE)

    steps = min(max(USUAL_STEPS, FEWEST_PER_VERTEX * len(blocks)), MOST_PER_VERTEX * len(blocks))
    graph = _blended(counted, expected, WORTH_ON_CHAINS, expanded(groups, chains))
    groups = searched(graph.contracted(chains), groups, page_size, int(steps * ON_CHAINS))

    groups = expanded(groups, chains)
    graph = _blended(counted, expected, WORTH_ON_VERTICES, groups)
    groups = _improved(graph, groups, page_size, coarse_size=0)
    groups = searched(graph, groups, page_size, int(steps * (1 - ON_CHAINS)))

    result: list[Groups] = [[] for _ in tiers]
    for group in groups:
        result[tier_of[group[0]]].append([members[v] for v in group])
    return [
        GroupedTier(tier.startup_runs, of_tier) for tier, of_tier in zip(tiers, result, strict=True)
    ]


def _improved(graph: Graph, groups: Groups, page_size: int, coarse_size: float) -> Groups:
    return improved(graph, groups, page_size, coarse_size, Budget(MOST_SWEEPS * graph.bulk))


def _blended(counted: Graph, expected: Graph, worth: float, groups: Groups) -> Graph:
    """Each is weighed by what these groups cut of it. `expected` has every link of `counted`."""
    seen, foreseen = counted.cut(groups), expected.cut(groups)
    # Even if no counted jump is cut, the forecast must count for something, to break the ties.
    scale = max(worth * seen / (foreseen or 1), LEAST_COST)
    links = [
        {w: counts.get(w, 0) + scale * cost for w, cost in out.items()}
        for counts, out in zip(counted.links, expected.links, strict=True)
    ]
    return replace(expected, links=links)


def _chains(
    tree: list[Jump], vertices: Groups, graph: Graph, program: Program, limit: int
) -> Groups:
    """OCP on the tree's edges whose ends are both single blocks of one tier. `vertices` has the
    blocks of each vertex of `graph`.
    """
    block_parent, _, edge_cost = forest(tree, program, limit)
    vertex_of = {blocks[0]: v for v, blocks in enumerate(vertices) if len(blocks) == 1}
    parent = [ROOT] * len(vertices)
    for block, v in vertex_of.items():
        if vertex_of.get(block_parent[block]) in graph.links[v]:
            parent[v] = vertex_of[block_parent[block]]
    sizes = [min(size, limit) for size in graph.sizes]
    return partition(parent, sizes, [edge_cost[blocks[0]] for blocks in vertices], limit)[0]
