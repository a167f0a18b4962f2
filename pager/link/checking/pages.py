"""Where the code of the paged program lies, by its symbols, and whether that is as planned.

The program has no block map. Each cluster has a symbol, with its address and size, and within a
cluster the blocks have the sizes that the plan predicts.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from pager.binary.symbols import Symbols
from pager.link.checking.difference import Difference
from pager.link.expected import Expected, ExpectedPage, ExpectedPart


class Place(NamedTuple):
    address: int
    size: int


@dataclass
class Findings:
    places: dict[int, Place] = field(default_factory=dict)  # of each block
    misplaced: set[str] = field(default_factory=set)  # functions that are not in their pages
    lost: set[str] = field(default_factory=set)  # symbols that are not there
    overflows: dict[int, int] = field(default_factory=dict)  # by page, the bytes that do not fit


def findings(expected: Expected, symbols: Symbols) -> Findings:
    found = Findings()
    for number, page in enumerate(expected.pages):
        if excess := _record_page(page, expected.alignment, symbols, found):
            found.overflows[number] = excess
    for part in expected.others:
        _record_part(part, symbols, found)
    return found


def differences(expected: Expected, found: Findings, symbols: Symbols) -> Iterator[Difference]:
    if found.lost:
        yield Difference("their symbols cannot be found again", frozenset(found.lost))
    filled = sorted((place, block) for block, place in found.places.items() if place.size)
    folded = {b for (a, _), (place, b) in pairwise(filled) if a.address + a.size > place.address}
    if folded:
        names = (
            part.function.symbol.name
            for part in expected.parts()
            if not folded.isdisjoint(part.blocks)
        )
        yield Difference("--icf folds them into others once they are paged", frozenset(names))
    # On AArch64, LLVM overrules the list for the blocks of an asm goto, and calls them cold.
    names = (part.function.symbol.name for part in expected.split_parts())
    if cold := frozenset(name for name in names if f"{name}.cold" in symbols.by_name):
        yield Difference("LLVM does not split them as it is asked to", cold, is_from_splitting=True)


def _record_page(page: ExpectedPage, alignment: int, symbols: Symbols, found: Findings) -> int:
    """Gives the bytes that do not fit. A cluster is in its place if only alignment separates it
    from the one before. The linker may have had its reasons to put it elsewhere, such as a script.
    """
    page_end: int | None = None
    previous_end: int | None = None
    for cluster in page.clusters:
        extents = [_record_part(part, symbols, found) for part in cluster.parts]
        if not (places := [place for place in extents if place]):
            continue
        start = min(place.address for place in places) - cluster.head
        stop = max(place.address + place.size for place in places) + cluster.tail
        page_start = start - page.lead - (start - page.lead) % alignment
        gap = start - (page_start + page.lead if previous_end is None else previous_end)
        if gap and not 0 < gap < _largest_alignment(start):
            found.misplaced.update(part.function.name for part in cluster.parts)
            continue
        if page_end is None:
            spans_pages = page.may_span_pages and cluster is page.clusters[0]
            page_end = stop + -stop % alignment if spans_pages else page_start + alignment
        previous_end = stop
    return max(previous_end - page_end, 0) if previous_end and page_end else 0


def _largest_alignment(address: int) -> int:
    return address & -address


def _record_part(part: ExpectedPart, symbols: Symbols, found: Findings) -> Place | None:
    """Whatever the symbol has beyond the predicted sizes counts with the last block."""
    symbol, function = symbols.find(part.symbol), part.function
    if symbol is None:
        found.lost.add(function.symbol.name)
        return None
    # A function without a block map shrinks if the link compiles it, and loses its loops' padding.
    length = symbol.size if function.blocks else min(symbol.size or function.size, function.size)
    address, end = symbol.value, symbol.value + length
    for block, size in zip(part.blocks, part.sizes, strict=True):
        size = end - address if block == part.blocks[-1] else min(size, end - address)
        found.places[block] = Place(address, size)
        address += size
    return Place(symbol.value, end - symbol.value)
