"""The best page breaks for the input order.

Idea: dynamic programming over the position of the last break. `kept[y]` is the most cost that can
stay within pages, among the blocks so far, if the last page starts at block y.

Cost: O((V + E) × blocks in a page), in NumPy's loops.

Source: B. W. Kernighan, "Optimal sequential partitions of graphs", Journal of the ACM, 1971.
Departure: it maximises the cost that is kept, where the paper minimises the cost that is cut.
"""

from pager.model.layout import Layout
from pager.model.program import Program
from pager.strategies.graph import Graph


def kernighan(program: Program, page_size: int) -> Layout:
    import numpy as np  # slow to load, which `--help` should not pay

    graph, n = Graph.of(program, page_size), len(program.blocks)
    kept = np.zeros(n + 1)
    start = [0] * (n + 1)  # of the page that ends before each block, in the best breaks
    earliest = load = 0
    for block in range(n):
        load += graph.sizes[block]
        while load > page_size or (earliest < block and block in graph.large):
            load -= graph.sizes[earliest]
            earliest += 1
        for other, cost in graph.links[block].items():
            if earliest <= other < block:
                kept[earliest : other + 1] += float(cost)
        # Of equal breaks the earliest is taken, which makes the fewest pages.
        start[block + 1] = earliest + int(kept[earliest : block + 1].argmax())
        kept[block + 1] = kept[start[block + 1]]
    pages = []
    while n:
        pages.append(range(start[n], n))
        n = start[n]
    return Layout.from_pages(program, page_size, reversed(pages))
