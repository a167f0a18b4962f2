"""Whole chains into pages, by the jumps between them.

This decides more than the chains do: calls and returns are not in the tree, and chains packed
without regard to them can cross more pages than the input order.
"""

from collections.abc import Mapping, Sequence

from pager.model.program import Program
from pager.strategies.graph import Graph, last_page_share, merge

# First fit looks at this many of the latest pages. That keeps it linear, and keeps together code
# of like heat. Not measured.
OPEN_PAGES = 32


def pack(chains: Sequence[list[int]], program: Program, page_size: int) -> list[list[int]]:
    """Pages of blocks: the hottest first, and the code that never runs after them."""
    runs = program.running()
    hot = [chain for chain in chains if not runs.isdisjoint(chain)]
    graph = Graph.of(program, page_size).contracted(hot)
    for number, chain in enumerate(hot):
        # An empty block that ends a page would lie on the next, so it is given a byte.
        if not program.blocks[chain[-1]].size and graph.sizes[number] < page_size:
            graph.sizes[number] += 1

    def blocks(group: list[int]) -> list[int]:
        return [block for number in group for block in hot[number]]

    def size(group: list[int]) -> int:
        return graph.footprint(group, page_size)

    groups = merge(graph, page_size)
    groups.sort(key=lambda group: -heat(blocks(group), program) / (size(group) + 1))
    bins = first_fit([size(group) for group in groups], page_size, graph.contracted(groups).links)
    pages = [[block for number in page for block in blocks(groups[number])] for page in bins]
    pages.sort(key=lambda page: -heat(page, program))
    return with_cold_code(pages, program, page_size)


def heat(blocks: Sequence[int], program: Program) -> float:
    return sum(program.blocks[block].count for block in blocks)


def first_fit(
    sizes: Sequence[int], page_size: int, links: Sequence[Mapping[int, float]] = ()
) -> list[list[int]]:
    """Pages of indices. An item above the page size starts a page; so does the first.

    No item joins a page with which its `links` have a negative cost.
    """
    pages: list[list[int]] = []
    room: list[int] = []
    for item, size in enumerate(sizes):
        recent = range(max(0, len(pages) - OPEN_PAGES), len(pages))
        fitting = (page for page in recent if room[page] >= size)
        if links and min(links[item].values(), default=0) < 0:
            fitting = (p for p in fitting if sum(links[item].get(o, 0) for o in pages[p]) >= 0)
        page = next(fitting, len(pages))
        if page == len(pages):
            pages.append([])
            room.append(page_size)
        pages[page].append(item)
        room[page] -= last_page_share(size, page_size)
    return pages


def with_cold_code(pages: list[list[int]], program: Program, page_size: int) -> list[list[int]]:
    """Add every block not yet placed, in input order, from the spare room of the last page on."""
    sizes = [block.size for block in program.blocks]
    pages = [sorted(page, key=lambda block: sizes[block] <= page_size) for page in pages]
    placed = {block for page in pages for block in page}
    items = pages[-1:] + [[block] for block in range(len(sizes)) if block not in placed]
    bins = first_fit([sum(sizes[block] for block in item) for item in items], page_size)
    return pages[:-1] + [[block for item in page for block in items[item]] for page in bins]
