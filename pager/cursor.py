"""Read the numbers of a binary table one by one, never past its end."""

from __future__ import annotations

from typing import Literal

from pager.errors import PagerError

_LONGEST_LEB = 10  # bytes, for 64 bits


class Cursor:
    def __init__(self, data: bytes, what: str, order: Literal["little", "big"] = "little") -> None:
        self.data, self.what, self.order = data, what, order
        self.offset = 0

    @property
    def at_end(self) -> bool:
        return self.offset >= len(self.data)

    def damaged(self, cause: str) -> PagerError:
        return PagerError(f"cannot read the {self.what}: {cause}")

    def take(self, size: int) -> bytes:
        if self.offset + size > len(self.data):
            raise self.damaged("it is cut short")
        self.offset += size
        return self.data[self.offset - size : self.offset]

    def part(self, size: int) -> Cursor:
        return Cursor(self.take(size), self.what, self.order)

    def byte(self) -> int:
        if self.offset >= len(self.data):
            raise self.damaged("it is cut short")
        self.offset += 1
        return self.data[self.offset - 1]

    def number(self, size: int) -> int:
        return int.from_bytes(self.take(size), self.order)

    def uleb(self) -> int:
        if (value := self.byte()) < 0x80:
            return value
        value &= 0x7F
        for shift in range(7, 7 * _LONGEST_LEB, 7):
            byte = self.byte()
            value |= (byte & 0x7F) << shift
            if byte < 0x80:
                return value
        raise self.damaged("a number is too long")

    def sleb(self) -> int:
        start = self.offset
        value = self.uleb()
        bits = 7 * (self.offset - start)
        return value - (1 << bits) if value >> (bits - 1) else value
