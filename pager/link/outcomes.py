"""The ways in which a link falls short of paging everything."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

ONLY_MACHINE_CODE = (
    "it is all machine code without a block map; give --train or --startup to move whole "
    "functions, or compile with clang 22 and -flto"
)


class CannotPage(Exception):
    """A step has found that the reference will have to do. The message says why."""


@dataclass(frozen=True)
class HeldBack:
    """Functions by their symbols, each with the reason."""

    whole: Mapping[str, str] = field(default_factory=dict)  # these move, but are not split
    left_out: Mapping[str, str] = field(default_factory=dict)  # of the plan, and of the figures

    def with_whole(self, names: Iterable[str], reason: str) -> "HeldBack":
        return HeldBack({**dict.fromkeys(names, reason), **self.whole}, self.left_out)

    def with_left_out(self, names: Iterable[str], reason: str) -> "HeldBack":
        return HeldBack(self.whole, {**dict.fromkeys(names, reason), **self.left_out})
