"""From groups of the blocks that run to full pages, in order, with their blocks in order."""

from bisect import bisect_left, insort
from collections.abc import Sequence

from pager.layout import Layout
from pager.program import Program
from pager.strategies.fall_through import branches_by_source, ordered
from pager.strategies.graph import Graph, Groups, expanded, merge
from pager.strategies.packing import first_fit, heat

# Code that never ran joins the code that did, before other hot code may take the room, if the
# forecast between them is at least this share of the mean cost for each page that they fill.
LIKELY = 0.01
RELATED = 0.1  # of a page's strongest tie: a weaker one does not make a neighbour


def arranged(
    groups: Groups, graph: Graph, expected: Sequence[float], program: Program, page_size: int
) -> Layout:
    """`graph` is the whole program's, with the costs that are `expected` for its jumps."""
    running = program.running()
    mean = sum(jump.cost for jump in program.jumps) / (sum(j.cost > 0 for j in program.jumps) or 1)
    parts = groups + [[block] for block in range(len(program.blocks)) if block not in running]
    parts = _merged(parts, graph, page_size, LIKELY * mean / page_size)
    hot = _hot_pages([p for p in parts if not running.isdisjoint(p)], graph, program, page_size)
    parts = _merged(hot + [part for part in parts if running.isdisjoint(part)], graph, page_size)
    hot = _neighbours([part for part in parts if not running.isdisjoint(part)], graph, program)
    pages = _filled(hot, [part for part in parts if running.isdisjoint(part)], graph, page_size)
    pages = _in_order(pages, running, expected, program, page_size)
    return Layout.from_pages(program, page_size, pages)


def _merged(parts: Groups, graph: Graph, page_size: int, least: float = 0) -> Groups:
    return expanded(merge(graph.contracted(parts), page_size, least), parts)


def _hot_pages(groups: Groups, graph: Graph, program: Program, page_size: int) -> Groups:
    """Groups of like heat share a page."""
    groups = sorted(groups, key=lambda g: -heat(g, program) / (graph.footprint(g, page_size) + 1))
    return expanded(first_fit([graph.footprint(g, page_size) for g in groups], page_size), groups)


def _neighbours(pages: Groups, graph: Graph, program: Program) -> Groups:
    """After each page the one that it has most jumps with, or else the hottest that is left."""
    pages = sorted(pages, key=lambda page: -heat(page, program))
    links = graph.contracted(pages).links
    order: dict[int, None] = {}
    for hottest in range(len(pages)):
        page: int | None = None if hottest in order else hottest
        while page is not None:
            order[page] = None
            least = RELATED * max(links[page].values(), default=0)
            ties = {p: cost for p, cost in links[page].items() if p not in order and cost >= least}
            page = max(ties, key=ties.__getitem__, default=None)
    return [pages[page] for page in order]


def _filled(hot: Groups, cold: Groups, graph: Graph, page_size: int) -> Groups:
    """Cold groups, the largest first, each into the fullest page that has room for it."""
    pages = [list(page) for page in hot]
    rooms = sorted((page_size - graph.footprint(p, page_size), n) for n, p in enumerate(pages))
    sized = [(graph.footprint(group, page_size), group) for group in cold]
    for size, group in sorted(sized, key=lambda item: -item[0]):
        at = bisect_left(rooms, (size, 0))
        room, number = rooms.pop(at) if at < len(rooms) else (page_size, len(pages))
        if number == len(pages):
            pages.append([])
        pages[number] += group
        insort(rooms, (room - size, number))
    return pages


def _in_order(
    pages: Groups, running: set[int], expected: Sequence[float], program: Program, page_size: int
) -> Groups:
    """Within a page, function by function: what runs by Ext-TSP, then the rest as it stood."""
    blocks, branches = program.blocks, branches_by_source(program, expected)
    entries = {name: own[0] for name, own in program.functions().items()}
    result = []
    for page in pages:
        by_function: dict[str, list[int]] = {}
        for block in sorted(page):
            by_function.setdefault(blocks[block].function, []).append(block)
        order = []
        for name, own in sorted(by_function.items(), key=lambda item: -heat(item[1], program)):
            order += ordered([b for b in own if b in running], program, branches, entries[name])
            order += (block for block in own if block not in running)
        result.append(sorted(order, key=lambda block: blocks[block].size <= page_size))
    return result
