"""From a strategy's layout to pages of clusters, each a section, and the room that they leave."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby

from pager.link.fitting.clusters import Cluster, Clusters
from pager.model.layout import Layout
from pager.model.program import Program
from pager.model.units import Unit, contracted, with_start_offsets

Planner = Callable[[Program], Layout]

# Bytes kept free in a page: one cluster in a thousand comes out a branch longer than predicted.
MARGIN = 6


@dataclass(eq=False)
class Page:
    units: list[int]  # blocks of the strategy's program
    reserved: int = 0  # bytes by which a link has shown it to be underestimated


class Fit:
    def __init__(
        self,
        code: Clusters,
        units: list[Unit],
        program: Program,
        page_size: int,
        planner: Planner,
        is_padded: bool,
    ) -> None:
        self.code, self.page_size = code, page_size
        self.alignment = page_size if is_padded else 1  # of the start of each of `pages`
        if is_padded:
            units = with_start_offsets(
                units, program, page_size, lambda u: code.alignment(tuple(u.blocks))
            )
        self.units = units
        self.plan = planner(contracted(program, units, page_size))
        spans, order = self.plan.spans, self.plan.order
        if not is_padded:  # then no code that never runs is needed to fill gaps
            running = self.plan.program.running()
            order = tuple(sorted(order, key=lambda unit: unit not in running))
        # A layout that lets blocks straddle pages is only an order, and is linked as one.
        self.is_paged = is_padded and self.plan.keeps_pages
        rows = groupby(order, lambda unit: spans[unit][-1] if self.is_paged else 0)
        self.pages = [Page(list(page)) for _, page in rows]
        self._movable = [code.movable_at[unit.blocks[0]] for unit in self.units]
        self._is_entry = [code.machine.is_entry(unit.blocks[0]) for unit in self.units]
        self.unit_of = {b: number for number, unit in enumerate(self.units) for b in unit.blocks}
        self.large = {unit for unit in range(len(self.units)) if self._is_large(unit)}

    def clusters(self, page: Sequence[int]) -> list[Cluster]:
        """One for each movable in a page. An entry block must lead its cluster."""
        rows: list[list[int]] = []
        if self.is_paged:
            by_movable: dict[int, list[int]] = {}
            for unit in page:
                if unit in self.large:
                    rows.append([unit])
                else:
                    by_movable.setdefault(self._movable[unit], []).append(unit)
            for row in by_movable.values():
                entry = next((at for at, unit in enumerate(row) if self._is_entry[unit]), 0)
                rows.append(row[entry:] + row[:entry])
        else:
            for unit in page:
                goes_on = rows and self._movable[rows[-1][0]] == self._movable[unit]
                if self._is_entry[unit] or not goes_on:
                    rows.append([])
                rows[-1].append(unit)
        return [tuple([block for unit in row for block in self.units[unit].blocks]) for row in rows]

    def room(self, page: Page, more: Sequence[int] = ()) -> int:
        """The bytes that the page is expected to have left."""
        clusters = self.clusters([*page.units, *more])
        lead, end = self.lead(clusters[0]), self.end(clusters)
        is_compiled = any(self.code.machine.blocks[c[0]].function.blocks for c in clusters)
        margin = min(MARGIN, self.page_size // 128) * is_compiled + page.reserved
        return self.capacity(clusters[0], lead + sum(self.code.sizes(clusters[0]))) - end - margin

    def end(self, clusters: Sequence[Cluster]) -> int:
        """Of a page's code, from the page's start."""
        end = self.lead(clusters[0])
        for cluster in clusters:
            end += -end % self.code.alignment(cluster) + sum(self.code.sizes(cluster))
        return end

    def reserve(self, number: int, excess: int, attempt: int) -> None:
        """After a link in which a page overflowed. Each attempt leaves more room than the last."""
        page = self.pages[number]
        padding = max(map(self.code.alignment, self.clusters(page.units)))  # changes with any move
        page.reserved += self.room(page) + excess + padding + (4 << attempt)

    def lead(self, first: Cluster) -> int:
        """The padding at the start of a page that starts with this cluster."""
        unit = self.unit_of[first[0]]
        return self.units[unit].lead if self.is_paged and unit in self.large else 0

    def capacity(self, first: Cluster, size: int) -> int:
        """Of a page that starts with this cluster: a single unit may run on through others."""
        return max(size + -size % self.page_size if self.is_one_unit(first) else 0, self.page_size)

    def is_one_unit(self, cluster: Cluster) -> bool:
        return len(cluster) == len(self.units[self.unit_of[cluster[0]]].blocks)

    def _is_large(self, unit: int) -> bool:
        # Few units come near the page size, and only those are worth sizing alone.
        is_near = 2 * self.plan.program.blocks[unit].size > self.page_size
        return is_near and sum(self.code.sizes(tuple(self.units[unit].blocks))) > self.page_size
