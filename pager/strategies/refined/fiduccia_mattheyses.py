"""Improve a partition of a graph by moving and swapping vertices between its groups.

Idea: every two linked groups get a pass of Fiduccia and Mattheyses' heuristic. Moving one block
rarely pays where moving a loop would, so the passes run first on coarse vertices, each merged from
several, and then on the graph's own.

Source: C. Fiduccia and R. Mattheyses, "A linear-time heuristic for improving network partitions",
1982. Departures: a vertex is chosen by its gain per byte; and since good pages are full, a pass may
overfill a group on the way, and is then rolled back to its best legal state.

Cost: near-linear in the graph. The work is counted in steps, each about one visit to a vertex.
"""

import heapq
from collections.abc import Iterable
from dataclasses import dataclass

from pager.strategies.graph import Graph, Groups, members, merge, numbered

# In benchmarks/ablation.py, half or twice any of these three changes nothing beyond chance.
PATIENCE = 12  # moves without a gain, after which a pass ends
ROUNDS = 2  # over the pairs of groups, at each of the two levels
SLIGHT = 0.1  # of the mean cost at a group: two groups with less between them get no pass

MERGE_SWEEPS = 3  # what a merge is charged. It and the other charges below are rough, not measured
_NOISE = 1e-9  # a smaller gain may be rounding


@dataclass
class Budget:
    steps: int


def improved(
    graph: Graph, groups: Groups, limit: int, coarse_size: float, budget: Budget
) -> Groups:
    """Groups of at most `limit` bytes with no more cost between them. With a `coarse_size` of 0,
    there are no coarse vertices.
    """
    group_of = numbered(groups)
    if coarse_size:
        budget.steps -= MERGE_SWEEPS * graph.bulk
        coarse = merge(graph.parted(group_of), int(coarse_size))
        if len(coarse) < len(graph.sizes):
            group_of_coarse = [group_of[merged[0]] for merged in coarse]
            _Level(graph.contracted(coarse), group_of_coarse, limit, budget).improve()
            group_of = [group_of_coarse[v] for v in numbered(coarse)]
    _Level(graph, group_of, limit, budget).improve()
    return [group for group in members(group_of) if group]


class _Level:
    """Changes `group_of` in place."""

    def __init__(self, graph: Graph, group_of: list[int], limit: int, budget: Budget) -> None:
        self.graph, self.group_of, self.limit, self.budget = graph, group_of, limit, budget
        self.groups = members(group_of)

    def improve(self) -> None:
        changed = set(range(len(self.groups)))
        for _ in range(ROUNDS):
            between = self.graph.contracted(self.groups).links
            pairs = [(c, a, b) for a, out in enumerate(between) for b, c in out.items() if a < b]
            slight = SLIGHT * sum(cost for cost, _, _ in pairs) / max(1, len(between))
            due, changed = changed, set()
            self.budget.steps -= self.graph.bulk // 4
            for cost, a, b in sorted(pairs, reverse=True):
                if self.budget.steps < 0:
                    return
                if cost >= slight and (a in due or b in due) and self._pass(a, b):
                    changed |= {a, b}
            if not changed:
                break

    def _pass(self, a: int, b: int) -> bool:
        """Keep moving the vertex that gains most per byte, from the overfull side if one is."""
        sizes, links = self.graph.sizes, self.graph.links
        group_of, limit = self.group_of, self.limit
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
        total_gain, best_gain, best_prefix = 0.0, 0.0, 0
        while len(moved) - best_prefix < PATIENCE:
            for heap in heaps.values():
                while heap and gain.get(heap[0][1]) != heap[0][2]:
                    heapq.heappop(heap)
            offers = [(heaps[side][0], side) for side in overfull or (a, b) if heaps[side]]
            if not offers:
                break
            (_, v, _), side = min(offers)
            other_side = a + b - side
            total_gain += gain.pop(v)
            moved.append(v)
            group_of[v] = other_side
            load[side] -= sizes[v]
            load[other_side] += sizes[v]
            if v in self.graph.large:
                large[side] -= 1
                large[other_side] += 1
            overfull = [s for s in (a, b) if load[s] > limit or large[s] > 1]
            for w, cost in self._links(v, both):
                if w in gain:
                    gain[w] += 2 * cost if group_of[w] == side else -2 * cost
                    heapq.heappush(heaps[group_of[w]], (-gain[w] / (sizes[w] + 1), w, gain[w]))
            if total_gain > best_gain + _NOISE * (1 + best_gain) and not overfull:
                best_gain, best_prefix = total_gain, len(moved)
        self.budget.steps -= sum([len(links[v]) + 3 for v in gain]) // 32 + len(moved)
        for v in moved[best_prefix:]:
            group_of[v] = a + b - group_of[v]
        if best_prefix:
            self.groups[a], self.groups[b] = ([v for v in both if group_of[v] == s] for s in (a, b))
        return best_prefix > 0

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
