"""From a run of another build to the addresses of this one, function by function.

A function is found by its name, whatever suffix LTO has added. If it still has its size, its code
is taken to be the same, and every count keeps its place. Of a changed function the calls are kept,
into it and out of it. Its other counts go as far into it as they were, and tell only its heat.
"""

import math
from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from pager.binary.block_map import MappedBlock
from pager.binary.functions import Function
from pager.binary.symbols import Symbols
from pager.errors import BadRun
from pager.names import undecorated
from pager.runs.run import SPACING, Named, Run
from pager.runs.trace import Step, Stretch, Trace

LEAST_SHARE = 0.5  # a run of which less can be used is mostly of other code
STILL_MEASURED = 0.99  # and one of which less than this can is called inferred


class Form(NamedTuple):
    """A function as the user's own command makes it, where our flags change its size."""

    size: int
    blocks: Sequence[MappedBlock]


class _Match(NamedTuple):
    ours: Function
    is_unchanged: bool
    offset: Callable[[int], int]  # ours for one of theirs


def moved(
    run: Run, functions: Sequence[Function], symbols: Symbols, forms: Mapping[str, Form]
) -> Run:
    """The same run, as one of the program that has these functions."""
    starts, old, new = [named.address for named in run.functions], run.trace, Trace()
    ran = {bisect(starts, address) - 1 for address in old.addresses()} - {-1}
    matches = dict(_matches(run.functions, ran, _by_name(functions, symbols), forms))

    def match_at(address: int) -> tuple[_Match | None, int]:
        number = bisect(starts, address) - 1
        match, offset = matches.get(number), address - starts[number]
        size = run.functions[number].size or (match.ours.size if match else 0)
        return (match, offset) if offset < size else (None, 0)

    def ours(match: _Match, offset: int) -> int:
        return match.ours.address + min(match.offset(offset), match.ours.size - 1)

    used = 0
    for (first, end, _), count in old.stretches.items():
        while first < end:  # one function may fall into the next
            match, offset = match_at(first)
            number = bisect(starts, first)
            stop = min(end, starts[number]) if number < len(starts) else end
            if match:
                start = ours(match, offset)
                last = ours(match, offset + min(stop - first, SPACING) - 1)
                new.stretches[Stretch(start, last + 1)] += count
                used += count * match.is_unchanged
                if not match.is_unchanged and match.ours.blocks:
                    new.blurred.add(match.ours.name)
            first = stop
    for (source, end, target), count in old.steps.items():
        (a, offset), (b, goal) = match_at(source), match_at(target)
        if a and b and (a.is_unchanged or a is not b):
            start = ours(a, offset)
            new.steps[Step(start, start + end - source, ours(b, goal))] += count
            used += count
    for address, count in old.samples.items():
        match, offset = match_at(address)
        if match:
            new.samples[ours(match, offset)] += count
            used += count * match.is_unchanged

    total = old.stretches.total() + old.steps.total() + old.samples.total()
    unchanged = sum(match.is_unchanged for match in matches.values())
    share = min(used / (total or 1), 1)
    # Every program has the same start-up code, so only what ran more often than that can tell.
    repeated = {bisect(starts, address) - 1 for address in _repeated(old)}
    kept = sum(number in matches and matches[number].is_unchanged for number in repeated)
    if share < LEAST_SHARE and kept <= LEAST_SHARE * len(repeated):
        raise stale(run.name, share)
    note = verdict(run.name, share, len(ran), len(matches), unchanged)
    counts = "sampled" if run.counts == "measured" and share < STILL_MEASURED else run.counts
    return replace(run, trace=new, functions=(), counts=counts, notes=(note, *run.notes))


def verdict(name: str, share: float, ran: int, found: int, unchanged: int) -> str:
    note = f"{_percent(share)} of the run in {name} is used."
    if unchanged < ran:
        changed, missing = found - unchanged, ran - found
        note += f" Functions that ran: {ran:,}; changed: {changed:,}; not found: {missing:,}."
    return note + " The figures can be far off; make the run again." * (share < LEAST_SHARE)


def stale(name: str, share: float) -> BadRun:
    return BadRun(
        f"{name}: stale: it is mostly a run of other code, and only {_percent(share)} of it fits "
        "this program; make the run again, and not on a paged build"
    )


def _repeated(trace: Trace) -> Iterator[int]:
    yield from (stretch.first for stretch, count in trace.stretches.items() if count > 1)
    yield from (step.source for step, count in trace.steps.items() if count > 1)
    yield from trace.samples


def _by_name(functions: Sequence[Function], symbols: Symbols) -> Mapping[str, list[Function]]:
    """Under each of their symbols: the other build may have been read by another one."""
    at, found = {function.address: function for function in functions}, defaultdict(list)
    for symbol in symbols:
        if symbol.value in at and at[symbol.value].size:
            found[undecorated(symbol.name)].append(at[symbol.value])
    return found


def _matches(
    theirs: Sequence[Named],
    ran: set[int],
    by_name: Mapping[str, list[Function]],
    forms: Mapping[str, Form],
) -> Iterator[tuple[int, _Match]]:
    """Namesakes that fit alike are paired in their order."""
    wanted = {undecorated(theirs[number].name) for number in ran}
    offers = [
        (number, _match(named, function, forms.get(function.name)))
        for number, named in enumerate(theirs)
        if undecorated(named.name) in wanted
        for function in sorted(by_name.get(undecorated(named.name), ()), key=lambda f: f.address)
    ]
    offers.sort(key=lambda o: (not o[1].is_unchanged, theirs[o[0]].name != o[1].ours.symbol.name))
    matched, taken = set[int](), set[tuple[str, str]]()
    for number, match in offers:
        # Two names may lead to one function, where the linker has folded it.
        claim = undecorated(theirs[number].name), match.ours.name
        if number not in matched and claim not in taken:
            matched.add(number)
            taken.add(claim)
            if number in ran:
                yield number, match


def _match(named: Named, function: Function, form: Form | None) -> _Match:
    if form and named.size in (form.size, None):
        return _Match(function, True, _through_blocks(form, function))
    if named.size in (function.size, None):
        return _Match(function, True, lambda offset: offset)
    scale = function.size / (named.size or 1)
    return _Match(function, False, lambda offset: int(offset * scale))


def _through_blocks(form: Form, function: Function) -> Callable[[int], int]:
    """The blocks are the same, but for the form of their branches and the padding between them."""
    starts, ours = [block.offset for block in form.blocks], {b.id: b for b in function.blocks}

    def offset(theirs: int) -> int:
        block = form.blocks[bisect(starts, theirs) - 1]
        own = ours[block.id]
        return own.offset + min(theirs - block.offset, max(own.size - 1, 0))

    return offset


def _percent(share: float) -> str:
    """Rounded down, so that only the whole is called 100%."""
    return f"{math.floor(share * 1000) / 10:g}%"
