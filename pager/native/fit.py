"""From a strategy's layout to clusters, each a section, that fit their pages at their real sizes.

A strategy plans with sizes that its own moves then change. So each page is sized again as LLVM
will write it, and one that overflows sheds the stretch of blocks that it misses least. What is
shed goes to a page with room. Only if the compiler then still disagrees is it asked again.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice

from pager.layout import Layout
from pager.native.growth import cluster_sizes, expected_sizes
from pager.native.machine import Machine
from pager.program import Program

Cluster = tuple[int, ...]
Planner = Callable[[Program], Layout]

# Bytes kept free in a page: one cluster in a thousand comes out a branch longer than predicted.
MARGIN = 6
LONGEST_STRETCH = 24  # blocks that are shed as one; a longer stretch is shed in several
TRIED_PAGES = 4  # with room, for each stretch that was shed


class Fit:
    """`pages` lists units, each a block and those that must follow it, by their first block."""

    def __init__(self, machine: Machine, planner: Planner) -> None:
        self.machine = machine
        self.units = _units(machine)
        self.plan = planner(self._program())
        self.page_size = self.plan.page_size
        self.reserved: dict[int, int] = {}  # bytes by which a page was found to be underestimated
        self._sizes: dict[Cluster, list[int]] = {}
        blocks, spans = self.plan.program.blocks, self.plan.spans
        # A layout that lets blocks straddle pages is only an order, and is linked as one.
        self.is_paged = all(
            len(span) == 1 or block.size > self.page_size
            for block, span in zip(blocks, spans, strict=True)
        )
        order = [block for block in self.plan.order if block in self.units]
        runs = groupby(order, lambda block: spans[block][-1] if self.is_paged else 0)
        self.pages = [list(page) for _, page in runs]
        self.links = _links(machine, self.plan.program, self.units)

    def clusters(self, page: Sequence[int]) -> list[Cluster]:
        """One for each function in a page. An entry block must lead its cluster."""
        blocks = self.machine.blocks
        runs: list[list[int]] = []
        if self.is_paged:
            by_function: dict[str, list[int]] = {}
            for unit in page:
                if self._is_large(unit):
                    runs.append([unit])
                else:
                    by_function.setdefault(blocks[unit].function, []).append(unit)
            for run in by_function.values():
                entry = next((at for at, unit in enumerate(run) if blocks[unit].is_entry), 0)
                runs.append(run[entry:] + run[:entry])
        else:
            for unit in page:
                goes_on = runs and blocks[runs[-1][0]].function == blocks[unit].function
                if blocks[unit].is_entry or not goes_on:
                    runs.append([])
                runs[-1].append(unit)
        return [tuple(block for unit in run for block in self.units[unit]) for run in runs]

    def settle(self) -> None:
        """Shed from every page that overflows, and find pages for what is shed."""
        if not self.is_paged:
            return
        number = 0
        while number < len(self.pages):  # the pages that are added have their turn
            shed = []
            for page in range(number, len(self.pages)):
                while (excess := -self.room(page)) > 0 and len(self.pages[page]) > 1:
                    shed += self._shed(page, excess)
            number = len(self.pages)
            self._rehouse(shed)

    def room(self, page: int, guests: Sequence[int] = ()) -> int:
        """The bytes that the page is expected to have left."""
        clusters = self.clusters([*self.pages[page], *guests])
        sections = [self._section(cluster) for cluster in clusters]
        margin = min(MARGIN, self.page_size // 128)
        return self.left_by(clusters, sections) - margin - self.reserved.get(page, 0)

    def reserve(self, page: int, size: int) -> None:
        self.reserved[page] = self.reserved.get(page, 0) + size

    def left_by(self, clusters: Sequence[Cluster], sections: Sequence[tuple[int, int]]) -> int:
        """The bytes that sections, each a size and an alignment, leave of their page.

        A single unit that comes first may run on through further pages.
        """
        end = 0
        for size, alignment in sections:
            end += -end % alignment + size
        leading = sections[0][0] if clusters[0] == self.units[clusters[0][0]] else 0
        return max(leading + -leading % self.page_size, self.page_size) - end

    def _program(self) -> Program:
        """For the strategy. A unit's first block carries the size of all of it."""
        program = replace(self.machine.program, jumps=self.machine.jumps_to_plan())
        sizes = expected_sizes(self.machine, program.running())
        blocks = tuple(
            replace(block, size=sum(sizes[member] for member in self.units.get(index, ())))
            for index, block in enumerate(program.blocks)
        )
        return replace(program, blocks=blocks, places=None)

    def _section(self, cluster: Cluster) -> tuple[int, int]:
        """Its expected size and alignment. Assembly that aligns may pad anywhere within it."""
        first = self.machine.blocks[cluster[0]]
        least = self.machine.target.function_alignment if first.is_entry else 1
        return sum(self._sized(cluster)) + first.alignment, max(least, first.alignment)

    def _sized(self, cluster: Cluster) -> list[int]:
        if cluster not in self._sizes:
            self._sizes[cluster] = cluster_sizes(cluster, self.machine)
        return self._sizes[cluster]

    def _is_large(self, unit: int) -> bool:
        # Few units come near the page size, and only those are worth sizing alone.
        near = 2 * self.plan.program.blocks[unit].size > self.page_size
        return near and sum(self._sized(self.units[unit])) > self.page_size

    def _shed(self, page: int, excess: int) -> list[list[int]]:
        """Take out the stretches that cost the least crossings for each byte that they free."""
        size = {}
        for cluster in self.clusters(self.pages[page]):
            for block, bytes_ in zip(cluster, self._sized(cluster), strict=True):
                if block in self.units:
                    size[unit := block] = 0
                size[unit] += bytes_
        order, gone, shed = list(size), set[int](), []
        for _, _, start, stop, freed in sorted(self._stretches(order, size, excess)):
            stretch = order[start:stop]
            if gone.isdisjoint(stretch) and len(gone) + len(stretch) < len(order):
                gone.update(stretch)
                shed.append(stretch)
                if (excess := excess - max(freed, 1)) <= 0:
                    break
        self.pages[page] = [unit for unit in order if unit not in gone]
        return shed

    def _stretches(
        self, order: list[int], size: dict[int, int], excess: int
    ) -> Iterator[tuple[float, int, int, int, int]]:
        """The best stretch from each start: its price, its waste, its bounds, the bytes freed."""
        position = {unit: at for at, unit in enumerate(order)}
        near, far = self.machine.target.conditional
        links = [
            [(position[other], *link) for other, link in self.links[unit].items() if other in size]
            for unit in order
        ]
        for start in range(len(order)):
            offers, cost, cut, held = [], 0.0, 0, 0
            for at in range(start, min(len(order) - (start == 0), start + LONGEST_STRETCH)):
                held += size[order[at]]
                for other, weight, branches in links[at]:
                    sign = -1 if start <= other < at else 1
                    cost += sign * weight
                    cut += sign * branches
                freed = held - cut * (far - near)
                price = max(cost, 0) / min(freed, excess) if freed > 0 else float("inf")
                offers.append((price, abs(freed - excess) + cut * far, start, at + 1, freed))
                if not price and freed >= excess:
                    break
            yield min(offers)

    def _rehouse(self, shed: list[list[int]]) -> None:
        """Each stretch goes to a page that it has jumps with, to any with room, or to a new one."""
        page_of = {unit: number for number, page in enumerate(self.pages) for unit in page}
        room = {page: self.room(page) for page in range(len(self.pages))} if shed else {}
        blocks = self.plan.program.blocks
        hot = [page for page in room if any(blocks[unit].count for unit in self.pages[page])]
        for stretch in sorted(shed, key=lambda stretch: -max(blocks[u].count for u in stretch)):
            ties: dict[int, float] = {}
            for unit in stretch:
                for other, (weight, _) in self.links[unit].items():
                    if other in page_of:
                        ties[page_of[other]] = ties.get(page_of[other], 0) + weight
            need = sum(blocks[unit].size for unit in stretch)
            roomy = [page for page in sorted(ties, key=lambda p: -ties[p]) if room[page] >= need]
            need = sum(sum(self._sized(cluster)) for cluster in self.clusters(stretch))
            # Code that runs must not make a cold page hot.
            runs = any(blocks[unit].count for unit in stretch)
            open_ = (page for page in (hot if runs else room) if room[page] >= need)
            roomy += islice(open_, TRIED_PAGES)
            large = any(self._is_large(unit) for unit in stretch)
            fitting = (page for page in roomy if not large and self.room(page, stretch) >= 0)
            page = next(fitting, len(self.pages))
            if page == len(self.pages):
                self.pages.append([])
            self.pages[page] += stretch
            page_of |= dict.fromkeys(stretch, page)
            room[page] = self.room(page)
            if runs and page not in hot:
                hot.append(page)


