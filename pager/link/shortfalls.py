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
class Restrictions:
    """Functions by their symbols, each with the reason."""

    unsplit: Mapping[str, str] = field(default_factory=dict)  # these move, but are not split
    excluded: Mapping[str, str] = field(default_factory=dict)  # of the plan, and of the figures

    def with_unsplit(self, names: Iterable[str], reason: str) -> "Restrictions":
        return Restrictions({**dict.fromkeys(names, reason), **self.unsplit}, self.excluded)

    def with_excluded(self, names: Iterable[str], reason: str) -> "Restrictions":
        return Restrictions(self.unsplit, {**dict.fromkeys(names, reason), **self.excluded})
