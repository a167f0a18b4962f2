"""The two tree algorithms on networkx graphs, which they check and never change."""

from __future__ import annotations

import math
from array import array
from collections.abc import Hashable
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

import networkx as nx

from pager.errors import PagerError
from pager.trees.arborescence import arborescence
from pager.trees.ocp import ROOT, partition


@dataclass(frozen=True)
class ChainPartition:
    """Every vertex on one chain, each chain top first; `value` sums the edges within chains."""

    chains: list[list[Hashable]]
    value: float


def maximum_arborescence(
    graph: nx.DiGraph[Any], root: Hashable, weight: str = "weight"
) -> nx.DiGraph[Any]:
    """The heaviest tree that spans all that `root` reaches, with the attributes of `graph`.

    An edge without the attribute `weight` weighs 1.
    """
    _require_digraph(graph)
    if root not in graph:
        raise PagerError(f"the root {root!r} is not in the graph")
    reached = nx.descendants(graph, root) | {root}
    nodes = [v for v in graph if v in reached]
    index = {v: i for i, v in enumerate(nodes)}
    edges = [
        (index[u], index[v], _number(w, weight, (u, v)))
        for u, v, w in graph.edges(nodes, data=weight, default=1)
    ]
    tree: nx.DiGraph[Any] = nx.DiGraph()
    tree.add_nodes_from((v, graph.nodes[v]) for v in nodes)
    for kept in arborescence(len(nodes), edges, index[root]):
        u, v = nodes[edges[kept][0]], nodes[edges[kept][1]]
        tree.add_edges_from([(u, v, graph[u][v])])
    return tree


def optimal_chain_partition(
    tree: nx.DiGraph[Any], m: float, size: str = "size", weight: str = "weight"
) -> ChainPartition:
    """Cut a tree or forest into chains of total `size` at most m that keep the most `weight`.

    Edges lead from father to son; one without the attribute `weight` weighs 1.
    """
    _require_digraph(tree)
    if not isinstance(m, Real) or not m >= 0:
        raise PagerError(f"m must be a number that is not negative, not {m!r}")
    nodes = list(tree)
    index = {v: i for i, v in enumerate(nodes)}
    c1 = [_number(cost, size, v) for v, cost in tree.nodes(data=size)]
    for v, cost in zip(nodes, c1, strict=True):
        if not 0 <= cost <= m:
            raise PagerError(f"the {size} of {v!r} is {cost}, which is not between 0 and m = {m}")
    father = array("l", [ROOT]) * len(nodes)
    c2: list[float] = [0] * len(nodes)
    for u, v, w in tree.edges(data=weight, default=1):
        son = index[v]
        if father[son] != ROOT:
            raise PagerError(f"not a tree: {v!r} has two fathers")
        father[son], c2[son] = index[u], _number(w, weight, (u, v))
    chains, value = partition(father, c1, c2, m)
    named: list[list[Any]] = chains
    for chain in named:
        chain[:] = [nodes[v] for v in chain]
    return ChainPartition(named, value)


def _require_digraph(graph: object) -> None:
    if not isinstance(graph, nx.DiGraph) or graph.is_multigraph():
        raise PagerError(f"expected a networkx.DiGraph, not a {type(graph).__name__}")


def _number(value: Any, attribute: str, owner: object) -> float:
    """`value` if it is a finite number. NumPy's integers become Python's, which cannot overflow."""
    if type(value) is int or isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real) and math.isfinite(value):
        return value  # type: ignore[return-value]  # a Fraction stays exact
    raise PagerError(f"the {attribute} of {owner!r} must be a finite number, not {value!r}")
