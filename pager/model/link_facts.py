"""What there is to tell of a link, besides its layout."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Moved:
    """The bytes of a linked program's code that moved as blocks, whole, and not at all."""

    blocks: int
    whole: int
    unmoved: int


@dataclass(frozen=True)
class Times:
    """In seconds."""

    before: float
    after: float
    spread: float | None  # of their difference; None if there were too few rounds to tell

    @property
    def differ(self) -> bool:
        return self.spread is not None and abs(self.after - self.before) > self.spread


@dataclass(frozen=True)
class StartTime:
    command: str
    cache: Times | None  # None if the run cannot be made again
    disk: Times | None  # or if the file cannot be dropped from the cache


@dataclass(frozen=True)
class LinkFacts:
    moved: Moved
    size_before: int  # of the file
    size_after: int
    runs: int
    have_full_coverage: bool  # whether those are complete, as samples are not
    unmade_calls: frozenset[tuple[int, int]]  # steps by way of a library, as source and target
    why_not_paged: str = ""
    warnings: tuple[str, ...] = ()  # each follows the program's name
    prefetched: int = 0  # the bytes that it asks for as it starts
    relocations: int = 0  # the bytes of those that could be packed
    start_times: tuple[StartTime, ...] = ()
