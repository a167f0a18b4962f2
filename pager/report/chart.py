"""The geometry of the chart of cost against page size. Both axes are logarithmic."""

import math
from dataclasses import dataclass

from pager.model.comparison import Comparison
from pager.report import words

LEFT, RIGHT, TOP, BOTTOM = 110, 770, 20, 400
_MARGIN = 40  # between the frame and the first and last page size


@dataclass(frozen=True)
class Chart:
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    lines: dict[str, list[tuple[float, float, str]]]  # by strategy: each point and its title


def chart(result: Comparison) -> Chart:
    sizes = sorted(result.by_page_size())
    costs = [row.cost for row in result.rows]
    ticks = _ticks(min(costs), max(costs))

    def x(size: int) -> float:
        share = math.log(size / sizes[0], sizes[-1] / sizes[0]) if len(sizes) > 1 else 0.5
        return round(LEFT + _MARGIN + share * (RIGHT - LEFT - 2 * _MARGIN), 1)

    def y(cost: float) -> float:
        share = (_log(cost) - _log(ticks[0])) / (_log(ticks[-1]) - _log(ticks[0]))
        return round(BOTTOM - share * (BOTTOM - TOP), 1)

    lines: dict[str, list[tuple[float, float, str]]] = {}
    for row in result.rows:
        title = f"{words.number(row.cost)} at {words.page_size(row.page_size)}"
        lines.setdefault(row.strategy, []).append((x(row.page_size), y(row.cost), title))
    return Chart(
        [(x(size), words.page_size(size)) for size in sizes],
        [(y(tick), f"{tick:,}") for tick in ticks],
        lines,
    )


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
