"""A large saved run as JSON format 2, which holds the graph of format 1 with each name only once.

Blocks are numbered through the file. Each of `functions` has a `name`, a `shape`, and these lists:

blocks for each block: its label less the one before, its size, and its count. In machine code,
whose shape is a number, a label is an offset and counts from the last one's end branch, call,
return for each jump out of the function: its source less the one before (at first, the function's
first block), its target less its source, and its count falls the blocks, counted from the
function's first, whose whole count goes on to the next

Each of `startup` has pairs: a block less the one before, and how many follow it in a row.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from pager import fields
from pager.errors import PagerError
from pager.limits import MOST_BLOCKS
from pager.model.program import KINDS, Program

FEWEST_BLOCKS = 20_000  # a smaller run stays a plain graph, of a few MB at most

Record = dict[str, Any]


def compacted(program: Program, shapes: Mapping[str, str]) -> Record:
    """Of a program all of whose blocks ran, and stand function by function."""
    blocks, records, record_of = program.blocks, list[Record](), list[Record]()
    first: dict[str, int] = {}
    for name, of_function in groupby(blocks, lambda block: block.function):
        first[name], numbers, end = len(record_of), list[float](), 0
        for block in of_function:
            label = block.id.rpartition(":")[2]
            numbers += int(label) - end, block.size, block.count
            end = int(label) + block.size * label.startswith("+")
        records.append({"name": name, "shape": shapes[name], "blocks": numbers})
        record_of += [records[-1]] * (len(numbers) // 3)
    latest: dict[tuple[str, str], int] = {}
    for jump in program.jumps:
        source, record = blocks[jump.source], record_of[jump.source]
        start, key = first[source.function], (source.function, jump.kind)
        if (jump.kind, jump.target, jump.count) == ("branch", jump.source + 1, source.count):
            record.setdefault("falls", []).append(jump.source - start)
            continue
        row = jump.source - latest.get(key, start), jump.target - jump.source, jump.count
        record.setdefault(jump.kind, []).extend(row)
        latest[key] = jump.source
    startup = {"startup": [list(_in_rows(run)) for run in program.startup]}
    return {"functions": records, **(startup if program.startup else {})}


def _in_rows(run: Sequence[int]) -> Iterator[int]:
    last = 0
    for _, row in groupby(enumerate(run), lambda pair: pair[1] - pair[0]):
        members = [block for _, block in row]
        yield from (members[0] - last, len(members) - 1)
        last = members[-1]


def expanded(content: Mapping[str, Any]) -> Mapping[str, Any]:
    """The same in format 1."""
    if "functions" not in content or "blocks" in content or "stretches" in content:
        return content
    blocks, jumps, shapes = list[Record](), list[tuple[int, int, str, int]](), list[Record]()
    for record in fields.records(content, "functions"):
        name, shape = (
            fields.name(record.get(k), f'a function\'s "{k}"') for k in ("name", "shape")
        )
        start, label, sign = len(blocks), 0, "+" * shape.isdecimal()
        shapes.append({"function": name, "shape": shape})
        for step, size, count in _rows(record.get("blocks"), 3, f"{name}: blocks"):
            label += step
            blocks.append(
                {"id": f"{name}:{sign}{label}", "function": name, "size": size, "count": count}
            )
            label += size * len(sign)
        for (at,) in _rows(record.get("falls", []), 1, f"{name}: falls"):
            jumps.append((start + at, start + at + 1, "branch", _at(blocks, start + at)["count"]))
        for kind in KINDS:
            source = start
            for step, distance, count in _rows(record.get(kind, []), 3, f"{name}: {kind}"):
                source += step
                jumps.append((source, source + distance, kind, count))
    runs = content.get("startup", [])
    return {
        **content,
        "shapes": shapes,
        "blocks": blocks,
        "jumps": [
            {"from": _at(blocks, a)["id"], "to": _at(blocks, b)["id"], "kind": kind, "count": count}
            for a, b, kind, count in jumps
        ],
        "startup": [list(_from_rows(run, blocks)) for run in runs]
        if isinstance(runs, list)
        else runs,
    }


def _from_rows(run: object, blocks: Sequence[Record]) -> Iterator[str]:
    last, rows = 0, _rows(run, 2, "startup")
    if sum(abs(more) for _, more in rows) > MOST_BLOCKS:
        raise PagerError("startup: a run has too many blocks")
    for step, more in rows:
        yield from (_at(blocks, last + step + n)["id"] for n in range(more + 1))
        last += step + more


def _rows(numbers: object, width: int, where: str) -> list[list[int]]:
    if not isinstance(numbers, list) or len(numbers) % width or {*map(type, numbers)} - {int}:
        raise PagerError(f"{where} must be a list of whole numbers, {width} for each")
    return [numbers[at : at + width] for at in range(0, len(numbers), width)]


def _at(blocks: Sequence[Record], number: int) -> Record:
    if not 0 <= number < len(blocks):
        raise PagerError(f"there is no block number {number}")
    return blocks[number]
