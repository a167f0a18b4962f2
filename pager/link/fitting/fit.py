"""From a strategy's layout to pages of clusters, each a section, and the room that they leave."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby

from pager.link.fitting.clusters import Cluster, ClusterSizer
from pager.model.layout import Layout
from pager.model.program import Program
from pager.model.units import Unit, contracted, with_start_offsets

Planner = Callable[[Program], Layout]

# Bytes kept free in a page: one cluster in a thousand comes out a branch longer than predicted.
MARGIN = 6
MARGIN_AT_MOST = 1 / 128  # of a page, which matters in very small ones. Not measured, like the next
RETRY_MARGIN = 4  # bytes more after a link in which the page overflowed; each retry doubles them


@dataclass(eq=False)
class Page:
    """Code that starts at a page boundary. It spans several pages if its first unit is larger than
    one. In a layout without page breaks, one `Page` holds everything.
    """

    units: list[int]  # the strategy saw each as one block
    reserved: int = 0  # bytes by which a link has shown it to be underestimated


class Fit:
    """Runs the strategy on the units. `Overflow` then moves some between its `pages`."""

    def __init__(
        self,
        sizer: ClusterSizer,
        units: list[Unit],
        program: Program,
        page_size: int,
        planner: Planner,
        is_padded: bool,
    ) -> None:
        self.sizer, self.page_size = sizer, page_size
        self.alignment = page_size if is_padded else 1  # of the start of each of `pages`
        if is_padded:
            units = with_start_offsets(
                units, program, page_size, lambda u: sizer.alignment(tuple(u.blocks))
            )
        self.units = units
        self.unit_layout = planner(contracted(program, units, page_size))
        spans, order = self.unit_layout.spans, self.unit_layout.order
        if not is_padded:  # then no code that never runs is needed to fill gaps
            running = self.unit_layout.program.running()
            order = tuple(sorted(order, key=lambda unit: unit not in running))
        # A layout that lets blocks straddle pages is only an order, and is linked as one.
        self.has_page_breaks = is_padded and self.unit_layout.keeps_pages
        by_page = groupby(order, lambda unit: spans[unit][-1] if self.has_page_breaks else 0)
        self.pages = [Page(list(page)) for _, page in by_page]
        self._movable = [sizer.movable_at[unit.blocks[0]] for unit in self.units]
        self._is_entry = [sizer.machine.is_entry(unit.blocks[0]) for unit in self.units]
        self.unit_of = {b: number for number, unit in enumerate(self.units) for b in unit.blocks}
        self.large = {unit for unit in range(len(self.units)) if self._is_large(unit)}

    def clusters(self, page: Sequence[int]) -> list[Cluster]:
        """One for each function or whole section in a page, and one for each large unit. Without
        page breaks, one for each function's consecutive units. An entry block must lead its
        cluster.
        """
        members: list[list[int]] = []
        if self.has_page_breaks:
            by_movable: dict[int, list[int]] = {}
            for unit in page:
                if unit in self.large:
                    members.append([unit])
                else:
                    by_movable.setdefault(self._movable[unit], []).append(unit)
            for units in by_movable.values():
                entry = next((at for at, unit in enumerate(units) if self._is_entry[unit]), 0)
                members.append(units[entry:] + units[:entry])
        else:
            for unit in page:
                goes_on = members and self._movable[members[-1][0]] == self._movable[unit]
                if self._is_entry[unit] or not goes_on:
                    members.append([])
                members[-1].append(unit)
        return [
            tuple([block for unit in units for block in self.units[unit].blocks])
            for units in members
        ]

    def room(self, page: Page, more: Sequence[int] = ()) -> int:
        """The bytes that the page is expected to have left."""
        clusters = self.clusters([*page.units, *more])
        lead, end = self.lead(clusters[0]), self.end(clusters)
        is_compiled = any(self.sizer.machine.blocks[c[0]].function.blocks for c in clusters)
        margin = min(MARGIN, int(self.page_size * MARGIN_AT_MOST)) * is_compiled + page.reserved
        return self.capacity(clusters[0], lead + sum(self.sizer.sizes(clusters[0]))) - end - margin

    def end(self, clusters: Sequence[Cluster]) -> int:
        """Of a page's code, from the page's start."""
        end = self.lead(clusters[0])
        for cluster in clusters:
            end += -end % self.sizer.alignment(cluster) + sum(self.sizer.sizes(cluster))
        return end

    def reserve(self, number: int, excess: int, attempt: int) -> None:
        """After a link in which a page overflowed. Each attempt leaves more room than the last."""
        page = self.pages[number]
        padding = max(map(self.sizer.alignment, self.clusters(page.units)))  # changes with any move
        page.reserved += self.room(page) + excess + padding + (RETRY_MARGIN << attempt)

    def lead(self, first: Cluster) -> int:
        """The padding at the start of a page that starts with this cluster."""
        unit = self.unit_of[first[0]]
        return self.units[unit].lead if self.has_page_breaks and unit in self.large else 0

    def capacity(self, first: Cluster, size: int) -> int:
        """Of a page that starts with this cluster: a single unit may run on through others."""
        return max(size + -size % self.page_size if self.is_one_unit(first) else 0, self.page_size)

    def is_one_unit(self, cluster: Cluster) -> bool:
        return len(cluster) == len(self.units[self.unit_of[cluster[0]]].blocks)

    def _is_large(self, unit: int) -> bool:
        # Few units come near the page size, and only those are worth sizing alone.
        is_near = 2 * self.unit_layout.program.blocks[unit].size > self.page_size
        return is_near and sum(self.sizer.sizes(tuple(self.units[unit].blocks))) > self.page_size
