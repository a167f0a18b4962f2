"""The proven optimum over layouts that keep each block within a page, by integer programming.

A block above the page size starts a page, as in the other strategies. Pages are not limited in
number, so the components of the graph are solved one by one.

The program has a variable x[u, v] for "u and v share a page", and no page numbers, whose symmetry
would defeat the solver. Each block's companions must fit with it, and sharing is passed along
edges: x[u, w] ≥ x[u, v] + x[v, w] − 1 for each edge (v, w). Only edges need whole variables.
"""

from __future__ import annotations

import time
from dataclasses import replace

from pager.model.layout import Layout, crossing_cost, rounded_down
from pager.model.program import Program, total
from pager.strategies.bound import least_cut, unavoidable
from pager.strategies.graph import Graph, Groups
from pager.strategies.refined import refined
from pager.strategies.refined.arranging import arranged
from pager.strategies.refined.forecast import forecast
from pager.strategies.refined.tiers import GroupedTier
from pager.strategies.refined.vertices import Vertices

MOST_BLOCKS = 80  # that run and are connected, unless they fit in one page
SECONDS = 10.0  # for all components together


def exact(program: Program, page_size: int) -> Layout:
    graph = Graph.of(program, page_size)
    groups: Groups = []
    bound, deadline, limit = unavoidable(program, page_size), time.monotonic() + SECONDS, ""
    for component in _components(graph, program):
        inner = graph.within(component)
        found, least, solved = None, 0.0, False
        if sum(inner.sizes) <= page_size and len(inner.large) < 2:
            found, solved = [list(range(len(component)))], True
        elif len(component) > MOST_BLOCKS:
            limit = f"size limit ({len(component):,} connected blocks; it takes {MOST_BLOCKS})"
        else:
            found, least, solved = _solve(inner, page_size, deadline - time.monotonic())
            limit = limit or ("" if solved else f"time limit ({SECONDS:g} s)")
        bound += least if solved else max(least, least_cut(inner, page_size))
        groups += (
            [component[v] for v in group] for group in found or ([v] for v in range(len(component)))
        )
    forecast_costs = forecast(program)
    singles = [[block] for block in range(len(program.blocks))]
    vertices = Vertices(
        singles, Graph.of(program, page_size, forecast_costs), set(range(len(singles)))
    )
    layout = arranged(
        [GroupedTier(frozenset(), groups)], vertices, forecast_costs, program, page_size
    )
    if limit or _leads_empty_into_large(program, page_size):
        other = replace(refined(program, page_size), tree=(), chains=())
        layout = min(layout, other, key=crossing_cost)
        if not limit and (crossing_cost(layout) > bound or not layout.keeps_pages):
            limit = "limit (it does not try an empty block on the first page of a large one)"
    if not limit:
        return replace(layout, bound=crossing_cost(layout), notes=("This is a proven optimum.",))
    note = (
        f"Not a proven optimum: strategy exact is past its {limit}. This is the best layout "
        f"that it found; none that keeps each block within a page costs less than "
        f"{rounded_down(bound)}."
    )
    return replace(layout, bound=total([bound]), notes=(note,))


def is_within_reach(program: Program, page_size: int) -> bool:
    graph = Graph.of(program, page_size)
    return all(
        len(component) <= MOST_BLOCKS or sum(graph.sizes[block] for block in component) <= page_size
        for component in _components(graph, program)
    )


def _leads_empty_into_large(program: Program, page_size: int) -> bool:
    sizes = [block.size for block in program.blocks]
    return any(
        j.cost and not sizes[j.source] and sizes[j.target] > page_size for j in program.jumps
    )


def _components(graph: Graph, program: Program) -> Groups:
    """The smallest first, so that one hard one does not take the time of many easy ones."""
    import networkx as nx  # slow to load, which a link should not pay

    linked = nx.from_dict_of_lists(dict(enumerate(map(list, graph.links)))).subgraph(
        program.running()
    )
    return sorted(sorted(map(sorted, nx.connected_components(linked))), key=len)


def _solve(graph: Graph, page_size: int, seconds: float) -> tuple[Groups | None, float, bool]:
    """The best groups found, a bound on their cut, and whether they reach it."""
    import networkx as nx
    from scipy import optimize, sparse

    column = _pairs(graph, page_size)
    edges = [(v, w) for v, out in enumerate(graph.links) for w in out if v < w]
    costs = {column[edge]: graph.links[edge[0]][edge[1]] for edge in edges if edge in column}
    whole = sum(graph.links[v][w] for v, w in edges)
    if not costs:
        return None, whole, True
    rows: list[tuple[dict[int, int], int]] = []  # coefficients, and what their sum may reach
    for u, size in enumerate(graph.sizes):
        near = [v for v in range(len(graph.sizes)) if (u, v) in column]
        rows.append(({column[u, v]: graph.sizes[v] for v in near}, page_size - size))
        for v in near:
            for w in graph.links[v]:
                if w != u and (v, w) in column:
                    implied = {column[u, w]: -1} if (u, w) in column else {}
                    rows.append(({column[u, v]: 1, column[v, w]: 1} | implied, 1))
    matrix = sparse.dok_matrix((len(rows), len(column) // 2))
    for number, (row, _) in enumerate(rows):
        for at, coefficient in row.items():
            matrix[number, at] = coefficient
    scale = max(
        min(costs.values()), max(costs.values()) / 1e9
    )  # the solver's tolerances are absolute
    result = optimize.milp(
        [-costs.get(at, 0) / scale for at in range(len(column) // 2)],
        constraints=optimize.LinearConstraint(matrix.tocsr(), ub=[most for _, most in rows]),
        integrality=[1 if at in costs else 0 for at in range(len(column) // 2)],
        bounds=optimize.Bounds(0, 1),
        options={"time_limit": max(seconds, 0.01), "mip_rel_gap": 0},
    )
    if result.x is None:
        return None, 0, False
    shared = nx.Graph(edge for edge in edges if edge in column and result.x[column[edge]] > 0.5)
    shared.add_nodes_from(range(len(graph.sizes)))
    groups = [sorted(group) for group in nx.connected_components(shared)]
    return groups, whole + scale * (result.mip_dual_bound or 0), result.status == 0


def _pairs(graph: Graph, page_size: int) -> dict[tuple[int, int], int]:
    """A column for each two blocks that some path joins within a page, under both their orders."""
    import networkx as nx

    linked = nx.from_dict_of_lists(dict(enumerate(map(list, graph.links))))
    column: dict[tuple[int, int], int] = {}
    for u, size in enumerate(graph.sizes):
        reach = nx.single_source_dijkstra_path_length(
            linked, u, page_size - size, lambda _, w, __: graph.sizes[w]
        )
        for v in sorted(reach):
            if u < v and not {u, v} <= graph.large:
                column[u, v] = column[v, u] = len(column) // 2
    return column
