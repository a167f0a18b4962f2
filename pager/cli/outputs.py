"""Outputs are written whole or not at all, and never over an input."""

import os
import secrets
import shutil
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

import click

from pager.errors import PagerError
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


@contextmanager
def guarding(path: str, new_folder: str | None = None) -> Iterator[None]:
    """For an output that another tool writes: after any failure, what was there is there again."""
    earlier = Path(path).with_name(f".ocp-pager-{secrets.token_hex(6)}")
    makes_folder = new_folder is not None and not os.path.isdir(new_folder)
    with _blaming(path):
        if os.path.lexists(path):
            try:
                os.link(path, earlier, follow_symlinks=False)
            except OSError:  # not every file system has hard links
                shutil.copy2(path, earlier, follow_symlinks=False)
    try:
        if new_folder is not None:
            with _blaming(new_folder):
                os.makedirs(new_folder, exist_ok=True)
        yield
        if os.path.lexists(earlier) and not os.path.lexists(path):  # the tool wrote elsewhere
            earlier.replace(path)
    except BaseException:
        if os.path.lexists(earlier):
            earlier.replace(path)
        else:
            Path(path).unlink(missing_ok=True)
        raise
    finally:
        earlier.unlink(missing_ok=True)
        if makes_folder and new_folder is not None:
            with suppress(OSError):
                os.rmdir(new_folder)  # which only an empty one lets us


@contextmanager
def guarding_contents(paths: Iterable[str], unless: type[Exception]) -> Iterator[None]:
    """The same for files that the tool writes into. After `unless`, they are as it left them."""
    files = [Path(path) for path in paths if not os.path.exists(path) or os.path.isfile(path)]
    earlier = {file: file.read_bytes() for file in files if file.exists()}
    try:
        yield
    except unless:
        raise
    except BaseException:
        for file in files:
            if file in earlier:
                file.write_bytes(earlier[file])
            else:
                file.unlink(missing_ok=True)
        raise


def warn(message: str) -> None:
    lines = map(printable, message.expandtabs().splitlines())
    click.echo("ocp-pager: " + "\n".join(lines), err=True)


def is_stream(path: str) -> bool:
    return path == "-" or _is_device(path)


def is_program_at(path: str, output: str) -> bool:
    """Whether `path` is the output, and holds an ELF file."""
    if _identity(path) != _identity(output) or not os.path.isfile(path):
        return False
    with open(path, "rb") as stream:
        return stream.read(4) == b"\x7fELF"


def deliver(
    report: str, outputs: Mapping[str, str | bytes], programs: Collection[str] = ()
) -> None:
    """Write the files, then print the report, on standard error if an output has taken its place.

    Every file is complete beside its destination before any is moved into place.
    """
    contents = {p: c.encode() if isinstance(c, str) else c for p, c in outputs.items()}
    staged: dict[str, Path] = {}
    try:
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
