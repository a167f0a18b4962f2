"""A timer that notes where a process and all its descendants are, by `perf_event_open`."""

import ctypes
import mmap
import os
import struct
import time
from collections import Counter, defaultdict
from contextlib import suppress
from threading import Lock, Thread

from pager.runs.native.ptrace import LIBC, PROCESSOR

PERIOD = 100_000  # nanoseconds of a thread's own time between two samples
_BUFFER_PAGES = 64  # for each processor; the kernel lets any user lock twice as many of 4 KiB
_GLANCE = 0.05  # seconds between two looks at a buffer, which holds over a second of samples

_SOFTWARE, _CPU_CLOCK = 1, 0
_ADDRESS_AND_THREAD = 1 | 2
_INHERITED, _NOT_IN_THE_KERNEL, _NOT_IN_THE_HYPERVISOR = 1 << 1, 1 << 5, 1 << 6
_CLOSED_ON_EXEC = 8
_HEAD, _TAIL = 1024, 1032  # in a buffer's first page: how far it is written, and how far read
_SAMPLE = 9  # the kind of record


class Timer:
    def __init__(self, process: int) -> None:
        self._samples = defaultdict[int, Counter[int]](Counter)  # by process and address
        self._buffers: list[mmap.mmap] = []
        for processor in range(os.cpu_count() or 1):
            with suppress(OSError):  # it may be offline, or the kernel may forbid this
                self._buffers.append(_opened(process, processor))
        self._lock = Lock()
        Thread(target=self._collect, daemon=True).start()

    @property
    def is_ticking(self) -> bool:
        return bool(self._buffers)

    def taken(self, process: int) -> Counter[int]:
        """Its samples since the last call."""
        with self._lock:
            for buffer in self._buffers:
                self._drain(buffer)
            return self._samples.pop(process, Counter())

    def _collect(self) -> None:
        while True:
            time.sleep(_GLANCE)
            self.taken(-1)

    def _drain(self, buffer: mmap.mmap) -> None:
        head, tail = struct.unpack_from("<QQ", buffer, _HEAD)
        start = mmap.PAGESIZE + tail % (len(buffer) - mmap.PAGESIZE)
        records = buffer[start : start + head - tail]
        records += buffer[mmap.PAGESIZE : mmap.PAGESIZE + head - tail - len(records)]
        struct.pack_into("<Q", buffer, _TAIL, head)
        offset = 0
        while offset < len(records):
            kind, _, size = struct.unpack_from("<IHH", records, offset)
            if kind == _SAMPLE:
                address, process = struct.unpack_from("<QI", records, offset + 8)
                self._samples[process][address] += 1
            offset += size or len(records)


def _opened(process: int, processor: int) -> mmap.mmap:
    """An event that children inherit can be read only for one processor at a time."""
    flags = _INHERITED | _NOT_IN_THE_KERNEL | _NOT_IN_THE_HYPERVISOR
    wanted = struct.pack(
        "<IIQQQQQ16x", _SOFTWARE, 64, _CPU_CLOCK, PERIOD, _ADDRESS_AND_THREAD, 0, flags
    )
    arguments = map(ctypes.c_long, (process, processor, -1, _CLOSED_ON_EXEC))
    attributes = ctypes.create_string_buffer(wanted)
    descriptor = LIBC.syscall(ctypes.c_long(PROCESSOR.perf_event_open), attributes, *arguments)
    if descriptor < 0:
        raise OSError(ctypes.get_errno())
    return mmap.mmap(descriptor, (1 + _BUFFER_PAGES) * mmap.PAGESIZE)
