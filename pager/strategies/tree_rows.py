"""Find trees, and weights for them, that prove a high bound. `bound.py` has the linear program.

Idea: give each edge a length x. Grow a shortest-path tree from some block; if its row asks for more
length than its edges have, keep it. Then go through the rows that are kept, and change each one's
weight until it just holds. An edge's length grows exponentially with the load that the weights put
on it, as a share of its cost. A row whose weight falls to 0 is forgotten. This is Bregman's method
of projections, with entropy as the distance.

Cost: at most ALL_TREES searches of the graph, and a few passes over the rows in each round.
"""

import math
import random
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

# These decide only how soon the bound rises, never whether it holds. No benchmark varies them.
# A round must reach every part of the graph, so a large one has more trees in fewer rounds.
ALL_TREES, FEWEST_ROUNDS, MOST_ROUNDS, EDGES_PER_TREE = 18_000, 30, 120, 64
SWEEPS = 2  # over the rows, in each round
PATIENCE, PROGRESS = 12, 1.003  # it ends when so many rounds have not raised the bound by this
# The load, as a share of the cost, that makes an edge e times longer. It falls from the first to
# the second in this share of the rounds: soft lengths find rows quickly, and hard ones are exact.
SOFT, HARD, HARDENING = 0.3, 0.02, 0.5
# Each round starts from the logarithms of the last one's lengths, drawn a little towards the
# first's and never below a floor. So no edge gets too short ever to grow again.
FIRST_LOG, LEAST_LOG, KEPT = -2, -8, 0.9
LARGEST_TREE = 4  # pages
# Rows are tried for these shares of a tree's vertices beyond the first page.
PREFIXES = (0, 0.02, 0.05, 0.1, 0.2, 0.35, 0.6, 1)
VIOLATED = 0.98  # of the length that a row asks for: with more, it is not worth keeping
NEWTON_STEPS, CLOSE_ENOUGH = 3, 0.003
_TINY = 1e-200


class Edge(NamedTuple):
    a: int
    b: int
    cost: float


class WeightedTree(NamedTuple):
    root: int
    edges: list[int]  # each leads from the tree so far to a new vertex
    weight: float


@dataclass(slots=True)
class _Inequality:
    root: int
    edges: Indices
    shares: Floats  # its coefficients, over its right-hand side
    loads: Floats  # what a weight of 1 puts on each edge
    weight: float = 0


