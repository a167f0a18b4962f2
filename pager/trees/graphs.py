"""The two tree algorithms on networkx graphs, which they check and never change."""

from __future__ import annotations

import gc
import math
from array import array
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

import networkx as nx

from pager.errors import PagerError
from pager.reachability import reached
from pager.trees.arborescence import arborescence
from pager.trees.ocp import ROOT, partition


@dataclass(frozen=True)
class ChainPartition:
    """Every vertex on one chain, each chain top first; `value` sums the edges within chains."""

    chains: list[list[Hashable]]
    value: float


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Nothing here makes a cycle, and each search for one would walk the caller's whole graph."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def maximum_arborescence(
    graph: nx.DiGraph[Any], root: Hashable, weight: str = "weight"
) -> nx.DiGraph[Any]:
    """The heaviest tree that spans all that `root` reaches, with the attributes of `graph`.

    An edge without the attribute `weight` weighs 1.
    """
    _require_digraph(graph)
    if root not in graph:
        raise PagerError(f"the root {root!r} is not in the graph")
    successors = dict(graph.adjacency())
    reachable = reached([root], successors.__getitem__)
    nodes = [v for v in graph if v in reachable]
    index = {v: i for i, v in enumerate(nodes)}
    edges = [
        (i, index[v], w if type(w := data.get(weight, 1)) is int else _number(w, weight, (u, v)))
        for i, u in enumerate(nodes)
        for v, data in successors[u].items()
    ]
    tree: nx.DiGraph[Any] = nx.DiGraph()
    tree.add_nodes_from(nodes)
    nx.set_node_attributes(tree, dict(graph.nodes(data=True)))
    kept = (edges[number] for number in arborescence(len(nodes), edges, index[root]))
    ends = ((nodes[u], nodes[v]) for u, v, _ in kept)
    tree.add_edges_from((u, v, successors[u][v]) for u, v in ends)
    return tree


@_collector_paused()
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
