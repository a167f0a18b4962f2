"""The geometry of a chart of lines, for `chart.html`. Both axes are logarithmic."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from pager.model.comparison import Comparison
from pager.model.faults import Faults
from pager.report import words

_LEFT, _RIGHT, _TOP, _BOTTOM = 110, 770, 20, 400
_MARGIN = 40  # between the frame and the first and last point


@dataclass(frozen=True)
class Chart:
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    lines: dict[str, list[tuple[float, float, str]]]  # by name: each point and its title
    x_title: str
    left: int = _LEFT
    right: int = _RIGHT
    bottom: int = _BOTTOM


def of_costs(result: Comparison) -> Chart:
    series: dict[str, dict[int, float]] = {}
    for row in result.rows:
        series.setdefault(row.strategy, {})[row.page_size] = row.cost
    return _chart(series, words.page_size, "page size")


def of_faults(
    faults: Mapping[int, Faults], more: Mapping[str, Mapping[int, float]] | None = None
) -> Chart:
    series = {**dict(reversed(words.fault_columns(faults).items())), **(more or {})}
    return _chart(series, lambda frames: f"{frames:,}", "frames")


def _chart(
    series: Mapping[str, Mapping[int, float]], named: Callable[[int], str], x_title: str
) -> Chart:
    xs = sorted({x for points in series.values() for x in points})
    ys = [y for points in series.values() for y in points.values()]
    ticks = _ticks(min(ys), max(ys))

    def left(x: int) -> float:
        share = math.log(x / xs[0], xs[-1] / xs[0]) if len(xs) > 1 else 0.5
        return round(_LEFT + _MARGIN + share * (_RIGHT - _LEFT - 2 * _MARGIN), 1)

    def top(y: float) -> float:
        share = (_log(y) - _log(ticks[0])) / (_log(ticks[-1]) - _log(ticks[0]))
        return round(_BOTTOM - share * (_BOTTOM - _TOP), 1)

    lines = {
        name: [(left(x), top(y), f"{words.number(y)} at {named(x)}") for x, y in points.items()]
        for name, points in series.items()
    }
    x_ticks, y_ticks = [(left(x), named(x)) for x in xs], [(top(y), f"{y:,}") for y in ticks]
    return Chart(x_ticks, y_ticks, lines, x_title)


def _log(cost: float) -> float:
    """Of one more than its size, so that no cost at all has a place, and a negative one too."""
    return math.copysign(math.log1p(abs(cost)), cost)


def _ticks(least: float, most: float) -> list[int]:
    """Round numbers from at most `least` to above `most`."""
    digits = (
        (1,) if most > 1000 * (1 + least) else (1, 2, 5) if most > 10 * least else (1, 2, 3, 5, 7)
    )
    powers = range(len(str(int(max(most, -least)))) + 1)
    rounds = sorted(
        {s * digit * 10**power for s in (-1, 0, 1) for power in powers for digit in digits}
    )
    first = max(tick for tick in rounds if tick <= least)
    return [tick for tick in rounds if first <= tick <= min(t for t in rounds if t > most)]
