"""Decide which groups share a page, so that a run needs few pages at any one time.

Problem: groups that are smaller than a page have next to no jumps between them, or they would have
been merged. So the crossings are the same whichever of them share a page. The page faults are not.

Idea: first fit, in an order that suits the tier. Start-up's groups go in the order of their first
use, since Linux reads ahead. Of the others, those that are entered most often for their size go
first, so that the pages which stay resident hold as many of them as they can.
"""

from collections.abc import Sequence
from typing import NamedTuple

from pager.strategies.graph import Graph, Groups, numbered
from pager.strategies.packing import OPEN_PAGES
from pager.strategies.refined.tiers import GroupedTier

# Of the cost within a start-up tier's groups, one of these shares is given up to fill its pages.
# cc1 needs the last for its fewest pages. CPython does not, and its long runs would cross more.
# In benchmarks/ablation.py, start-ups touch 2% more pages with none.
SPLIT_SHARES = (0.001, 0.004, 0.015, 0.05)


class _Packed(NamedTuple):
    pages: Groups
    startup_runs: list[frozenset[int]]  # those that touch each page


def packed(
    tiers: Sequence[GroupedTier], graph: Graph, first_use: Sequence[float], page_size: int
) -> Groups:
    """`first_use` ranks the vertices by when start-up needs them. Of SPLIT_SHARES, the smallest is
    used at which the start-up runs touch the fewest pages.
    """

    def split(share: float) -> list[GroupedTier]:
        return [
            GroupedTier(
                runs, _by_first_use(_loosest_split(groups, graph, page_size, share), first_use)
            )
            for runs, groups in tiers
            if runs
        ]

    def pages_touched(starting: list[GroupedTier]) -> int:
        return sum(map(len, _first_fit(starting, graph, page_size).startup_runs))

    starting = min(map(split, SPLIT_SHARES), key=pages_touched)
    others = [
        GroupedTier(runs, _most_entered_first(groups, graph, page_size))
        for runs, groups in tiers
        if not runs
    ]
    return _first_fit(starting + others, graph, page_size).pages


def _first_fit(tiers: Sequence[GroupedTier], graph: Graph, page_size: int) -> _Packed:
    """A group may go into the page of an earlier tier if all its runs touch that anyway, or if
    that is the last.
    """
    pages, rooms, touching = Groups(), list[int](), list[frozenset[int]]()
    for runs, groups in tiers:
        for group in groups:
            size, last = graph.footprint(group, page_size), len(pages) - 1
            recent = range(max(0, len(pages) - OPEN_PAGES), len(pages))
            fitting = (p for p in recent if rooms[p] >= size and (runs <= touching[p] or p == last))
            page = next(fitting, len(pages))
            if page == len(pages):
                pages.append([])
                rooms.append(page_size)
                touching.append(runs)
            pages[page] += group
            rooms[page] -= size
            touching[page] |= runs
    return _Packed(pages, touching)


def _loosest_split(groups: Groups, graph: Graph, page_size: int, share: float) -> Groups:
    """Small groups fill pages best. So those with the least cost inside for their size are split
    into their vertices, until that share of all such cost is lost.
    """
    group_of = numbered(groups, len(graph.sizes))
    inside = [
        sum(sum(graph.links[v].values()) for v in group)
        - sum(graph.leaving(group, group_of).values())
        for group in groups
    ]
    loosest = sorted(
        range(len(groups)), key=lambda n: inside[n] / (graph.footprint(groups[n], page_size) + 1)
    )
    spare, result = share * sum(inside), []
    for number in loosest:
        spare -= inside[number]
        result += [[v] for v in groups[number]] if spare >= 0 else [groups[number]]
    return result


def _by_first_use(groups: Groups, first_use: Sequence[float]) -> Groups:
    return sorted(groups, key=lambda group: min(first_use[v] for v in group))


def _most_entered_first(groups: Groups, graph: Graph, page_size: int) -> Groups:
    """A loop within a group does not count: however long it runs, it needs its page only once."""
    group_of = numbered(groups, len(graph.sizes))

    def entries_per_byte(group: list[int]) -> float:
        entries = sum(graph.leaving(group, group_of).values())
        return entries / (graph.footprint(group, page_size) + 1)

    return sorted(groups, key=entries_per_byte, reverse=True)
