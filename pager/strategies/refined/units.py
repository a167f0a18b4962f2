"""The vertices that `refined` moves: single blocks where it matters, and units of them elsewhere.

Nearly all crossings are among the hottest few thousand blocks. Of the others, neighbours that run
in the same runs and about as often stay together, as the compiler has put them.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from pager.model.program import Program
from pager.strategies.graph import Graph, Groups

SINGLE_BLOCKS = 15_000
UNIT_LIMIT = 1 / 16  # of a page, at most
LIKE_HEAT = 8  # a block that is so many times hotter or cooler than a unit's first starts another


@dataclass(frozen=True)
class Units:
    blocks: Groups
    graph: Graph  # by the forecast
    single: set[int]  # the blocks that are hot enough to be units by themselves


def units_of(
    program: Program, expected: Sequence[float], page_size: int, single: int = SINGLE_BLOCKS
) -> Units:
    blocks, heat = program.blocks, [0.0] * len(program.blocks)
    for jump, cost in zip(program.jumps, expected, strict=True):
        heat[jump.source] += cost
        heat[jump.target] += cost
    hottest = set(sorted(range(len(blocks)), key=lambda block: -heat[block])[:single])
    runs = program.runs_of_blocks()

    units: Groups = []
    first = size = 0
    for block in range(len(blocks)):
        size += blocks[block].size
        if (
            block in hottest
            or first in hottest
            or not units
            or size > page_size * UNIT_LIMIT
            or (blocks[block].function, runs[block]) != (blocks[first].function, runs[first])
            or not heat[first] / LIKE_HEAT <= heat[block] <= heat[first] * LIKE_HEAT
        ):
            units.append([])
            first, size = block, blocks[block].size
        units[-1].append(block)
    graph = Graph.of(program, page_size, expected, units)
    return Units(units, graph, hottest)
