"""The calls in a linked program's code, and whom they call.

The program is linked with `--emit-relocs`. Its relocations show where machine code calls out of
its section, without a disassembler, and name the callee of a call that goes through the PLT.
"""

from __future__ import annotations

from array import array
from bisect import bisect, bisect_left
from collections.abc import Collection, Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from pager.binary.elf import Elf, Symbol
from pager.binary.functions import Function
from pager.binary.targets import Target, Transfer

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

RELOCATION_SIZE = 4  # bytes from a call's relocation to its end, on both targets


class Call(NamedTuple):
    end: int  # the address after it
    callee: str | None  # a function's name; "" for one outside, and None for a call by pointer
    is_jump: bool  # a tail call that is direct


class Code:
    """The bytes of a program's code, and the places in it that the linker patched."""

    def __init__(self, elf: Elf, target: Target, functions: Iterable[Function]) -> None:
        self.elf, self.target = elf, target
        self.functions = {function.address: function for function in functions}
        self.sections = sorted((s for s in elf.sections if s.is_code), key=lambda s: s.address)
        self._starts = [section.address for section in self.sections]
        rows = _relocations(elf)
        self.relocation_ends = array("q", (rows[:, 0] + RELOCATION_SIZE).tobytes())
        self.relocation_symbols = array("q", (rows[:, 1] >> 32).tobytes())
        self._addends = rows[:, 2].copy()

    def bytes_at(self, address: int, size: int) -> bytes:
        section = self.sections[bisect(self._starts, address) - 1]
        start = address - section.address
        return section.data[start : start + size]

    def transfer_before(self, end: int) -> Transfer | None:
        section = self.sections[bisect_left(self._starts, end) - 1]
        return self.target.transfer_before(section.data, end - section.address)

    def relocations(self, start: int, stop: int) -> range:
        """The numbers of those that end after `start`, and by `stop`."""
        first = bisect(self.relocation_ends, start)
        return range(first, bisect(self.relocation_ends, stop, first))

    def references(self) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """For each patch, an address within it, and one within what it names."""
        import numpy as np

        values = np.array([symbol.value for symbol in self.elf.symbols], np.uint64).view(np.int64)
        named = values[np.asarray(self.relocation_symbols)] + self._addends + RELOCATION_SIZE
        return np.asarray(self.relocation_ends) - 1, named

    def called(self, addresses: Collection[int]) -> set[int]:
        """Those of them that are called directly, from another section."""
        import numpy as np

        if not addresses:
            return set()
        places, named = self.references()
        wanted = np.isin(named, list(addresses))
        pairs = zip(places[wanted].tolist(), named[wanted].tolist(), strict=True)
        transfers = ((self.transfer_before(place + 1), goal) for place, goal in pairs)
        return {
            goal for transfer, goal in transfers if transfer and transfer.size >= RELOCATION_SIZE
        }

    def symbol_of(self, relocation: int) -> Symbol:
        return self.elf.symbols[self.relocation_symbols[relocation]]

    def call_before(self, end: int) -> Call:
        """The call that is known to end here."""
        transfer = self.transfer_before(end)
        callee = self._name_at(end + transfer.distance) if transfer else None
        if callee is None and (relocations := self.relocations(end - 1, end)):
            symbol = self.symbol_of(relocations[-1])
            if transfer or symbol.is_function or not symbol.section:
                callee = (self._name_at(symbol.value) or "") if symbol.is_function else ""
        return Call(end, callee, is_jump=transfer is not None and transfer.kind != "call")

    def _name_at(self, address: int) -> str | None:
        return self.functions[address].name if address in self.functions else None

    def relocated_calls(self, start: int, stop: int) -> Iterator[Call]:
        """The direct calls to known functions that end after `start`, and by `stop`."""
        for relocation in self.relocations(start, stop):
            end = self.relocation_ends[relocation]
            transfer = self.transfer_before(end)
            if (
                transfer
                and transfer.size >= RELOCATION_SIZE
                and (call := self.call_before(end)).callee
            ):
                yield call


def _relocations(elf: Elf) -> NDArray[np.int64]:
    """A row for each, by address: that, its symbol and type, and its addend."""
    import numpy as np  # slow to load, which `--help` should not pay

    tables = (s for s in elf.sections if s.kind == "SHT_RELA" and not s.is_loaded)
    of_code = [np.frombuffer(s.view, "<i8") for s in tables if elf.sections[s.info].is_code]
    rows = np.concatenate([np.empty(0, np.int64), *of_code]).reshape(-1, 3)
    return rows[np.argsort(rows[:, 0], kind="stable")]
