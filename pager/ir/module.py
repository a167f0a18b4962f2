"""The structure of a module: functions, blocks, successors, calls and profile."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from pager.ir.syntax import NAME, unquoted

_VARIABLE = re.compile(rf"@({NAME}) = (?!extern)[\w ()]*\b(?:global|constant) ")
_FLAG = re.compile(r'!\{i32 \d, !"([^"]*)", (?:i32 |!")([^"}]*)')
_PADS = {"landingpad", "catchswitch", "catchpad", "cleanuppad"}


class Instruction(NamedTuple):  # there are many, and a frozen dataclass is slow to make
    lines: range
    opcode: str
    result: str | None  # as printed


@dataclass(frozen=True, slots=True)
class CallSite:
    callees: dict[str, float]  # each one's share; empty for a pointer that has no profile
    indirect: bool
    tail: bool  # only where IR guarantees it
    count: int = 0  # where a value profile gives it


@dataclass(frozen=True, slots=True)
class BasicBlock:
    label: str  # as printed
    lines: range
    instructions: list[Instruction]
    successors: list[int]  # one for each target in the terminator, so with repeats
    weights: list[int] | None  # one for each successor
    calls: list[CallSite]
    cold: bool  # calls a function marked so
    condition: str = ""  # the comparison on which it branches, if it has no weights

    @property
    def terminator(self) -> str:
        return self.instructions[-1].opcode

    @property
    def is_pad(self) -> bool:
        return next(i.opcode for i in self.instructions if i.opcode != "phi") in _PADS


@dataclass(frozen=True, slots=True)
class Definition:
    name: str
    printed_name: str
    lines: range  # from `define` to `}`
    blocks: list[BasicBlock]
    emitted: bool  # false for a body that is there only to be inlined
    exposed: bool  # can be entered other than by a direct call in this module
    entry_count: int | None
    attributes: frozenset[str]  # such as `cold`; not those in quotes
    # Its `uselistorder` lines. The order of a value's uses sways the code generator a little.
    use_orders: list[str] = field(repr=False)


@dataclass(frozen=True)
class Module:
    name: str
    triple: str
    assembles: bool  # whether llvmlite has an assembler for the target's inline asm
    lines: list[str] = field(repr=False)
    functions: list[Definition] = field(repr=False)
    metadata: Mapping[str, str] = field(repr=False)  # each node as printed, by its `!number`
    object_format: str = "ELF"
    # The symbol of each static function that got another name when the files were linked.
    symbols: Mapping[str, str] = field(default_factory=dict, repr=False)

    @cached_property
    def emitted(self) -> list[Definition]:
        return [function for function in self.functions if function.emitted]

    @property
    def is_32_bit_windows(self) -> bool:
        return self.object_format == "COFF" and bool(re.match(r"i\d86-", self.triple))

    @property
    def is_from_rustc(self) -> bool:
        producers = re.findall(r"!\d+", self.metadata.get("!llvm.ident", ""))
        return any('"rustc ' in self.metadata[producer] for producer in producers)

    def instructions(self) -> Iterator[Instruction]:
        return (i for f in self.emitted for block in f.blocks for i in block.instructions)

    def variables(self) -> Iterator[str]:
        """The names of those that it defines."""
        found = (_VARIABLE.match(line) for line in self.lines if line[:1] == "@")
        return (unquoted(match[1]) for match in found if match)

    def flag(self, name: str) -> str | None:
        """The value of a module flag, as printed but without its type or quotes."""
        listed = re.findall(r"!\d+", self.metadata.get("!llvm.module.flags", ""))
        flags = (_FLAG.match(self.metadata[node]) for node in listed)
        return next((flag[2] for flag in flags if flag and flag[1] == name), None)
