"""The code of each line number, from a DWARF 2 to 4 line table (DWARF 4, section 6.2).

Only distances between rows matter, so relocations, address sizes and the object's format do not.
pyelftools' decoder takes as long as code generation, and refuses 2-byte addresses.
"""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from pager.cursor import Cursor

_EXTENDED, _COPY, _ADVANCE_PC, _ADVANCE_LINE, _CONST_ADD_PC, _FIXED_ADVANCE_PC = 0, 1, 2, 3, 8, 9
_END_SEQUENCE = b"\1"


class Piece(NamedTuple):
    offset: int  # in its sequence
    size: int


def pieces(table: bytes) -> dict[int, list[Piece]]:
    """Line 0 marks code of no single origin, which mostly opens a block: it joins what follows.

    A sequence that has no other line is left out.
    """
    found: dict[int, list[Piece]] = {}

    def add(line: int, start: int, end: int) -> None:
        of_line = found.setdefault(line, [])
        if of_line and sum(of_line[-1]) == start:
            start = of_line.pop().offset
        of_line.append(Piece(start, end - start))

    cursor = Cursor(table, "line table", _byte_order(table))
    while not cursor.at_end:
        line, last_known, claimed = 0, 0, 0
        for address, next_line in _rows(cursor.part(cursor.number(4))):
            last_known = line or last_known
            if last_known and (line or next_line is None) and address > claimed:
                add(last_known, claimed, address)
                claimed = address
            line = next_line or 0
            if next_line is None:
                last_known = claimed = 0
    return found


def _byte_order(table: bytes) -> Literal["little", "big"]:
    """The version follows the 4-byte length, and is small in the table's own byte order."""
    return "big" if table[4:5] == b"\0" else "little"


def _rows(unit: Cursor) -> Iterator[tuple[int, int | None]]:
    """Each row's offset in its sequence and its line, which is None at the sequence's end."""
    version = unit.number(2)
    if not 2 <= version <= 4:
        raise unit.damaged(f"version {version}")
    header = unit.part(unit.number(4))
    step = header.byte()
    header.take(2 if version == 4 else 1)  # operations per instruction; default_is_stmt
    line_base = int.from_bytes(header.take(1), signed=True)
    line_range, opcode_base = header.byte(), header.byte()
    if not line_range or not opcode_base:
        raise unit.damaged("no opcodes")
    operands = header.take(opcode_base - 1)

    address, line = 0, 1
    while not unit.at_end:
        opcode = unit.byte()
        if opcode >= opcode_base:
            steps, lines = divmod(opcode - opcode_base, line_range)
            address += steps * step
            line += line_base + lines
            yield address, line
        elif opcode == _EXTENDED:
            if unit.take(unit.uleb()) == _END_SEQUENCE:
                yield address, None
                address, line = 0, 1
        elif opcode == _COPY:
            yield address, line
        elif opcode == _ADVANCE_PC:
            address += unit.uleb() * step
        elif opcode == _ADVANCE_LINE:
            line += unit.sleb()
        elif opcode == _CONST_ADD_PC:
            address += (255 - opcode_base) // line_range * step
        elif opcode == _FIXED_ADVANCE_PC:
            address += unit.number(2)
        else:
            for _ in range(operands[opcode - 1]):
                unit.uleb()
