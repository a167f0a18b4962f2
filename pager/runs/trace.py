"""What one ELF file did in a run, and the protocol by which a tracer tells it.

A tracer's processes write lines to the named pipe FOLDER/pipe. One write holds only whole lines,
so that those of several processes do not mix. Numbers are decimal; addresses are link-time ones.

    open                                  a process has counts that it has not written yet
    stretch FIRST END INSTRUCTIONS COUNT  in the order in which they were first reached
    step SOURCE END TARGET COUNT          from the instruction that lies from SOURCE to END
    reuse DEPTH COUNT                     entries to the DEPTH-th most recent page; 0 for a new one
    sample ADDRESS COUNT                  ticks of a timer
    data ADDRESS                          a page without code that the process has in its memory
    remark WORD                           one of those that `Trace.remarks` lists
    close                                 the process has written its counts

Counts add up. They are whole only if each `open` has its `close`. A process that starts another
program closes first; a parent opens for its child before it forks. Each process under Valgrind also
has a log, FOLDER/PID.log, in which Valgrind says what it cannot do.
"""

import os
import re
import select
import signal
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread
from typing import NamedTuple

from pager import tools
from pager.errors import BadRun, PagerError

PIPE = "pipe"
PAGE = 4096  # of data
PATIENCE = 20.0  # seconds for a process that outlives the command, like a server told to stop
_GLANCE = 0.02
_COMPLAINT = re.compile(r"unhandled instruction|[Vv]algrind: ")


class Stretch(NamedTuple):
    """Instructions that ran one after the other, from address `first` up to `end`."""

    first: int
    end: int
    instructions: int = 0  # where that is known


class Step(NamedTuple):
    """From the instruction between `source` and `end`, to the next of this file that ran."""

    source: int
    end: int
    target: int

    @property
    def is_taken(self) -> bool:
        return self.target != self.end


@dataclass
class Trace:
    """An exact one has stretches and steps. Others lack one or both, and may have samples."""

    stretches: Counter[Stretch] = field(default_factory=Counter)
    steps: Counter[Step] = field(default_factory=Counter)
    samples: Counter[int] = field(default_factory=Counter)
    # Entries to a page that was the nth most recent, by n. 0 stands for one that had not run yet.
    reuses: Counter[int] = field(default_factory=Counter)
    # The pages of data that were mapped at the end: those that were read, and their windows.
    data: set[int] = field(default_factory=set)
    # "cpuid": the code asked what the processor can do. The native tracer has words of its own.
    remarks: set[str] = field(default_factory=set)
    # Functions that have changed since, so that an address in them is only near the right one.
    blurred: set[str] = field(default_factory=set)

    def addresses(self) -> Iterator[int]:
        """One within each stretch of code that is known to have run."""
        yield from (stretch.first for stretch in self.stretches)
        yield from self.samples
        if not self.stretches:
            yield from (address for step in self.steps for address in (step.source, step.target))

    def faults(self, frames: int) -> int:
        """If only so many pages stay resident, and the least recently used one goes first."""
        return sum(count for depth, count in self.reuses.items() if not 0 < depth <= frames)

    def size(self) -> int:
        """The bytes that ran."""
        size = reached = 0
        for first, end, _ in sorted(self.stretches):
            size += max(0, end - max(first, reached))
            reached = max(reached, end)
        return size


class TraceRecorder:
    """Collects what a tracer writes, while it runs."""

    def __init__(self, folder: Path) -> None:
        self.folder, self._data = folder, bytearray()
        self._deadline: float | None = None  # which is set once the command has ended
        os.mkfifo(folder / PIPE, 0o600)
        self._pipe = os.open(folder / PIPE, os.O_RDONLY | os.O_NONBLOCK)
        self._reader = Thread(target=self._collect, daemon=True)
        self._reader.start()

    def wait(self, patience: float = PATIENCE) -> None:
        """A script may end before the server that it has stopped has written its counts."""
        self._deadline = time.monotonic() + patience
        self._reader.join()

    def complaints(self) -> str:
        """What Valgrind said when it could not go on."""
        logs = (path.read_text(errors="replace") for path in sorted(self.folder.glob("*.log")))
        return "\n".join(
            line for log in logs for line in log.splitlines() if _COMPLAINT.search(line)
        )

    def trace(self, subject: str) -> Trace:
        """The sum over all the processes that ran. If any of them is not whole, there is no sum."""
        if said := self.complaints():
            raise BadRun(f"{subject}: Valgrind cannot run all of it{tools.quoted(said)}")
        if self._data.count(b"open\n") != self._data.count(b"close\n"):
            raise BadRun(
                f"{subject}: one of its processes was killed or did not end, and so gave no "
                "counts; stop each with SIGTERM or SIGINT before the command ends"
            )
        return parse(self._data.decode(errors="replace").splitlines(), subject)

    def end_survivors(self) -> None:
        """A server that has put itself in the background is in no process group of ours."""
        for log in self.folder.glob("*.log"):
            with suppress(OSError):  # and its number may be another process's by now
                if os.fsencode(self.folder) in Path(f"/proc/{log.stem}/cmdline").read_bytes():
                    os.kill(int(log.stem), signal.SIGKILL)

    def _collect(self) -> None:
        """The pipe is at its end when no process has it open. But one that is starting another
        program has let go of it for a moment, and is then known only by its log.
        """
        with open(self._pipe, "rb", buffering=0) as pipe:
            while self._deadline is None or time.monotonic() < self._deadline:
                may_end = self._deadline is not None and not self._is_running()
                while more := pipe.read(1 << 16):
                    self._data += more
                if more is None:  # there is a writer
                    select.select([pipe], [], [], _GLANCE)
                elif may_end:
                    return
                else:
                    time.sleep(_GLANCE)

    def _is_running(self) -> bool:
        return any(tools.is_running(int(log.stem)) for log in self.folder.glob("*.log"))


@contextmanager
def recording(work: Path | None = None) -> Iterator[TraceRecorder]:
    with TemporaryDirectory(prefix="ocp-pager-", dir=work) as name:
        record = TraceRecorder(Path(name))
        try:
            yield record
        finally:
            record.wait(patience=0)


def parse(lines: Iterable[str], subject: str) -> Trace:
    trace = Trace()
    try:
        for line in lines:
            match line.split():
                case "stretch", first, end, instructions, count:
                    trace.stretches[Stretch(int(first), int(end), int(instructions))] += int(count)
                case "step", source, end, target, count:
                    trace.steps[Step(int(source), int(end), int(target))] += int(count)
                case "reuse", depth, count:
                    trace.reuses[int(depth)] += int(count)
                case "sample", address, count:
                    trace.samples[int(address)] += int(count)
                case "data", address:
                    trace.data.add(int(address))
                case "remark", word:
                    trace.remarks.add(word)
                case ["open" | "close"]:
                    pass
                case _:
                    raise ValueError(line)
    except ValueError as error:
        raise PagerError(f"{subject}: its counts are damaged") from error
    return trace
