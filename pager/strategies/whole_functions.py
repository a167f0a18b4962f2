"""Lay out whole functions, for a linker that is told only their order, or that and their pages."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import accumulate, groupby
from statistics import mode

from pager.model.layout import Layout, crossing_cost
from pager.model.program import Program
from pager.model.units import Unit, WholeFunction, contracted, placed, with_start_offsets

Planner = Callable[[Program], Layout]

# The coldest functions, up to this share of the jumps, may go wherever they fit. Not measured.
FILLERS = 0.01


def in_pages(
    program: Program, functions: Sequence[WholeFunction], page_size: int, planner: Planner
) -> Layout:
    """With gaps, so that a function which fits in a page lies in one."""
    placer = _Placer(program, functions, page_size)
    plan = placer.planned(
        with_start_offsets(placer.units, program, page_size, lambda _: placer.usual), planner
    )
    if not plan.keeps_pages:
        return placer.back_to_back(plan, plan.order)
    for page in _pages(plan):
        placer.start_page()
        placer.end += placer.units[page[0]].lead
        for unit in page:
            if unit != page[0] and placer.straddles(unit):  # alignment took more than was planned
                placer.start_page()
            placer.add(unit)
    return placer.layout(plan)


def back_to_back(
    program: Program, functions: Sequence[WholeFunction], page_size: int, planner: Planner
) -> Layout:
    """Without gaps. Functions that hardly run fill each page up, so that the next starts well."""
    placer = _Placer(program, functions, page_size)
    plan = placer.planned(placer.units, planner)
    orders = [plan.order, range(len(placer.units))]
    if plan.keeps_pages:
        orders.insert(0, _filled(plan, placer))
    return min((placer.back_to_back(plan, order) for order in orders), key=crossing_cost)


def _pages(plan: Layout) -> list[list[int]]:
    return [list(page) for _, page in groupby(plan.order, lambda unit: plan.spans[unit][-1])]


def _too_hot_to_fill_with(program: Program) -> set[int]:
    cost = [0.0] * len(program.blocks)
    for jump in program.jumps:
        cost[jump.source] += jump.cost
        cost[jump.target] += jump.cost
    coldest = sorted(range(len(cost)), key=cost.__getitem__)
    spare = bisect_right(list(accumulate(cost[unit] for unit in coldest)), FILLERS * sum(cost))
    return set(coldest[spare:])


def _filled(plan: Layout, placer: "_Placer") -> list[int]:
    busy, page_size = _too_hot_to_fill_with(plan.program), plan.page_size
    sizes = [block.size for block in plan.program.blocks]
    spare = sorted((sizes[unit], unit) for unit in plan.order if unit not in busy)
    for page in _pages(plan):
        if not (hot := [unit for unit in page if unit in busy]):
            continue
        room, need = -placer.end % page_size, sum(sizes[unit] for unit in hot)
        slack = -need % page_size  # by so much these may start late, and still end in time
        while need > room > 0 and page_size - room > slack and spare:
            # The least filler that reaches the page's end, or else the largest that falls short.
            at = bisect_left(spare, (room, 0))
            if at == len(spare) or (at and spare[at][0] > room + slack):
                at -= 1
            elif spare[at][0] > room + slack:
                break
            placer.add(spare.pop(at)[1])
            room = -placer.end % page_size
        for unit in hot:
            placer.add(unit)
    return [*placer.order, *sorted(unit for _, unit in spare)]


class _Placer:
    """Puts functions one after another as a linker does. Those of one symbol make one unit."""

    def __init__(
        self, program: Program, functions: Sequence[WholeFunction], page_size: int
    ) -> None:
        self.program, self.page_size = program, page_size
        by_symbol: dict[str, list[WholeFunction]] = {}
        for function in functions:
            by_symbol.setdefault(function.symbol, []).append(function)
        self.groups = list(by_symbol.values())
        self.usual = mode(function.alignment for function in functions)
        self.units = [self._unit(group) for group in self.groups]
        self.end, self.order, self.addresses = 0, list[int](), [0] * len(program.blocks)

    def planned(self, units: list[Unit], planner: Planner) -> Layout:
        self.units = units
        return planner(contracted(self.program, units, self.page_size))

    def start_page(self) -> None:
        self.end += -self.end % self.page_size

    def straddles(self, unit: int) -> bool:
        end = self.end
        for function in self.groups[unit]:
            end += -end % function.alignment + function.prefix + sum(self._sizes(function))
        return (end - 1) // self.page_size > self.end // self.page_size

    def add(self, unit: int) -> None:
        self.order.append(unit)
        for function in self.groups[unit]:
            self.end += -self.end % function.alignment + function.prefix
            for block, size in zip(function.blocks, self._sizes(function), strict=True):
                self.addresses[block] = self.end
                self.end += size
            self.end += function.suffix

    def back_to_back(self, plan: Layout, order: Iterable[int]) -> Layout:
        self.end, self.order = 0, []
        for unit in order:
            self.add(unit)
        return self.layout(plan)

    def layout(self, plan: Layout) -> Layout:
        """What a strategy has proven of its plan does not hold for these addresses."""
        order = [block for unit in self.order for block in self.units[unit].blocks]
        plan = replace(plan, bound=None, notes=())
        return placed(plan, self.program, self.units, order, self.addresses)

    def _sizes(self, function: WholeFunction) -> list[int]:
        return [self.program.blocks[block].size for block in function.blocks]

    def _unit(self, group: Sequence[WholeFunction]) -> Unit:
        """With room for the most padding that it can need."""
        sizes: list[int] = []
        for function in group:
            block_sizes = self._sizes(function)
            block_sizes[0] += function.prefix
            block_sizes[-1] += function.suffix
            block_sizes[-1] += -sum(block_sizes) % self.usual + max(
                function.alignment - self.usual, 0
            )
            sizes += block_sizes
        return Unit([block for function in group for block in function.blocks], sizes)
