"""Page faults: a program's trace, replayed through a fixed number of page frames.

Each step uses the pages of its block in turn. A page that is in no frame is a fault, and the policy
says which page makes room for it. Each run starts with empty frames.

A call leaves from its block's last byte and returns to its first, as for crossings. The way back to
the last is not counted again. So with one frame the faults are the crossings, and one for each run.
"""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from pager import fields
from pager.errors import PagerError
from pager.model.block_trace import MOST_STEPS, RESUMES, STARTS_RUN, BlockTrace
from pager.model.layout import Layout, compiler_layout
from pager.model.program import Program

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

MOST_USES = 3 * MOST_STEPS  # of pages, where blocks are larger than a page
NO_TRACE = (
    "page faults need a trace, the blocks in the order in which they ran: "
    "run IR with --run '', or give a graph a \"trace\" of block ids"
)


@dataclass(frozen=True)
class Faults:
    frames: int
    before: int
    after: int
    compiler: int | None = None  # in the compiler's own layout, where that is known


class FaultTable(NamedTuple):
    rows: Mapping[int, Faults]  # by the number of frames
    policy: str


class Replay(NamedTuple):
    """What was asked for."""

    frames: Sequence[int] = ()
    policy: str = "lru"


NO_REPLAY = Replay()


def page_faults(layout: Layout, frames: Iterable[int], policy: str = "lru") -> dict[int, Faults]:
    """The faults before and after, by the number of frames."""
    program, compilers = layout.program, compiler_layout(layout.program, layout.page_size)
    replay = Replay([fields.whole(count, "a number of frames") for count in frames], policy)
    sides = [layout.spans_before, layout.spans, *([compilers.spans] if compilers else [])]
    counted = [replayed(program, spans, replay) for spans in sides]
    return {count: Faults(count, *(side[count] for side in counted)) for count in replay.frames}


def require_trace(program: Program) -> None:
    if not program.trace:
        is_elsewhere = isinstance(program.trace, BlockTrace)  # it was cut down to one function
        cause = "its trace never comes to this function" if is_elsewhere else NO_TRACE
        raise PagerError(f"{program.name}: {cause}")


def replayed(program: Program, spans: Sequence[range], replay: Replay) -> dict[int, int]:
    """The faults of one layout, by the number of frames."""
    misses = POLICIES[fields.choice(replay.policy, list(POLICIES), "the policy")]
    if 0 in replay.frames:
        raise PagerError("a program needs at least one frame")
    faults = dict.fromkeys(replay.frames, 0)
    for pages, is_counted in _uses(program, spans) if faults else ():
        for frames in faults:
            faults[frames] += sum(map(is_counted.__getitem__, misses(pages, frames)))
    return faults


def _oldest_goes(pages: Sequence[int], frames: int, renews: bool) -> Iterator[int]:
    """The places of the faults. If a use renews a page this is LRU, and otherwise FIFO."""
    resident = OrderedDict[int, None]()
    for at, page in enumerate(pages):
        if page not in resident:
            yield at
            resident[page] = None
            if len(resident) > frames:
                resident.popitem(last=False)
        elif renews:
            resident.move_to_end(page)


def _latest_needed_goes(pages: Sequence[int], frames: int) -> Iterator[int]:
    """Belady's policy (1966). It knows the future, and no policy has fewer faults."""
    next_use, seen = [0] * len(pages), dict[int, int]()
    for at in reversed(range(len(pages))):
        next_use[at] = seen.get(pages[at], len(pages))
        seen[pages[at]] = at
    resident = dict[int, int]()
    for at, page in enumerate(pages):
        if page not in resident:
            yield at
            if len(resident) == frames:
                del resident[max(resident, key=resident.__getitem__)]
        resident[page] = next_use[at]


POLICIES: Mapping[str, Callable[[Sequence[int], int], Iterator[int]]] = {
    "lru": partial(_oldest_goes, renews=True),
    "fifo": partial(_oldest_goes, renews=False),
    "opt": _latest_needed_goes,
}


def _uses(program: Program, spans: Sequence[range]) -> Iterator[tuple[list[int], bytes]]:
    """For each run, the pages that it turns to, and for each whether a fault there counts."""
    import numpy as np  # slow to load, which `--help` should not pay

    require_trace(program)
    trace = BlockTrace.of(program.trace)
    blocks, marks = np.asarray(trace.blocks), np.frombuffer(trace.marks, np.uint8)
    if not 0 <= blocks.min() <= blocks.max() < len(spans):
        raise PagerError(f"{program.name}: its trace has a step that is not the index of a block")
    steps = zip(np.bincount(blocks).tolist(), spans, strict=False)
    uses = sum(count * (span.stop - span.start) for count, span in steps)
    if uses > MOST_USES or max(span.stop for span in spans) >> 62:
        raise PagerError(f"{program.name}: too many pages to replay; try a larger page size")
    first, last = np.array([(span[0], span[-1]) for span in spans]).T
    for start, stop in pairwise([*np.flatnonzero(marks == STARTS_RUN), len(trace)]):
        yield _uses_in_run(blocks[start:stop], marks[start:stop] == RESUMES, first, last)


def _uses_in_run(
    blocks: NDArray[np.intc],
    resumes: NDArray[np.bool_],
    first: NDArray[np.int64],
    last: NDArray[np.int64],
) -> tuple[list[int], bytes]:
    import numpy as np

    # Most steps stay in the page of the one before, and change nothing under any policy.
    turns = np.append(True, first[blocks[1:]] != last[blocks[:-1]]) | (first != last)[blocks]
    blocks, resumes = blocks[turns], resumes[turns]
    widths = (last - first + 1)[blocks]
    offsets = np.arange(widths.sum()) - np.repeat(widths.cumsum() - widths, widths)
    is_counted = (offsets == 0) | ~np.repeat(resumes, widths)
    return (np.repeat(first[blocks], widths) + offsets).tolist(), is_counted.tobytes()
