"""Improve a partition of a graph by moving and swapping vertices between its groups.

Idea: moving one block rarely pays, where moving a loop or a function would. So each group is
coarsened into ever larger units, and from the coarsest level to the finest every two linked groups
trade. A trade is a pass of Fiduccia and Mattheyses' heuristic. Good pages are full, so it may
overfill a group on the way; it is then rolled back to its best legal state.

Cost: near-linear in the graph. The work is counted in steps, each about one visit to a vertex.
"""

import heapq
from collections.abc import Iterable
from dataclasses import dataclass

from pager.strategies.graph import Graph, Groups, members, merge, numbered

COARSENING = 4  # each level's units are this many times the last one's
PATIENCE = 12  # moves without a gain, after which a trade ends
PASSES = 2  # over the pairs of groups, at each level
SLIGHT = 0.1  # of the mean cost at a group: two groups with less between them do not trade
_NOISE = 1e-9  # a smaller gain may be rounding


@dataclass
class Budget:
    steps: int


def polished(graph: Graph, groups: Groups, limit: int, grain: float, budget: Budget) -> Groups:
    """Groups of at most `limit` with no more cost between them. The finest units are `grain`."""
    group_of = numbered(groups)
    levels: list[tuple[Graph, Groups]] = []
    while grain < limit / 2:
        budget.steps -= 3 * graph.bulk
        units = merge(graph.parted(group_of), int(grain))
        if len(units) < len(graph.sizes):
            levels.append((graph, units))
            graph, group_of = graph.contracted(units), [group_of[unit[0]] for unit in units]
        grain *= COARSENING
    _Level(graph, group_of, limit, budget).trade_all()
    for graph, units in reversed(levels):
        group_of = [group_of[unit] for unit in numbered(units)]
        _Level(graph, group_of, limit, budget).trade_all()
    return [group for group in members(group_of) if group]


class _Level:
    """Changes `group_of` in place."""

    def __init__(self, graph: Graph, group_of: list[int], limit: int, budget: Budget) -> None:
        self.graph, self.group_of, self.limit, self.budget = graph, group_of, limit, budget
        self.groups = members(group_of)

    def trade_all(self) -> None:
        changed = set(range(len(self.groups)))
        for _ in range(PASSES):
            between = self.graph.contracted(self.groups).links
            pairs = [(c, a, b) for a, out in enumerate(between) for b, c in out.items() if a < b]
            slight = SLIGHT * sum(cost for cost, _, _ in pairs) / max(1, len(between))
            due, changed = changed, set()
            self.budget.steps -= self.graph.bulk // 4
            for cost, a, b in sorted(pairs, reverse=True):
                if self.budget.steps < 0:
                    return
                if cost >= slight and (a in due or b in due) and self.trade(a, b):
                    changed |= {a, b}
            if not changed:
                break

    def trade(self, a: int, b: int) -> bool:
        """Keep moving the vertex that gains most per byte, from the overfull side if one is."""
        sizes, links, group_of, limit = (
            self.graph.sizes,
            self.graph.links,
            self.group_of,
            self.limit,
        )
        both = self.groups[a] + self.groups[b]
        gain = self._gains(both, a, b)  # of the vertices that have not moved
        load = {side: sum([sizes[v] for v in self.groups[side]]) for side in (a, b)}
        large = {side: len(self.graph.large.intersection(self.groups[side])) for side in (a, b)}
        overfull: list[int] = []
        heaps = {
            side: sorted([(-gain[v] / (sizes[v] + 1), v, gain[v]) for v in self.groups[side]])
            for side in (a, b)
        }
        moved: list[int] = []
        won, best, kept = 0.0, 0.0, 0
        while len(moved) - kept < PATIENCE:
            for heap in heaps.values():
                while heap and gain.get(heap[0][1]) != heap[0][2]:
                    heapq.heappop(heap)
            offers = [(heaps[side][0], side) for side in overfull or (a, b) if heaps[side]]
            if not offers:
                break
            (_, v, _), side = min(offers)
            won += gain.pop(v)
            moved.append(v)
            group_of[v] = a + b - side
            load[side] -= sizes[v]
            load[a + b - side] += sizes[v]
            if v in self.graph.large:
                large[side] -= 1
                large[a + b - side] += 1
            overfull = [s for s in (a, b) if load[s] > limit or large[s] > 1]
            for w, cost in self._links(v, both):
                if w in gain:
                    gain[w] += 2 * cost if group_of[w] == side else -2 * cost
                    heapq.heappush(heaps[group_of[w]], (-gain[w] / (sizes[w] + 1), w, gain[w]))
            if won > best + _NOISE * (1 + best) and not overfull:
                best, kept = won, len(moved)
        self.budget.steps -= sum([len(links[v]) + 3 for v in gain]) // 32 + len(moved)
        for v in moved[kept:]:
            group_of[v] = a + b - group_of[v]
        if kept:
            self.groups[a], self.groups[b] = ([v for v in both if group_of[v] == s] for s in (a, b))
        return kept > 0

    def _gains(self, both: list[int], a: int, b: int) -> dict[int, float]:
        """What each vertex of two groups would gain by moving to the other."""
        group_of, gains = self.group_of, {}
        for v in both:
            gain, side = 0.0, group_of[v]
            other = a + b - side
            for w, cost in self._links(v, both):
                if (group := group_of[w]) == side:
                    gain -= cost
                elif group == other:
                    gain += cost
            gains[v] = gain
        return gains

    def _links(self, v: int, both: list[int]) -> Iterable[tuple[int, float]]:
        """At least those within two groups. A helper that all of a large program calls has far
        more links than that, and would make the time quadratic.
        """
        links = self.graph.links[v]
        return (
            links.items()
            if len(links) <= len(both)
            else [(w, links[w]) for w in both if w in links]
        )