def weighted_trees(
    sizes: Sequence[int], edges: Sequence[Edge], page_size: int
) -> list[WeightedTree]:
    if not edges:
        return []
    unit = max(edge.cost for edge in edges)
    weights = _Weights(np.array([edge.cost / unit for edge in edges]))
    trees, draw = _Trees(sizes, edges, page_size), random.Random(0)
    bounds, best = [0.0], []
    rounds = min(max(ALL_TREES * EDGES_PER_TREE // len(edges), FEWEST_ROUNDS), MOST_ROUNDS)
    for number in range(rounds):
        weights.restart(SOFT * (HARD / SOFT) ** min(number / (HARDENING * rounds), 1))
        for edge in weights.edges_at_stake(min(ALL_TREES // rounds, len(sizes)), draw):
            if found := trees.violated(draw.choice(edges[edge][:2]), weights.lengths()):
                weights.add(*found)
        for _ in range(SWEEPS):
            weights.sweep(draw)
        bound, scale = weights.bound()
        if bound > bounds[-1]:
            best = [(row, row.weight * scale * unit) for row in weights.rows]
        bounds.append(max(bound, bounds[-1]))
        if number > PATIENCE and bounds[-1] <= bounds[-PATIENCE] * PROGRESS:
            break
    return [WeightedTree(row.root, row.edges.tolist(), weight) for row, weight in best]


class _Weights:
    """The rows that are kept, and the lengths that their weights give the edges."""

    def __init__(self, costs: Floats) -> None:
        self.costs, self.rows = costs, list[_Inequality]()
        self.load: Floats = np.zeros(len(costs))  # as a share of the cost
        # The logarithm of each length at a full load.
        self.start: Floats = np.full(len(costs), float(FIRST_LOG))
        self.softness = SOFT

    def lengths(self) -> Floats:
        return np.exp(np.minimum(self._logs(slice(None)), 0))

    def restart(self, softness: float) -> None:
        if self.rows:
            logs = np.clip(self._logs(slice(None)), LEAST_LOG, 0)
            self.start = KEPT * logs + (1 - KEPT) * FIRST_LOG
        self.softness = softness

    def edges_at_stake(self, count: int, draw: random.Random) -> list[int]:
        """Drawn by what they cost, or would if they were a little longer."""
        stakes = np.cumsum(self.costs * (self.lengths() + 0.01)).tolist()
        return draw.choices(range(len(stakes)), cum_weights=stakes, k=count)

    def add(self, root: int, edges: Indices, shares: Floats) -> None:
        self.rows.append(_Inequality(root, edges, shares, shares / self.costs[edges]))
        self._project(self.rows[-1])

    def sweep(self, draw: random.Random) -> None:
        draw.shuffle(self.rows)
        for row in self.rows:
            self._project(row)
        self.rows = [row for row in self.rows if row.weight > 0]

    def bound(self) -> tuple[float, float]:
        """What the weights prove if all are scaled by the best factor, and that factor."""
        weight = math.fsum(row.weight for row in self.rows)

        def proven(scale: float) -> float:
            return scale * weight - float((np.maximum(scale * self.load - 1, 0) * self.costs).sum())

        return max((proven(percent / 100), percent / 100) for percent in range(50, 111))

    def _logs(self, edges: Indices | slice) -> Floats:
        return (self.load[edges] - 1) / self.softness + self.start[edges]

    def _project(self, row: _Inequality) -> None:
        """Newton's method, on the logarithm of the length that the row has."""
        logs, rates, change = self._logs(row.edges), row.loads / self.softness, 0.0
        for _ in range(NEWTON_STEPS):
            now = np.minimum(logs + change * rates, 0)
            terms = row.shares * np.exp(now)
            length = float(terms.sum()) + _TINY
            if abs(length - 1) < CLOSE_ENOUGH:
                break
            step = -math.log(length) * length / (float((terms * rates).sum()) + _TINY**1.5)
            if step > 0:  # no further than to where one edge alone would be long enough
                alone = (1 - now - np.log(row.shares + _TINY)) / (rates + _TINY)
                step = min(step, float(alone.min()))
            change = max(change + step, -row.weight)
            if change == -row.weight:
                break
        row.weight += change
        self.load[row.edges] += change * row.loads


class _Trees:
    def __init__(self, sizes: Sequence[int], edges: Sequence[Edge], page_size: int) -> None:
        self.page_size, self.sizes, n = page_size, np.array(sizes, dtype=float), len(sizes)
        a, b = np.array([edge[:2] for edge in edges], dtype=np.int64).T
        keys = np.concatenate([a * n + b, b * n + a])  # of each edge, both ways
        order = np.argsort(keys)
        self.keys, self.edge_at = keys[order], order % len(edges)
        starts = np.searchsorted(self.keys, np.arange(n + 1) * n)
        self.graph: Any = sparse.csr_matrix(
            (np.ones(len(keys)), self.keys % n, starts), shape=(n, n)
        )

    def violated(self, root: int, lengths: Floats) -> tuple[int, Indices, Floats] | None:
        """Of the rows that the vertices nearest the root make, the one that lacks most length."""
        vertices, above, edges = self._shortest_paths(root, lengths)
        sizes = self.sizes[vertices]
        held = np.cumsum(sizes)
        fewest = int(np.searchsorted(held, self.page_size, "right")) + 1
        if fewest > len(vertices):
            return None
        first, stop = _preorder(above)
        least, best, in_preorder = VIOLATED, None, np.zeros(len(vertices) + 1)
        for count in sorted({fewest + round((len(vertices) - fewest) * p) for p in PREFIXES}):
            in_preorder[first[:count] + 1] = sizes[:count]
            sums = np.cumsum(in_preorder)
            below = sums[stop[1:count]] - sums[first[1:count]]
            shares = np.minimum(below / (held[count - 1] - self.page_size), 1)
            if (length := float((shares * lengths[edges[: count - 1]]).sum())) < least:
                least, best = length, (root, edges[: count - 1], shares)
        return best

    def _shortest_paths(self, root: int, lengths: Floats) -> tuple[Indices, list[int], Indices]:
        """Vertices by distance; and for all but the root, the father's rank and the edge to it."""
        self.graph.data = lengths[self.edge_at] + 1e-9  # so that a son is further than its father
        (distance,), (father,) = dijkstra(
            self.graph, indices=[root], return_predecessors=True, limit=1.01
        )
        near = np.flatnonzero(distance < np.inf)
        vertices = near[np.argsort(distance[near], kind="stable")]
        held = np.cumsum(self.sizes[vertices])
        vertices = vertices[: np.searchsorted(held, LARGEST_TREE * self.page_size) + 1]
        fathers = father[vertices[1:]].astype(np.int64)
        rank = np.zeros(len(self.sizes), dtype=np.intp)
        rank[vertices] = np.arange(len(vertices))
        edges = self.edge_at[np.searchsorted(self.keys, fathers * len(rank) + vertices[1:])]
        return vertices, rank[fathers].tolist(), edges


def _preorder(above: list[int]) -> tuple[Indices, Indices]:
    """Where each vertex's subtree starts and stops in preorder. Fathers come before their sons."""
    father, span = [0, *above], [1] * (len(above) + 1)
    for v in range(len(above), 0, -1):
        span[father[v]] += span[v]
    first, free = [0] * len(span), [1] * len(span)
    for v in range(1, len(span)):
        first[v] = free[father[v]]
        free[father[v]] += span[v]
        free[v] = first[v] + 1
    return np.array(first), np.array(first) + np.array(span)
