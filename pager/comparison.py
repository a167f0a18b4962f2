"""What `compare` finds: the figures of several strategies at several page sizes."""

from dataclasses import dataclass

from pager.program import Program


@dataclass(frozen=True)
class Row:
    strategy: str
    page_size: int
    crossings: float
    pages: int
    padding: int
    taken_jumps: float
    seconds: float
    optimum: float | None  # the fewest crossings at this page size, where that is proven


@dataclass(frozen=True)
class Comparison:
    program: Program
    rows: tuple[Row, ...]
    notes: tuple[str, ...]

    def by_page_size(self) -> dict[int, list[Row]]:
        rows: dict[int, list[Row]] = {}
        for row in self.rows:
            rows.setdefault(row.page_size, []).append(row)
        return rows
