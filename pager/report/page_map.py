"""The geometry of a map of pages: a row for each page, and arcs for the jumps between rows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from pager.layout import Layout, each_crossing, input_places
from pager.report import words
from pager.report.story import block_names

LEFT, WIDTH = 170, 350  # of the rows; the arcs are to their left
HEIGHT = 880  # that the rows share, within these bounds for each
LOWEST_ROW, TALLEST_ROW = 4, 52
LEVELS = 5  # of heat, above level 0 for code that never runs
ARCS = 60  # the heaviest are drawn
_LETTER = 7.5  # the width of one, to tell which labels fit


@dataclass(frozen=True)
class Arc:
    path: str
    width: float
    title: str


@dataclass(frozen=True)
class PageMap:
    pages: list[int]  # those in which a block starts or ends
    row: int  # the height of each
    bars: list[str]  # for each level of heat, a path that outlines its blocks
    labels: list[tuple[float, float, str]]
    arcs: list[Arc]
    undrawn: float  # the crossings that have no arc


def heat_bounds(layout: Layout) -> list[float]:
    """The most runs at each level from 1 up: equal steps on a log scale."""
    most = max(block.count for block in layout.program.blocks)
    return [(1 + most) ** (level / LEVELS) - 1 for level in range(1, LEVELS)] + [most]


def page_maps(layout: Layout) -> tuple[PageMap, PageMap]:
    """Before and after, to one scale."""
    program = layout.program
    sides = (
        (input_places(program), layout.spans_before),
        (list(zip(layout.addresses, (b.size for b in program.blocks), strict=True)), layout.spans),
    )
    pages = [sorted({end for span in spans for end in (span[0], span[-1])}) for _, spans in sides]
    flows = [_flows(layout, spans) for _, spans in sides]
    row = min(max(HEIGHT // max(map(len, pages)), LOWEST_ROW), TALLEST_ROW)
    heaviest = max((count for flow in flows for count in flow.values()), default=1)
    maps = []
    for (places, _), own, flow in zip(sides, pages, flows, strict=True):
        top = {page: row * number for number, page in enumerate(own)}
        ranked = sorted(flow.items(), key=lambda item: -item[1])
        arcs = [_arc(pair, count, top, row, heaviest) for pair, count in ranked[:ARCS]]
        undrawn = sum(count for _, count in ranked[ARCS:])
        maps.append(PageMap(own, row, *_bars(layout, places, top, row), arcs[::-1], undrawn))
    return maps[0], maps[1]


def _flows(layout: Layout, spans: Sequence[range]) -> dict[tuple[int, int], float]:
    """The crossings between each two pages, either way."""
    flows: dict[tuple[int, int], float] = {}
    for crossing in each_crossing(layout.program, spans):
        if crossing.count:
            a, b = sorted((spans[crossing.source][-1], spans[crossing.target][0]))
            flows[a, b] = flows.get((a, b), 0) + crossing.count
    return flows


def _arc(pair: tuple[int, int], count: float, top: dict[int, int], row: int, most: float) -> Arc:
    y1, y2 = (top[page] + row / 2 for page in pair)
    edge = LEFT - 4
    bend = edge - min(1.3 * edge, 10 + 8 * math.sqrt(y2 - y1))
    first = min(top)
    return Arc(
        f"M{edge} {y1:g}C{bend:.0f} {y1:g} {bend:.0f} {y2:g} {edge} {y2:g}",
        round(0.5 + 7 * (count / most) ** 0.7, 2),
        f"pages {pair[0] - first} and {pair[1] - first}: {words.number(count)} crossings",
    )


def _bars(
    layout: Layout, places: Sequence[tuple[int, int]], top: dict[int, int], row: int
) -> tuple[list[str], list[tuple[float, float, str]]]:
    """A block's bar is taller as well as darker for its heat."""
    m, bounds, roomy = layout.page_size, heat_bounds(layout), row == TALLEST_ROW
    names = block_names(layout.program) if roomy else []
    pieces: list[list[int]] = []  # page, level, and the first byte and the end within the page
    labels = []
    for index in sorted(range(len(places)), key=places.__getitem__):
        (address, size), count = places[index], layout.program.blocks[index].count
        level = count and 1 + sum(count > bound for bound in bounds)
        for page in sorted({address // m, (address + size - 1) // m}) if size else ():
            start, end = max(address - page * m, 0), min(address + size - page * m, m)
            if not roomy and pieces and pieces[-1][:2] == [page, level] and pieces[-1][3] == start:
                pieces[-1][3] = end
            else:
                pieces.append([page, int(level), start, end])
            if roomy and len(names[index]) * _LETTER < WIDTH * (end - start) / m:
                labels.append(
                    (LEFT + WIDTH * (start + end) / 2 / m, top[page] + 16.0, names[index])
                )
    full = row - (24 if roomy else 1 if row < 12 else 3)
    bars: list[list[str]] = [[] for _ in range(LEVELS + 1)]
    for page, level, start, end in pieces:
        x, width = LEFT + WIDTH * start / m, WIDTH * (end - start) / m
        width -= 1 if roomy and width > 2 else 0
        height = full * (0.25 + 0.75 * level / LEVELS)
        bottom = top[page] + row - (4 if roomy else 1)
        bars[level].append(f"M{x:.1f} {bottom}v{-height:.1f}h{width:.2f}v{height:.1f}z")
    return ["".join(level) for level in bars], labels
