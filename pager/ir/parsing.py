"""From the text that LLVM prints for a verified module to a `Module`.

llvmlite shows no metadata and no block numbers, and takes a millisecond to print an instruction.
The printed text is regular, whatever the input's spelling was: an instruction starts a line.
"""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence

from pager.errors import PagerError
from pager.ir.module import BasicBlock, CallSite, Definition, Instruction, Module
from pager.ir.syntax import NAME, STRING, as_bytes, unquoted, without_comment, words

# In these patterns the last alternative steps over strings, which may hold anything.
_SUCCESSOR = re.compile(rf'(?<=[ \[])label %({NAME})|"[^"]*"')
_CALLEE = re.compile(rf'([@%]{NAME})\(|(@{NAME})(?: to ptr[^@%(]*(?:\(\d+\))?)\)\(|"[^"]*"')
_GLOBAL = re.compile(rf'@({NAME})|"[^"]*"')
_ADDRESS = re.compile(rf'blockaddress\(@{NAME}|@{NAME}\(|@({NAME})|"[^"]*"')
_OPCODE = re.compile(rf"  (?:%({NAME}) = )?(?:(musttail|tail|notail) )?(\w+)")
_LABEL = re.compile(rf"({NAME}):")
_ALIAS = re.compile(rf"(@{NAME}) = [\w ()]*\balias [^@]*(@{NAME})(?!, i\d)")
_CAST = re.compile(rf"  %{NAME} = \w+ [\w ()]+ ([@%]{NAME}) to ")
_CONDITION = re.compile(rf"  br i1 %({NAME}),")
_OF_A_LOCAL = re.compile(rf" %{NAME}, {{[\d, ]*}}$")
_SURE_TAIL_CALL = re.compile(rf"  (?:%{NAME} = )?tail call (?:\w+ )*?(?:swift)?tailcc ")

_CALLS = ("call", "musttail", "invoke")
_CASTS = ("bitcast", "addrspacecast", "ptrtoint", "inttoptr")
_LOCAL = {"private", "internal"}
_DISCARDABLE = _LOCAL | {"linkonce", "linkonce_odr"}
_UNKNOWN = (1 << 64) - 1  # as a count in a profile


def parse(text: str, name: str, triple: str, assembles: bool) -> Module:
    lines = text.split("\n")
    try:
        reader = _ModuleReader(lines)
        functions = [reader.function(span) for span in reader.bodies]
    except (LookupError, ValueError) as error:
        raise PagerError(f"{name}: cannot follow the IR as LLVM prints it ({error!r})") from error
    return Module(name, triple, assembles, lines, functions, reader.metadata)


