"""The process that follows a command, with all its threads and children, and ends as that does.

usage: python -m pager.runs.native.following FOLDER FILE COMMAND...
"""

import os
import resource
import signal
import stat
import sys
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from pager.runs.native import STRETCHES, ptrace, signals
from pager.runs.native.affinity import Affinity
from pager.runs.native.breakpoints import Breakpoints
from pager.runs.native.ptrace import PROCESSOR, registers
from pager.runs.native.sampling import Timer
from pager.runs.native.signals import TRAP, Actions, Watch
from pager.runs.trace import PATIENCE, PIPE

CANNOT_TRACE = 125
_ALL_THREADS = 0x40000000  # __WALL
_STOPS = (signal.SIGSTOP, signal.SIGTSTP, signal.SIGTTIN, signal.SIGTTOU)


@dataclass
class _Process:
    """What we have done to one. Its threads share that, and a child starts with a copy."""

    number: int
    biases: set[int] = field(default_factory=set)  # where it has the file, with our breakpoints
    hook: int | None = None
    actions: Actions = field(default_factory=Actions)  # as it has set them


class _Follower:
    def __init__(self, breakpoints: Breakpoints, first: int, timer: Timer) -> None:
        self.breakpoints, self.first, self.timer = breakpoints, first, timer
        self.processes, self.watches = {first: _Process(first)}, {first: Watch()}  # by thread
        self.early: set[int] = set()  # threads that stopped before their parent told of them
        self.entering: set[int] = set()  # threads on the way into their own handler of SIGTRAP
        self.samples = Counter[int]()  # by link-time address
        self.remarks = set[str]() if timer.is_ticking else {"unsampled"}
        self.affinity = Affinity()
        self.status = 0

    def follow(self) -> None:
        """Until all have ended, or until those that outlive the first have had their time."""
        signal.signal(signal.SIGALRM, _give_up)
        with suppress(ChildProcessError, TimeoutError):
            while True:
                thread, status = os.waitpid(-1, _ALL_THREADS)
                if os.WIFSTOPPED(status):
                    with suppress(ProcessLookupError, FileNotFoundError):  # it has been killed
                        self._stopped(thread, os.WSTOPSIG(status), status >> 16)
                    continue
                self.watches.pop(thread, None)
                if (process := self.processes.pop(thread, None)) and process.number == thread:
                    self._take_samples(process)
                if thread == self.first:
                    self.first, self.status = 0, os.waitstatus_to_exitcode(status)
                    signal.setitimer(signal.ITIMER_REAL, PATIENCE)
        signal.setitimer(signal.ITIMER_REAL, 0)
        for process in self.processes.values():
            self._take_samples(process)

    def _stopped(self, thread: int, number: int, event: int) -> None:
        if thread not in self.processes:
            if event == ptrace.EXIT:  # with its parent, which will now never tell of it
                ptrace.resume(thread)
            else:
                self.early.add(thread)
            return
        if not event and number == signal.SIGTRAP:
            self._trapped(thread)
            return
        self.affinity.release(thread)
        if event == ptrace.STOP and number in _STOPS:  # job control, which must hold
            ptrace.resume(thread, request=ptrace.LISTEN)
        elif event or number == ptrace.SYSTEM_CALL:
            self._note(thread, event)
            self._resume(thread)
        else:
            signals.restart_if_ignored(thread, number)
            self._resume(thread, number)

    def _note(self, thread: int, event: int) -> None:
        process, watch = self.processes[thread], self.watches[thread]
        watch.mask, watch.stops = ptrace.mask(thread), watch.stops - 1
        if event == ptrace.EXEC:
            self._started_a_program(thread)
        elif event in (ptrace.FORK, ptrace.VFORK, ptrace.CLONE):
            self._started_a_child(thread, is_thread=event == ptrace.CLONE)
        elif event == ptrace.EXIT and thread == process.number:
            for bias in process.biases:
                with suppress(OSError):
                    self.breakpoints.note_data(thread, bias)
        elif not event:
            ptrace.read_registers(thread)
            if registers[PROCESSOR.call] == PROCESSOR.sigaction:
                process.actions = signals.actions(thread)

    def _resume(self, thread: int, number: int = 0) -> None:
        is_watched = self.watches[thread].stops > 0
        ptrace.resume(thread, number, ptrace.TO_SYSTEM_CALL if is_watched else ptrace.CONTINUE)

    def _started_a_child(self, parent: int, is_thread: bool) -> None:
        child, process = ptrace.event_message(parent), self.processes[parent]
        self.processes[child] = process if is_thread else replace(process, number=child)
        self.watches[child] = replace(self.watches[parent])
        if child in self.early:
            self.early.remove(child)
            with suppress(ProcessLookupError):
                self._resume(child)

    def _started_a_program(self, number: int) -> None:
        self._take_samples(self.processes[number])
        process = self.processes[number] = _Process(number, actions=signals.actions(number))
        self.watches[number].stops = 0
        try:
            file = os.stat(f"/proc/{number}/exe")
            if os.geteuid() and file.st_mode & (stat.S_ISUID | stat.S_ISGID):
                self.remarks.add("rights")
            self._look_for_the_file(process)
            if not process.biases:
                process.hook = self.breakpoints.hook_loader(number)
        except PermissionError:  # it has rights that we lack
            self.remarks.add("rights")

    def _look_for_the_file(self, process: _Process) -> None:
        biases = self.breakpoints.biases(process.number, process.biases)
        if biases != process.biases:
            self._take_samples(process)
            process.biases = biases

    def _take_samples(self, process: _Process) -> None:
        """Before its addresses come to mean other code."""
        for address, count in self.timer.taken(process.number).items():
            for bias in process.biases:
                if self.breakpoints.elf.section_at(address - bias):
                    self.samples[address - bias] += count

    def _trapped(self, thread: int) -> None:
        process, watch = self.processes[thread], self.watches[thread]
        if thread in self.entering:
            # A breakpoint in the handler would take that handler away, if SIGTRAP stayed blocked.
            # Its return brings the mask back.
            self.entering.remove(thread)
            watch.mask = ptrace.mask(thread) & ~TRAP
            ptrace.set_mask(thread, watch.mask)
            self._resume(thread)
            return
        # A trap merges with a SIGTRAP that is waiting to be unblocked, which must then wait on.
        is_forced = ptrace.is_from_the_processor(thread)
        if (is_forced or watch.mask & TRAP) and self._is_past_our_trap(thread):
            ptrace.write_registers(thread)
            was_blocked = watch.blocked_again(thread)
            if (process.actions.ignored | process.actions.handled * was_blocked) & TRAP:
                self.remarks.add("trap")
            if watch.stops > 0 and len(self.processes) == 1:
                self.affinity.keep(thread)
            self._resume(thread, 0 if is_forced else signal.SIGTRAP)
        else:
            self.affinity.release(thread)
            if process.actions.ignored & TRAP and not is_forced:
                self._resume(thread)
            else:
                self.entering.add(thread)
                ptrace.resume(thread, signal.SIGTRAP, ptrace.STEP)

    def _is_past_our_trap(self, thread: int) -> bool:
        """If the trap is ours, sets the registers with which the thread is to go on."""
        ptrace.read_registers(thread)
        process = self.processes[thread]
        address = registers[PROCESSOR.pc] - len(PROCESSOR.trap) * PROCESSOR.trap_advances
        if address != process.hook:
            registers[PROCESSOR.pc], self.watches[thread].stops = address, signals.WATCHED
            return any(self.breakpoints.remove(thread, b, address - b) for b in process.biases)
        self._look_for_the_file(process)
        # The loader's hook does nothing, so to return from it is enough, and the trap can stay.
        if PROCESSOR.link is None:
            registers[PROCESSOR.pc] = ptrace.read(thread, registers[PROCESSOR.sp])
            registers[PROCESSOR.sp] += 8
        else:
            registers[PROCESSOR.pc] = registers[PROCESSOR.link]
        return True

    def lines(self) -> list[str]:
        breakpoints = self.breakpoints
        return [
            *(f"stretch {first} {breakpoints.ends[first]} 0 1" for first in breakpoints.reached),
            *(f"sample {address} {count}" for address, count in self.samples.items()),
            *(f"data {address}" for address in breakpoints.data),
            *(f"remark {word}" for word in self.remarks),
        ]


