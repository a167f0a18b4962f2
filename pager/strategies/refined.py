"""The paper's pass, carried on where the tree ends.

OCP's chains are optimal on the tree, but the calls, returns and joins that the tree leaves out
decide most crossings. So the chains are only the start of a search on the whole graph.
"""

from collections.abc import Sequence

from pager.layout import Layout, crossing_cost
from pager.program import Jump, Program
from pager.strategies.arranging import arranged
from pager.strategies.forecast import forecast
from pager.strategies.graph import Graph, Groups, expanded, merge
from pager.strategies.input_order import input_order
from pager.strategies.multilevel import Budget, polished
from pager.strategies.ocp import cut_into_chains, forest, heaviest_tree, with_origin
from pager.strategies.packing import pack
from pager.strategies.search import FINEST, searched
from pager.trees.ocp import ROOT, partition

CHAIN_LIMIT = 1 / 64  # of a page: short chains leave the packing more choice
# The steps of the search. A small graph has its share for each block, a large one about as many
# as it took to find a start.
STEPS_PER_BLOCK, STEPS_AT_LEAST, STEPS_PER_FURTHER_BLOCK = 400, 250_000, 20
FIRST_POLISH = 40  # sweeps of the graph at most; ordinary code takes under ten
CLEAR_GAIN = 0.004  # of the cost that is left


def refined(program: Program, page_size: int) -> Layout:
    tree = heaviest_tree(program)
    expected = forecast(program)
    graph = Graph.of(program, page_size, expected)
    groups = hot_groups(tree, graph, program, page_size)
    ours = arranged(groups, graph, expected, program, page_size)

    chains = cut_into_chains(tree, program, page_size)
    papers = Layout.from_pages(program, page_size, pack(chains, program, page_size))
    best = min(ours, papers, input_order(program, page_size), key=crossing_cost)
    return with_origin(best, tree, chains)


def hot_groups(tree: list[Jump], whole: Graph, program: Program, page_size: int) -> Groups:
    """The blocks that run, in groups of at most a page.

    The search goes by the forecast. Then it goes on by the profile alone, taking only clear gains:
    what the forecast provides for is kept unless it is dear.
    """
    hot = sorted(program.running())
    if not hot:
        return []
    graph, counted = whole.within(hot), Graph.of(program, page_size).within(hot)
    chains = _chains(tree, hot, program, int(page_size * CHAIN_LIMIT))
    groups = expanded(merge(graph.contracted(chains), page_size), chains)
    groups = polished(
        graph, groups, page_size, page_size * FINEST, Budget(FIRST_POLISH * graph.bulk)
    )
    steps = min(STEPS_PER_BLOCK * len(hot), STEPS_AT_LEAST + STEPS_PER_FURTHER_BLOCK * len(hot))
    groups = searched(graph, groups, page_size, steps)
    groups = searched(counted, groups, page_size, steps // 2, CLEAR_GAIN * counted.cut(groups))
    return [[hot[v] for v in group] for group in groups]


def _chains(tree: list[Jump], hot: Sequence[int], program: Program, limit: int) -> Groups:
    """OCP on the blocks that run, which are numbered as in `hot`."""
    father, c1, c2 = forest(tree, program, limit)
    number = {block: at for at, block in enumerate(hot)}
    above = [number.get(father[block], ROOT) for block in hot]
    return partition(above, [c1[block] for block in hot], [c2[block] for block in hot], limit)[0]
