"""The geometry of a map of pages: a row for each page, and arcs for the jumps between rows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from pager.model.layout import Layout, each_crossing, input_places
from pager.report import words

LEFT, WIDTH = 170, 350  # of the rows; the arcs are to their left
HEIGHT = 1300  # that the rows share, within these bounds for each
LOWEST_ROW, TALLEST_ROW = 8, 72
CROWDED, THIN_ROW = 20, 3  # among rows lower than the first, a page that never runs gets the second
LEVELS = 5  # of heat, above level 0 for code that never runs
ARCS = 60  # the heaviest are drawn
_LETTER = 10.5  # the width of one, to tell which labels fit
_LINE = 22  # the height of a line of text


@dataclass(frozen=True)
class Arc:
    path: str
    width: float
    title: str


@dataclass(frozen=True)
class Strip:
    top: int
    height: int
    is_numbered: bool

    @property
    def middle(self) -> float:
        return self.top + self.height / 2


@dataclass(frozen=True)
class PageMap:
    rows: dict[int, Strip]  # for each page in which a block starts or ends
    bars: list[str]  # for each level of heat, a path that outlines its blocks
    startup: str  # a path that underlines the code of the start-up runs
    labels: list[tuple[float, float, str]]
    arcs: list[Arc]
    undrawn: float  # the cost that has no arc

    @property
    def height(self) -> int:
        return sum(row.height for row in self.rows.values())


def heat_bounds(layout: Layout) -> list[float]:
    """The most runs at each level from 1 up: equal steps on a log scale."""
    most = max(block.count for block in layout.program.blocks)
    return [(1 + most) ** (level / LEVELS) - 1 for level in range(1, LEVELS)] + [most]


def page_maps(layout: Layout) -> tuple[PageMap, PageMap]:
    """Before and after, to one scale."""
    program = layout.program
    sides = (
        (input_places(program), layout.spans_before),
        (layout.places, layout.spans),
    )
    pages = [_pages(layout, spans) for _, spans in sides]
    flows = [_flows(layout, spans) for _, spans in sides]
    height = min(max(HEIGHT // (6 + max(map(len, pages))), LOWEST_ROW), TALLEST_ROW)
    heaviest = max((abs(cost) for flow in flows for cost in flow.values()), default=0) or 1
    maps, unit = [], "in cost" if program.has_costs else "crossings"
    for (places, _), side_pages, flow in zip(sides, pages, flows, strict=True):
        rows = _rows(side_pages, height)
        ranked = sorted(flow.items(), key=lambda item: -abs(item[1]))
        arcs = [_arc(pair, cost, rows, heaviest, unit) for pair, cost in ranked[:ARCS]]
        undrawn = sum(cost for _, cost in ranked[ARCS:])
        bars, labels = _bars(layout, places, rows, roomy=height == TALLEST_ROW)
        maps.append(
            PageMap(rows, bars, _underlines(layout, places, rows), labels, arcs[::-1], undrawn)
        )
    return maps[0], maps[1]


def _pages(layout: Layout, spans: Sequence[range]) -> dict[int, bool]:
    """Whether each page runs."""
    pages = dict.fromkeys(sorted({end for span in spans for end in (span[0], span[-1])}), False)
    for block in layout.program.running():
        pages[spans[block][0]] = pages[spans[block][-1]] = True
    return pages


def _rows(pages: dict[int, bool], height: int) -> dict[int, Strip]:
    rows, top, free = {}, 0, 0.0
    for number, (page, runs) in enumerate(pages.items()):
        row_height = height if runs or height >= CROWDED else THIN_ROW
        is_numbered = top + row_height / 2 >= free and (row_height >= _LINE or number % 5 == 0)
        rows[page] = Strip(top, row_height, is_numbered)
        free = rows[page].middle + _LINE if is_numbered else free
        top += row_height
    return rows


def _flows(layout: Layout, spans: Sequence[range]) -> dict[tuple[int, int], float]:
    """The cost between each two pages, either way."""
    flows: dict[tuple[int, int], float] = {}
    for crossing in each_crossing(layout.program, spans):
        if crossing.cost:
            a, b = sorted((spans[crossing.source][-1], spans[crossing.target][0]))
            flows[a, b] = flows.get((a, b), 0) + crossing.cost
    return flows


def _arc(pair: tuple[int, int], cost: float, rows: dict[int, Strip], most: float, unit: str) -> Arc:
    y1, y2 = (rows[page].middle for page in pair)
    edge = LEFT - 4
    bend = edge - min(1.3 * edge, 10 + 9 * math.sqrt(y2 - y1))
    first = min(rows)
    return Arc(
        f"M{edge} {y1:g}C{bend:.0f} {y1:g} {bend:.0f} {y2:g} {edge} {y2:g}",
        round(0.5 + 7 * (abs(cost) / most) ** 0.7, 2),
        f"pages {pair[0] - first} and {pair[1] - first}: {words.number(cost)} {unit}",
    )


def _underlines(layout: Layout, places: Sequence[tuple[int, int]], rows: dict[int, Strip]) -> str:
    m, lines = layout.page_size, list[list[int]]()  # page, and the first byte and the end in it
    for address, size in sorted({places[b] for run in layout.program.startup for b in run}):
        for page in sorted({address // m, (address + size - 1) // m}) if size else ():
            start, end = max(address - page * m, 0), min(address + size - page * m, m)
            if lines and lines[-1][0] == page and start - lines[-1][2] <= m / WIDTH:
                lines[-1][2] = end
            else:
                lines.append([page, start, end])
    return "".join(
        f"M{LEFT + WIDTH * start / m:.1f} {rows[page].top + rows[page].height - 1}"
        f"h{WIDTH * (end - start) / m:.2f}"
        for page, start, end in lines
    )


def _bars(
    layout: Layout, places: Sequence[tuple[int, int]], rows: dict[int, Strip], roomy: bool
) -> tuple[list[str], list[tuple[float, float, str]]]:
    """A block's bar is taller as well as darker for its heat."""
    m, bounds = layout.page_size, heat_bounds(layout)
    names = words.block_names(layout.program) if roomy else []
    strips: list[list[int]] = []  # page, level, and the first byte and the end within the page
    labels: list[tuple[float, float, str]] = []
    for index in sorted(range(len(places)), key=places.__getitem__):
        (address, size), count = places[index], layout.program.blocks[index].count
        level = count and 1 + sum(count > bound for bound in bounds)
        for page in sorted({address // m, (address + size - 1) // m}) if size else ():
            start, end = max(address - page * m, 0), min(address + size - page * m, m)
            if not roomy and strips and strips[-1][:2] == [page, level] and strips[-1][3] == start:
                strips[-1][3] = end
            else:
                strips.append([page, int(level), start, end])
            if roomy and len(names[index]) * _LETTER < WIDTH * (end - start) / m:
                labels.append(
                    (LEFT + WIDTH * (start + end) / 2 / m, rows[page].top + _LINE, names[index])
                )
    bars: list[list[str]] = [[] for _ in range(LEVELS + 1)]
    for page, level, start, end in strips:
        x, width = LEFT + WIDTH * start / m, WIDTH * (end - start) / m
        width -= 1 if roomy and width > 2 else 0
        bottom = rows[page].top + rows[page].height * 15 // 16
        full = bottom - rows[page].top - (_LINE + 6 if roomy else 0)
        height = max(1, full * (0.25 + 0.75 * level / LEVELS))
        bars[level].append(f"M{x:.1f} {bottom}v{-height:.1f}h{width:.2f}v{height:.1f}z")
    return ["".join(level) for level in bars], labels
