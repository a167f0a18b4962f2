"""The calls of `ptrace` that the tracer needs, on x86-64 and AArch64."""

import ctypes
import os
import platform
import signal
from typing import NamedTuple

_PEEK, _POKE, CONTINUE, STEP, TO_SYSTEM_CALL = 1, 4, 7, 9, 24
_EVENT_MESSAGE, _SIGNAL_INFO, _GET_REGISTERS, _SET_REGISTERS = 0x4201, 0x4202, 0x4204, 0x4205
_SEIZE, LISTEN, _GET_MASK, _SET_MASK = 0x4206, 0x4208, 0x420A, 0x420B
FORK, VFORK, CLONE, EXEC, EXIT, STOP = 1, 2, 3, 4, 6, 128  # events
SYSTEM_CALL = signal.SIGTRAP | 0x80  # stands for the signal of a stop before one
# To be told of all those, and to take the program with us if we are killed.
_OPTIONS = 1 | 1 << FORK | 1 << VFORK | 1 << CLONE | 1 << EXEC | 1 << EXIT | 1 << 20
_GENERAL = 1  # NT_PRSTATUS, the set of registers


class Processor(NamedTuple):
    trap: bytes
    trap_advances: bool  # whether it leaves the program counter behind itself
    pc: int  # the places of registers in their set
    sp: int
    link: int | None  # that of the return address, unless that is on the stack
    call: int  # that of a system call's number
    result: int | None  # and of its result, where the call can be made to start again
    sigaction: int  # the numbers of system calls
    perf_event_open: int


PROCESSOR = {
    "x86_64": Processor(
        b"\xcc",
        True,
        pc=16,
        sp=19,
        link=None,
        call=15,
        result=10,
        sigaction=13,
        perf_event_open=298,
    ),
    "aarch64": Processor(
        b"\0\0\x20\xd4",
        False,
        pc=32,
        sp=31,
        link=30,
        call=8,
        result=None,
        sigaction=134,
        perf_event_open=241,
    ),
}[platform.machine()]

LIBC = ctypes.CDLL(None, use_errno=True)
LIBC.ptrace.restype = ctypes.c_long
LIBC.ptrace.argtypes = [ctypes.c_long, ctypes.c_long, ctypes.c_void_p, ctypes.c_void_p]

registers = (ctypes.c_uint64 * 34)()  # of the thread that was last asked for them
_vector = (ctypes.c_size_t * 2)(ctypes.addressof(registers), ctypes.sizeof(registers))
_word, _info = ctypes.c_uint64(), (ctypes.c_int * 32)()


def _call(request: int, thread: int, address: int = 0, data: int = 0) -> int:
    ctypes.set_errno(0)
    result: int = LIBC.ptrace(request, thread, address, data)
    if result == -1 and (number := ctypes.get_errno()):
        raise OSError(number, os.strerror(number))
    return result


def seize(process: int) -> None:
    _call(_SEIZE, process, 0, _OPTIONS)


def resume(thread: int, number: int = 0, request: int = CONTINUE) -> None:
    """With a signal to deliver, if that is not 0."""
    _call(request, thread, 0, number)


def event_message(thread: int) -> int:
    _call(_EVENT_MESSAGE, thread, 0, ctypes.addressof(_word))
    return _word.value


def is_from_the_processor(thread: int) -> bool:
    """Whether its signal is, and was not sent by a process."""
    _call(_SIGNAL_INFO, thread, 0, ctypes.addressof(_info))
    return bool(_info[2] > 0)


def read_registers(thread: int) -> None:
    _vector[1] = ctypes.sizeof(registers)
    _call(_GET_REGISTERS, thread, _GENERAL, ctypes.addressof(_vector))


def write_registers(thread: int) -> None:
    _call(_SET_REGISTERS, thread, _GENERAL, ctypes.addressof(_vector))


def read(thread: int, address: int) -> int:
    return _call(_PEEK, thread, address) % (1 << 64)


def write(thread: int, address: int, data: bytes) -> None:
    """Bytes that lie within one aligned word."""
    start = address - address % 8
    word = bytearray(read(thread, start).to_bytes(8, "little"))
    word[address - start : address - start + len(data)] = data
    _call(_POKE, thread, start, int.from_bytes(word, "little"))


def mask(thread: int) -> int:
    """The signals that it blocks."""
    _call(_GET_MASK, thread, 8, ctypes.addressof(_word))
    return _word.value


def set_mask(thread: int, blocked: int) -> None:
    _word.value = blocked
    _call(_SET_MASK, thread, 8, ctypes.addressof(_word))