def _give_up(*_: object) -> None:
    raise TimeoutError


def _started(words: list[str]) -> tuple[int, Timer]:
    """The child waits until it is traced and timed."""
    waiting, ready = os.pipe()
    if not (child := os.fork()):
        try:
            os.close(ready)
            if os.read(waiting, 1):
                os.setsid()  # as an untraced run has, and so that `kill 0` spares the tracer
                for number in (signal.SIGPIPE, signal.SIGXFSZ):  # which Python ignores
                    signal.signal(number, signal.SIG_DFL)
                given = Path("/proc/self/environ").read_bytes()  # before Python added to it
                pairs = (pair.partition(b"=") for pair in given.split(b"\0"))
                os.execvpe(words[0], words, {name: value for name, _, value in pairs if name})
        except OSError as error:
            print(f"{words[0]}: {error.strerror}", file=sys.stderr)
        finally:
            os._exit(CANNOT_TRACE)
    # An interruption is sent to the program too, which would be killed as soon as we ended.
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    ptrace.seize(child)
    timer = Timer(child)
    os.write(ready, b".")
    return child, timer


def main(folder: str, file: str, *words: str) -> int:
    with open(Path(folder, PIPE), "w") as pipe:
        print("open", file=pipe, flush=True)
        breakpoints = Breakpoints(Path(file), Path(folder, STRETCHES).read_bytes())
        try:
            follower = _Follower(breakpoints, *_started(list(words)))
            follower.follow()
        except OSError as error:
            print(f"it cannot be traced with ptrace: {error}", file=sys.stderr)
            return CANNOT_TRACE
        print(*follower.lines(), "close", sep="\n", file=pipe)
    if follower.status < 0:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(OSError):  # SIGKILL has no other action
            signal.signal(-follower.status, signal.SIG_DFL)
        signal.raise_signal(-follower.status)
    return follower.status


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
