"""The process that follows a command, with all its threads and children, and ends as that does.

usage: python -m pager.runs.native.following FOLDER FILE COMMAND...
"""

import os
import signal
import sys
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from pager.runs.native import STRETCHES, ptrace
from pager.runs.native.affinity import Affinity
from pager.runs.native.breakpoints import Breakpoints
from pager.runs.native.ptrace import PROCESSOR, registers
from pager.runs.native.sampling import Timer
from pager.runs.trace import PATIENCE, PIPE

CANNOT_TRACE = 125
_ALL_THREADS = 0x40000000  # __WALL
_STOPS = (signal.SIGSTOP, signal.SIGTSTP, signal.SIGTTIN, signal.SIGTTOU)


@dataclass
class _Memory:
    """What we have done to a process. Its threads share that, and a child starts with a copy."""

    bias: int | None = None  # where it has the file, with our breakpoints
    hook: int | None = None
    has_threads: bool = False
    biases: set[int] = field(default_factory=set)  # all that it has had, for its samples


class _Follower:
    def __init__(self, breakpoints: Breakpoints, first: int) -> None:
        self.breakpoints, self.first = breakpoints, first
        self.memories = {first: _Memory()}  # by thread
        self.early: set[int] = set()  # threads that stopped before their parent told of them
        self.entering: set[int] = set()  # threads on the way into their own handler of SIGTRAP
        self.biases: dict[int, set[int]] = {}  # of those that have ended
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
                self.affinity.forget(thread)
                if memory := self.memories.pop(thread, None):
                    self.biases[thread] = memory.biases
                if thread == self.first:
                    self.first, self.status = 0, os.waitstatus_to_exitcode(status)
                    signal.setitimer(signal.ITIMER_REAL, PATIENCE)
        signal.setitimer(signal.ITIMER_REAL, 0)
        self.biases |= {thread: memory.biases for thread, memory in self.memories.items()}

    def _stopped(self, thread: int, number: int, event: int) -> None:
        if event or number != signal.SIGTRAP:
            self.affinity.release(thread)
        if thread not in self.memories:
            self.early.add(thread)
        elif event == ptrace.STOP:  # as it starts, or by job control, which must then hold
            ptrace.resume(thread, request=ptrace.LISTEN if number in _STOPS else ptrace.CONTINUE)
        elif event == ptrace.EXEC:
            self._started_a_program(thread)
            ptrace.resume(thread)
        elif event:
            self._started_a_child(thread, is_thread=event == ptrace.CLONE)
            ptrace.resume(thread)
        elif number == ptrace.SYSTEM_CALL:
            ptrace.resume(thread)
        elif number == signal.SIGTRAP:
            self._trapped(thread)
        else:
            ptrace.resume(thread, number)

    def _started_a_child(self, parent: int, is_thread: bool) -> None:
        child, memory = ptrace.event_message(parent), self.memories[parent]
        memory.has_threads |= is_thread
        self.memories[child] = memory if is_thread else replace(memory, biases=set(memory.biases))
        if child in self.early:
            self.early.remove(child)
            with suppress(ProcessLookupError):
                ptrace.resume(child)

    def _started_a_program(self, process: int) -> None:
        memory = self.memories[process] = _Memory(biases=self.memories[process].biases)
        self._look_for_the_file(process)
        if memory.bias is None and self.breakpoints.elf.kind == "ET_DYN":
            memory.hook = self.breakpoints.hook_loader(process)

    def _look_for_the_file(self, thread: int) -> None:
        memory, bias = self.memories[thread], self.breakpoints.bias(thread)
        if bias is not None and bias != memory.bias:
            self.breakpoints.insert(thread, bias)
            memory.biases.add(bias)
        memory.bias = bias

    def _trapped(self, thread: int) -> None:
        if thread in self.entering:
            # The kernel takes away the handler of a SIGTRAP that is blocked, as it is within that
            # handler. Its return brings the mask back.
            self.entering.remove(thread)
            ptrace.unblock_traps(thread)
            ptrace.resume(thread)
        elif ptrace.is_from_the_processor(thread) and self._is_past_our_trap(thread):
            ptrace.write_registers(thread)
            if self.memories[thread].has_threads:  # which could ask where this one may run
                ptrace.resume(thread)
            else:
                self.affinity.resume_here(thread)
        else:
            self.affinity.release(thread)
            self.entering.add(thread)
            ptrace.resume(thread, signal.SIGTRAP, ptrace.STEP)

    def _is_past_our_trap(self, thread: int) -> bool:
        """If the trap is ours, sets the registers with which the thread is to go on."""
        ptrace.read_registers(thread)
        memory = self.memories[thread]
        address = registers[PROCESSOR.pc] - len(PROCESSOR.trap) * PROCESSOR.trap_advances
        if address != memory.hook:
            registers[PROCESSOR.pc] = address
            bias = memory.bias
            return bias is not None and self.breakpoints.remove(thread, bias, address - bias)
        self._look_for_the_file(thread)
        # The loader's hook does nothing, so to return from it is enough, and the trap can stay.
        if PROCESSOR.link is None:
            registers[PROCESSOR.pc] = ptrace.read(thread, registers[PROCESSOR.sp])
            registers[PROCESSOR.sp] += 8
        else:
            registers[PROCESSOR.pc] = registers[PROCESSOR.link]
        return True


def _give_up(*_: object) -> None:
    raise TimeoutError


def _started(words: list[str]) -> tuple[int, Timer]:
    """The child waits until it is traced and timed."""
    waiting, ready = os.pipe()
    if not (child := os.fork()):
        try:
            os.close(ready)
            if os.read(waiting, 1):
                for number in (signal.SIGPIPE, signal.SIGXFSZ):  # which Python ignores
                    signal.signal(number, signal.SIG_DFL)
                # LeakSanitizer fails a program that it cannot trace itself.
                os.environ["LSAN_OPTIONS"] = f"{os.environ.get('LSAN_OPTIONS', '')}:detect_leaks=0"
                os.execvp(words[0], words)
        except OSError as error:
            print(f"{words[0]}: {error.strerror}", file=sys.stderr)
        finally:
            os._exit(CANNOT_TRACE)
    ptrace.seize(child)
    timer = Timer(child)
    os.write(ready, b".")
    return child, timer


def _lines(follower: _Follower, timer: Timer) -> list[str]:
    ends, program = follower.breakpoints.ends, follower.breakpoints.elf
    lines = [f"stretch {first} {ends[first]} 0 1" for first in follower.breakpoints.reached]
    for (process, address), count in timer.samples.items():
        for bias in follower.biases.get(process, ()):
            if program.section_at(address - bias):
                lines.append(f"sample {address - bias} {count}")
    return lines if timer.is_ticking else [*lines, "remark unsampled"]


def main(folder: str, file: str, *words: str) -> int:
    with open(Path(folder, PIPE), "w") as pipe:
        print("open", file=pipe, flush=True)
        breakpoints = Breakpoints(Path(file), Path(folder, STRETCHES).read_bytes())
        try:
            first, timer = _started(list(words))
            follower = _Follower(breakpoints, first)
            follower.follow()
        except OSError as error:
            print(f"it cannot be traced with ptrace: {error}", file=sys.stderr)
            return CANNOT_TRACE
        timer.stop()
        print(*_lines(follower, timer), "close", sep="\n", file=pipe)
    return follower.status if follower.status >= 0 else 128 - follower.status


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
