"""The blocks of a program in the order in which they ran."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

MOST_STEPS = 10_000_000  # that are kept of all runs together: 50 MB, and seconds to replay
SHORT = 100_000  # steps: so many go into a JSON report, or a page for a browser

# How a step comes to its block. A call that comes back resumes the block that made it.
ENTERS, RESUMES, STARTS_RUN = range(3)


@dataclass(frozen=True, eq=False)
class BlockTrace(Sequence[int]):
    """To its users it is a sequence of indices of blocks."""

    blocks: array[int] = field(repr=False)
    marks: bytes = field(repr=False)  # one for each step
    share: float = 1  # of the steps that were made

    @classmethod
    def of(cls, steps: Sequence[int]) -> BlockTrace:
        return steps if isinstance(steps, cls) else cls.along(steps, ())

    @classmethod
    def along(cls, steps: Sequence[int], resumptions: Container[tuple[int, int]]) -> BlockTrace:
        """One run. `resumptions` has the source and the target of each such step."""
        marks, entered = bytearray([STARTS_RUN] if steps else []), set[int]()
        for source, target in pairwise(steps):
            entered.add(source)
            resumes = target in entered and (source, target) in resumptions
            marks.append(RESUMES if resumes else ENTERS)
        return cls(array("i", steps), bytes(marks))

    def __len__(self) -> int:
        return len(self.blocks)

    def __iter__(self) -> Iterator[int]:
        return iter(self.blocks)

    def __getitem__(self, at: Any) -> Any:
        return tuple(self.blocks[at]) if isinstance(at, slice) else self.blocks[at]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def __hash__(self) -> int:
        return hash(tuple(self))

    @property
    def fits_a_graph(self) -> bool:
        """A graph's `trace` is one whole run."""
        return len(self) <= SHORT and self.share == 1 and self.marks.count(STARTS_RUN) == 1

    def entries(self, blocks: int) -> list[int]:
        """How often each of so many blocks runs."""
        counts = Counter(b for b, mark in zip(self, self.marks, strict=True) if mark != RESUMES)
        return [counts[block] for block in range(blocks)]

    def within(self, new: Mapping[int, int]) -> BlockTrace:
        """The steps in these blocks, by their new indices. A call out of them leaves no mark."""
        import numpy as np  # slow to load, which `--help` should not pay

        old, marks = np.asarray(self.blocks), np.frombuffer(self.marks, np.uint8)
        index = np.array([new.get(block, -1) for block in range(old.max() + 1)], np.intc)[old]
        kept = np.flatnonzero(index >= 0)
        blocks, run = index[kept], np.cumsum(marks == STARTS_RUN, dtype=np.intc)[kept]
        marks = np.where(np.diff(run, prepend=0), STARTS_RUN, marks[kept])
        came_back = (np.diff(kept, prepend=0) > 1) & (np.diff(blocks, prepend=-1) == 0)
        stays = ~(came_back & (marks == RESUMES))
        return BlockTrace(array("i", blocks[stays].tobytes()), marks[stays].tobytes(), self.share)
