"""Keep a thread on the tracer's processor from one breakpoint to the next.

To wake an idle processor takes longer than all the rest of a stop, and each stop would wake two.
The thread gets its own processors back before its next system call, so it cannot tell.
"""

import os

from pager.runs.native import ptrace


class Affinity:
    def __init__(self) -> None:
        self._ours = {ptrace.LIBC.sched_getcpu()}
        os.sched_setaffinity(0, self._ours)
        self._kept: dict[int, set[int]] = {}  # one thread at most, with its own processors

    def resume_here(self, thread: int) -> None:
        if not self._kept and self._ours <= (own := os.sched_getaffinity(thread)):
            os.sched_setaffinity(thread, self._ours)
            self._kept[thread] = own
        is_kept = thread in self._kept
        ptrace.resume(thread, request=ptrace.TO_SYSTEM_CALL if is_kept else ptrace.CONTINUE)

    def release(self, thread: int) -> None:
        own = self._kept.pop(thread, None)
        if own and os.sched_getaffinity(thread) == self._ours:  # else its parent has just set them
            os.sched_setaffinity(thread, own)

    def forget(self, thread: int) -> None:
        self._kept.pop(thread, None)
