"""From the groups to a layout: pack them, add the code that is in no tier, and order each page."""

import math
from bisect import bisect_left, insort
from collections.abc import Sequence
from itertools import chain

from pager.model.layout import Layout
from pager.model.program import Program
from pager.strategies.fall_through import branches_by_source, ordered
from pager.strategies.graph import NO_GROUP, Graph, Groups, expanded, merge, numbered
from pager.strategies.packing import heat
from pager.strategies.refined.sharing import packed
from pager.strategies.refined.tiers import GroupedTier
from pager.strategies.refined.vertices import Vertices


def arranged(
    tiers: Sequence[GroupedTier],
    vertices: Vertices,
    forecast_costs: Sequence[float],
    program: Program,
    page_size: int,
) -> Layout:
    """Tier by tier. The code that is in none fills the gaps in their pages, and then follows."""
    graph = vertices.graph
    pages = packed(tiers, graph, _first_use(vertices, program), page_size)
    hot = _with_neighbours(pages, graph, page_size)
    pages = _filled(hot, _rest(hot, graph, page_size), graph, page_size)
    if len(pages) == len(hot) and not program.startup:
        pages = _emptiest_last(pages, graph, page_size)
    pages = _in_order(pages, vertices, forecast_costs, program, page_size)
    return Layout.from_pages(program, page_size, pages)


def _first_use(vertices: Vertices, program: Program) -> list[float]:
    """A rank for each vertex. The code of the first start-up run comes first."""
    rank = {block: n for n, block in enumerate(dict.fromkeys(chain(*program.startup)))}
    return [min([rank.get(block, math.inf) for block in vertex]) for vertex in vertices.blocks]


def _with_neighbours(pages: Groups, graph: Graph, page_size: int) -> Groups:
    """The room left in a page goes first to vertices that have most of their jumps with it."""
    page_of = numbered(pages, len(graph.sizes))
    room = [page_size - graph.footprint(page, page_size) for page in pages]
    offers = [
        (-cost / (graph.sizes[v] + 1), v, page)
        for v in range(len(page_of))
        if page_of[v] == NO_GROUP and v not in graph.large
        for page, cost in graph.leaving([v], page_of).items()
        if 2 * cost >= sum(graph.links[v].values())
    ]
    pages = [list(page) for page in pages]
    for _, v, page in sorted(offers):
        if page_of[v] == NO_GROUP and graph.sizes[v] <= room[page]:
            pages[page].append(v)
            page_of[v] = page
            room[page] -= graph.sizes[v]
    return pages


def _rest(pages: Groups, graph: Graph, page_size: int) -> Groups:
    """Merged by the forecast, in input order: a run that needs one function of a file will likely
    need others. That foretells more than a ranking of the groups by the forecast does.
    """
    rest = [v for v, page in enumerate(numbered(pages, len(graph.sizes))) if page == NO_GROUP]
    return [[rest[n] for n in group] for group in sorted(merge(graph.within(rest), page_size))]


def _filled(hot: Groups, groups: Groups, graph: Graph, page_size: int) -> Groups:
    """Each group in turn goes into the fullest page that has room for it."""
    pages = [list(page) for page in hot]
    rooms = sorted((page_size - graph.footprint(p, page_size), n) for n, p in enumerate(pages))
    for group in groups:
        size = graph.footprint(group, page_size)
        at = bisect_left(rooms, (size, 0))
        room, number = rooms.pop(at) if at < len(rooms) else (page_size, len(pages))
        if number == len(pages):
            pages.append([])
        pages[number] += group
        insort(rooms, (room - size, number))
    return pages


def _emptiest_last(pages: Groups, graph: Graph, page_size: int) -> Groups:
    """Where no page of cold code follows: the last page is the only one that needs no padding."""
    last = min(reversed(pages), key=lambda page: graph.footprint(page, page_size), default=None)
    return sorted(pages, key=lambda page: page is last)


def _in_order(
    pages: Groups,
    vertices: Vertices,
    forecast_costs: Sequence[float],
    program: Program,
    page_size: int,
) -> Groups:
    """Within a page, function by function, the hottest first. If a function has one of the hottest
    blocks there, Ext-TSP orders its blocks that ran, and the others follow. Any other keeps the
    compiler's order.
    """
    blocks, running = program.blocks, program.running()
    branches = branches_by_source(program, forecast_costs)
    entries = {name: members[0] for name, members in program.functions().items()}
    result = []
    for page in expanded(pages, vertices.blocks):
        by_function: dict[str, list[int]] = {}
        for block in sorted(page):
            by_function.setdefault(blocks[block].function, []).append(block)
        order = []
        for name, members in sorted(by_function.items(), key=lambda item: -heat(item[1], program)):
            if vertices.hottest.isdisjoint(members):
                order += members
            else:
                order += ordered(
                    [b for b in members if b in running], program, branches, entries[name]
                )
                order += (block for block in members if block not in running)
        # A block that is larger than a page comes first.
        result.append(sorted(order, key=lambda block: blocks[block].size <= page_size))
    return result
