"""The structure of a module: functions, blocks, successors, calls and profile.

llvmlite shows no metadata and no block numbers, and takes a millisecond to print an instruction.
So this reads the text that LLVM prints for a whole verified module. That spelling is regular,
whatever the input's was: an instruction starts a line, and strings hold no quotes or line ends.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from pager.errors import PagerError

NAME = r'(?:"[^"]*"|[-\w.$]+)'
_STRING = re.compile(r'"[^"]*"')
# In these patterns the last alternative steps over strings, which may hold anything.
_SUCCESSOR = re.compile(rf'(?<=[ \[])label %({NAME})|"[^"]*"')
_CALLEE = re.compile(rf'([@%])({NAME})\(|"[^"]*"')
_GLOBAL = re.compile(rf'@({NAME})|"[^"]*"')
_OPCODE = re.compile(rf"  (?:%({NAME}) = )?(?:(musttail|tail|notail) )?(\w+)")
_LABEL = re.compile(rf"({NAME}):")
_ALIAS = re.compile(rf"@({NAME}) = [\w ()]*\balias .*?, ptr @({NAME})")
_VARIABLE = re.compile(rf"@({NAME}) = (?!extern)[\w ()]*\b(?:global|constant) ")
_ESCAPE = re.compile(rb"\\(\\|[0-9A-Fa-f]{2})")

_LOCAL = {"private", "internal"}
_DISCARDABLE = _LOCAL | {"linkonce", "linkonce_odr"}
_PADS = {"landingpad", "catchswitch", "catchpad", "cleanuppad"}
_UNKNOWN = (1 << 64) - 1  # as a count in a profile


class Instruction(NamedTuple):  # there are many, and a frozen dataclass is slow to make
    lines: range
    opcode: str
    result: str | None  # as printed


@dataclass(frozen=True, slots=True)
class Call:
    callees: dict[str, float]  # each one's share; empty for a pointer that has no profile
    indirect: bool
    tail: bool  # only where IR guarantees it


@dataclass(frozen=True, slots=True)
class BasicBlock:
    label: str  # as printed
    lines: range
    instructions: list[Instruction]
    successors: list[int]  # one for each target in the terminator, so with repeats
    weights: list[int] | None  # one for each successor
    calls: list[Call]
    cold: bool  # calls a function marked so

    @property
    def terminator(self) -> str:
        return self.instructions[-1].opcode

    @property
    def is_pad(self) -> bool:
        return next(i.opcode for i in self.instructions if i.opcode != "phi") in _PADS


@dataclass(frozen=True, slots=True)
class Function:
    name: str
    lines: range  # from `define` to `}`
    blocks: list[BasicBlock]
    emitted: bool  # false for a body that is there only to be inlined
    exposed: bool  # can be entered other than by a direct call in this module
    entry_count: int | None
    cold: bool  # is marked so


@dataclass(frozen=True)
class Module:
    name: str
    triple: str
    assembles: bool  # whether llvmlite has an assembler for the target's inline asm
    lines: list[str] = field(repr=False)
    functions: list[Function] = field(repr=False)
    object_format: str = "ELF"
    # The symbol of each static function that got another name when the files were linked.
    symbols: Mapping[str, str] = field(default_factory=dict, repr=False)

    def variables(self) -> Iterator[str]:
        """The names of those that it defines."""
        found = (_VARIABLE.match(line) for line in self.lines if line[:1] == "@")
        return (unquoted(match[1]) for match in found if match)

    def flag(self, name: str) -> str | None:
        """The value of a module flag, as printed but without its type or quotes."""
        pattern = re.compile(rf'!\d+ = !{{i32 \d, !"{name}", (?:i32 |!")([^"}}]*)')
        return next(
            (m[1] for line in self.lines if line[:1] == "!" and (m := pattern.match(line))), None
        )


def parse(text: str, name: str, triple: str, assembles: bool) -> Module:
    lines = text.split("\n")
    try:
        reader = _Reader(lines)
        functions = [reader.function(span) for span in reader.bodies]
    except (LookupError, ValueError) as error:
        raise PagerError(f"{name}: cannot follow the IR as LLVM prints it ({error!r})") from error
    return Module(name, triple, assembles, lines, functions)


def unquoted(name: str) -> str:
    """A printed name or string as text. Bytes that are not UTF-8 come out as \\xNN."""
    return _bytes(name).decode(errors="backslashreplace") if name[0] == '"' else name


def without_comment(line: str) -> str:
    return _found(re.match(r'(?:[^";]+|"[^"]*")*', line))[0].rstrip() if ";" in line else line


class _Reader:
    """Holds what a function refers to in the rest of the module."""

    def __init__(self, lines: list[str]) -> None:
        self.lines = lines
        self.bodies: list[range] = []
        self.metadata: dict[str, str] = {}
        self.aliases: dict[str, str] = {}
        self.address_taken: set[str] = set()
        self.cold_groups: set[str] = set()
        self.source = '""'
        headers: dict[str, str] = {}
        for number, line in enumerate(lines):
            if line.startswith("  "):
                self._note_addresses(line)
            elif line.startswith("!"):
                key, _, node = line.partition(" = ")
                self.metadata[key] = node
            elif line.startswith(("define ", "declare ")):
                headers[_function_name(line)] = line
                if line.startswith("define "):
                    self.bodies.append(range(number, lines.index("}", number) + 1))
            elif line.startswith("@"):
                self._note_addresses(line.partition(" = ")[2])
                if alias := _ALIAS.match(line):
                    self.aliases[unquoted(alias[1])] = unquoted(alias[2])
            elif line.startswith("attributes ") and "cold" in _words(line):
                self.cold_groups.add(line.split()[1])
            elif line.startswith("source_filename = "):
                self.source = line.partition(" = ")[2]
        self.cold = {f for f, line in headers.items() if self.cold_groups & _words(line)}
        self.by_hash = {
            _profile_hash(known_as): unquoted(function)
            for function, line in headers.items()
            for known_as in self._profile_names(function, line)
        }

    def function(self, span: range) -> Function:
        header = self.lines[span.start]
        name, words = _function_name(header), _words(header)
        spans = dict(self._block_spans(span))
        index = {label: number for number, label in enumerate(spans)}
        tag, numbers = self._profile(header)
        counted = tag == "function_entry_count" and numbers[0] != _UNKNOWN
        return Function(
            unquoted(name),
            span,
            [self._block(label, lines, index) for label, lines in spans.items()],
            emitted="available_externally" not in words,
            exposed=name in self.address_taken or not words & _DISCARDABLE,
            entry_count=numbers[0] if counted else None,
            cold=name in self.cold,
        )

    def _block_spans(self, span: range) -> Iterator[tuple[str, range]]:
        label, start = _entry_number(self.lines[span.start]), span.start + 1
        for number in range(span.start + 1, span.stop - 1):
            if self.lines[number][:1] != " " and (labelled := _LABEL.match(self.lines[number])):
                if number > start:
                    yield label, range(start, number)
                label, start = labelled[1], number
        yield label, range(start, span.stop - 1)

    def _block(self, label: str, span: range, index: dict[str, int]) -> BasicBlock:
        instructions: list[Instruction] = []
        for number in span:
            line = self.lines[number]
            if start := _OPCODE.match(line):
                opcode = "musttail" if start[2] == "musttail" else start[3]
                instructions.append(Instruction(range(number, number + 1), opcode, start[1]))
            elif line.startswith("  ") and not line.startswith("    #dbg_"):
                last = instructions.pop()  # it goes on: a switch, invoke, callbr or landingpad
                lines = range(last.lines.start, number + 1)
                instructions.append(Instruction(lines, last.opcode, last.result))
        calls, cold = [], False
        for instruction in instructions:
            if instruction.opcode in ("call", "musttail", "invoke"):
                text = self._text(instruction)
                # Inline asm and constant addresses have no callee.
                if callee := next((m for m in _CALLEE.finditer(text) if m[1]), None):
                    calls.append(self._call(text, callee, instruction.opcode == "musttail"))
                    cold |= callee[1] == "@" and callee[2] in self.cold
                    cold |= bool(self.cold_groups & _words(text))
        terminator = self._text(instructions[-1])
        successors = [index[target] for target in _SUCCESSOR.findall(terminator) if target]
        tag, numbers = self._profile(terminator)
        weighted = tag == "branch_weights" and len(numbers) == len(successors) and any(numbers)
        weights = [number & 0xFFFFFFFF for number in numbers] if weighted else None
        return BasicBlock(label, span, instructions, successors, weights, calls, cold)

    def _call(self, text: str, callee: re.Match[str], tail: bool) -> Call:
        if callee[1] == "@":
            name = unquoted(callee[2])
            return Call({self.aliases.get(name, name): 1}, False, tail)
        # A value profile: the kind (0 for calls), the total, then pairs of name hash and count.
        tag, numbers = self._profile(text)
        if tag != "VP" or len(numbers) < 4 or numbers[0] != 0 or numbers[1] == 0:
            return Call({}, True, tail)
        shares = {
            self.by_hash[target]: min(1, count / numbers[1])
            for target, count in zip(numbers[2::2], numbers[3::2], strict=False)
            if target in self.by_hash and count != _UNKNOWN
        }
        return Call(shares, True, tail)

    def _text(self, instruction: Instruction) -> str:
        return " ".join(without_comment(self.lines[number]) for number in instruction.lines)

    def _attached(self, kind: str, text: str) -> str:
        found = f"!{kind} " in text and re.search(rf"!{kind} (!\d+)", _STRING.sub("", text))
        return self.metadata[found[1]] if found else ""

    def _profile(self, text: str) -> tuple[str, list[int]]:
        """The tag and the unsigned numbers of a line's `!prof`."""
        node = self._attached("prof", text)
        numbers = [int(number) % (1 << 64) for number in re.findall(r"\bi\d+ (-?\d+)", node)]
        return (node.split('"')[1], numbers) if numbers else ("", [])

    def _profile_names(self, function: str, header: str) -> list[bytes]:
        """What a profile may call a function: a local one's name includes its file's."""
        name = _bytes(function).removeprefix(b"\1")
        if given := _STRING.search(self._attached("PGOFuncName", header)):
            return [_bytes(given[0])]
        if _words(header) & _LOCAL:
            return [name, *(_bytes(self.source) + mark + name for mark in (b";", b":"))]
        return [name]

    def _note_addresses(self, text: str) -> None:
        if "ptr @" in text:
            named = (m for m in _GLOBAL.finditer(text) if m[1])
            self.address_taken.update(m[1] for m in named if text.endswith("ptr ", 0, m.start()))


def _function_name(header: str) -> str:
    return _found(next((m for m in _GLOBAL.finditer(header) if m[1]), None))[1]


def _entry_number(header: str) -> str:
    """An unnamed entry block has no label; its number follows those of the unnamed parameters."""
    unnamed = 0
    for number in re.findall(r" %(\d+)[,)]", _STRING.sub("", header)):
        unnamed += int(number) == unnamed
    return str(unnamed)


def _words(line: str) -> set[str]:
    return set(_STRING.sub("", line).replace(",", " ").split())


def _bytes(name: str) -> bytes:
    return _ESCAPE.sub(
        lambda m: m[1] if m[1] == b"\\" else bytes.fromhex(m[1].decode()), name.strip('"').encode()
    )


def _profile_hash(name: bytes) -> int:
    return int.from_bytes(hashlib.md5(name, usedforsecurity=False).digest()[:8], "little")


def _found(match: re.Match[str] | None) -> re.Match[str]:
    if match is None:
        raise ValueError("an unexpected line")
    return match
