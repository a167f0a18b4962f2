"""What `fitting/` has told the linker, as `checking/` needs to know it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pager.binary.functions import Function
from pager.binary.symbols import SymbolKey

PREFETCH = "__ocp_prefetch"  # the symbol of the routine that --prefetch adds


class ExpectedPart(NamedTuple):
    """Blocks of one function that lie back to back under one symbol."""

    function: Function
    symbol: SymbolKey
    blocks: Sequence[int]
    sizes: Sequence[int]  # as predicted


class ExpectedCluster(NamedTuple):
    parts: Sequence[ExpectedPart]  # one, unless sections of several functions move whole
    is_split: bool
    head: int  # bytes before the first symbol
    tail: int  # and after the last one's end


class ExpectedPage(NamedTuple):
    clusters: Sequence[ExpectedCluster]
    lead: int  # the padding at its start
    may_span_pages: bool  # whether the first cluster is one unit, which may be larger than a page


class Expected(NamedTuple):
    alignment: int  # of each page: the page size, or 1 if all code lies back to back
    pages: Sequence[ExpectedPage]
    others: Sequence[ExpectedPart]  # the functions that are in the figures, but in no page

    def parts(self) -> Iterator[ExpectedPart]:
        yield from (part for page in self.pages for c in page.clusters for part in c.parts)
        yield from self.others

    def split_parts(self) -> Iterator[ExpectedPart]:
        return (c.parts[0] for page in self.pages for c in page.clusters if c.is_split)
