"""The one rule that chooses between the reference and the paged program, by their real addresses.

The paged program stays if none of its figures is worse by more than the slack, and if one that is
worse at all is paid for by one that is better.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pager.model.layout import WINDOW, Layout, footprints, input_places, spans_of, touched

# Of a figure. `measure` also counts the PLT, and only where instructions start. So with 0.02 it
# found more than that in 3 of 1,500 random links.
SLACK = 0.01
SMALL_PAGE = 4096  # one more page of up to this size is within the slack too

Extents = Sequence[tuple[int, int]]  # addresses and sizes


class Figure(NamedTuple):
    what: str  # completes "it would", with {} for the number
    before: float
    after: float
    spare: int = 0

    @property
    def is_too_much(self) -> bool:
        return self.after - self.before > max(SLACK * self.before, self.spare)

    def __str__(self) -> str:
        return f"it would {self.what.format(f'{self.after:,.0f}')}, not {self.before:,.0f}"


def loss(layout: Layout, code: tuple[Extents, Extents] | None, growth: int = 0) -> Figure | None:
    """The figure for which the paged program must go, if there is one.

    Where it is not known what runs, `code` has all the code of the two programs. `growth` is the
    file's, in bytes.
    """
    figures = list(_figures(layout, code))
    if growth > WINDOW:  # less is what alignment takes in any link
        figures.append(Figure("add {} bytes to the file", 0, growth, spare=growth))
    is_paid_for = any(figure.after < figure.before for figure in figures)
    worse = (figure for figure in figures if figure.after > figure.before)
    return next((figure for figure in worse if figure.is_too_much or not is_paid_for), None)


def _figures(layout: Layout, code: tuple[Extents, Extents] | None) -> Iterator[Figure]:
    program, page_size = layout.program, layout.page_size
    sides, spare = (input_places(program), layout.places), int(page_size <= SMALL_PAGE)

    def count(places: Sequence[Extents], size: int) -> tuple[int, int]:
        before, after = (touched(spans_of([p for p in side if p[1]], size)) for side in places)
        return before, after

    if code:
        yield Figure("spread its code over {} pages", *count(code, page_size), spare)
    else:
        running = program.running()
        ran = [[places[block] for block in running] for places in sides]
        yield Figure("touch {} pages", *count(ran, page_size), spare)
        yield Figure("touch {} windows", *count(ran, WINDOW))
    for old, new in zip(*(footprints(program, places, page_size) for places in sides), strict=True):
        yield Figure("touch {} pages at start-up", old.pages, new.pages, spare)
        yield Figure("touch {} windows at start-up", old.windows, new.windows)
    yield Figure("make {} inter-page jumps", layout.crossings.before, layout.crossings.after)
