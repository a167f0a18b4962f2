"""The native tracer: the program runs on the real processor, under `ptrace`.

A breakpoint at each block, removed at its first hit, gives the blocks that ran and their order.
A timer's samples give their heat. Breakpoints are written into memory only, never into a file.
"""

import platform
import sys
from array import array
from collections.abc import Iterable, Sequence
from pathlib import Path

from pager.binary.elf import Elf
from pager.binary.functions import Function
from pager.errors import BadRun

MACHINES = {"x86_64": "EM_X86_64", "aarch64": "EM_AARCH64"}
STRETCHES = "stretches"


def require(program: Elf, subject: str) -> None:
    if sys.platform != "linux" or MACHINES.get(platform.machine()) != program.machine:
        raise BadRun(
            f"{subject}: this machine cannot run the program itself; give --profile a run from "
            "one that can, or compile with -fprofile-use"
        )


def command(
    words: Sequence[str], file: Path, functions: Iterable[Function], folder: Path
) -> list[str]:
    """Runs `words`, and tells `folder` what `file` did in it.

    Where instructions start is known for sure only at blocks of the block map and at functions.
    So machine code is taken to run a whole function at a time.
    """
    bounds = array("Q")
    for function in functions:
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
