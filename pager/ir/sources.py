"""The file and line that each block came from, by the module's debug locations.

A block has the place of its first instruction that has one. For inlined code that is the innermost
place in the function's own file: a line of the user's tells more than one in a library's header.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path, PureWindowsPath

from pager.errors import PagerError
from pager.files import load
from pager.ir.module import BasicBlock, Definition, Module
from pager.ir.syntax import STRING, unquoted, without_comment
from pager.model.program import Program

_LOCATION = re.compile(r' !dbg (!\d+)(?=[^"]*$)')
_ATTACHMENTS = re.compile(r"( #\d+)?(, ![\w.]+ !\d+)*$")
_FIELD = re.compile(r'(\w+): ("[^"]*"|[^,)]+)')


def block_sources(module: Module) -> Iterator[str | None]:
    """`file:line` for each block of the functions that are emitted."""

    @cache
    def fields(node: str) -> dict[str, str]:
        return dict(_FIELD.findall(module.metadata.get(node, "")))

    def file_of(scope: str) -> str:
        return unquoted(fields(fields(scope).get("file", "")).get("filename", '""'))

    def place(location: str, own_file: str) -> str | None:
        found, seen = None, set()
        while location and location not in seen:
            seen.add(location)
            node = fields(location)
            file = file_of(node.get("scope", ""))
            if file and node.get("line", "0") != "0":
                found = f"{file}:{node['line']}"
                if file == own_file:
                    break
            location = node.get("inlinedAt", "")
        return found

    def first_place(block: BasicBlock, own_file: str) -> str | None:
        # A phi has the place of one of the values that it joins.
        lines = (module.lines[i.lines[-1]] for i in block.instructions if i.opcode != "phi")
        locations = filter(None, map(_LOCATION.search, lines))
        return next(filter(None, (place(found[1], own_file) for found in locations)), None)

    for function in module.emitted:
        scope = _LOCATION.search(STRING.sub("", module.lines[function.lines.start]))
        if not scope or not (file := file_of(scope[1])):
            yield from [None] * len(function.blocks)
            continue
        line = fields(scope[1]).get("line")
        places = [first_place(block, file) for block in function.blocks]
        yield from _filled_in(places, function, line and f"{file}:{line}")


def listings(module: Module, program: Program) -> list[list[str]]:
    """For each block, its line of source and then its instructions. The source is sought only
    beside the IR, so that no IR can have some other file put into a page that is handed round.
    """

    @cache
    def lines_of(file: str) -> list[str]:
        path = Path(module.name).parent / PureWindowsPath(file).name
        with suppress(PagerError):
            return load(path).utf8().decode(errors="replace").split("\n") if path.is_file() else []
        return []

    functions, found = program.functions(), []
    blocks = (b for f in module.emitted if f.name in functions for b in f.blocks)
    for block, counted in zip(blocks, program.blocks, strict=True):
        file, _, line = (counted.source or ":0").rpartition(":")
        source = [f"; {text.strip()}" for text in lines_of(file)[int(line) - 1 : int(line)]]
        printed = (without_comment(module.lines[n]) for i in block.instructions for n in i.lines)
        found.append(source + [_ATTACHMENTS.sub("", text[2:]) for text in printed])
    return found


def _filled_in(
    places: list[str | None], function: Definition, start: str | None
) -> Iterator[str | None]:
    """A block that the optimiser made has the place to which it leads, or else its function's."""
    for block, place in zip(function.blocks, places, strict=True):
        yield place or next(filter(None, (places[target] for target in block.successors)), start)
