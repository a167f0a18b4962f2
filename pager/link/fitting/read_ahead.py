"""Put the pages of start-up in the order of their first use.

Where code is not in memory, Linux waits for the disk and reads 128 KiB from there on. Recent
kernels read nothing that lies before. So a run that goes through its pages in order waits least.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import reduce
from itertools import chain
from operator import or_

from pager.link.fitting.fit import Page
from pager.model.layout import WINDOW
from pager.model.program import Program


def in_order_of_use(pages: Sequence[Page], program: Program, page_size: int) -> list[Page]:
    """All other pages keep their places. Pages that the same runs touch start a new batch if they
    fill a window, which the other runs then need not touch. Fewer join the batch before them.
    """
    masks, startup_bits = program.runs_of_blocks(), (1 << len(program.startup)) - 1
    by_mask = defaultdict[int, list[Page]](list)
    for page in pages:
        if mask := reduce(or_, (masks[unit] for unit in page.units)) & startup_bits:
            by_mask[mask].append(page)

    batches: list[list[Page]] = []
    earlier = 0
    for mask in sorted(by_mask, key=lambda mask: (_first_run(mask), -mask.bit_count(), mask)):
        if _first_run(mask) != earlier or len(by_mask[mask]) * page_size >= WINDOW:
            batches.append([])
        batches[-1] += by_mask[mask]
        earlier = _first_run(mask)

    rank = {unit: n for n, unit in enumerate(dict.fromkeys(chain(*program.startup)))}
    first_use = {page: min(rank[u] for u in page.units if u in rank) for page in chain(*batches)}
    ordered = chain(*(sorted(batch, key=first_use.__getitem__) for batch in batches))
    return [next(ordered) if page in first_use else page for page in pages]


def _first_run(mask: int) -> int:
    """Its bit, the lowest that is set."""
    return mask & -mask
