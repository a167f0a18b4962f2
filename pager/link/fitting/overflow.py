"""Move code out of the pages that overflow at their real sizes.

A strategy plans with sizes that its own moves then change. So each page is sized again as LLVM
will write it. If a page overflows, the blocks that add the fewest crossings move to another page.
Start-up code stays among start-up code: other code makes way for it, or it gets a new page there.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from heapq import nsmallest
from itertools import chain
from operator import or_
from typing import NamedTuple

from pager.link.fitting.fit import Fit, Page
from pager.link.fitting.read_ahead import in_order_of_use
from pager.model.program import Program

Forecast = Callable[[Program], Sequence[float]]  # what each jump may cost on other inputs

# Neighbouring units leave a page together, as a slice. None of these four was measured.
LONGEST_SLICE = 24  # units
SHORT_SLICE = 6  # units, beyond which a slice that frees enough grows no further
NEAR = 48  # pages on either side, among which room is sought
TRIED_PAGES = 4  # with room, for each slice that moves


class _Eviction(NamedTuple):
    """To move the units from `start` up to `stop` out of their page. The least is the best."""

    price: float  # in crossings for each byte that is needed
    waste: int  # bytes that are freed beyond or short of the need, or spent on longer branches
    start: int
    stop: int
    freed: int


class _Move(NamedTuple):
    source: Page
    units: list[int]


class Overflow:
    def __init__(self, fit: Fit, forecast: Forecast) -> None:
        self.fit, self.program = fit, fit.unit_layout.program
        self.edges = _edges(fit, forecast(self.program))
        # Bit i is set if start-up run i reaches the unit, and the next bit if any run does.
        self.masks = self.program.runs_of_blocks()
        self.startup_bits = (1 << len(self.program.startup)) - 1
        self.room: dict[Page, int] = {}

    def settle(self) -> None:
        fit = self.fit
        unsettled = fit.pages if fit.has_page_breaks else []
        while unsettled:
            moves: list[_Move] = []
            for page in unsettled:
                while (room := fit.room(page)) < 0 and len(page.units) > 1:
                    moves += (_Move(page, units) for units in self._take_out(page, -room))
                self.room[page] = room
            unsettled = _PageFinder(self).place(moves)
        fit.pages = in_order_of_use(fit.pages, self.program, fit.page_size)

    def mask_of(self, units: Sequence[int]) -> int:
        return reduce(or_, (self.masks[unit] for unit in units), 0)

    def _take_out(self, page: Page, excess: int) -> list[list[int]]:
        """Take out the slices that cost the least crossings for each byte that they free."""
        fit, size = self.fit, dict[int, int]()
        for cluster in fit.clusters(page.units):
            for block, block_size in zip(cluster, fit.sizer.sizes(cluster), strict=True):
                unit = fit.unit_of[block]
                size[unit] = size.get(unit, 0) + block_size
        order, gone, slices = list(size), set[int](), []
        # A unit that is larger than a page stays: this page holds its tail.
        leaving = set(order[1:] if order[0] in fit.large else order)
        if self.mask_of(order) & self.startup_bits:
            leaving = {unit for unit in leaving if not self.masks[unit]} or leaving
        for eviction in sorted(self._evictions(order, leaving, size, excess)):
            units = order[eviction.start : eviction.stop]
            if gone.isdisjoint(units) and len(gone) + len(units) < len(order):
                gone.update(units)
                slices.append(units)
                excess -= max(eviction.freed, 1)
                if excess <= 0:
                    break
        page.units = [unit for unit in order if unit not in gone]
        return slices

    def _evictions(
        self, order: list[int], leaving: set[int], size: dict[int, int], excess: int
    ) -> Iterator[_Eviction]:
        """The best slice from each start, of units that may leave."""
        position = {unit: at for at, unit in enumerate(order)}
        short, long = self.fit.sizer.machine.target.conditional
        edges = [
            [(position[other], *link) for other, link in self.edges[unit].items() if other in size]
            for unit in order
        ]
        for start in (start for start, unit in enumerate(order) if unit in leaving):
            evictions, added_crossings, cut_branches, moved_bytes = [], 0.0, 0, 0
            for at in range(start, min(len(order) - (start == 0), start + LONGEST_SLICE)):
                if order[at] not in leaving:
                    break
                moved_bytes += size[order[at]]
                for other, weight, branches in edges[at]:
                    sign = -1 if start <= other < at else 1
                    added_crossings += sign * weight
                    cut_branches += sign * branches
                # A branch that is cut takes its long form, and so frees less.
                freed = moved_bytes - cut_branches * (long - short)
                price = max(added_crossings, 0) / min(freed, excess) if freed > 0 else float("inf")
                evictions.append(
                    (price, abs(freed - excess) + cut_branches * long, start, at + 1, freed)
                )
                if freed >= excess and at - start >= SHORT_SLICE:
                    break
            yield _Eviction(*min(evictions))


class _PageFinder:
    """Finds pages for the slices of one round."""

    def __init__(self, overflow: Overflow) -> None:
        self.overflow, self.fit, pages = overflow, overflow.fit, overflow.fit.pages
        self.sizes = [block.size for block in overflow.program.blocks]
        self.page_of = {unit: page for page in pages for unit in page.units}
        self.masks = {page: overflow.mask_of(page.units) for page in pages}
        self.room = overflow.room
        self.number = {page: number for number, page in enumerate(pages)}
        self.with_new_pages = [[page] for page in pages]
        starting = (n for n, page in enumerate(pages) if self.masks[page] & overflow.startup_bits)
        self.last_of_startup = max(starting, default=0)

    def place(self, moves: list[_Move]) -> list[Page]:
        """Gives the pages that may now overflow."""
        overflow, unsettled = self.overflow, dict[Page, None]()

        def rank(move: _Move) -> tuple[int, float]:
            counts = (overflow.program.blocks[unit].count for unit in move.units)
            return -overflow.mask_of(move.units).bit_count(), -max(counts)

        for move in sorted(moves, key=rank):
            page = self._with_room(move) or self._with_idle_code(move)
            page = page or self._last_page(move) or self._new_page(move)
            page.units += move.units
            self.page_of |= dict.fromkeys(move.units, page)
            self.room[page] = self.fit.room(page)
            if self.room[page] < 0:
                unsettled[page] = None
        self.fit.pages = [page for pages in self.with_new_pages for page in pages]
        return list(unsettled)

    def _with_room(self, move: _Move) -> Page | None:
        """A page that it has jumps with, or else the nearest."""
        fit, weight_to = self.fit, dict[Page, float]()
        for unit in move.units:
            for other, (weight, _) in self.overflow.edges[unit].items():
                if other in self.page_of:
                    weight_to[self.page_of[other]] = weight_to.get(self.page_of[other], 0) + weight
        need = sum(self.sizes[unit] for unit in move.units)
        linked = (
            page
            for page in sorted(weight_to, key=lambda p: -weight_to[p])
            if self.room[page] >= need
        )
        offers = list(self._suitable(move, linked))
        alone = sum(sum(fit.sizer.sizes(cluster)) for cluster in fit.clusters(move.units))
        roomy = self._suitable(
            move, (page for page in self._near(move) if self.room[page] >= alone)
        )
        offers += nsmallest(TRIED_PAGES, roomy, key=lambda page: self._distance(page, move))
        return next((page for page in offers if fit.room(page, move.units) >= 0), None)

    def _with_idle_code(self, move: _Move) -> Page | None:
        """For start-up code: a start-up page with enough code that never runs, which will leave."""
        masks, fit = self.overflow.masks, self.fit
        if not self.overflow.mask_of(move.units) & self.overflow.startup_bits:
            return None
        need = sum(sum(fit.sizer.sizes(cluster)) for cluster in fit.clusters(move.units))
        for page in sorted(
            self._suitable(move, self._near(move)), key=lambda p: self._distance(p, move)
        ):
            idle = sum(
                self.sizes[unit] for unit in page.units if not masks[unit] and unit not in fit.large
            )
            if idle and idle + self.room[page] >= need:
                return page
        return None

    def _last_page(self, move: _Move) -> Page | None:
        """If no run touches it yet, it costs the runs what a new page would, and the file less."""
        last, mask = self.fit.pages[-1], self.overflow.mask_of(move.units)
        if self.masks[last] or mask & self.overflow.startup_bits or last not in self._near(move):
            return None
        if last is move.source or self.fit.room(last, move.units) < 0:
            return None
        self.masks[last] = mask
        return last

    def _new_page(self, move: _Move) -> Page:
        """After the first of the pages that may take it."""
        page, first = Page([]), self._first_choice(move)
        self.number[page], self.masks[page] = first, self.overflow.mask_of(move.units)
        self.with_new_pages[first].append(page)
        return page

    def _first_choice(self, move: _Move) -> int:
        """Its own page, unless it is leaving those of start-up."""
        mask, startup_bits = self.overflow.mask_of(move.units), self.overflow.startup_bits
        return (
            self.number[move.source]
            if mask & startup_bits
            else max(self.number[move.source], self.last_of_startup)
        )

    def _near(self, move: _Move) -> Iterator[Page]:
        first = self._first_choice(move)
        return chain(*self.with_new_pages[max(first - NEAR, 0) : first + NEAR + 1])

    def _suitable(self, move: _Move, pages: Iterator[Page]) -> Iterator[Page]:
        """Those that all its runs touch anyway. Room in a start-up page is for code that runs."""
        mask, startup_bits = self.overflow.mask_of(move.units), self.overflow.startup_bits
        return (
            p
            for p in pages
            if not mask & ~self.masks[p] and (mask or not self.masks[p] & startup_bits)
        )

    def _distance(self, page: Page, move: _Move) -> tuple[int, int]:
        """Pages that fewer runs touch come first."""
        return self.masks[page].bit_count(), abs(self.number[page] - self.number[move.source])


def _edges(fit: Fit, costs: Sequence[float]) -> list[dict[int, tuple[float, int]]]:
    """Between two units: the cost of their jumps, and the branches that grow if they part."""
    jumps = zip(fit.unit_layout.program.jumps, costs, strict=True)
    found = [(j.source, j.target, cost, 0) for j, cost in jumps if j.target not in fit.large]
    for index, unit in fit.unit_of.items():
        block = fit.sizer.machine.blocks[index]
        goals = (goal for goal in (*block.conditionals, block.onward) if goal is not None)
        found += ((unit, fit.unit_of[goal], 0, 1) for goal in goals)
    edges: list[dict[int, tuple[float, int]]] = [{} for _ in fit.units]
    for a, b, cost, branch in found:
        if a != b:
            weight, branches = edges[a].get(b, (0, 0))
            edges[a][b] = edges[b][a] = (weight + cost, branches + branch)
    return edges
