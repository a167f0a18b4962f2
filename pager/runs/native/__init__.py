"""The native tracer: the program runs on the real processor, under `ptrace`.

A breakpoint at each block, removed at its first hit, gives the blocks that ran and their order.
A timer's samples give their heat. Breakpoints are written into memory only, never into a file.
"""

import os
import platform
import sys
from array import array
from collections.abc import Iterator, Sequence
from pathlib import Path

from pager.binary.calls import Code
from pager.binary.elf import Elf
from pager.errors import BadRun
from pager.runs.trace import Trace

MACHINES = {"x86_64": "EM_X86_64", "aarch64": "EM_AARCH64"}
STRETCHES = "stretches"

_SANITIZERS = ("__asan_init", "__lsan_init", "__hwasan_init")
_WARNINGS = {
    "unsampled": "The kernel gave no timer (see kernel.perf_event_paranoid), so it is known which "
    "code ran, but its heat is a guess.",
    "trap": "The program ignored SIGTRAP, or blocked it and had a handler. A breakpoint has reset "
    "that, which the program could see. --tracer valgrind has no breakpoints.",
    "rights": "A program in the run has rights of its own, which it does not get under ptrace, or "
    "cannot be read. Give --profile a run from perf, or try --tracer valgrind.",
}


def require(program: Elf, subject: str) -> None:
    if sys.platform != "linux" or MACHINES.get(platform.machine()) != program.machine:
        raise BadRun(
            f"{subject}: this machine cannot run the program itself; give --profile a run from "
            "one that can, or compile with -fprofile-use"
        )


def variables(program: Elf) -> dict[str, str]:
    """LeakSanitizer fails a program that it cannot trace itself."""
    if not any(symbol.name in _SANITIZERS for symbol in program.symbols):
        return {}
    return {"LSAN_OPTIONS": f"{os.environ.get('LSAN_OPTIONS', '')}:detect_leaks=0"}


def warnings(trace: Trace) -> Iterator[str]:
    return (text for remark, text in _WARNINGS.items() if remark in trace.remarks)


def command(words: Sequence[str], file: Path, code: Code, folder: Path) -> list[str]:
    """Runs `words`, and tells `folder` what `file` did in it.

    An instruction is known to start at a block of the block map, at a symbol that says it is a
    function, and where a call leads. So machine code is taken to run a whole function at a time.
    """
    bounds, typed = array("Q"), {s.value for s in code.elf.symbols if s.is_function}
    called = code.called(code.functions.keys() - typed)
    for function in (
        f for f in code.functions.values() if f.address in typed or f.address in called
    ):
        places = [(b.offset, b.size) for b in function.blocks] or [(0, function.size)]
        for offset, size in (place for place in places if place[1]):
            bounds.extend((function.address + offset, function.address + offset + size))
    (folder / STRETCHES).write_bytes(bounds)
    # -P: the current folder is the user's, and no module is to come from there.
    return [
        sys.executable,
        "-P",
        "-m",
        "pager.runs.native.following",
        str(folder),
        str(file),
        *words,
    ]
