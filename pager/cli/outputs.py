"""Outputs are written whole or not at all, and never over an input."""

import os
import secrets
import shutil
import sys
import traceback
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import click

from pager.errors import PagerError
from pager.files import packed
from pager.link.shortfalls import CannotPage
from pager.names import printable


def check(
    outputs: Iterable[str | None],
    inputs: Iterable[str],
    new_folder: str | None = None,
    linked: str | None = None,
) -> None:
    """Refuse, before any work is done, what could not or must not be written.

    The output that is `linked` may be read-only, since linkers replace a file.
    """
    if new_folder is not None and os.path.exists(new_folder) and not os.path.isdir(new_folder):
        raise PagerError(f"{new_folder}: not a folder")
    sources = {_identity(path) for path in inputs if path == "-" or os.path.exists(path)}
    taken: set[object] = set()
    for path in (path for path in outputs if path is not None):
        if path != "-" and _is_device(path):
            continue
        identity = path if path == "-" else _identity(path)
        if identity in taken:
            raise click.UsageError(f"two outputs are both {path!r}")
        taken.add(identity)
        if path == "-":
            continue
        folder = os.path.dirname(os.path.realpath(path))
        if identity in sources:
            raise PagerError(f"{path}: it is an input, and will not be overwritten")
        if os.path.isdir(path or ".") or path.endswith(os.sep):
            raise PagerError(f"{path or repr(path)}: a folder; name a file")
        if not os.path.isdir(folder):
            if new_folder is not None and folder == os.path.realpath(new_folder):
                continue
            raise PagerError(f"{path}: there is no folder {os.path.dirname(path)}")
        if not os.access(folder, os.W_OK) or (
            path != linked and os.path.exists(path) and not os.access(path, os.W_OK)
        ):
            raise PagerError(f"{path}: no permission to write it")


def warn(message: str) -> None:
    _print_if_possible(f"ocp-pager: {report_file(message)}", is_error=True)


def tell(report: str, outputs: Collection[str]) -> None:
    """The report of a link, which stands even if nobody can read of it."""
    _print_if_possible(_emphasised(report), is_error="-" in outputs)


def _print_if_possible(text: str, is_error: bool) -> None:
    try:
        click.echo(text, nl=False, err=is_error)
    except OSError:  # Python would try again as it exits
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2 if is_error else 1)


def described(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    if isinstance(error, PagerError | CannotPage | OSError):
        return str(error)
    if isinstance(error, MemoryError):
        return "out of memory"
    place = traceback.extract_tb(error.__traceback__)[-1]
    return f"a bug in ocp-pager: {error!r} in {os.path.basename(place.filename)}:{place.lineno}"


def report_file(warning: str, report: str = "") -> str:
    lines = map(printable, warning.expandtabs().splitlines())
    return "".join(f"{line}\n" for line in lines) + report


def is_stream(path: str) -> bool:
    return path == "-" or _is_device(path)


def is_program_at(path: str, output: str) -> bool:
    """Whether `path` is the output, and holds an ELF file."""
    if _identity(path) != _identity(output) or not os.path.isfile(path):
        return False
    with open(path, "rb") as stream:
        return stream.read(4) == b"\x7fELF"


def deliver(
    report: str,
    outputs: Mapping[str, str | bytes],
    programs: Collection[str] = (),
    new_folder: str | None = None,
) -> None:
    """Write the files, then print the report, on standard error if an output has taken its place.

    Every file is complete beside its destination before any is moved into place.
    """
    contents = {p: packed(p, c) if isinstance(c, str) else c for p, c in outputs.items()}
    staged: dict[str, Path] = {}
    try:
        if new_folder and any(os.path.dirname(path) for path in contents):
            with _blaming(new_folder):
                os.makedirs(new_folder, exist_ok=True)
        for path, content in contents.items():
            if path != "-" and not _is_device(path):
                target = Path(os.path.realpath(path))
                staged[path] = target.with_name(f".ocp-pager-{secrets.token_hex(6)}")
                with _blaming(path):
                    staged[path].touch(0o777 if path in programs else 0o666, exist_ok=False)
                    staged[path].write_bytes(content)
                    if target.exists() and path not in programs:
                        shutil.copymode(target, staged[path])
        for path in sorted(contents.keys() - staged.keys() - {"-"}):
            with _blaming(path):
                Path(path).write_bytes(contents[path])
        for path, temporary in staged.items():
            with _blaming(path):
                temporary.replace(os.path.realpath(path))
    finally:
        for temporary in staged.values():
            temporary.unlink(missing_ok=True)
    with _blaming("standard output"):
        if "-" in contents:
            sys.stdout.buffer.write(contents["-"])
            sys.stdout.buffer.flush()
        click.echo(_emphasised(report), nl=False, err="-" in contents)


def _emphasised(report: str) -> str:
    """The second line, the answer, in bold. Click drops the style where there is no terminal."""
    lines = report.split("\n")
    lines[1:2] = [click.style(line, bold=True) for line in lines[1:2]]
    return "\n".join(lines)


@contextmanager
def _blaming(path: str) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise  # the reader has all it wants; Click ends quietly
    except OSError as error:
        raise PagerError(f"{path}: cannot write: {error.strerror}") from error


def _is_device(path: str) -> bool:
    """Like /dev/null or a named pipe: to be written to, never replaced."""
    return os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path)


def _identity(path: str) -> object:
    """The same for every name of one file: links, and standard input's source, included."""
    try:
        status = os.stat(0 if path == "-" else path)
    except (OSError, ValueError):
        return os.path.realpath(path)
    return status.st_dev, status.st_ino
