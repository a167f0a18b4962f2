"""Count the page crossings and faults of any x86-64 ELF program, by running it under Valgrind."""

import shutil
from bisect import bisect
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from pager import tools
from pager.binary import elf
from pager.binary.symbols import owner
from pager.errors import PagerError
from pager.model.layout import WINDOW
from pager.model.measurement import Measurement
from pager.runs import trace, tracer


def measure(
    words: Sequence[str],
    page_size: int,
    frames: Sequence[int] = (),
    library: str | None = None,
    stdout: int | None = None,
) -> Measurement:
    """The program keeps this process's streams, unless `stdout` names another for its output."""
    program = _found(words[0])
    name, file = (words[0], program) if library is None else (library, Path(library))
    code = _code(name, file)
    with TemporaryDirectory(prefix="ocp-pager-") as temporary:
        folder = Path(temporary)
        command = tracer.command(words, file, code, folder, page_size, reuse=bool(frames))
        status = tools.attend(command, stdout, tracer.environment(folder))
        if status < 0:
            said = tools.quoted(trace.complaints(folder))
            raise PagerError(f"{words[0]}: it failed under Valgrind ({tools.ending(status)}){said}")
        trace.wait_for_stragglers(folder)
        ran = trace.read(folder, words[0])
    if not ran.stretches:
        hint = "; is this the very file that the program loads?" if library else ""
        raise PagerError(f"{name}: none of its code ran ({tools.ending(status)}){hint}")
    touched = {address for s in ran.stretches for address in (s.first, s.end - 1)}
    return Measurement(
        command=tuple(words),
        library=library,
        status=status,
        page_size=page_size,
        instructions=sum(stretch.instructions * n for stretch, n in ran.stretches.items()),
        taken=sum(count for step, count in ran.steps.items() if step.is_taken),
        pages=len({stretch.first // page_size for stretch in ran.stretches}),
        windows=len({address // WINDOW for address in touched}),
        size=ran.size(),
        faults={count: ran.faults(count) for count in frames},
        pairs=_pairs(ran, _namer(code), page_size),
    )


def _found(name: str) -> Path:
    if not (path := shutil.which(name)):
        hint = f"; write ./{name}" if shutil.which(f"./{name}") else ""
        raise PagerError(f"{name}: there is no such program, or it is not executable{hint}")
    return Path(path)


def _code(name: str, file: Path) -> elf.Elf:
    with open(file, "rb") as stream:
        if stream.read(2) == b"#!":
            raise PagerError(
                f"{name}: a script; name the program or library that it runs with --in, "
                "or measure its interpreter"
            )
    code = elf.read(file)
    if code.machine != "EM_X86_64" or not code.is_64_bit:
        raise PagerError(f"{name}: measure runs x86-64 programs only, and this is {code.machine}")
    if not any(section.is_code for section in code.sections):
        raise PagerError(f"{name}: its section headers are gone; measure it as it was linked")
    return code


def _pairs(
    ran: trace.Trace, function_at: Callable[[int], str], page_size: int
) -> tuple[tuple[str, str, int], ...]:
    pairs = Counter[tuple[str, str]]()
    for step, count in ran.steps.items():
        if step.source // page_size != step.target // page_size:
            pairs[function_at(step.source), function_at(step.target)] += count
    ranked = sorted(pairs, key=lambda pair: (-pairs[pair], pair))
    return tuple((*pair, pairs[pair]) for pair in ranked)


def _namer(code: elf.Elf) -> Callable[[int], str]:
    """Names a split part after its function, and code without a symbol after its section."""
    functions = sorted((s.value, s.size, s.name) for s in code.symbols if s.size and s.section)
    starts = [start for start, _, _ in functions]

    def function_at(address: int) -> str:
        start, size, name = functions[bisect(starts, address) - 1] if functions else (0, 0, "")
        if start <= address < start + size:
            return owner(name)
        inside = (s for s in code.sections if s.is_code and s.holds(address))
        return f"[{next(inside).name}]"

    return function_at
