"""The vertices that `refined` moves: single hot blocks, and adjacent cold ones together.

Nearly all crossings are among the hottest few thousand blocks. Of the others, neighbours that run
in the same runs and about as often stay together, as the compiler has put them.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from pager.model.program import Program
from pager.strategies.graph import Graph, Groups

# In benchmarks/ablation.py, planning takes 82% longer if no blocks are joined, and other inputs
# touch 2% more pages without LIKE_HEAT. Neither half nor twice HOTTEST_BLOCKS gives a better
# figure.
HOTTEST_BLOCKS = 15_000
LARGEST_VERTEX = 1 / 16  # of a page, at most
LIKE_HEAT = 8  # a block that is so many times hotter or colder than a vertex's first starts another


@dataclass(frozen=True)
class Vertices:
    blocks: Groups  # of each vertex
    graph: Graph  # by the forecast
    hottest: set[int]  # the blocks that are vertices by themselves


def vertices_of(program: Program, forecast_costs: Sequence[float], page_size: int) -> Vertices:
    blocks, heat = program.blocks, [0.0] * len(program.blocks)
    for jump, cost in zip(program.jumps, forecast_costs, strict=True):
        heat[jump.source] += cost
        heat[jump.target] += cost
    hottest = set(sorted(range(len(blocks)), key=lambda block: -heat[block])[:HOTTEST_BLOCKS])
    run_masks = program.runs_of_blocks()

    vertices: Groups = []
    first = size = 0
    for block in range(len(blocks)):
        size += blocks[block].size
        if (
            block in hottest
            or first in hottest
            or not vertices
            or size > page_size * LARGEST_VERTEX
            or blocks[block].function != blocks[first].function
            or run_masks[block] != run_masks[first]
            or not heat[first] / LIKE_HEAT <= heat[block] <= heat[first] * LIKE_HEAT
        ):
            vertices.append([])
            first, size = block, blocks[block].size
        vertices[-1].append(block)
    graph = Graph.of(program, page_size, forecast_costs, vertices)
    return Vertices(vertices, graph, hottest)
