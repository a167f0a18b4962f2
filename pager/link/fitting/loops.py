"""Keep page boundaries out of the loops of the code that follows the pages, without padding.

That code never ran and gets no plan. But any of its loops may be the hottest of the next input, and
one that lies across two pages crosses twice in each round. So where a boundary would cut a short
loop, one of the next few functions comes first.
"""

from collections import deque
from collections.abc import Iterator
from itertools import accumulate, chain, islice
from typing import NamedTuple

from pager.link.fitting.clusters import ClusterSizer
from pager.link.fitting.movable import Movable

# None of these was measured.
NEXT = 16  # functions among which another is sought, so that they stay near their neighbours
SHORT = 1 / 4  # of a page. Few places would suit a longer loop
ADDRESS_TOLERANCE = 32  # bytes by which an address may be off, as predicted sizes add up


class _Waiting(NamedTuple):
    movable: Movable
    size: int
    alignment: int
    loops: list[tuple[int, int]]  # the offsets of their first and last bytes


def with_whole_loops(sizer: ClusterSizer, address: int, page_size: int) -> Iterator[Movable]:
    """Its movables, which are to lie back to back from this address on."""
    waiting = deque(_waiting(movable, sizer, page_size) for movable in sizer.movables)

    def cuts(code: _Waiting) -> int:
        start = address + -address % code.alignment
        ends = (
            (start + first - ADDRESS_TOLERANCE, start + last + ADDRESS_TOLERANCE)
            for first, last in code.loops
        )
        return sum(first // page_size != last // page_size for first, last in ends)

    while waiting:
        chosen = min(islice(waiting, NEXT), key=cuts) if cuts(waiting[0]) else waiting[0]
        waiting.remove(chosen)
        address += -address % chosen.alignment + chosen.size
        yield chosen.movable


def _waiting(movable: Movable, sizer: ClusterSizer, page_size: int) -> _Waiting:
    blocks = tuple(
        chain(*(sizer.machine.blocks_of[function.name] for function in movable.functions))
    )
    bounds = list(accumulate(sizer.sizes(blocks), initial=0))
    position = {block: at for at, block in enumerate(blocks)}
    backwards = [
        (bounds[position[goal]], bounds[at + 1] - 1)
        for at, block in enumerate(blocks)
        for goal in sizer.machine.blocks[block].successors
        if position[goal] <= at
    ]
    loops = [(first, last) for first, last in backwards if last - first < SHORT * page_size]
    return _Waiting(movable, bounds[-1], sizer.alignment(blocks), loops)
