"""Undo, or at least notice, what tracing does to a thread's signals.

A trap's SIGTRAP is forced: if the thread blocks or ignores it, the kernel unblocks it and restores
the default action, before the tracer hears of it. To know what was there before, the tracer watches
the system calls that follow each breakpoint, since code that sets up signals is nearly always new.

And a traced thread is woken for a signal that it ignores, so that a call such as `epoll_wait`
fails.
"""

import errno
import re
import signal
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from pager.runs.native import ptrace
from pager.runs.native.ptrace import PROCESSOR, registers

WATCHED = 64  # stops, of which each system call has two. Not measured: it bounds the cost


def _bits(*numbers: int) -> int:
    return sum(1 << number - 1 for number in numbers)


TRAP = _bits(signal.SIGTRAP)
_FAULTS = _bits(signal.SIGILL, signal.SIGBUS, signal.SIGSEGV)  # who blocks these blocks them all
_IGNORED_BY_DEFAULT = _bits(signal.SIGCHLD, signal.SIGURG, signal.SIGWINCH)
_RESTART_UNLESS_HANDLED = 514  # ERESTARTNOHAND


class Actions(NamedTuple):
    """Of a process, as masks."""

    ignored: int = 0
    handled: int = 0


def actions(thread: int) -> Actions:
    status = Path(f"/proc/{thread}/status").read_bytes()
    return Actions(*(int(mask, 16) for mask in re.findall(rb"\nSig(?:Ign|Cgt):\s*(\w+)", status)))


@dataclass
class Watch:
    """What is known of one thread."""

    mask: int = 0  # as it was last seen
    stops: int = 0  # for which it is still to be watched

    def blocked_again(self, thread: int) -> bool:
        """After a trap of ours. Gives whether the thread had blocked SIGTRAP."""
        mask = ptrace.mask(thread)
        was_blocked = self.mask == mask | TRAP or mask & _FAULTS == _FAULTS
        if was_blocked:
            ptrace.set_mask(thread, mask | TRAP)
        return was_blocked


def restart_if_ignored(thread: int, number: int) -> None:
    """At the delivery of a signal. On AArch64 the call's first argument is gone by then."""
    if PROCESSOR.result is None:
        return
    ptrace.read_registers(thread)
    is_call = registers[PROCESSOR.call] < 1 << 32
    if is_call and registers[PROCESSOR.result] == -errno.EINTR % (1 << 64):
        ignored, handled = actions(thread)
        if (ignored | _IGNORED_BY_DEFAULT & ~handled) & _bits(number):
            registers[PROCESSOR.result] = -_RESTART_UNLESS_HANDLED
            ptrace.write_registers(thread)
