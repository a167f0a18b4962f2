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
from pager.link.plan import Plan, PlannedPage, PlannedRow


class Place(NamedTuple):
    address: int
    size: int


@dataclass(frozen=True)
class Findings:
    places: dict[int, Place] = field(default_factory=dict)  # of each block
    misplaced: set[str] = field(default_factory=set)  # functions that are not in their pages
    lost: set[str] = field(default_factory=set)  # symbols that are not there
    overflows: dict[int, int] = field(default_factory=dict)  # by page, the bytes that do not fit


def findings(plan: Plan, symbols: Symbols) -> Findings:
    found = Findings()
    for number, page in enumerate(plan.pages):
        if excess := _read_page(page, plan.page_size, symbols, found):
            found.overflows[number] = excess
    for row in plan.others:
        _read_row(row, symbols, found)
    return found


def differences(plan: Plan, found: Findings, symbols: Symbols) -> Iterator[Difference]:
    if found.lost:
        yield Difference("their symbols cannot be found again", frozenset(found.lost))
    filled = sorted((place, block) for block, place in found.places.items() if place.size)
    folded = {b for (a, _), (place, b) in pairwise(filled) if a.address + a.size > place.address}
    if folded:
        names = (
            row.function.symbol.name for row in plan.rows() if not folded.isdisjoint(row.blocks)
        )
        yield Difference("--icf folds them into others once they are paged", frozenset(names))
    # On AArch64, LLVM overrules the list for the blocks of an asm goto, and calls them cold.
    names = (row.function.symbol.name for row in plan.split_rows())
    if cold := frozenset(name for name in names if f"{name}.cold" in symbols.by_name):
        yield Difference("LLVM does not split them as it is asked to", cold, is_from_splitting=True)


def _read_page(page: PlannedPage, page_size: int, symbols: Symbols, found: Findings) -> int:
    """Gives the bytes that do not fit. A cluster is in its place if only alignment parts it from
    the one before. The linker may have had its reasons to put it elsewhere, such as a script.
    """
    base = limit = end = None
    for cluster in page.clusters:
        extents = [_read_row(row, symbols, found) for row in cluster.rows]
        if not (places := [place for place in extents if place]):
            continue
        start = min(place.address for place in places) - cluster.head
        stop = max(place.address + place.size for place in places) + cluster.tail
        page_base = start - page.lead - (start - page.lead) % page_size
        gap = start - (page_base + page.lead if end is None else end)
        if gap and not 0 < gap < start & -start:
            found.misplaced.update(row.function.name for row in cluster.rows)
            continue
        if base is None:
            base, runs_on = page_base, page.may_run_on and cluster is page.clusters[0]
            limit = stop + -stop % page_size if runs_on else base + page_size
        end = stop
    return max(end - limit, 0) if end and limit else 0


def _read_row(row: PlannedRow, symbols: Symbols, found: Findings) -> Place | None:
    """Whatever the symbol has beyond the predicted sizes counts with the last block."""
    symbol, function = symbols.find(row.symbol), row.function
    if symbol is None:
        found.lost.add(function.symbol.name)
        return None
    # A function without a block map shrinks if the link compiles it, and loses its loops' padding.
    length = symbol.size if function.blocks else min(symbol.size or function.size, function.size)
    address, end = symbol.value, symbol.value + length
    for block, size in zip(row.blocks, row.sizes, strict=True):
        size = end - address if block == row.blocks[-1] else min(size, end - address)
        found.places[block] = Place(address, size)
        address += size
    return Place(symbol.value, end - symbol.value)
