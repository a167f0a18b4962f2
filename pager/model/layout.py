"""An address for every block, and the one definition of a page crossing."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate, pairwise
from operator import attrgetter

from pager.errors import PagerError
from pager.model.program import Program, total

WINDOW = 64 << 10  # on a page fault, Linux maps all of the aligned 64 KiB that it has in memory


@dataclass(frozen=True)
class Crossings:
    before: float
    after: float
    compiler: float | None = None  # in the compiler's own layout, where that is known

    @property
    def avoided(self) -> float:
        return total((self.before, -self.after))


@dataclass(frozen=True)
class Layout:
    """Blocks are given by their index in `program.blocks`. `order` lists them by address."""

    program: Program
    page_size: int
    order: tuple[int, ...] = field(repr=False)
    addresses: tuple[int, ...] = field(repr=False)
    strategy: str = ""
    tree: tuple[tuple[int, int], ...] = field(default=(), repr=False)  # (father, son)
    chains: tuple[tuple[int, ...], ...] = field(default=(), repr=False)
    notes: tuple[str, ...] = ()
    bound: float | None = None  # a cost that no layout of whole blocks can beat, if one is known

    def __post_init__(self) -> None:
        blocks = self.program.blocks
        _require_each_once(self.program, self.order)
        if len(self.addresses) != len(blocks) or min(self.addresses, default=0) < 0:
            raise PagerError("a layout needs an address, 0 or more, for every block")
        for a, b in pairwise(self.order):
            if self.addresses[a] + blocks[a].size > self.addresses[b]:
                raise PagerError(f"block {blocks[b].id!r} starts before {blocks[a].id!r} ends")

    @classmethod
    def from_order(cls, program: Program, page_size: int, order: Iterable[int]) -> Layout:
        """Blocks back to back from address 0, wherever the page boundaries fall."""
        order = tuple(order)
        _require_each_once(program, order)
        return cls(program, page_size, order, _place(program, page_size, [order]))

    @classmethod
    def from_pages(cls, program: Program, page_size: int, pages: Iterable[Sequence[int]]) -> Layout:
        """Each sequence of blocks back to back, starting on a new page."""
        rows = [list(page) for page in pages]
        _require_each_once(program, [block for row in rows for block in row])
        rows = [_hold_empty_blocks(program, page_size, row) for row in rows]
        order = tuple(block for row in rows for block in row)
        return cls(program, page_size, order, _place(program, page_size, rows))

    @cached_property
    def places(self) -> list[tuple[int, int]]:
        """Each block's address and size."""
        return list(zip(self.addresses, (b.size for b in self.program.blocks), strict=True))

    @cached_property
    def spans(self) -> list[range]:
        """The pages that each block touches."""
        return spans_of(self.places, self.page_size)

    @property
    def keeps_pages(self) -> bool:
        """Whether each block lies within a page, or is larger than one and starts one."""
        return all(
            len(span) == 1 or (size > self.page_size and address % self.page_size == 0)
            for span, (address, size) in zip(self.spans, self.places, strict=True)
        )

    @cached_property
    def spans_before(self) -> list[range]:
        return spans_of(input_places(self.program), self.page_size)

    @cached_property
    def crossings(self) -> Crossings:
        return self._summed(attrgetter("count"))

    @cached_property
    def cost(self) -> Crossings:
        """The same, with each jump at its cost."""
        return self._summed(attrgetter("cost")) if self.program.has_costs else self.crossings

    def _summed(self, value: Callable[[Crossing], float]) -> Crossings:
        sides = [self.spans_before, self.spans]
        if compilers := compiler_layout(self.program, self.page_size):
            sides.append(compilers.spans)
        return Crossings(*(total(map(value, each_crossing(self.program, s))) for s in sides))

    @property
    def pages(self) -> dict[int, list[int]]:
        """The blocks that start in each page, by page number."""
        pages: dict[int, list[int]] = {}
        for block in self.order:
            pages.setdefault(self.addresses[block] // self.page_size, []).append(block)
        return pages

    @property
    def taken_jumps(self) -> float:
        """All jumps but the branches to a block that starts where theirs ends."""
        blocks, at = self.program.blocks, self.addresses
        return total(
            jump.count
            for jump in self.program.jumps
            if jump.kind != "branch"
            or at[jump.source] + blocks[jump.source].size != at[jump.target]
        )

    @property
    def padding(self) -> int:
        """Unused bytes between the first block and the last."""
        first, last = self.order[0], self.order[-1]
        end = self.addresses[last] + self.program.blocks[last].size
        return end - self.addresses[first] - self.program.size


def compiler_layout(program: Program, page_size: int) -> Layout | None:
    """A block that has been given a larger size since pushes the later ones along."""
    if not program.compiler_addresses or len(program.compiler_addresses) != len(program.blocks):
        return None
    addresses, end = list(program.compiler_addresses), 0
    order = sorted(range(len(addresses)), key=lambda b: (addresses[b], program.blocks[b].size))
    for block in order:
        addresses[block] = max(addresses[block], end)
        end = addresses[block] + program.blocks[block].size
    return Layout(program, page_size, tuple(order), tuple(addresses))


def against_compiler(layout: Layout) -> Layout:
    """The layout with the compiler's own as its "before", where that is known."""
    compilers = compiler_layout(layout.program, layout.page_size)
    if compilers is None:
        return layout
    program = replace(layout.program, places=tuple(compilers.places), compiler_addresses=None)
    return replace(layout, program=program)


@dataclass(frozen=True, slots=True)
class Crossing:
    """A jump between pages or, with the kind `inside`, the page boundaries within one block."""

    source: int
    target: int
    kind: str
    count: float
    cost: float


def each_crossing(program: Program, spans: Sequence[range]) -> Iterator[Crossing]:
    """A jump crosses when its source's last byte and its target's first lie on different pages.

    Each run of a block also crosses every page boundary inside it. What never runs is left out.
    """
    for jump in program.jumps:
        if (jump.count or jump.cost) and spans[jump.source][-1] != spans[jump.target][0]:
            yield Crossing(jump.source, jump.target, jump.kind, jump.count, jump.cost)
    for index, (block, span) in enumerate(zip(program.blocks, spans, strict=True)):
        if block.count and (boundaries := span[-1] - span[0]):
            count = block.count * boundaries
            yield Crossing(index, index, "inside", count, count)


def crossing_cost(layout: Layout) -> float:
    """What strategies minimise. It is the count of crossings unless jumps have other costs."""
    return total(crossing.cost for crossing in each_crossing(layout.program, layout.spans))


def rounded_down(bound: float) -> str:
    """For a sentence. Rounded up, a bound would claim too much."""
    return f"{math.floor(bound):,}" if bound >= 10 else f"{math.floor(bound * 10) / 10:g}"


def touched(spans: Iterable[range]) -> int:
    """The number of pages in any of the spans."""
    pages = reached = 0
    for span in sorted(spans, key=lambda span: span.start):
        pages += max(0, span.stop - max(span.start, reached))
        reached = max(reached, span.stop)
    return pages


@dataclass(frozen=True)
class Footprint:
    """Of the blocks of one start-up run."""

    pages: int
    windows: int
    floor: int  # the pages that their bytes would fill, at their sizes before paging


def footprints(
    program: Program, places: Sequence[tuple[int, int]], page_size: int
) -> Iterator[Footprint]:
    before = input_places(program)
    for run in program.startup:
        filled = [places[block] for block in run if places[block][1]]
        floor = -(-sum(before[block][1] for block in run) // page_size)
        yield Footprint(
            touched(spans_of(filled, page_size)), touched(spans_of(filled, WINDOW)), floor
        )


def input_places(program: Program) -> Sequence[tuple[int, int]]:
    """Each block's address and size before paging."""
    sizes = [block.size for block in program.blocks]
    return program.places or list(zip(accumulate(sizes, initial=0), sizes, strict=False))


def spans_of(places: Iterable[tuple[int, int]], page_size: int) -> list[range]:
    """An empty block lies at its address."""
    return [
        range(address // page_size, (address + max(size - 1, 0)) // page_size + 1)
        for address, size in places
    ]


def _place(program: Program, page_size: int, pages: Iterable[Sequence[int]]) -> tuple[int, ...]:
    addresses = [0] * len(program.blocks)
    start = 0
    for page in pages:
        address = start
        for block in page:
            addresses[block] = address
            address += program.blocks[block].size
        if page:
            start = (max(address - 1, addresses[page[-1]]) // page_size + 1) * page_size
    return tuple(addresses)


def _hold_empty_blocks(program: Program, page_size: int, page: list[int]) -> list[int]:
    """Empty blocks that end a full page would lie on the next, so they go before the last one."""
    filled = [at for at, block in enumerate(page) if program.blocks[block].size]
    if not filled or sum(program.blocks[block].size for block in page) % page_size:
        return page
    last = filled[-1]
    return [*page[:last], *page[last + 1 :], page[last]]


def _require_each_once(program: Program, order: Sequence[int]) -> None:
    missing = set(range(len(program.blocks)))
    for block in order:
        if block in missing:
            missing.remove(block)
        elif block in range(len(program.blocks)):
            raise PagerError(f"block {program.blocks[block].id!r} is placed twice")
        else:
            raise PagerError(f"{block!r} is not the index of a block")
    if missing:
        others = f", nor are {len(missing) - 1} more" if len(missing) > 1 else ""
        raise PagerError(f"block {program.blocks[min(missing)].id!r} is not placed{others}")
