"""The paper's pass, carried on where the tree ends.

OCP's chains are optimal on the tree, but the calls, returns and joins that the tree leaves out
decide most crossings. So the chains are only the start of a search on the whole graph.
"""

from collections.abc import Sequence

from pager.layout import Layout, crossing_cost
from pager.program import Jump, Program
from pager.strategies import search
from pager.strategies.arranging import arranged
from pager.strategies.forecast import forecast
from pager.strategies.graph import Graph, Groups, expanded, merge
from pager.strategies.input_order import input_order
from pager.strategies.multilevel import Budget, polished
from pager.strategies.ocp import cut_into_chains, forest, heaviest_tree, with_origin
from pager.strategies.packing import pack
from pager.trees.ocp import ROOT, partition

CHAIN_LIMITS = (1 / 8, 1 / 64, 1 / 256)  # of a page: shorter chains leave packing more choice
# The steps of the search. A small graph has its share for each block, a large one about as many
# as it took to find a start.
STEPS_PER_BLOCK, STEPS_AT_LEAST, STEPS_PER_FURTHER_BLOCK = 400, 300_000, 20
WORTH_UNHEDGING = 0.004  # of the profile's own cost


def refined(program: Program, page_size: int) -> Layout:
    tree = heaviest_tree(program)
    chains = cut_into_chains(tree, program, page_size)
    expected = forecast(program)
    graph = Graph.of(program, page_size, expected)
    groups = hot_groups(tree, graph, program, page_size)
    layouts = (
        Layout.from_pages(
            program, page_size, arranged(groups, graph, expected, program, page_size)
        ),
        Layout.from_pages(program, page_size, pack(chains, program, page_size)),
        input_order(program, page_size),
    )
    return with_origin(min(layouts, key=crossing_cost), tree, chains)


def hot_groups(tree: list[Jump], whole: Graph, program: Program, page_size: int) -> Groups:
    """The blocks that run, in groups of at most a page.

    The search goes by the forecast. Then it goes on by the profile alone, taking only clear gains:
    what the forecast provides for is kept unless it is dear.
    """
    hot = sorted(program.running())
    if not hot:
        return []
    graph, counted = whole.within(hot), Graph.of(program, page_size).within(hot)
    steps = min(STEPS_PER_BLOCK * len(hot), STEPS_AT_LEAST + STEPS_PER_FURTHER_BLOCK * len(hot))
    limits = sorted({int(page_size * share) for share in CHAIN_LIMITS})
    starts = (_start(_chains(tree, hot, program, limit), graph, page_size) for limit in limits)
    groups = search.searched(graph, min(starts, key=graph.cut), page_size, steps)
    least_gain = WORTH_UNHEDGING * counted.cut(groups)
    groups = search.searched(counted, groups, page_size, steps // 2, least_gain)
    return [[hot[v] for v in group] for group in groups]


def _chains(tree: list[Jump], hot: Sequence[int], program: Program, limit: int) -> Groups:
    """OCP on the blocks that run, which are numbered as in `hot`."""
    father, c1, c2 = forest(tree, program, limit)
    number = {block: at for at, block in enumerate(hot)}
    above = [number.get(father[block], ROOT) for block in hot]
    return partition(above, [c1[block] for block in hot], [c2[block] for block in hot], limit)[0]


def _start(chains: Groups, graph: Graph, page_size: int) -> Groups:
    groups = expanded(merge(graph.contracted(chains), page_size), chains)
    return polished(graph, groups, page_size, page_size * search.FINEST, Budget(0))
