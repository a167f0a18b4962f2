"""What `fitting/` has told the linker, as `checking/` needs to know it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pager.binary.functions import Function
from pager.binary.symbols import SymbolKey

PREFETCH = "__ocp_prefetch"  # the symbol of the routine that --prefetch adds


class PlannedRow(NamedTuple):
    """Blocks of one function that lie back to back behind one symbol."""

    function: Function
    symbol: SymbolKey
    blocks: Sequence[int]
    sizes: Sequence[int]  # as predicted


class PlannedCluster(NamedTuple):
    rows: Sequence[PlannedRow]  # one, unless sections of several functions move whole
    is_split: bool
    head: int  # bytes before the first symbol
    tail: int  # and behind the last one's end


class PlannedPage(NamedTuple):
    clusters: Sequence[PlannedCluster]
    lead: int  # the padding at its start
    may_run_on: bool  # whether the first cluster is one unit, which may be larger than a page


class Plan(NamedTuple):
    page_size: int  # or 1, if its code lies back to back from wherever it starts
    pages: Sequence[PlannedPage]
    others: Sequence[PlannedRow]  # the functions that are in the figures, but in no page

    def rows(self) -> Iterator[PlannedRow]:
        yield from (row for page in self.pages for c in page.clusters for row in c.rows)
        yield from self.others

    def split_rows(self) -> Iterator[PlannedRow]:
        return (c.rows[0] for page in self.pages for c in page.clusters if c.is_split)
