"""The one rule that chooses between the reference and the paged program, by their real addresses.

The paged program stays unless a metric gets worse by more than its tolerance, or one gets worse and
none gets better.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pager.model.layout import WINDOW, Layout, footprints, input_places, spans_of, touched

# The share by which a metric may get worse. `measure` counts a little differently: with 0.02 here,
# it found over 2% in 3 of 1,500 random links.
SLACK = 0.01
SMALL_PAGE = 4096  # one more page of up to this size is within the slack too

Extents = Sequence[tuple[int, int]]  # addresses and sizes


class Metric(NamedTuple):
    what: str  # completes "it would", with {} for the number
    before: float
    after: float
    tolerance: int = 0

    @property
    def is_too_much(self) -> bool:
        return self.after - self.before > max(SLACK * self.before, self.tolerance)

    def __str__(self) -> str:
        return f"it would {self.what.format(f'{self.after:,.0f}')}, not {self.before:,.0f}"


def regression(
    layout: Layout, all_code: tuple[Extents, Extents] | None, growth: int = 0
) -> Metric | None:
    """The metric for which the paged program must go, if there is one.

    Where it is not known what runs, `all_code` has all the code of the two programs. `growth` is
    the file's, in bytes.
    """
    metrics = list(_metrics(layout, all_code))
    if growth > WINDOW:  # less is what alignment takes in any link
        # Growth has no limit of its own. It only needs something else to get better.
        metrics.append(Metric("add {} bytes to the file", 0, growth, tolerance=growth))
    is_paid_for = any(metric.after < metric.before for metric in metrics)
    worse = (metric for metric in metrics if metric.after > metric.before)
    return next((metric for metric in worse if metric.is_too_much or not is_paid_for), None)


def _metrics(layout: Layout, all_code: tuple[Extents, Extents] | None) -> Iterator[Metric]:
    program, page_size = layout.program, layout.page_size
    sides, tolerance = (input_places(program), layout.places), int(page_size <= SMALL_PAGE)

    def count(places: Sequence[Extents], size: int) -> tuple[int, int]:
        before, after = (touched(spans_of([p for p in side if p[1]], size)) for side in places)
        return before, after

    if all_code:
        yield Metric("spread its code over {} pages", *count(all_code, page_size), tolerance)
    else:
        running = program.running()
        ran = [[places[block] for block in running] for places in sides]
        yield Metric("touch {} pages", *count(ran, page_size), tolerance)
        yield Metric("touch {} windows", *count(ran, WINDOW))
    for old, new in zip(*(footprints(program, places, page_size) for places in sides), strict=True):
        yield Metric("touch {} pages at start-up", old.pages, new.pages, tolerance)
        yield Metric("touch {} windows at start-up", old.windows, new.windows)
    yield Metric("make {} inter-page jumps", layout.crossings.before, layout.crossings.after)
