"""Keep a thread on the tracer's processor from one breakpoint to the next.

To wake an idle processor takes longer than all the rest of a stop, and each stop would wake two.
This is done only to a thread that is alone in the run, and it gets its own processors back before
its next system call. So nothing in the run can tell.
"""

import os

from pager.runs.native import ptrace


class Affinity:
    def __init__(self) -> None:
        self._ours = {ptrace.LIBC.sched_getcpu()}
        os.sched_setaffinity(0, self._ours)
        self._kept: dict[int, set[int]] = {}  # one thread at most, with its own processors

    def keep(self, thread: int) -> None:
        if not self._kept and self._ours <= (allowed := os.sched_getaffinity(thread)):
            os.sched_setaffinity(thread, self._ours)
            self._kept[thread] = allowed

    def release(self, thread: int) -> None:
        if allowed := self._kept.pop(thread, None):
            os.sched_setaffinity(thread, allowed)
