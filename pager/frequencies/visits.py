"""How often each node of a graph is visited, given the probability of each edge.

The visits x solve x = inflow + Pᵀx. One sparse solve does it exactly, irreducible loops included.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

Node = TypeVar("Node")

# How often a loop that cannot be left is taken to repeat. It is LLVM's figure.
ENDLESS_TRIPS = 4096

# Past about 1e13 visits, rounding swamps a loop's chance of ending. Such a graph is solved again
# with this much lost at every edge, which bounds all visits by its inverse.
_MOST_VISITS = 1e13
_LOSS = 1e-12
_ROUNDING = 1e-12  # probabilities that fall short of 1 by less than this leave no way out

# Less than this is what remains of a weight of 1 in 2³¹, LLVM's way of writing "never".
_NEGLIGIBLE = 1e-3


def visits(
    inflow: Mapping[Node, float], edges: Callable[[Node], Iterable[tuple[Node, float]]]
) -> dict[Node, float]:
    """Visits to each node that is reached. A node's probabilities sum to at most 1."""
    nodes = list(inflow)
    index = {node: number for number, node in enumerate(nodes)}
    sources, targets, chances = [], [], []
    for source, node in enumerate(nodes):  # grows as nodes are found
        for successor, chance in edges(node):
            if chance > 0:
                if successor not in index:
                    index[successor] = len(nodes)
                    nodes.append(successor)
                sources.append(source)
                targets.append(index[successor])
                chances.append(chance)
    x = [inflow.get(node, 0.0) for node in nodes]
    if all(source < target for source, target in zip(sources, targets, strict=True)):
        for source, target, chance in zip(sources, targets, chances, strict=True):
            x[target] += x[source] * chance
    else:
        x = _solve(x, sources, targets, chances)
    return dict(zip(nodes, x, strict=True))


def _solve(
    inflow: list[float], sources: list[int], targets: list[int], chances: list[float]
) -> list[float]:
    import numpy as np  # these take half a second to load, which `--help` should not pay
    from scipy import sparse
    from scipy.sparse.csgraph import connected_components
    from scipy.sparse.linalg import splu

    n = len(inflow)
    source, target, chance = np.array(sources), np.array(targets), np.array(chances, dtype=float)
    graph = sparse.csr_matrix((chance, (source, target)), shape=(n, n))
    loops, loop = connected_components(graph, connection="strong")
    inner = loop[source] == loop[target]
    stays = np.bincount(source[inner], weights=chance[inner], minlength=n)
    endless = np.bincount(loop, weights=stays < 1 - _ROUNDING, minlength=loops) == 0
    header = np.unique(loop, return_index=True)[1]
    chance[inner & endless[loop[target]] & (header[loop[target]] == target)] *= (
        1 - 1 / ENDLESS_TRIPS
    )

    def attempt(kept: float) -> list[float]:
        flow = sparse.csc_matrix((chance * kept, (target, source)), shape=(n, n))
        system = sparse.csc_matrix(sparse.identity(n) - flow)
        return [float(x) for x in splu(system).solve(np.array(inflow, dtype=float))]

    try:
        x = attempt(1)
        scale = sum(inflow)
        if all(-_ROUNDING * scale <= value <= _MOST_VISITS * scale for value in x):
            return [max(value, 0.0) for value in x]
    except RuntimeError:  # singular, to the precision of a float
        pass
    return [max(value, 0.0) for value in attempt(1 - _LOSS)]


def tidy(count: float) -> float:
    """A computed count without the solver's noise: 49.999999999 is 50, and a trace is 0."""
    if count < _NEGLIGIBLE:
        return 0
    whole = round(count)
    return whole if abs(count - whole) <= 1e-9 * count + 5e-7 else round(count, 6)
