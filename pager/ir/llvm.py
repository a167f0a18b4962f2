"""Run LLVM in a child process, and turn its failures into errors that name the file and cause.

LLVM aborts on some input and its options are global, so it never runs in the caller's process.
"""

import re
import signal
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from pager.children import Failure, call_each
from pager.errors import PagerError
from pager.files import File
from pager.names import printable

_CHILD = Path(__file__).with_name("child.py")
_LONGEST_LINE = 160  # of LLVM's words in a message: it quotes whole instructions and types
_NO_MEMORY = re.compile(r"out of memory|bad_alloc")

_REMEDIES = {
    "no longer supported": "LLVM 22 reads such old IR only as bitcode: use -emit-llvm -c, not -S",
    "symbol multiply defined": "these modules cannot be one program: lay them out one at a time",
    r"Producer: 'LLVM ?(2[3-9]|[3-9]\d)": "compile it with LLVM 22 or older",
}


def run(job: str, *arguments: object, about: str | Sequence[File]) -> Any:
    """Call a function of `child.py`. An error is blamed on `about`, or on one of its files."""
    (result,) = try_each(job, [arguments], about)
    if isinstance(result, Failure):
        raise error(result, about)
    return result


def try_each(
    job: str,
    calls: Iterable[tuple[object, ...]],
    about: str | Sequence[File],
    meanwhile: Callable[[], object] | None = None,
) -> list[Any]:
    """Several such calls at once, each with its result or its `Failure`.

    Lack of memory is no verdict on the input, and so is an error here too.
    """
    results = call_each(_CHILD, job, calls, meanwhile)
    for result in results:
        if isinstance(result, Failure) and (_was_killed(result) or _NO_MEMORY.search(result.said)):
            raise error(result, about)
    return results


def error(failure: Failure, about: str | Sequence[File]) -> PagerError:
    *earlier, said = failure.said.split("\0")
    if isinstance(about, str):
        return PagerError(f"{about}: {cause(failure._replace(said=said))}")
    index, _, said = said.partition("\n") if earlier else ("0", "", said)
    return PagerError(_blame(about[int(index)], failure._replace(said=said)))


def _blame(file: File, failure: Failure) -> str:
    status, said = failure
    if parse_error := re.search(r"<string>:(\d+):\d+: error: (.*)\n(.*)", said):
        line, what, source = parse_error.groups()
        message = f"{file.name}:{line}: {_short(what)}\n  {_short(source)}"
        newer = re.search(rb"(?:clang|LLVM) version (2[3-9]|[3-9]\d)\.", file.data)
        said += f"Producer: 'LLVM{newer[1].decode()}" if newer else ""
    elif "bitcode parsing error" in said or (file.kind == "bitcode" and status < 0):
        message = f"{file.name}: cut short, damaged or too new as bitcode: {cause(failure)}"
    else:
        message = f"{file.name}{_line_of(said, file)}: {cause(failure)}"
    remedies = [remedy for sign, remedy in _REMEDIES.items() if re.search(sign, said)]
    return "\n".join([message, *remedies])


def _line_of(said: str, file: File) -> str:
    """The verifier quotes instructions but gives no line: find the last one that it quotes."""
    quoted = re.findall(r"^  (\S.*?)(?:, !.*)?$", said.partition("\nStack dump")[0], re.MULTILINE)
    if file.kind == "text" and quoted:
        text, wanted = file.utf8(), quoted[-1].encode()
        if text.count(wanted) == 1:
            line = text.count(b"\n", 0, text.index(wanted)) + 1
            return f":{line}"
    return ""


def cause(failure: Failure) -> str:
    status, said = failure
    noise = r"warning: |LLVM \w+ parsing error|LLVM ERROR: Broken module|\s*$"
    lines = [line for line in said.splitlines() if not re.match(noise, line)]
    if "Traceback (most recent call last):" in lines:
        lines = lines[-1:]
    if lines:
        lines[0] = re.sub(r"^(LLVM ERROR|error): ", "", lines[0])
        lines[0] = re.sub(r".*: Assertion ", "LLVM failed its own check ", lines[0])
        return "\n  ".join(map(_short, lines[:3]))
    if _was_killed(failure):
        return "LLVM was killed, perhaps for lack of memory"
    return f"LLVM crashed ({signal.strsignal(-status) if status < 0 else f'status {status}'})"


def _was_killed(failure: Failure) -> bool:
    return failure.status == -getattr(signal, "SIGKILL", 0)


def _short(line: str) -> str:
    line = printable(line.strip())
    return line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}..."
