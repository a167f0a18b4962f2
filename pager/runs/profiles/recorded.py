"""The run that `measure` saves: of an ordinary build, by functions and offsets into them."""

from bisect import bisect
from collections.abc import Mapping
from typing import Any

from pager import fields
from pager.errors import PagerError
from pager.names import lasting
from pager.runs.run import SPACING, Named, Run
from pager.runs.trace import Step, Stretch, Trace


def content(run: Run, is_startup: bool) -> dict[str, object]:
    """A function is given by its place in the list of those that ran and their namesakes."""
    starts, trace = [function.address for function in run.functions], run.trace
    ran = {
        lasting(run.functions[n - 1].name) for n in {bisect(starts, a) for a in trace.addresses()}
    }
    listed = [function for function in run.functions if lasting(function.name) in ran]
    starts = [function.address for function in listed]

    def place(address: int) -> list[int]:
        number = bisect(starts, address) - 1
        return [number, address - starts[number]]

    return {
        "counts": "measured",
        "is_startup": is_startup,
        "functions": [{"name": function.name, "size": function.size} for function in listed],
        "stretches": [
            [*place(first), end - first, count]
            for (first, end, _), count in trace.stretches.items()
            if first >= starts[0]
        ],
        "steps": [
            [*place(source), end - source, *place(target), count]
            for (source, end, target), count in sorted(trace.steps.items())
            if min(source, target) >= starts[0]
        ],
    }


def read(content: Mapping[str, Any], name: str) -> Run:
    try:
        functions = [
            _named(record, number)
            for number, record in enumerate(fields.records(content, "functions"))
        ]
        trace = Trace()
        for function, offset, size, count in _rows(content, "stretches", 4):
            first = functions[function].address + offset
            trace.stretches[Stretch(first, first + size)] += count
        for function, offset, size, other, goal, count in _rows(content, "steps", 6):
            source = functions[function].address + offset
            trace.steps[Step(source, source + size, functions[other].address + goal)] += count
    except IndexError as error:
        raise PagerError(
            f'{name}: a count is of a function that "functions" does not list'
        ) from error
    except PagerError as error:
        raise PagerError(f"{name}: {error}") from error
    return Run(name, trace, functions, is_startup=content.get("is_startup") is True)


def _named(record: Mapping[str, Any], number: int) -> Named:
    where, size = f"functions[{number}]", record.get("size")
    return Named(
        fields.name(record.get("name"), f'{where}: "name"'),
        SPACING * (number + 1),
        None if size is None else fields.whole(size, f'{where}: "size"'),
    )


def _rows(content: Mapping[str, Any], key: str, width: int) -> list[list[int]]:
    rows = content.get(key)
    if not isinstance(rows, list) or not all(isinstance(r, list) and len(r) == width for r in rows):
        raise PagerError(f'"{key}" must be a list of rows, each of {width} numbers')
    return [[fields.whole(number, f'a number in "{key}"') for number in row] for row in rows]
