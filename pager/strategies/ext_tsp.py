"""Ext-TSP within functions, and call-chain clustering between them, much as BOLT has it.

Blocks that never run go to the end. Then, hottest first, each function's cluster is appended to
that of its most frequent caller, and the clusters are sorted by density.

Source of the function order: G. Ottoni and B. Maher, "Optimizing function placement for
large-scale data-center applications", CGO 2017. `fall_through.py` has the block order.
"""

from collections.abc import Mapping, Sequence

from pager.layout import Layout
from pager.program import Program
from pager.strategies.call_graph import call_costs, hot_parts, split_layout
from pager.strategies.fall_through import branches_by_source, ordered
from pager.strategies.packing import heat


def ext_tsp(program: Program, page_size: int) -> Layout:
    branches = branches_by_source(program, (jump.cost for jump in program.jumps))
    hot = {
        name: ordered(blocks, program, branches, entry=blocks[0])
        for name, blocks in hot_parts(program).items()
    }
    return split_layout(program, page_size, _call_chains(program, hot, page_size), hot)


def _call_chains(program: Program, hot: Mapping[str, Sequence[int]], page_size: int) -> list[str]:
    """As in the paper, a cluster that has outgrown a page is merged no further."""
    runs = {name: heat(blocks, program) for name, blocks in hot.items()}
    size = {name: sum(program.blocks[b].size for b in blocks) for name, blocks in hot.items()}
    by_cost = sorted(call_costs(program).items(), key=lambda item: -item[1])
    likeliest = {callee: caller for (caller, callee), _ in reversed(by_cost)}
    clusters, leader = {name: [name] for name in hot}, {name: name for name in hot}
    for name in sorted(hot, key=lambda name: -runs[name]):
        a, b = leader[likeliest.get(name, name)], leader[name]
        if a != b and max(size[a], size[b]) <= page_size:
            leader |= dict.fromkeys(clusters[b], a)
            clusters[a] += clusters.pop(b)
            size[a] += size[b]
            runs[a] += runs[b]
    densest = sorted(clusters, key=lambda name: -runs[name] / (size[name] + 1))
    return [name for cluster in densest for name in clusters[cluster]]
