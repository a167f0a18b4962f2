"""Decide which groups share a page, so that a run needs few pages at any one time.

Problem: groups that are smaller than a page have next to no jumps between them, or they would have
been merged. So the crossings are the same whichever of them share a page. The page faults are not.

Idea: the counts do not say when code runs, but two groups that are entered from the same third one
tend to run at the same time. Those are joined first. Then the groups that are entered most often
for their size are packed first, so that the pages which stay resident hold as many as they can.
"""

from collections.abc import Sequence

from pager.strategies.graph import Graph, Groups, expanded, merge, numbered
from pager.strategies.packing import OPEN_PAGES

Tiers = Sequence[tuple[frozenset[int], Groups]]  # each with the start-up runs that touch it

NEARLY_FULL = 0.9  # of a page: such a group is not worth offering to its siblings
# Of the cost within a start-up tier's groups, one of these shares is given up to fill its pages.
# cc1 needs the last for its fewest pages. CPython does not, and its long runs would cross 6% more.
FILLINGS = (0.001, 0.004, 0.015, 0.05)
SIBLINGS = 4  # of a group's, only so many of the nearest in cost count, which keeps the time linear


def packed(tiers: Tiers, graph: Graph, first_use: Sequence[float], page_size: int) -> Groups:
    """`first_use` ranks the vertices by when start-up needs them. Start-up's groups are broken up
    no more than its fewest pages ask for.
    """
    starting = [(runs, groups) for runs, groups in tiers if runs]
    choices = [
        [(runs, _tight(groups, graph, first_use, page_size, share)) for runs, groups in starting]
        for share in FILLINGS
    ]
    best = min(choices, key=lambda groups: sum(map(len, _first_fit(groups, graph, page_size)[1])))
    others = [
        (runs, _most_entered_first(_with_siblings(groups, graph, page_size), graph, page_size))
        for runs, groups in tiers
        if not runs
    ]
    return _first_fit(best + others, graph, page_size)[0]


def _first_fit(tiers: Tiers, graph: Graph, page_size: int) -> tuple[Groups, list[frozenset[int]]]:
    """The pages, and the start-up runs that touch each. A group may go into the page of an earlier
    tier if all its runs touch that anyway, or if that is the last.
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
    return pages, touching


def _tight(
    groups: Groups, graph: Graph, first_use: Sequence[float], page_size: int, share: float
) -> Groups:
    """A start-up run needs all its pages, so they are to be few, and in the order of their first
    use, since Linux reads ahead. Small groups fill pages best. So those that are held together
    least are broken up, and each vertex comes a little after the groups that it is to fill.
    """
    inside = [sum(sum(graph.links[v].values()) for v in group) for group in groups]
    group_of = numbered(groups, len(graph.sizes))
    inside = [
        cost - sum(graph.leaving(g, group_of).values())
        for cost, g in zip(inside, groups, strict=True)
    ]
    loosest = sorted(
        range(len(groups)), key=lambda n: inside[n] / (graph.footprint(groups[n], page_size) + 1)
    )
    spare, result = share * sum(inside), []
    for number in loosest:
        spare -= inside[number]
        result += [[v] for v in groups[number]] if spare >= 0 else [groups[number]]
    return sorted(result, key=lambda group: min(first_use[v] for v in group))


def _with_siblings(groups: Groups, graph: Graph, page_size: int) -> Groups:
    """Two groups that have jumps with a third are tied by the lesser of the two costs."""
    coarse = graph.contracted(groups)
    ties: list[dict[int, float]] = [{} for _ in groups]
    for out in coarse.links:
        small = (group for group in out if coarse.sizes[group] < NEARLY_FULL * page_size)
        siblings = sorted(small, key=lambda group: (-out[group], group))
        for after, a in enumerate(siblings, 1):
            for b in siblings[after : after + SIBLINGS]:
                ties[a][b] = ties[b][a] = ties[a].get(b, 0) + out[b]
    return expanded(merge(Graph(coarse.sizes, ties, coarse.large), page_size), groups)


def _most_entered_first(groups: Groups, graph: Graph, page_size: int) -> Groups:
    """A loop within a group does not count: however long it runs, it needs its page only once."""
    group_of = numbered(groups, len(graph.sizes))

    def entries_per_byte(group: list[int]) -> float:
        return sum(graph.leaving(group, group_of).values()) / (
            graph.footprint(group, page_size) + 1
        )

    return sorted(groups, key=entries_per_byte, reverse=True)
