"""The unwind rules of `.eh_frame`: where a function's caller keeps its state, at each address.

pyelftools decodes a whole table at once, which for a large program takes longer than its link. Here
only the functions that are asked for are decoded.
"""

import struct
from bisect import bisect
from typing import NamedTuple

from pager.binary.elf import Elf
from pager.cursor import Cursor
from pager.errors import PagerError

_WIDTHS = {0: "<Q", 2: "<H", 3: "<I", 4: "<Q", 10: "<h", 11: "<i", 12: "<q"}  # by DW_EH_PE_*
_PC_RELATIVE = 0x10
_ADVANCE, _OFFSET, _RESTORE = 1, 2, 3  # in an instruction's top two bits
_ADVANCES = {0x02: 1, 0x03: 2, 0x04: 4}  # DW_CFA_advance_loc1, 2 and 4, with the operand's bytes
_SIGNS = (0x2C, 0x2D)  # DW_CFA_AARCH64_negate_ra_state, with and without the address


class Rules(NamedTuple):
    frame: tuple[object, object]  # the register and the offset that give the frame's address
    saved: frozenset[tuple[int, object]]  # registers that the function has put away, and where
    is_signed: bool  # its return address
    augmentation: str  # AArch64's B key, tagged stacks, or a signal's frame


class _Common(NamedTuple):
    """A CIE: what the entries of many functions share."""

    code_factor: int
    data_factor: int
    augmentation: str
    address_form: int
    instructions: bytes


class Rows(NamedTuple):
    offsets: list[int]  # in the function, from which on each of the rules holds
    rules: list[Rules]


class Unwind:
    def __init__(self, elf: Elf) -> None:
        table = next((s for s in elf.sections if s.name == ".eh_frame"), None)
        self._data, self._address = (table.data, table.address) if table else (b"", 0)
        self._commons: dict[int, _Common] = {}
        self._decoded: dict[tuple[_Common, bytes], Rows] = {}
        self._entries: dict[int, tuple[_Common, int, int]] = {}  # by address
        try:
            self._index()
        except (LookupError, ValueError, struct.error) as error:
            raise PagerError(f"{elf.path.name}: cannot read its unwind table") from error

    def _index(self) -> None:
        offset, data = 0, self._data
        while offset + 8 <= len(data):
            length, back = struct.unpack_from("<II", data, offset)
            end = offset + 4 + length
            if length and back:
                common = self._commons[offset + 4 - back]
                form = _WIDTHS[common.address_form & 15]
                (start,) = struct.unpack_from(form, data, offset + 8)
                start += self._address + offset + 8 if common.address_form & _PC_RELATIVE else 0
                self._entries[start] = common, offset + 8 + 2 * struct.calcsize(form), end
            elif length:
                self._commons[offset] = _common(Cursor(data[offset + 8 : end], "unwind table"))
            offset = end

    def covers(self, start: int) -> bool:
        return start in self._entries

    def rows(self, start: int) -> Rows:
        """Of the function or cluster that starts here. There are none if it cannot be unwound."""
        if start not in self._entries:
            return Rows([], [])
        common, first, end = self._entries[start]
        cursor = Cursor(self._data[first:end], "unwind table")
        cursor.take(cursor.uleb() if common.augmentation.startswith("z") else 0)
        key = common, cursor.data[cursor.offset :]
        if key not in self._decoded:
            self._decoded[key] = _rows(*key)
        return self._decoded[key]


def rules_at(rows: Rows, offset: int) -> Rules | None:
    offsets, rules = rows
    return rules[bisect(offsets, offset) - 1] if rules else None


def _common(cursor: Cursor) -> _Common:
    version = cursor.byte()
    augmentation = cursor.take(cursor.data.index(0, 1))[:-1].decode("latin-1")
    code_factor, data_factor, form = cursor.uleb(), cursor.sleb(), 0
    cursor.byte() if version == 1 else cursor.uleb()  # the return address's register
    extra = cursor.part(cursor.uleb() if augmentation.startswith("z") else 0)
    for letter in augmentation:
        if letter == "P":
            extra.take(struct.calcsize(_WIDTHS[extra.byte() & 15]))
        elif letter == "L":
            extra.byte()
        elif letter == "R":
            form = extra.byte()
    return _Common(code_factor, data_factor, augmentation, form, cursor.data[cursor.offset :])


