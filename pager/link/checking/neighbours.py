"""Whether code that needs its neighbour still has it."""

from collections.abc import Iterator, Sequence

from pager.binary.elf import UNTYPED
from pager.binary.symbols import PART, SymbolKey, owner
from pager.binary.ties import Fallthrough
from pager.link.checking.difference import Difference, Side


def differences(
    reference: Side, paged: Side, fallthroughs: Sequence[Fallthrough]
) -> Iterator[Difference]:
    for first, second in fallthroughs:
        ends = first.functions[-1].symbol, second.functions[0].symbol
        if (gap := _gap(reference, *ends)) is not None and 0 <= gap < second.place.alignment:
            new = _gap(paged, *ends)
            # lld fills a gap with traps, so code runs on only where there is none.
            if new is None or not 0 <= new < second.place.alignment or (new and not gap):
                yield Difference(f"{ends[0].name} would no longer run on into {ends[1].name}")
    split = {owner(name) for name in paged.symbols.by_name if PART in name}
    if parted := frozenset(_with_labels(reference) & split):
        yield Difference(
            "their code must stay between their labels", parted, is_from_splitting=True
        )


def _gap(side: Side, first: SymbolKey, second: SymbolKey) -> int | None:
    """A symbol without a size is taken to reach the next one."""
    one, other = side.symbols.find(first), side.symbols.find(second)
    if not one or not other:
        return None
    if not one.size and other.value > one.value and side.next_address(one.value) == other.value:
        return 0
    return other.value - one.value - one.size


def _with_labels(side: Side) -> set[str]:
    found, function = set(), None
    for symbol in side.by_address:
        if symbol.is_function and symbol.size:
            function = symbol
        elif (
            function
            and symbol.kind == UNTYPED
            and 0 < symbol.value - function.value < function.size
        ):
            found.add(function.name)
    return found
