"""Rewrite text IR where LLVM 22's parser does not take it: that of LLVM 14 to 20, and its own.

LLVM upgrades old bitcode by itself, but makes no promise for text. Two things are missing there:
the old `inrange` mark on vtable addresses, a hint that is dropped here, and most operators in
constant expressions, which become instructions at the top of their function, as they do when
bitcode is read. Every line keeps its number.
"""

import re
from collections.abc import Iterator
from itertools import count

from pager.ir.syntax import NAME

_DEEPEST = 100  # nested expressions; past that, LLVM reports the operator
_GONE = (
    "icmp|fcmp|select|zext|sext|fptrunc|fpext|uitofp|sitofp|fptoui|fptosi|"
    "and|or|shl|lshr|ashr|mul|fneg|fadd|fsub|fmul|[fsu]div|[fsu]rem"
)
_KEPT = "getelementptr|bitcast|ptrtoint|inttoptr|addrspacecast|trunc|add|sub|xor"
_FLAGS = r"(?: (?:inbounds|nuw|nsw|exact|eq|ne|[suo](?:[lg][te]|eq|ne)))*"
_IS_GONE = re.compile(rf" (?:{_GONE}){_FLAGS} \(")
# The last alternative steps over strings and comments.
_EXPRESSION = re.compile(rf'(?<= )((?:{_GONE}|{_KEPT}){_FLAGS}) \(|"[^"]*"|;.*')
_INRANGE = re.compile(r'(, )inrange (?=i\d)|("[^"\n]*")')
_PUNCTUATION = re.compile(r'[(\[{<>}\]),]|"[^"]*"')
_TWO_TYPED_OPERANDS = re.compile(r"icmp|fcmp|and|x?or|shl|[la]shr|f?(mul|add|sub)|[fsu](div|rem)")
_NUMBERED_ADDRESS = re.compile(rf'blockaddress\(@({NAME}), %(\d+)\)|"[^"\n]*"')
_NUMBERED_LABEL = re.compile(r'\b(?<![^\s{])\d+(?=:)|(?<=label %)\d+\b|(?<=, %)\d+(?= *\])|"[^"]*"')
_DEFINED = re.compile(rf"\s*define [^@]*@({NAME})")


def with_named_labels(text: str) -> str:
    """Turn %5 into %"5" for a block whose address a later function takes. LLVM prints that
    number, but cannot read it once the block's own function has ended.
    """
    labels: dict[str, set[str]] = {}
    ended, current = set[str](), ""
    for line in text.split("\n") if "blockaddress(" in text else ():
        if defined := _DEFINED.match(line):
            ended.add(current)
            current = defined[1]
        for function, label in _NUMBERED_ADDRESS.findall(line) if "blockaddress(" in line else ():
            if function and function in ended:
                labels.setdefault(function, set()).add(label)
    if not labels:
        return text

    def named_address(found: re.Match[str]) -> str:
        is_named = found[2] in labels.get(found[1], ())
        return f'blockaddress(@{found[1]}, %"{found[2]}")' if is_named else found[0]

    text = _NUMBERED_ADDRESS.sub(named_address, text)
    lines, in_function = text.split("\n"), set[str]()

    def named(found: re.Match[str]) -> str:
        return f'"{found[0]}"' if found[0] in in_function else found[0]

    for number, line in enumerate(lines):
        if defined := _DEFINED.match(line):
            in_function = labels.get(defined[1], set())
        lines[number] = _NUMBERED_LABEL.sub(named, line) if in_function else line
    return "\n".join(lines)


def upgraded(text: str) -> str:
    if ", inrange i" in text:
        text = _INRANGE.sub(lambda found: found[1] or found[2], text)
    if not _IS_GONE.search(text):
        return text
    lines, names = text.split("\n"), count()
    top = None  # the line after which the function's first instruction stands
    for number, line in enumerate(lines):
        if line.startswith("define "):
            labelled = re.match(r'("[^"]*"|[-\w.$]+):', "".join(lines[number + 1 : number + 2]))
            top = number + 1 if labelled else number
        elif line.startswith("}"):
            top = None
        elif top is not None and number > top and _IS_GONE.search(line):
            hoisted: list[str] = []
            lines[number] = _hoist(line, hoisted, names)
            lines[top] += "".join(f" {instruction}" for instruction in hoisted)
    return "\n".join(lines)


def _hoist(text: str, hoisted: list[str], names: Iterator[int], depth: int = 0) -> str:
    """`text` with a name for each expression that holds a lost operator."""
    at = 0
    while depth < _DEEPEST and (found := _EXPRESSION.search(text, at)):
        at = found.end()
        operands, end = _operands(text, at) if found[1] else ([], at)
        if operands and _IS_GONE.search(text, found.start() - 1, end):
            operands = [_hoist(operand, hoisted, names, depth + 1) for operand in operands]
            if _TWO_TYPED_OPERANDS.fullmatch(found[1].split()[0]) and len(operands) == 2:
                operands[1] = _without_type(operands[1])
            name = f"%constexpr.{next(names)}"
            hoisted.append(f"{name} = {found[1]} {', '.join(operands)}")
            text = text[: found.start()] + name + text[end:]
            at = found.start()
    return text


def _operands(text: str, start: int) -> tuple[list[str], int]:
    """The comma-separated parts up to the closing parenthesis, and the place after it."""
    operands, depth = [], 0
    for mark in _PUNCTUATION.finditer(text, start):
        if depth == 0 and mark[0] in ",)":
            operands.append(text[start : mark.start()].strip())
            start = mark.end()
            if mark[0] == ")":
                return operands, start
        else:
            depth += (mark[0] in "([{<") - (mark[0] in ")]}>")
    return [], start


def _without_type(operand: str) -> str:
    """An instruction names its operands' type once. It is a number, a vector or a pointer."""
    typed = re.match(
        r"(?:(?:i\d+|ptr|float|double|<.*?>)|.*?\*) (?=[-\w@%<])(?!addrspace)", operand
    )
    return operand[typed.end() :] if typed else operand
