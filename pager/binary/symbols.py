"""Find a symbol of one link again in another link of the same inputs."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from pager.binary.elf import SECTION, Elf, Symbol

PART = ".__part."  # in the symbol of a cluster that LLVM was asked for, before its number
# What LLVM, GCC and BOLT add to a function's name for the clusters that lack its entry.
_CLUSTER = re.compile(r"\.(__part\.\d+|cold(\.\d+)?|warm|eh)$")
_MARKS_A_PLACE = ("$x.", "$d.", ".L")  # as `$x` and `$d` do, for disassemblers and the linker


class SymbolKey(NamedTuple):
    name: str
    file: str = ""  # the source file of a local symbol
    copy: int = 0  # where even those two do not tell symbols apart


def owner(symbol: str) -> str:
    """The function to which a cluster's symbol belongs."""
    return _CLUSTER.sub("", symbol) if "." in symbol else symbol


class Symbols:
    """Those that name something in a program."""

    def __init__(self, elf: Elf) -> None:
        self.by_name: dict[str, list[Symbol]] = {}
        for symbol in elf.symbols:
            name = symbol.name
            if symbol.section and symbol.kind != SECTION and name not in ("", "$x", "$d"):
                if name in self.by_name:
                    self.by_name[name].append(symbol)
                elif not name.startswith(_MARKS_A_PLACE):
                    self.by_name[name] = [symbol]

    def __iter__(self) -> Iterator[Symbol]:
        return (symbol for namesakes in self.by_name.values() for symbol in namesakes)

    def key(self, symbol: Symbol) -> SymbolKey:
        if len(self.by_name[symbol.name]) == 1:
            return SymbolKey(symbol.name, symbol.file)
        return self._keys[id(symbol)]

    def find(self, key: SymbolKey) -> Symbol | None:
        """A name that only one symbol has is enough: GNU ld may give a temporary file as source."""
        namesakes = self.by_name.get(key.name, ())
        return namesakes[0] if len(namesakes) == 1 else self._ambiguous.get(key)

    @cached_property
    def _ambiguous(self) -> dict[SymbolKey, Symbol]:
        found = {}
        for namesakes in (some for some in self.by_name.values() if len(some) > 1):
            copies: dict[str, int] = {}
            for symbol in namesakes:
                copies[symbol.file] = copies.get(symbol.file, -1) + 1
                found[SymbolKey(symbol.name, symbol.file, copies[symbol.file])] = symbol
        return found

    @cached_property
    def _keys(self) -> dict[int, SymbolKey]:
        return {id(symbol): key for key, symbol in self._ambiguous.items()}
