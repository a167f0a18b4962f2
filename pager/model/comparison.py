"""What `compare` finds: the figures of several strategies at several page sizes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from pager.model.layout import Footprint
from pager.model.other_runs import Score
from pager.model.program import Program


@dataclass(frozen=True)
class Row:
    strategy: str
    page_size: int
    crossings: float
    cost: float
    pages: int
    padding: int
    taken_jumps: float
    seconds: float
    optimum: float | None = None  # the least cost at this page size, where that is proven
    bound: float | None = None  # where asked for: no layout of whole blocks costs less
    startup: tuple[Footprint, ...] = ()  # of each start-up run
    faults: Mapping[int, int] = field(default_factory=dict)  # by the number of frames
    on: tuple[Score, ...] = ()  # runs that it was not planned on


@dataclass(frozen=True)
class Comparison:
    program: Program
    rows: tuple[Row, ...]
    notes: tuple[str, ...]
    policy: str = "lru"  # of the faults

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)

    def by_page_size(self) -> dict[int, list[Row]]:
        rows: dict[int, list[Row]] = {}
        for row in self.rows:
            rows.setdefault(row.page_size, []).append(row)
        return rows
