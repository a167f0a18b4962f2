"""The map that lld or GNU ld writes with `-Map`: where each input section came to lie."""

import re
from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from pager.errors import PagerError

USUAL_ALIGNMENT = 16  # compilers give functions this much unless the source asks for more

# lld indents an input section and its symbols, but not an output section.
_LLD_OUTPUT = re.compile(rb"\n[ 0-9a-f]{42} +\d+ (\S[^\n]*)")
_GNU_START = b"\nLinker script and memory map\n"
_GNU_OUTPUT = re.compile(rb"\n([^\s*]\S*)(?=\s+0x[0-9a-f]+ +0x)")
# GNU ld breaks the line after a long name. A symbol has an address, and no size.
_GNU_ROW = re.compile(
    r"^(?: ([^\s*].*?)\s+0x([0-9a-f]+) +0x([0-9a-f]+) (.*)| {16}0x([0-9a-f]+) {16}(.*))$", re.M
)
_ASSIGNMENT = re.compile(r'(?:\w+ ?\()?"?([^\s"]+)"? = ')  # as in PROVIDE (end = .)


class Label(NamedTuple):
    """A symbol without a size."""

    name: str
    address: int


class InputSection(NamedTuple):
    name: str
    file: str  # `archive(member)` for a member
    output: str  # the section of the program that it went into
    address: int
    size: int
    alignment: int


@dataclass(frozen=True)
class LinkMap:
    sections: list[InputSection] = field(default_factory=list)  # those that are not empty
    # The section in which each label stands, or None if a linker script defines it. Its address
    # does not tell: an empty section has that of the next.
    labels: dict[Label, InputSection | None] = field(default_factory=dict)


def read(text: bytes, outputs: Container[str], labels: Container[str] = ()) -> LinkMap:
    """Only of these output sections, and of these symbols."""
    try:
        return _read(text, outputs, labels)
    except ValueError as error:
        raise PagerError("cannot read the linker's map") from error


def _read(text: bytes, outputs: Container[str], labels: Container[str]) -> LinkMap:
    is_gnu, found = _GNU_START in text, LinkMap()
    heads = list((_GNU_OUTPUT if is_gnu else _LLD_OUTPUT).finditer(text, text.find(_GNU_START)))
    for head, end in zip(heads, [*(head.start() for head in heads[1:]), len(text)], strict=False):
        if (output := _decoded(head[1])) not in outputs:
            continue
        section = None
        for row in (_gnu if is_gnu else _lld)(_decoded(text[head.end() : end]), output):
            if isinstance(row, InputSection):
                section = row
                if section.size:
                    found.sections.append(section)
            elif (name := row[0]) in labels:
                found.labels[Label(name, int(row[1], 16))] = section
            elif " = " in name and (assigned := _ASSIGNMENT.match(name)) and assigned[1] in labels:
                found.labels[Label(assigned[1], int(row[1], 16))] = None
    return found


def _decoded(text: bytes) -> str:
    return text.decode(errors="surrogateescape")


def _lld(text: str, output: str) -> Iterator[InputSection | tuple[str, str]]:
    for line in text.split("\n"):
        match line.split(maxsplit=4):
            case address, _, size, alignment, what if alignment.isdecimal():
                file, is_section, name = what.partition(":(")
                if is_section:
                    place = int(address, 16), int(size, 16), int(alignment)
                    yield InputSection(name[:-1], file, output, *place)
                elif size == "0" or " = " in what:
                    yield what, address


def _gnu(text: str, output: str) -> Iterator[InputSection | tuple[str, str]]:
    """This map has no alignments. Each is taken as the most that the section's address allows, up
    to the usual, or as more where only that explains the gap before it.
    """
    first = re.search(r"0x([0-9a-f]+)", text)
    end = int(first[1], 16) if first else 0
    for name, start, length, file, at, symbol in _GNU_ROW.findall(text):
        if symbol:
            yield symbol, at
            continue
        address, size = int(start, 16), int(length, 16)
        explains_gap = 1 << max(address - end, 0).bit_length()
        alignment = min(address & -address or 1, max(USUAL_ALIGNMENT, explains_gap))
        yield InputSection(name, file, output, address, size, alignment)
        end = address + size
