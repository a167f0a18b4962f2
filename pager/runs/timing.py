"""How long a program takes to start: from the page cache, and with its file dropped from that.

Programs take turns, so that whatever else the machine does falls on all alike. Each is then set
against the first round by round, and the median of those shares is what counts.
"""

import ctypes
import math
import mmap
import os
import statistics
import time
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, count
from pathlib import Path
from typing import NamedTuple

from pager import tools
from pager.model.link_facts import Times

DOUBT = 0.01  # the chance that the true share lies outside its spread
_TRIES, _PAUSE = 200, 0.002


class Start(NamedTuple):
    status: int
    seconds: float
    waits: int  # page faults that had to wait for the disk
    read: int  # bytes


def started(words: Sequence[str], stdin: str = os.devnull, executable: Path | None = None) -> Start:
    import resource  # which Windows lacks

    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with open(stdin, "rb") as stream:
        began = time.perf_counter()
        with tools.started(words, stdin=stream, executable=executable) as job:
            status = job.child.wait()
            seconds = time.perf_counter() - began
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    read = 512 * (used.ru_inblock - before.ru_inblock)
    return Start(status, seconds, used.ru_majflt - before.ru_majflt, read)


def dropped(file: Path) -> bool:
    """Drop it from the page cache. Gives whether that worked: on tmpfs it cannot.

    Pages that are still on their way from the disk stay, so this tries again for a while.
    """
    with open(file, "rb") as stream:
        os.fsync(stream.fileno())
        for _ in range(_TRIES):
            os.posix_fadvise(stream.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)
            time.sleep(_PAUSE)
            if not _is_cached(stream.fileno()):
                return True
    return False


def _is_cached(descriptor: int) -> bool:
    """Any of its pages."""
    with mmap.mmap(descriptor, 0, access=mmap.ACCESS_COPY) as mapped:
        resident = ctypes.create_string_buffer(-(-len(mapped) // mmap.PAGESIZE))
        start = ctypes.c_void_p(ctypes.addressof(ctypes.c_char.from_buffer(mapped)))
        status = ctypes.CDLL(None).mincore(start, ctypes.c_size_t(len(mapped)), resident)
    return bool(status) or any(byte & 1 for byte in resident.raw)


def rounds(programs: int, start: Callable[[int], Start]) -> Iterator[list[Start]]:
    """Without end. Each has a start of every program, and all come in each turn equally often."""
    for number in count():
        turns = [(number + n) % programs for n in range(programs)]
        backwards = programs > 2 and number // programs % 2
        starts = {program: start(program) for program in (turns[::-1] if backwards else turns)}
        yield [starts[program] for program in range(programs)]


def compared(made: Sequence[Sequence[Start]], program: int) -> Times:
    """With the first program. The spread is the sign test's, which assumes nothing of the noise."""
    before = statistics.median(starts[0].seconds for starts in made)
    shares = sorted(starts[program].seconds / starts[0].seconds for starts in made)
    tails = accumulate(math.comb(len(shares), n) / 2 ** len(shares) for n in range(len(shares)))
    outside = sum(tail <= DOUBT / 2 for tail in tails) - 1  # of the shares, at either end
    middle = statistics.median(shares)
    spread = None if outside < 0 else max(middle - shares[outside], shares[-1 - outside] - middle)
    return Times(before, before * middle, None if spread is None else before * spread)
