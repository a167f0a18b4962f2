"""Count the page crossings and faults of any x86-64 ELF program, by running it under Valgrind."""

import shutil
from bisect import bisect
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path

from pager import tools
from pager.binary import elf
from pager.binary.symbols import owner
from pager.errors import PagerError
from pager.model.layout import WINDOW
from pager.model.measurement import Measurement
from pager.runs import trace, valgrind
from pager.runs.run import Run, functions_in


def measure(
    words: Sequence[str],
    page_size: int,
    frames: Sequence[int] = (),
    library: str | None = None,
    stdout: int | None = None,
    needs_symbols: bool = False,
) -> tuple[Measurement, Run]:
    """The program keeps this process's streams, unless `stdout` names another for its output."""
    program = _found(words[0])
    name, file = (words[0], program) if library is None else (library, Path(library))
    code = _code(name, file)
    functions = functions_in(code, name) if needs_symbols else ()
    with trace.recording() as record:
        command = valgrind.command(words, file, code, record.folder, page_size, reuse=bool(frames))
        status = tools.attend(command, stdout, valgrind.environment(record.folder))
        if status < 0:
            said = tools.quoted(record.complaints())
            raise PagerError(f"{words[0]}: it failed under Valgrind ({tools.ending(status)}){said}")
        record.wait()
        ran = record.trace(words[0])
    if not ran.stretches:
        hint = "; is this the very file that the program loads?" if library else ""
        raise PagerError(f"{name}: none of its code ran ({tools.ending(status)}){hint}")
    touched = {address for s in ran.stretches for address in (s.first, s.end - 1)}
    figures = Measurement(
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
        notes=tuple(valgrind.warnings(ran)),
    )
    return figures, Run(name, ran, functions)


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
