"""Input files: read, told apart by content, and decoded, in this one place."""

import codecs
import gzip
import io
import json
import os
import re
import zlib
from dataclasses import dataclass, field
from typing import Any

from pager.errors import PagerError
from pager.limits import LARGEST_INPUT, require_shallow

FORMAT = 1  # of the JSON files that the tool writes
COMPACT_FORMAT = 2  # of a large saved run
_GZIP = b"\x1f\x8b"

_JSON = re.compile(rb"(\xef\xbb\xbf)?\s*[{\[]")
_MAGIC = {
    b"BC\xc0\xde": "bitcode",
    b"\xde\xc0\x17\x0b": "bitcode",  # in Apple's wrapper
    b"\x7fELF": "native",
    b"\xcf\xfa\xed\xfe": "native",  # Mach-O
    b"\xca\xfe\xba\xbe": "native",  # Mach-O for several targets
    b"\x64\x86": "native",  # COFF, x86-64
    b"\x64\xaa": "native",  # COFF, AArch64
    b"MZ": "native",
    b"\0asm": "native",
    b"!<arch>\n": "archive",
    b"!<thin>\n": "archive",
    b"\xfflprofi\x81": "profile",
    b"\x81rforpl\xff": "profile",  # raw
    b"\x1f\x8b": "compressed",
    b"PK\3\4": "compressed",
    b"\xfd7zXZ": "compressed",
    b"\x28\xb5\x2f\xfd": "compressed",
}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16's mark, with which it begins
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_DOT = re.compile(rb"(?:\s|(?://|#).*+|/\*(?s:.*?)\*/)*+(?i:strict\b|digraph\b|graph\b[^{]*\{)")


@dataclass(frozen=True)
class File:
    name: str
    data: bytes = field(repr=False)

    @property
    def kind(self) -> str:
        """`bitcode`, `native`, `archive`, `profile`, `compressed` or `text`."""
        return next((k for magic, k in _MAGIC.items() if self.data.startswith(magic)), "text")

    @property
    def is_json(self) -> bool:
        return self.kind == "text" and re.match(rb"\s*[{\[]", self.utf8()) is not None

    @property
    def is_graph(self) -> bool:
        """In JSON or in DOT."""
        return self.is_json or (self.kind == "text" and _DOT.match(self.utf8()) is not None)

    def utf8(self) -> bytes:
        """The text as UTF-8 with plain line ends. Bytes of an 8-bit code page stay as they are."""
        data = self.data
        encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
        if unmarked := re.match(rb"([^\0]\0){2}|(\0[^\0]){2}", data):
            encoding = encoding or ("utf-16-le" if unmarked[1] else "utf-16-be")
        if encoding:
            try:
                data = data.decode(encoding).encode()
            except UnicodeError as error:
                raise PagerError(f"{self.name}: binary data, or damaged {encoding} text") from error
        if b"\0" in data:
            raise PagerError(f"{self.name}: binary data, neither text nor LLVM bitcode")
        data = data.removeprefix(codecs.BOM_UTF8).removesuffix(b"\x1a")
        return data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")

    def text(self, comment: bytes = b"") -> str:
        """Lines that start with `comment` come out empty, and may be in any code page."""
        data = self.utf8()
        if comment:
            data = re.sub(rb"(?m)^[ \t]*" + re.escape(comment) + rb".*", b"", data)
        try:
            return data.decode()
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
            raise PagerError(f"{self.name}:{line}: not UTF-8; save the file as UTF-8") from error

    def json(self, otherwise: str = "") -> dict[str, Any]:
        """The file's JSON object, if this release knows its format.

        `otherwise` ends the message for JSON that is no object.
        """
        require_shallow(self.utf8(), self.name, ignored=rb'"(?:[^"\\]++|\\.)*+"')
        try:
            content = json.loads(self.text())
        except json.JSONDecodeError as error:
            cause = re.sub(r"( starting)? at$", "", error.msg)
            raise PagerError(f"{self.name}:{error.lineno}: not JSON: {cause}") from error
        except ValueError as error:
            raise PagerError(f"{self.name}: a number has thousands of digits") from error
        if not isinstance(content, dict):
            raise PagerError(f"{self.name}: expected a JSON object, {{...}}, at the top{otherwise}")
        is_compact = "functions" in content and not {"blocks", "stretches"} & content.keys()
        known = COMPACT_FORMAT if is_compact else FORMAT
        if (version := content.get("format", FORMAT)) not in (FORMAT, str(FORMAT), known):
            raise PagerError(
                f"{self.name}: format {version!r} is unknown to this release, which reads format "
                f"{known} of such a file; upgrade ocp-pager"
            )
        return content


def _unpacked(data: bytearray, name: str) -> bytearray:
    found = bytearray()
    try:
        with gzip.open(io.BytesIO(data)) as stream:
            while len(found) <= LARGEST_INPUT and (more := stream.read(1 << 24)):
                found += more
    except (OSError, EOFError, zlib.error) as error:
        raise PagerError(f"{name}: a compressed file that is damaged or cut short") from error
    if len(found) > LARGEST_INPUT:
        raise PagerError(f"{name}: unpacked, it is above the limit of {LARGEST_INPUT >> 30} GiB")
    return found


def packed(name: str, text: str) -> bytes:
    """For a file of this name. The same text gives the same bytes."""
    data = text.encode()
    return gzip.compress(data, 6, mtime=0) if name.endswith(".gz") and _JSON.match(data) else data


def load(path: str | os.PathLike[str]) -> File:
    """Read a file, or standard input for `-`. JSON that gzip has packed is unpacked."""
    name = "<stdin>" if path == "-" else os.fspath(path)
    if os.path.isdir(name):
        raise PagerError(
            f"{name}: a folder; name the files in it, as in {os.path.join(name, '*.ll')}"
        )
    try:
        with open(0 if path == "-" else path, "rb", closefd=path != "-") as stream:
            known_size = os.fstat(stream.fileno()).st_size
            data = bytearray()
            while max(known_size, len(data)) <= LARGEST_INPUT and (more := stream.read(1 << 24)):
                data += more
    except (OSError, ValueError) as error:
        raise PagerError(f"{name}: {getattr(error, 'strerror', None) or error}") from error
    if max(known_size, len(data)) > LARGEST_INPUT:
        raise PagerError(f"{name}: larger than the limit of {LARGEST_INPUT >> 30} GiB")
    if data.startswith(_GZIP) and _JSON.match(unpacked := _unpacked(data, name)):
        data = unpacked
    if not data or data.isspace():
        raise PagerError(f"{name}: the file is empty; check the command that wrote it")
    return File(name, bytes(data))
