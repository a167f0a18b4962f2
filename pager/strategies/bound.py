"""A cost that no layout of whole blocks beats.

Problem: the best layout is out of reach, but it is worth knowing how far a good one can be from it.

Idea: take any tree in the graph whose blocks sum to S > m. At least S − m of its bytes lie outside
the page of its root, each below an edge that is cut. So with x(e) = 1 for a cut edge and 0 for any
other, every layout obeys

    Σ min(bytes below e, S − m) · x(e) ≥ S − m.

The least Σ cost(e) · x(e) under any set of such rows, with x between 0 and 1, is a bound. Any
weights y ≥ 0 on the rows prove one, by duality: Σ y · (S − m), less whatever the weighted rows
together ask of an edge beyond its cost. `tree_rows.py` searches for rows and weights in floating
point. This file checks them in exact arithmetic, so the search can make a bound weak but not wrong.
"""

from __future__ import annotations

import logging
import math
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING

from pager.errors import PagerError
from pager.limits import require_page_size
from pager.model.layout import Layout, crossing_cost, rounded_down
from pager.model.program import Program, total
from pager.strategies.graph import Graph, merge

if TYPE_CHECKING:
    from pager.strategies.tree_rows import Edge, WeightedTree

log = logging.getLogger(__name__)

NEGLIGIBLE = 0.005  # of a quick layout's cost: the lightest edges are left out, up to this much
_PRECISION = 1 << 64  # weights are rounded down to this many parts of the quick layout's cost
_ROUNDING = 1 - Fraction(1, 10**12)  # allows for sums of costs that are not whole


def lower_bound(program: Program, page_size: int = 4096) -> float:
    """A cost that no layout beats which keeps each block within a page.

    A block above the page size starts a page, as it does in every strategy that knows of pages.
    """
    require_page_size(page_size)
    if any(jump.cost < 0 for jump in program.jumps):
        raise PagerError(f"{program.name}: the bound's proof needs costs that are not negative")
    log.info("proving a bound")
    graph = Graph.of(program, page_size).within(sorted(program.running()))
    return total([unavoidable(program, page_size), least_cut(graph, page_size)])


def with_bound(layout: Layout) -> Layout:
    """With a bound and a sentence on it, unless its strategy has given those."""
    if layout.bound is not None:
        return layout
    bound, cost = lower_bound(layout.program, layout.page_size), crossing_cost(layout)
    least = rounded_down(bound)
    claim = (
        f"costs less than {least}"
        if layout.program.has_costs
        else f"has fewer than {least} inter-page jumps"
    )
    if cost < bound:
        verdict = "; this one does, by letting blocks straddle pages"
    elif cost == bound:
        verdict = ", so none is better than this one"
    elif bound:
        excess = math.ceil(min(cost / bound - 1, 1e30) * 1000) / 10
        verdict = f", so this one is at most {excess:,.1f}% above the best"
    else:
        verdict = ""
    note = f"No layout of whole blocks {claim}{verdict}."
    return replace(layout, bound=bound, notes=(*layout.notes, note))


def unavoidable(program: Program, page_size: int) -> float:
    """The boundaries inside blocks above the page size, and the jumps into such blocks.

    An empty block can lie on the first page of one, and so its jumps need not cross.
    """
    boundaries = [max(block.size - 1, 0) // page_size for block in program.blocks]
    inside = (block.count * n for block, n in zip(program.blocks, boundaries, strict=True))
    entering = (j for j in program.jumps if boundaries[j.target] and program.blocks[j.source].size)
    return total([*inside, *(jump.cost for jump in entering)])


def least_cut(graph: Graph, page_size: int) -> float:
    """A bound on the cost between groups of at most a page."""
    # It needs NumPy and SciPy, which `--help` should not have to load.
    from pager.strategies.tree_rows import Edge, weighted_trees

    reached = graph.cut(merge(graph, page_size))
    if not reached:
        return 0
    graph = _without_heavy_edges(graph, reached)
    edges = [Edge(a, b, c) for a, out in enumerate(graph.links) for b, c in out.items() if a < b]
    edges = _worthwhile(edges, reached)
    trees = weighted_trees(graph.sizes, edges, page_size)
    proven = proved(trees, graph.sizes, edges, page_size, Fraction(reached) / _PRECISION)
    is_whole = all(isinstance(edge.cost, int) for edge in edges)
    return math.ceil(proven) if is_whole else float(proven * _ROUNDING)


def proved(
    trees: Iterable[WeightedTree],
    sizes: list[int],
    edges: list[Edge],
    page_size: int,
    unit: Fraction,
) -> Fraction:
    """What these trees prove with these weights, in multiples of `unit`."""
    value, asked = 0, [0] * len(edges)
    for root, branches, weight in trees:
        father, below = {}, {root: sizes[root]}
        for number in branches:  # each must lead from the tree so far to a new vertex
            a, b, _ = edges[number]
            assert (a in below) != (b in below)
            old, new = (a, b) if a in below else (b, a)
            father[new], below[new] = old, sizes[new]
        for vertex in reversed(father):
            below[father[vertex]] += below[vertex]
        excess = below[root] - page_size
        if excess > 0 and weight > 0:
            y = int(Fraction(weight) / unit) // excess
            value += y * excess
            for number, vertex in zip(branches, father, strict=True):
                asked[number] += y * min(below[vertex], excess)
    beyond = (n * unit - Fraction(edge.cost) for n, edge in zip(asked, edges, strict=True) if n)
    return max(value * unit - sum(over for over in beyond if over > 0), Fraction(0))


def _without_heavy_edges(graph: Graph, reached: float) -> Graph:
    """The best layout cuts no edge that costs more than a known one does, so its ends are one."""
    heavy = [{w: c for w, c in out.items() if c > reached} for out in graph.links]
    return graph.contracted(merge(Graph(graph.sizes, heavy), sum(graph.sizes)))


def _worthwhile(edges: list[Edge], reached: float) -> list[Edge]:
    """Leaving an edge out only weakens the bound, by its cost at most."""
    edges = sorted(edges, key=lambda edge: edge.cost, reverse=True)
    spare = NEGLIGIBLE * reached
    while edges and edges[-1].cost <= spare:
        spare -= edges.pop().cost
    return edges
