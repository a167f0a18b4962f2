"""Ext-TSP within functions, and call-chain clustering between them, as in BOLT and lld.

Blocks that never run go to the end. Then, densest first, each function's cluster is appended to
that of its most frequent caller, and the clusters are sorted by density.

Source of the function order: call-chain clustering (G. Ottoni and B. Maher, CGO 2017) as LLVM has
it, in `bolt/lib/Passes/HFSort.cpp` and `lld/ELF/CallGraphSort.cpp`. Like BOLT, it weighs a function
by the runs of its blocks; like lld, it does not merge at exactly a tenth of the calls.
`fall_through.py` has the block order.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from pager.model.layout import Layout
from pager.model.program import Program
from pager.strategies.baselines.call_graph import call_costs, hot_parts, split_layout
from pager.strategies.fall_through import AS_IN_LLVM, branches_by_source, ordered
from pager.strategies.packing import heat

# LLVM's three limits on a merge.
LARGEST_CLUSTER = 1 << 20  # bytes
WEAK_ARC = 0.1  # of a function's calls: its likeliest caller must make more
DILUTION = 8  # the caller's cluster may lose density by this factor at most


def ext_tsp(program: Program, page_size: int) -> Layout:
    branches = branches_by_source(program, (jump.cost for jump in program.jumps))
    hot = {
        name: ordered(blocks, program, branches, blocks[0], AS_IN_LLVM)
        for name, blocks in hot_parts(program).items()
    }
    return split_layout(program, page_size, call_chains(program, hot), hot)


def call_chains(program: Program, functions: Mapping[str, Sequence[int]]) -> list[str]:
    """An order of the functions, each given by the blocks that it is to be weighed by."""
    runs = {name: heat(blocks, program) for name, blocks in functions.items()}
    size = {
        name: sum(program.blocks[b].size for b in numbers) for name, numbers in functions.items()
    }
    callers = _likeliest_callers(program)
    clusters, leader = {name: [name] for name in functions}, {name: name for name in functions}

    def density(*names: str) -> float:
        return sum(runs[name] for name in names) / (sum(size[name] for name in names) or 1)

    for name in sorted(functions, key=density, reverse=True):
        a, b = leader[callers.get(name, name)], leader[name]
        fits = size[a] + size[b] <= LARGEST_CLUSTER
        if a != b and fits and density(a, b) * DILUTION >= density(a):
            leader |= dict.fromkeys(clusters[b], a)
            clusters[a] += clusters.pop(b)
            size[a] += size[b]
            runs[a] += runs[b]
    densest = sorted(clusters, key=density, reverse=True)
    return [name for cluster in densest for name in clusters[cluster]]


def _likeliest_callers(program: Program) -> dict[str, str]:
    """Of the functions that have one with more than a weak arc. Of equals, the first counts."""
    calls = defaultdict[str, float](float)
    for jump in program.jumps:
        if jump.kind == "call":
            calls[program.blocks[jump.target].function] += jump.cost
    by_cost = sorted(call_costs(program).items(), key=lambda item: -item[1])
    return {
        callee: caller
        for (caller, callee), cost in reversed(by_cost)
        if cost > WEAK_ARC * calls[callee]
    }
