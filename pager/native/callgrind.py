"""Run a command under Callgrind, and read what one ELF file did in it.

Callgrind counts each instruction, each jump and each call, by address. It records no returns, and
calls any jump between two symbols a call, so the kind of a transfer is left to `transfers.py`.
"""

import os
import re
import shutil
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from pager.errors import PagerError
from pager.native.elf import Elf

# An address in the file, or the name of a function elsewhere: in a library, or a PLT stub.
Place = int | str

_OPTIONS = (
    *("--tool=callgrind", "--dump-instr=yes", "--collect-jumps=yes", "--dump-line=no"),
    *("--compress-pos=no", "--compress-strings=no", "--skip-plt=no", "--separate-recs=1"),
    # A child would count its parent's past again, and a process that is replaced would lose it.
    "--trace-children=yes",
    *(f"--dump-before={name}" for name in ("fork", "vfork", "clone", "posix_spawn*", "execve")),
    *("--vgdb=no", "--demangle=no", "-v", "-v"),  # only the verbose log tells where a file lies
)
_STUBS = (".plt", ".iplt")
_NO_FILE = "???"


@dataclass
class Trace:
    counts: Counter[int] = field(default_factory=Counter)  # of each instruction
    arcs: Counter[tuple[Place, Place]] = field(default_factory=Counter)


def require() -> str:
    if not (path := shutil.which("valgrind")):
        raise PagerError("this needs Valgrind: install the package `valgrind`")
    return path


def command(words: Sequence[str], folder: Path) -> list[str]:
    """The command that runs `words` and leaves its records in `folder`."""
    place = str(folder).replace("%", "%%")
    files = (f"--callgrind-out-file={place}/%p.out", f"--log-file={place}/%p.log")
    return [require(), *_OPTIONS, *files, "--", *words]


def complaints(folder: Path) -> str:
    """What Valgrind said when it could not go on."""
    signs = re.compile(r"unhandled instruction|valgrind: |Valgrind: |Callgrind: ")
    lines = (line for log in sorted(folder.glob("*.log")) for line in _lines(log))
    return "\n".join(line for line in lines if signs.search(line))


def read(folder: Path, program: Path, elf: Elf) -> Trace:
    """The sum over all the processes that ran."""
    path, trace = os.path.realpath(program), Trace()
    code = [
        range(section.address, section.address + len(section.data))
        for section in elf.sections
        if section.is_code and not section.name.startswith(_STUBS)
    ]
    biases = {log.stem: _bias(_lines(log), path) for log in sorted(folder.glob("*.log"))}
    inherited = next((bias for bias in biases.values() if bias is not None), 0)  # by a fork
    for record in sorted(folder.glob("*.out*")):
        lines = _lines(record)
        if f"ob={path}" not in lines:
            continue
        bias = biases.get(record.name.partition(".")[0])

        def locate(file: str, address: int, bias: int = bias or inherited) -> int | None:
            # Valgrind knows a file by its .text alone; other code it gives by its run-time address.
            address -= bias if file == _NO_FILE else 0
            ours = file in (path, _NO_FILE) and any(address in section for section in code)
            return address if ours else None

        parse(lines, locate, trace)
    return trace


def parse(lines: Iterable[str], locate: Callable[[str, int], int | None], trace: Trace) -> None:
    """Add one record to `trace`. `locate` gives the address, in our file, of one in any file."""
    names = {"ob": "", "fn": ""}
    arc: tuple[str, int, int] | None = None  # read, and waiting for the line with its source
    for number, line in enumerate(lines, 1):
        key, _, value = line.partition("=")
        try:
            if line.startswith("0x"):
                address, *costs = line.split()
                source = locate(names["ob"], int(address, 16))
                if arc is None and source is not None and costs:
                    trace.counts[source] += int(costs[0])
                elif arc is not None:
                    _add_arc(trace, source, arc, names, locate)
                    arc = None
            elif key in ("calls", "jump", "jcnd"):
                count, target = value.split()[:2]
                arc = key, int(count.partition("/")[0]), int(target, 16)
            elif key in ("ob", "fn", "cob", "cfn"):
                names[key] = value
        except ValueError as error:
            raise PagerError(f"cannot read Callgrind's record, at line {number}") from error


def _add_arc(
    trace: Trace,
    source: int | None,
    arc: tuple[str, int, int],
    names: dict[str, str],
    locate: Callable[[str, int], int | None],
) -> None:
    kind, count, address = arc
    file, function = names["ob"], names["fn"]
    if kind == "calls":
        file, function = names.pop("cob", file), names.get("cfn", "")
    target = locate(file, address)
    start = f"{names['ob']}:{names['fn']}" if source is None else source
    end = f"{file}:{function}" if target is None else target
    if start != end and count > 0:
        trace.arcs[start, end] += count
    elif source is not None:
        trace.counts[source] -= count  # a `rep` instruction jumps to itself for each item


def _bias(log: list[str], path: str) -> int | None:
    """How far the file lay from the addresses that it was linked at."""
    for line, following in pairwise(log):
        found = re.search(r"svma (0x[0-9a-f]+), avma (0x[0-9a-f]+)", following)
        if found and line.endswith(f"Reading syms from {path}"):
            return int(found[2], 16) - int(found[1], 16)
    return None


def _lines(path: Path) -> list[str]:
    return os.fsdecode(path.read_bytes()).split("\n")
