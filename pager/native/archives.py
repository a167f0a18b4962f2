"""Read and write `ar` archives, in the GNU format that Linux toolchains use."""

import os
from collections.abc import Iterator, Sequence

from pager.errors import PagerError
from pager.files import File, load

_MAGIC, _THIN = b"!<arch>\n", b"!<thin>\n"
_HEADER = 60  # bytes: a 16-byte name, and the size in decimal at 48
_INDEXES = (b"/", b"/SYM64/", b"__.SYMDEF")


def contents(file: File) -> Iterator[File]:
    """The members of an archive, or any other file itself."""
    if file.kind != "archive":
        yield file
        return
    for name, content in _entries(file):
        yield File(f"{file.name}({name})", load(name).data if content is None else content)


def member_paths(file: File) -> list[str]:
    """The files that a thin archive stands for."""
    return [name for name, _ in _entries(file)] if file.data.startswith(_THIN) else []


def _entries(archive: File) -> Iterator[tuple[str, bytes | None]]:
    """Each member's name and content, or its path and None."""
    data, offset, long_names = archive.data, len(_MAGIC), b""
    while offset + 1 < len(data):
        header = data[offset : offset + _HEADER]
        name, size = header[:16].rstrip(), header[48:58].strip()
        if header[58:] != b"`\n" or not size.isdigit():
            raise PagerError(f"{archive.name}: a damaged archive")
        # A thin archive holds only the paths of its members.
        inside = not data.startswith(_THIN) or name in (*_INDEXES, b"//")
        start = offset + _HEADER
        offset = start + (int(size) if inside else 0)
        if offset > len(data):
            raise PagerError(f"{archive.name}: the archive is cut short")
        content, offset = data[start:offset], offset + offset % 2
        if name == b"//":
            long_names = content
        elif name not in _INDEXES:
            if name[:1] == b"/" and name[1:].isdigit():
                name = long_names[int(name[1:]) :].partition(b"\n")[0]
            member = os.fsdecode(name.removesuffix(b"/"))
            path = os.path.join(os.path.dirname(archive.name), member)
            yield (member, content) if inside else (path, None)


def packed(files: Sequence[File]) -> bytes:
    """An archive without an index. Names must be short."""
    pieces = [_MAGIC]
    for file in files:
        header = f"{file.name + '/':16}{0:<12}{0:<6}{0:<6}{644:<8}{len(file.data):<10}`\n"
        pieces += [header.encode(), file.data, b"\n" * (len(file.data) % 2)]
    return b"".join(pieces)