class _ModuleReader:
    """Holds what a function refers to in the rest of the module."""

    def __init__(self, lines: list[str]) -> None:
        self.lines = lines
        self.bodies: list[range] = []
        self.metadata: dict[str, str] = {}
        self.aliases: dict[str, str] = {}
        self.address_taken: set[str] = set()
        self.groups: dict[str, frozenset[str]] = {}  # of attributes
        self.use_orders: dict[range, list[str]] = {}
        self.source = '""'
        headers: dict[str, str] = {}
        for number, line in enumerate(lines):
            if line.startswith(("  uselistorder ", "uselistorder")):
                lines[number] = ""  # it would not fit a module that is changed
                if line[0] == " " and _OF_A_LOCAL.search(line):
                    self.use_orders.setdefault(self.bodies[-1], []).append(line)
            elif line.startswith("  "):
                self._note_addresses(line)
            elif line.startswith("!"):
                key, _, node = line.partition(" = ")
                self.metadata[key] = node
            elif line.startswith(("define ", "declare ")):
                headers[_function_name(line)] = line
                self._note_addresses(line)  # of a personality, or in prefix data
                if line.startswith("define "):
                    self.bodies.append(range(number, lines.index("}", number) + 1))
            elif line.startswith("@"):
                self._note_addresses(line.partition(" = ")[2])
                if alias := _ALIAS.match(line):
                    self.aliases[alias[1]] = alias[2]
            elif line.startswith("attributes "):
                self.groups[line.split()[1]] = frozenset(words(line))
            elif line.startswith("source_filename = "):
                self.source = line.partition(" = ")[2]
        self.cold = {f"@{f}" for f, line in headers.items() if "cold" in self._attributes(line)}
        self.by_hash = {
            _profile_hash(known_as): unquoted(function)
            for function, line in headers.items()
            for known_as in self._profile_names(function, line)
        }

    def function(self, span: range) -> Definition:
        header = self.lines[span.start]
        name, linkage = _function_name(header), words(header)
        spans = dict(self._block_spans(span))
        index = {label: number for number, label in enumerate(spans)}
        instructions = {label: self._instructions(lines) for label, lines in spans.items()}
        values = {i.result: i for of_block in instructions.values() for i in of_block if i.result}
        tag, numbers = self._profile(header)
        counted = tag == "function_entry_count" and numbers[0] != _UNKNOWN
        return Definition(
            unquoted(name),
            name,
            span,
            [self._block(b, spans[b], instructions[b], index, values) for b in spans],
            emitted="available_externally" not in linkage,
            exposed=name in self.address_taken or not linkage & _DISCARDABLE,
            entry_count=numbers[0] if counted else None,
            attributes=self._attributes(header),
            use_orders=self.use_orders.get(span, []),
        )

    def _block_spans(self, span: range) -> Iterator[tuple[str, range]]:
        label, start = _entry_number(self.lines[span.start]), span.start + 1
        for number in range(span.start + 1, span.stop - 1):
            if self.lines[number][:1] != " " and (labelled := _LABEL.match(self.lines[number])):
                if number > start:
                    yield label, range(start, number)
                label, start = labelled[1], number
        yield label, range(start, span.stop - 1)

    def _instructions(self, span: range) -> list[Instruction]:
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
        return instructions

    def _block(
        self,
        label: str,
        span: range,
        instructions: list[Instruction],
        index: Mapping[str, int],
        values: Mapping[str, Instruction],
    ) -> BasicBlock:
        calls, cold = [], False
        for instruction in instructions:
            if instruction.opcode in _CALLS:
                text = self._text(instruction)
                # Inline asm and constant addresses have no callee.
                if named := next(filter(None, map("".join, _CALLEE.findall(text))), None):
                    callee = self._resolved(named, values)
                    calls.append(
                        self._call(text, callee, _is_tail(instruction, text, instructions))
                    )
                    cold |= callee in self.cold or "cold" in self._attributes(text)
        terminator = self._text(instructions[-1])
        successors = [index[target] for target in _SUCCESSOR.findall(terminator) if target]
        tag, numbers = self._profile(terminator)
        # An invoke may have one weight, which counts the call and says nothing of its ways out.
        weighted = tag == "branch_weights" and len(numbers) == len(successors)
        weights = [number & 0xFFFFFFFF for number in numbers] if weighted else None
        condition = "" if weights else self._condition(terminator, values)
        return BasicBlock(label, span, instructions, successors, weights, calls, cold, condition)

    def _resolved(self, value: str, values: Mapping[str, Instruction]) -> str:
        """What a callee stands for, behind casts and aliases."""
        seen = set()  # code that is never reached may use its own result
        while value not in seen:
            seen.add(value)
            made = values.get(value[1:]) if value[0] == "%" else None
            cast = made and made.opcode in _CASTS and _CAST.match(self._text(made))
            value = cast[1] if cast else self.aliases.get(value, value)
        return value

    def _call(self, text: str, callee: str, tail: bool) -> CallSite:
        if callee[0] == "@":
            return CallSite({unquoted(callee[1:]): 1}, False, tail)
        # A value profile: the kind (0 for calls), the total, then pairs of name hash and count.
        tag, numbers = self._profile(text)
        if tag != "VP" or len(numbers) < 4 or numbers[0] != 0 or numbers[1] == 0:
            return CallSite({}, True, tail)
        pairs = zip(numbers[2::2], numbers[3::2], strict=False)
        counts = {target: count for target, count in pairs if count != _UNKNOWN}
        whole = max(numbers[1], sum(counts.values()))
        shares = {
            self.by_hash[t]: count / whole for t, count in counts.items() if t in self.by_hash
        }
        return CallSite(shares, True, tail, whole)

    def _condition(self, terminator: str, values: Mapping[str, Instruction]) -> str:
        """A test of one bit is left out, since it says nothing of which way is likelier."""
        branch = _CONDITION.match(terminator)
        made = branch and values.get(branch[1])
        if not made or made.opcode not in ("icmp", "fcmp"):
            return ""
        comparison = self._text(made).partition(f" = {made.opcode} ")[2]
        operand = re.search(rf"%({NAME}),", comparison)
        tested = values.get(operand[1]) if operand else None
        mask = tested and tested.opcode == "and" and re.search(r", (\d+)", self._text(tested))
        return "" if mask and int(mask[1]).bit_count() == 1 else f"{made.opcode} {comparison}"

    def _text(self, instruction: Instruction) -> str:
        return " ".join(without_comment(self.lines[number]) for number in instruction.lines)

    def _attributes(self, text: str) -> frozenset[str]:
        group = re.search(r" (#\d+)", STRING.sub("", text)) if " #" in text else None
        return self.groups.get(group[1], frozenset()) if group else frozenset()

    def _attached(self, kind: str, text: str) -> str:
        found = f"!{kind} " in text and re.search(rf"!{kind} (!\d+)", STRING.sub("", text))
        return self.metadata[found[1]] if found else ""

    def _profile(self, text: str) -> tuple[str, list[int]]:
        """The tag and the unsigned numbers of a line's `!prof`."""
        node = self._attached("prof", text)
        numbers = [int(number) % (1 << 64) for number in re.findall(r"\bi\d+ (-?\d+)", node)]
        return (node.split('"')[1], numbers) if numbers else ("", [])

    def _profile_names(self, function: str, header: str) -> list[bytes]:
        """What a profile may call a function. A local one's name includes its file's, and none has
        the suffix that ThinLTO adds.
        """
        name = as_bytes(function).removeprefix(b"\1")
        names = [name, re.sub(rb"\.llvm\.\d+$", b"", name)]
        if given := STRING.search(self._attached("PGOFuncName", header)):
            names.append(as_bytes(given[0]))
        elif words(header) & _LOCAL:
            names += (as_bytes(self.source) + mark + name for mark in (b";", b":"))
        return names

    def _note_addresses(self, text: str) -> None:
        """Every mention of a global takes its address, but for a call and a `blockaddress`."""
        if "@" in text:
            self.address_taken.update(_ADDRESS.findall(text))


def _is_tail(call: Instruction, text: str, block: Sequence[Instruction]) -> bool:
    """LangRef guarantees it for `musttail`, and in two calling conventions before a `ret`."""
    is_last = len(block) > 1 and call is block[-2] and block[-1].opcode == "ret"
    return call.opcode == "musttail" or (is_last and bool(_SURE_TAIL_CALL.match(text)))


def _function_name(header: str) -> str:
    names = list(filter(None, _GLOBAL.findall(header)))
    return str(names[0])


def _entry_number(header: str) -> str:
    """An unnamed entry block has no label; its number follows those of the unnamed parameters."""
    unnamed = 0
    for number in re.findall(r" %(\d+)[,)]", STRING.sub("", header)):
        unnamed += int(number) == unnamed
    return str(unnamed)


def _profile_hash(name: bytes) -> int:
    return int.from_bytes(hashlib.md5(name, usedforsecurity=False).digest()[:8], "little")