def _units(machine: Machine) -> dict[int, Cluster]:
    """Blocks that cannot part. A function's landing pads must share a section, and a block that
    has no code and leads nowhere could make an empty one, for which there is no unwind table.
    """
    units: dict[int, list[int]] = {}
    first_pad: dict[str, int] = {}
    leader = 0
    for index, block in enumerate(machine.blocks):
        if block.is_pad:
            leader = first_pad.setdefault(block.function, index)
        elif block.is_entry or block.body or block.successors:
            leader = index
        units.setdefault(leader, []).append(index)
    return {leader: tuple(unit) for leader, unit in units.items()}


def _links(
    machine: Machine, program: Program, units: dict[int, Cluster]
) -> dict[int, dict[int, tuple[float, int]]]:
    """Between two units: the cost of their jumps, and the branches that grow if they part."""
    unit_of = {block: leader for leader, unit in units.items() for block in unit}
    found = [(jump.source, jump.target, jump.cost, 0) for jump in program.jumps if jump.cost]
    for index, block in enumerate(machine.blocks):
        goals = (goal for goal in (*block.conditionals, block.onward) if goal is not None)
        found += ((index, goal, 0, 1) for goal in goals)
    links: dict[int, dict[int, tuple[float, int]]] = {leader: {} for leader in units}
    for source, target, cost, branch in found:
        a, b = unit_of[source], unit_of[target]
        if a != b:
            weight, branches = links[a].get(b, (0, 0))
            links[a][b] = links[b][a] = (weight + cost, branches + branch)
    return links
