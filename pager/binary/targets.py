"""What differs between the two targets that LLVM can split into sections: x86-64 and AArch64."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, NamedTuple

from pager.model.program import Kind

_X86_PREFIXES = bytes([0x26, 0x2E, 0x36, 0x3E, *range(0x64, 0x68), 0xF2, 0xF3, *range(0x40, 0x50)])
# A last instruction that does not go on, or the system calls exit, exit_group and sigreturn.
_X86_STOPS = re.compile(
    r"\n((\w+ )?(l?jmp|i?ret|sysret|sysexit|ud[012]|hlt|int3).*"
    r"|mov [er]ax, 0x(3c|e7|f)\n(.*[er]di, .*\n)*syscall )$"
)
_X86_TAIL = 96  # bytes. Decoding that starts amid an instruction falls into step within a few
_X86_POP_AND_RETURN = {b"\x5b\xc3", b"\x5d\xc3"}
_AARCH64_NOP = b"\x1f\x20\x03\xd5"

Ending = Literal["stops", "call", "goes on"]


class Transfer(NamedTuple):
    """A direct jump, conditional jump or call, known by where it ends."""

    kind: str  # "jump", "conditional" or "call"
    size: int
    distance: int  # from its end to its target


@dataclass(frozen=True)
class Target:
    transfer_before: Callable[[bytes, int], Transfer | None]
    kind_of: Callable[[bytes], Kind]  # the instruction that these start with
    ending: Callable[[bytes], Ending]  # of this code, but for padding
    reached: Callable[[bytes], Iterator[int]]  # by the branches of this code, from its start
    # The bytes of a branch within its section, and of one beyond the section or out of reach.
    jump: tuple[int, int]
    conditional: tuple[int, int]
    reach: int  # of the short form
    jump_reach: int  # of the long form
    nop: int  # bytes; LLVM puts one before a landing pad that would start a section
    function_alignment: int
    assumes_a_frame: bool  # whether LLVM's unwind rules for a cluster do, whatever is true there
    elf_machine: int
    # The property by which an object says that it suits hardened branches, as CET or BTI.
    feature_property: int
    trap: int  # four bytes to fill padding with
    llvm_options: tuple[str, ...] = ()


def _x86_transfer(code: bytes, end: int) -> Transfer | None:
    """Read backwards, an operand can pass for an opcode: believe only a target that makes sense."""
    last = code[max(0, end - 6) : end].rjust(6, b"\0")
    far, near = int.from_bytes(last[2:], "little", signed=True), (last[5] ^ 0x80) - 0x80
    if last[4] == 0xEB or last[4] >> 4 == 7:
        return Transfer("jump" if last[4] == 0xEB else "conditional", 2, near)
    if last[1] in (0xE8, 0xE9):
        return Transfer("call" if last[1] == 0xE8 else "jump", 5, far)
    if last[0] == 0x0F and last[1] >> 4 == 8:
        return Transfer("conditional", 6, far)
    return None


def _x86_kind(code: bytes) -> Kind:
    opcode, operand, *_ = code.lstrip(_X86_PREFIXES) + b"\0\0"
    if opcode == 0xE8 or (opcode == 0xFF and operand >> 3 & 7 == 2):
        return "call"
    return "return" if opcode in (0xC2, 0xC3) else "branch"


def _x86_ending(code: bytes) -> Ending:
    """Read backwards, `mov %eax, %ebx` would pass for `ret`, so this takes a disassembler."""
    if code[-2:] in _X86_POP_AND_RETURN or code.endswith(bytes(16)):  # the commonest; and data
        return "stops"
    first = max(len(code) - _X86_TAIL, 0)
    for start in range(first, min(first + _X86_TAIL // 2, len(code)) if first else 1):
        listed = list(_x86_disassembler().disasm_lite(code[start:], 0))
        if sum(size for _, size, _, _ in listed) == len(code) - start:
            instructions = [
                f"{name} {operands}" for _, _, name, operands in listed if name != "nop"
            ]
            if _X86_STOPS.search("\n" + "\n".join(instructions[-4:])):
                return "stops"
            return (
                "call"
                if instructions and "call " in instructions[-1] and "sys" not in instructions[-1]
                else "goes on"
            )
    return "stops" if code[-1:] == b"\xc3" else "goes on"  # it has data, or unknown instructions


def _x86_reached(code: bytes) -> Iterator[int]:
    for _, _, name, operand in _x86_disassembler().disasm_lite(code, 0):
        if name.startswith(("j", "loop")) and operand[:1].isdigit():
            yield int(operand, 0)


@cache
def _x86_disassembler() -> Any:
    import capstone  # which only a link needs

    return capstone.Cs(capstone.CS_ARCH_X86, capstone.CS_MODE_64)


def _aarch64_ending(code: bytes) -> Ending:
    while code.endswith(_AARCH64_NOP):
        code = code[:-4]
    if not code:
        return "goes on"
    word = int.from_bytes(code[-4:], "little")
    if _aarch64_kind(code[-4:]) == "call":
        return "call"
    # b; br, ret and their signed forms; brk; udf
    stops = (
        word >> 26 == 0b000101 or word >> 25 == 0b1101011 or word >> 21 == 0x6A1 or word < 1 << 16
    )
    return "stops" if stops else "goes on"


def _aarch64_reached(code: bytes) -> Iterator[int]:
    for end in range(4, len(code) + 1, 4):
        if (transfer := _aarch64_transfer(code, end)) and transfer.kind != "call":
            yield end + transfer.distance


def _aarch64_kind(code: bytes) -> Kind:
    word = int.from_bytes(code[:4], "little")
    if word >> 26 == 0b100101 or word & 0xFEFF0000 == 0xD63F0000:  # bl; blr and its signed forms
        return "call"
    return "return" if word & 0xFFFF0000 == 0xD65F0000 else "branch"


def _aarch64_transfer(code: bytes, end: int) -> Transfer | None:
    word = int.from_bytes(code[max(0, end - 4) : end], "little")
    for mask, pattern, kind, shift, bits in (
        (0xFC000000, 0x14000000, "jump", 0, 26),  # b
        (0xFC000000, 0x94000000, "call", 0, 26),  # bl
        (0xFF000000, 0x54000000, "conditional", 5, 19),  # b.cond
        (0x7E000000, 0x34000000, "conditional", 5, 19),  # cbz, cbnz
        (0x7E000000, 0x36000000, "conditional", 5, 14),  # tbz, tbnz
    ):
        if word & mask == pattern:
            sign = 1 << (bits - 1)
            return Transfer(kind, 4, 4 * (((word >> shift) % (2 * sign) ^ sign) - sign) - 4)
    return None


X86_64 = Target(
    _x86_transfer,
    _x86_kind,
    _x86_ending,
    _x86_reached,
    jump=(2, 5),
    conditional=(2, 6),
    reach=127,
    jump_reach=2 << 30,
    nop=1,
    function_alignment=2,  # C++ marks a pointer to a virtual member by its lowest bit
    assumes_a_frame=True,
    elf_machine=62,
    feature_property=0xC0000002,
    trap=0xCCCCCCCC,
)
AARCH64 = Target(
    _aarch64_transfer,
    _aarch64_kind,
    _aarch64_ending,
    _aarch64_reached,
    jump=(4, 4),
    conditional=(4, 8),
    reach=32767,
    jump_reach=128 << 20,
    nop=4,
    function_alignment=4,
    assumes_a_frame=False,
    elf_machine=183,
    feature_property=0xC0000000,
    trap=0,
    # Its jump tables hold differences between blocks, which cannot span sections.
    llvm_options=(f"-aarch64-min-jump-table-entries={2**31 - 1}",),
)
# By ELF's name for the machine.
TARGETS = {"EM_X86_64": X86_64, "EM_AARCH64": AARCH64}
