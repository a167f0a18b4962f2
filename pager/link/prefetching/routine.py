"""The machine code of `--prefetch`: for each range, `madvise(MADV_WILLNEED)` by a bare system call.

It holds its ranges in its instructions, so it reads no data and needs no relocation. It changes
only registers that a call may, and ignores what the kernel answers. Each range is asked for in
pieces, since the kernel silently cuts a request down to the disk's read-ahead.
"""

import struct
from collections.abc import Callable, Sequence
from typing import NamedTuple

PIECE = 128 << 10  # Linux's default read-ahead
REACH = 1 << 31  # of an address from the routine

Ranges = Sequence[tuple[int, int]]  # each one's address, at the start of a page, and size


class Encoding(NamedTuple):
    code: Callable[[int, Ranges], bytes]  # for the routine at this address
    absolute: int  # the relocation for a pointer
    largest_page: int  # that its kernels have


def _x86(address: int, ranges: Ranges) -> bytes:
    code = bytearray.fromhex("f30f1efa")  # endbr64
    ask = len(code) + 18 * len(ranges) + 1  # lea, mov and call for each, and ret
    for start, size in ranges:
        code += b"\x48\x8d\x3d" + struct.pack("<i", start - address - len(code) - 7)  # lea rdi
        code += b"\x41\xb8" + struct.pack("<I", size)  # mov r8d
        code += b"\xe8" + struct.pack("<i", ask - len(code) - 5)  # call ask
    code += b"\xc3"  # ret
    code += b"\xbe" + struct.pack("<I", PIECE)  # ask: mov esi, PIECE
    code += bytes.fromhex(
        "4c39c6 490f47f0"  # cmp rsi, r8; cmova rsi, r8
        "ba03000000 b81c000000 0f05"  # mov edx, MADV_WILLNEED; mov eax, SYS_madvise; syscall
        "4801f7 4929f0 75e0 c3"  # add rdi, rsi; sub r8, rsi; jnz ask; ret
    )
    return bytes(code)


def _aarch64(address: int, ranges: Ranges) -> bytes:
    words = [0xD503245F, 0xAA1E03E9]  # bti c; mov x9, x30
    ask = len(words) + 4 * len(ranges) + 2
    for start, size in ranges:
        pages = (start >> 12) - (address + 4 * len(words) >> 12)
        words.append(0x9000000A | pages % 4 << 29 | (pages >> 2) % (1 << 19) << 5)  # adrp x10
        words += 0x5280000B | size % 65536 << 5, 0x72A0000B | size >> 16 << 5  # mov w11; movk w11
        words.append(0x94000000 | ask - len(words))  # bl ask
    words += 0xAA0903FE, 0xD65F03C0  # mov x30, x9; ret
    words += (
        *(0x52A00001 | PIECE >> 16 << 5, 0xEB0B003F, 0x9A8B9021),  # ask: x1 = min(PIECE, x11)
        *(0xAA0A03E0, 0x52800062, 0x52801D28, 0xD4000001),  # madvise(x10, x1, MADV_WILLNEED)
        *(0x8B01014A, 0xEB01016B, 0x54FFFEE1, 0xD65F03C0),  # add x10; subs x11; b.ne ask; ret
    )
    return struct.pack(f"<{len(words)}I", *words)


# By ELF's name for the machine.
ENCODINGS = {
    "EM_X86_64": Encoding(_x86, absolute=1, largest_page=4 << 10),
    "EM_AARCH64": Encoding(_aarch64, absolute=257, largest_page=64 << 10),
}