def _rows(common: _Common, instructions: bytes) -> Rows:
    state = _State(common)
    start = Cursor(common.instructions, "unwind table")
    while not start.at_end:
        state.obey(start)
    state.saved.clear()  # what is so for every function is of no interest
    cursor, offsets, rules = Cursor(instructions, "unwind table"), [0], []
    while not cursor.at_end:
        if advance := state.obey(cursor):
            rules.append(state.rules())
            offsets.append(offsets[-1] + advance * common.code_factor)
    return Rows(offsets, [*rules, state.rules()])


class _State:
    """DWARF's machine for call frame instructions."""

    def __init__(self, common: _Common) -> None:
        self.factor, self.augmentation = common.data_factor, common.augmentation.lstrip("zPLR")
        self.frame: tuple[object, object] = (None, None)
        self.saved: dict[int, object] = {}
        self.is_signed = False
        self.remembered: list[Rules] = []

    def rules(self) -> Rules:
        return Rules(self.frame, frozenset(self.saved.items()), self.is_signed, self.augmentation)

    def obey(self, cursor: Cursor) -> int:
        """One instruction. Gives how far it advances in the code."""
        code = cursor.byte()
        kind, low = divmod(code, 64)
        if kind == _ADVANCE:
            return low
        if code in _ADVANCES:
            return cursor.number(_ADVANCES[code])
        if kind == _OFFSET:
            self.saved[low] = cursor.uleb() * self.factor
        elif kind == _RESTORE:
            self.saved.pop(low, None)
        elif code in _SIGNS:
            self.is_signed = not self.is_signed
        elif code:
            self._obey_extended(code, cursor)
        return 0

    def _obey_extended(self, code: int, cursor: Cursor) -> None:
        register, offset = self.frame
        match code:
            case 0x0E | 0x13:  # def_cfa_offset, and its signed form
                self.frame = register, cursor.uleb() if code == 0x0E else self._scaled(cursor)
            case 0x0C | 0x12:  # def_cfa
                self.frame = cursor.uleb(), cursor.uleb() if code == 0x0C else self._scaled(cursor)
            case 0x0D:  # def_cfa_register
                self.frame = cursor.uleb(), offset
            case 0x0F:  # def_cfa_expression
                self.frame = cursor.take(cursor.uleb()), None
            case 0x0A:  # remember_state
                self.remembered.append(self.rules())
            case 0x0B if self.remembered:  # restore_state
                self.frame, saved, self.is_signed, _ = self.remembered.pop()
                self.saved = dict(saved)
            case 0x0B:  # of a state that another cluster's entry remembered
                self.frame = None, None
            case 0x06 | 0x08:  # restore_extended, same_value
                self.saved.pop(cursor.uleb(), None)
            case 0x2E:  # GNU_args_size, which LLVM states anew at each call
                cursor.uleb()
            case _:
                number = cursor.uleb()
                self.saved[number] = self._place(code, cursor)

    def _place(self, code: int, cursor: Cursor) -> object:
        match code:
            case 0x05:  # offset_extended
                return cursor.uleb() * self.factor
            case 0x11:  # its signed form
                return self._scaled(cursor)
            case 0x2F:  # GNU_negative_offset_extended
                return -cursor.uleb() * self.factor
            case 0x07:  # undefined
                return None
            case 0x09 | 0x14 | 0x15:  # register, val_offset
                return code, cursor.uleb()
            case 0x10 | 0x16:  # expression, val_expression
                return code, cursor.take(cursor.uleb())
        raise cursor.damaged(f"instruction {code:#x} is unknown")

    def _scaled(self, cursor: Cursor) -> int:
        return cursor.sleb() * self.factor
