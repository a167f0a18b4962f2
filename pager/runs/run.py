"""One run of a program: what every source of counts gives."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pager.binary.elf import Elf
from pager.binary.functions import in_code
from pager.binary.symbols import Symbols
from pager.errors import PagerError
from pager.model.program import Counts
from pager.runs.trace import Trace

SPACING = 1 << 32  # between the addresses that functions get where a source names none
_CAUSES = 3  # in one note


class Named(NamedTuple):
    """A function of the program that ran."""

    name: str
    address: int
    size: int | None  # where the source tells


@dataclass(frozen=True)
class Run:
    """Counts at a function and an offset, which the trace gives as the sum of the two."""

    name: str
    trace: Trace
    functions: Sequence[Named] = ()  # by address; none if the link with maps itself ran
    counts: Counts = "measured"
    is_startup: bool = False
    notes: tuple[str, ...] = ()

    @property
    def is_timed(self) -> bool:
        """Whether all that it knows of heat is from a timer."""
        return self.counts == "sampled" and not self.trace.steps


def functions_in(program: Elf, name: str) -> list[Named]:
    """Of a linked program, with one name for each address."""
    if not program.table("SHT_SYMTAB"):
        raise PagerError(
            f"{name}: it is stripped, and a run is saved by the names of its functions"
        )
    symbols = [symbol for symbol in in_code(program, Symbols(program)) if symbol.is_function]
    largest = {s.value: s for s in sorted(symbols, key=lambda symbol: (symbol.value, symbol.size))}
    return [Named(symbol.name, symbol.value, symbol.size or None) for symbol in largest.values()]


def left_out(name: str, noun: str, used: int, others: Mapping[str, int]) -> tuple[str, ...]:
    """A note on the parts of a profile that are not of this program's code, each with why."""
    whole, ranked = used + sum(others.values()), Counter(others).most_common()
    ranked[_CAUSES:] = [("elsewhere", sum(count for _, count in ranked[_CAUSES:]))]
    parts = [f"{max(count / whole, 0.001):.1%} {why}" for why, count in ranked if count]
    return (f"Of the {noun} in {name}, these are left out: {', '.join(parts)}.",) if parts else ()
