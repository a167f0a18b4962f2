"""A program as packing sees it: vertices with a size, and the cost of parting any two of them."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pager.model.program import Program

Groups = list[list[int]]
NO_GROUP = -1

# An offer to merge stands while it keeps this share of its worth. Were every loss to renew it, a
# hub, a vertex with very many links, would renew them all at each merge. Not measured.
_STILL_GOOD, _STILL_GOOD_AT_HUB, _HUB = 0.95, 0.5, 128


@dataclass(frozen=True)
class Graph:
    """Undirected: `links[a][b]` is the cost of all jumps between a and b, either way."""

    sizes: list[int]
    links: list[dict[int, float]]
    large: frozenset[int] = frozenset()  # these must start a page, so no two can share one

    @classmethod
    def of(
        cls,
        program: Program,
        page_size: int,
        costs: Iterable[float] | None = None,
        groups: Groups | None = None,
    ) -> Graph:
        """A vertex for each block, or each of `groups`. `costs` may stand in for the jumps' own.

        A block above the page size starts a page, so every jump into it crosses wherever it lies,
        and only its last page has room for others. It stands here for its part of that page.
        """
        sizes = [block.size for block in program.blocks]
        groups = groups or [[block] for block in range(len(sizes))]
        vertex = numbered(groups, len(sizes))
        links: list[dict[int, float]] = [{} for _ in groups]
        for jump, cost in zip(program.jumps, costs or (j.cost for j in program.jumps), strict=True):
            a, b = vertex[jump.source], vertex[jump.target]
            if cost and a != b and NO_GROUP not in (a, b) and sizes[jump.target] <= page_size:
                links[a][b] = links[b][a] = links[a].get(b, 0) + cost
        large = {vertex[block] for block, size in enumerate(sizes) if size > page_size}
        shares = [last_page_share(size, page_size) for size in sizes]
        group_sizes = [sum([shares[block] for block in group]) for group in groups]
        return cls(group_sizes, links, frozenset(large - {NO_GROUP}))

    @property
    def bulk(self) -> int:
        """The work of one sweep. It is about the number of vertices in ordinary code."""
        return len(self.sizes) // 2 + sum(map(len, self.links)) // 6 + 1

    def footprint(self, group: Sequence[int], page_size: int) -> int:
        """The room to give a group in a page: with a large block over half, so two never meet."""
        size = sum([self.sizes[v] for v in group])
        return size if self.large.isdisjoint(group) else max(size, page_size // 2 + 1)

    def contracted(self, groups: Sequence[Sequence[int]]) -> Graph:
        """A vertex for each group. Vertices in no group drop out, with their links."""
        group_of = numbered(groups, len(self.sizes))
        links = [self.leaving(group, group_of) for group in groups]
        for out in links:
            out.pop(NO_GROUP, None)
        sizes = [sum([self.sizes[v] for v in group]) for group in groups]
        return Graph(sizes, links, frozenset(group_of[v] for v in self.large) - {NO_GROUP})

    def leaving(self, group: Sequence[int], group_of: Sequence[int]) -> dict[int, float]:
        """The cost between one group and each other."""
        out: dict[int, float] = {}
        for v in group:
            here = group_of[v]
            for w, cost in self.links[v].items():
                if (other := group_of[w]) != here:
                    out[other] = out.get(other, 0) + cost
        return out

    def within(self, vertices: Sequence[int]) -> Graph:
        """These vertices alone, numbered in this order."""
        new = {v: number for number, v in enumerate(vertices)}
        links = [{new[w]: c for w, c in self.links[v].items() if w in new} for v in vertices]
        large = frozenset(new[v] for v in vertices if v in self.large)
        return Graph([self.sizes[v] for v in vertices], links, large)

    def parted(self, group_of: Sequence[int]) -> Graph:
        """Without the links between groups."""
        links = [
            {w: cost for w, cost in out.items() if group_of[w] == group}
            for group, out in zip(group_of, self.links, strict=True)
        ]
        return Graph(self.sizes, links, self.large)

    def cut(self, groups: Groups) -> float:
        """The cost between groups. Summed exactly, so equal partitions compare as equal."""
        group_of = numbered(groups)
        return math.fsum(
            cost
            for v, out in enumerate(self.links)
            for w, cost in out.items()
            if group_of[v] < group_of[w]
        )


def numbered(groups: Sequence[Sequence[int]], vertices: int | None = None) -> list[int]:
    """Each vertex's group. Unless `vertices` says how many there are, the groups hold them all."""
    group_of = [NO_GROUP] * (vertices or sum(map(len, groups)))
    for number, group in enumerate(groups):
        for v in group:
            group_of[v] = number
    return group_of


def members(group_of: Sequence[int]) -> Groups:
    groups: Groups = [[] for _ in range(max(group_of, default=NO_GROUP) + 1)]
    for v, number in enumerate(group_of):
        groups[number].append(v)
    return groups


def expanded(groups: Groups, parts: Sequence[Sequence[int]]) -> Groups:
    """Groups of a contracted graph's vertices, as groups of what those stand for."""
    return [[v for number in group for v in parts[number]] for group in groups]


def last_page_share(size: int, page_size: int) -> int:
    """The bytes that a block which starts a page has on its last one."""
    return size and (size - 1) % page_size + 1


def merge(graph: Graph, limit: int, least: float = 0) -> Groups:
    """Keep joining the two groups with the most cost between them per byte, up to `limit` bytes.

    Per byte, because room is what runs out: a small hot callee is worth more than a large warm
    one. Of equal pairs the one with the lowest indices goes first. Pairs with less than `least`
    per byte stay apart.
    """
    sizes, links = list(graph.sizes), [dict(out) for out in graph.links]
    groups, large = [[v] for v in range(len(sizes))], set(graph.large)

    def offer(a: int, b: int) -> tuple[float, int, int]:
        return -links[a][b] / (sizes[a] + sizes[b] + 1), a, b

    offers = [offer(a, b) for a, out in enumerate(links) for b in out if a < b]
    heapq.heapify(offers)
    while offers and -offers[0][0] >= least:
        stale, a, b = heapq.heappop(offers)
        if b not in links[a] or sizes[a] + sizes[b] > limit or (a in large and b in large):
            continue
        share = _STILL_GOOD_AT_HUB if len(links[a]) + len(links[b]) > _HUB else _STILL_GOOD
        if (fresh := offer(a, b))[0] > stale * share:  # one of them has grown since
            heapq.heappush(offers, fresh)
            continue
        if len(links[a]) < len(links[b]):
            a, b = b, a
        groups[a] += groups[b]
        sizes[a] += sizes[b]
        if b in large:
            large.add(a)
        del links[a][b], links[b][a]
        for c, cost in links[b].items():
            del links[c][b]
            links[a][c] = links[c][a] = links[a].get(c, 0) + cost
            heapq.heappush(offers, offer(a, c))
        groups[b], links[b] = [], {}
    return [sorted(group) for group in groups if group]
