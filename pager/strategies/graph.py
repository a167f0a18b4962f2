"""A program as packing sees it: pieces with a size, and the cost of parting any two of them."""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from dataclasses import dataclass

from pager.program import Program


@dataclass(frozen=True)
class Graph:
    """Undirected: `links[a][b]` is the cost of all jumps between a and b, either way."""

    sizes: list[int]
    links: list[dict[int, float]]

    @classmethod
    def of(cls, program: Program, page_size: int) -> Graph:
        """A vertex for each block.

        A block above the page size starts a page, so every jump into it crosses wherever it lies,
        and only its last page has room for others. It stands here for its part of that page, but
        for no less than half a page and a byte, so that two such blocks never meet.
        """
        sizes = [block.size for block in program.blocks]
        links: list[dict[int, float]] = [{} for _ in sizes]
        for jump in program.jumps:
            a, b = jump.source, jump.target
            if a != b and jump.cost and sizes[b] <= page_size:
                links[a][b] = links[b][a] = links[a].get(b, 0) + jump.cost
        for block, size in enumerate(sizes):
            if size > page_size:
                sizes[block] = max(last_page_share(size, page_size), page_size // 2 + 1)
        return cls(sizes, links)

    def contracted(self, groups: Sequence[Sequence[int]]) -> Graph:
        """A vertex for each group. Vertices in no group drop out, with their links."""
        group_of = {v: number for number, group in enumerate(groups) for v in group}
        links = []
        for number, group in enumerate(groups):
            out: dict[int, float] = {}
            for v in group:
                for w, cost in self.links[v].items():
                    if (other := group_of.get(w, number)) != number:
                        out[other] = out.get(other, 0) + cost
            links.append(out)
        return Graph([sum(self.sizes[v] for v in group) for group in groups], links)


def last_page_share(size: int, page_size: int) -> int:
    """The bytes that a block which starts a page has on its last one."""
    return size and (size - 1) % page_size + 1


def merge(graph: Graph, limit: int) -> list[list[int]]:
    """Keep joining the two groups with the most cost between them per byte, up to `limit` bytes.

    Per byte, because room is what runs out: a small hot callee is worth more than a large warm
    one. Of equal pairs the one with the lowest indices goes first.
    """
    sizes, links = list(graph.sizes), [dict(out) for out in graph.links]
    groups = [[v] for v in range(len(sizes))]

    def offer(a: int, b: int) -> tuple[float, int, int]:
        return -links[a][b] / (sizes[a] + sizes[b] + 1), a, b

    offers = [offer(a, b) for a, out in enumerate(links) for b in out if a < b]
    heapq.heapify(offers)
    while offers:
        stale, a, b = heapq.heappop(offers)
        if b not in links[a] or sizes[a] + sizes[b] > limit:
            continue
        if (fresh := offer(a, b))[0] > stale:  # one of them has grown since
            heapq.heappush(offers, fresh)
            continue
        if len(links[a]) < len(links[b]):
            a, b = b, a
        groups[a] += groups[b]
        sizes[a] += sizes[b]
        del links[a][b], links[b][a]
        for c, cost in links[b].items():
            del links[c][b]
            links[a][c] = links[c][a] = links[a].get(c, 0) + cost
            heapq.heappush(offers, offer(a, c))
        groups[b], links[b] = [], {}
    return [sorted(group) for group in groups if group]
