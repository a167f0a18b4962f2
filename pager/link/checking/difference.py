"""What the checks are given, and what they find."""

from bisect import bisect, bisect_left
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from pager.binary.elf import THREAD_LOCAL, Elf, Symbol
from pager.binary.symbols import Symbols


class Difference(NamedTuple):
    what: str
    functions: frozenset[str] = frozenset()  # those concerned, if it is known which
    is_from_splitting: bool = False  # rather than from moving them at all


class AllowedChanges(NamedTuple):
    """What the user's own flags and options let the linker do differently in the two links."""

    drops_more: bool = False  # --gc-sections, where only our link has a section for each function
    folds_safely: bool = False  # --icf=safe: which functions share an address cannot be observed
    prefetch_table: str = ""  # the table of constructors that has one more entry, for --prefetch


@dataclass(frozen=True)
class Side:
    """One of the two programs."""

    elf: Elf
    with_symbols: Elf  # the same code with all symbols. For the reference, a link with a block map
    symbols: Symbols

    @cached_property
    def by_address(self) -> list[Symbol]:
        """The symbols that have an address."""
        loaded = {
            n
            for n, s in enumerate(self.with_symbols.sections)
            if s.is_loaded and not s.flags & THREAD_LOCAL
        }
        return sorted((s for s in self.symbols if s.section in loaded), key=attrgetter("value"))

    @cached_property
    def _addresses(self) -> list[int]:
        return [symbol.value for symbol in self.by_address]

    def next_address(self, address: int) -> int | None:
        """Of the first symbol after this one."""
        at = bisect(self._addresses, address)
        return self._addresses[at] if at < len(self._addresses) else None

    def symbols_at(self, address: int) -> list[Symbol]:
        """Those that start there or, if none does, those that start last before it and hold it."""
        end = bisect(self._addresses, address)
        if not end:
            return []
        last = self.by_address[bisect_left(self._addresses, self._addresses[end - 1]) : end]
        return [symbol for symbol in last if address - symbol.value < max(symbol.size, 1)]
