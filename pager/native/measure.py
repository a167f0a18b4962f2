"""Count the page crossings of any x86-64 ELF program, by running it under Valgrind."""

import re
import shutil
from bisect import bisect
from collections.abc import Callable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from pager.errors import PagerError
from pager.files import load
from pager.measurement import Measurement
from pager.native import callgrind, elf, tools
from pager.native.transfers import transfers


def measure(words: Sequence[str], page_size: int, stdout: int | None = None) -> Measurement:
    """The program keeps this process's streams, unless `stdout` names another for its output."""
    program, code = _program(words[0])
    with TemporaryDirectory(prefix="ocp-pager-") as name:
        folder = Path(name)
        status = tools.attend(callgrind.command(words, folder), stdout)
        trace = callgrind.read(folder, program, code)
        if status < 0 or not trace.counts:
            said = tools.quoted(callgrind.complaints(folder))
            raise PagerError(f"{words[0]}: it failed under Valgrind ({tools.ending(status)}){said}")
    function_at = _namer(code)
    pairs: dict[tuple[str, str], float] = {}
    found = transfers(trace, code)
    for transfer in found:
        if transfer.source // page_size != transfer.target // page_size:
            pair = function_at(transfer.source), function_at(transfer.target)
            pairs[pair] = pairs.get(pair, 0) + transfer.count
    ranked = sorted((-round(count), *pair) for pair, count in pairs.items() if round(count))
    return Measurement(
        command=tuple(words),
        status=status,
        page_size=page_size,
        instructions=trace.counts.total(),
        taken=round(sum(transfer.count for transfer in found if transfer.taken)),
        pages=len({address // page_size for address in trace.counts}),
        pairs=tuple((source, target, -count) for count, source, target in ranked),
    )


def _program(name: str) -> tuple[Path, elf.Elf]:
    if not (path := shutil.which(name)):
        hint = f"; write ./{name}" if shutil.which(f"./{name}") else ""
        raise PagerError(f"{name}: there is no such program, or it is not executable{hint}")
    if load(path).data.startswith(b"#!"):
        raise PagerError(f"{name}: a script; measure its interpreter, with the script as argument")
    code = elf.read(Path(path))
    if code.machine != "EM_X86_64":
        raise PagerError(f"{name}: measure runs x86-64 programs only, and this is {code.machine}")
    if not any(section.is_code for section in code.sections):
        raise PagerError(f"{name}: its section headers are gone; measure it as it was linked")
    return Path(path), code


def _namer(code: elf.Elf) -> Callable[[int], str]:
    """Names a split part after its function, and code without a symbol after its section."""
    functions = sorted((s.value, s.size, s.name) for s in code.symbols if s.size and s.section)
    starts = [start for start, _, _ in functions]

    def function_at(address: int) -> str:
        start, size, name = functions[bisect(starts, address) - 1] if functions else (0, 0, "")
        if start <= address < start + size:
            return re.sub(r"\.(__part\.\d+|cold(\.\d+)?|warm|eh)$", "", name)
        inside = (s for s in code.sections if 0 <= address - s.address < len(s.data) and s.is_code)
        return f"[{next(inside).name}]"

    return function_at
