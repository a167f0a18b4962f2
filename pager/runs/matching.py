"""From a run of another build to the addresses of this one, function by function.

A function is found by its name, whatever LTO or rustc has added. If it still has its size, its code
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
from pager.names import lasting, undecorated
from pager.runs.run import SPACING, Named, Run
from pager.runs.trace import Step, Stretch, Trace

LEAST_SHARE = 0.5  # a run of which less can be used is mostly of other code
STILL_MEASURED = 0.99  # and one of which less than this can is called inferred


class ReferenceFunction(NamedTuple):
    """A function as the user's own command makes it, where our flags change its size."""

    size: int
    blocks: Sequence[MappedBlock]


class _Match(NamedTuple):
    ours: Function
    is_unchanged: bool
    offset: Callable[[int], int]  # ours for one of theirs


class Names:
    """This link's functions, under each of their symbols: another build may have used any."""

    def __init__(self, functions: Sequence[Function], symbols: Symbols) -> None:
        at, self._symbols = {f.address: f for f in functions if f.size}, symbols
        self._exact, self.lasting = (defaultdict[str, list[Function]](list) for _ in range(2))
        for symbol in sorted((s for s in symbols if s.value in at), key=lambda s: s.value):
            self._exact[undecorated(symbol.name)].append(at[symbol.value])
            self.lasting[lasting(symbol.name)].append(at[symbol.value])

    def all(self, name: str) -> Sequence[Function]:
        """That it may stand for, by address."""
        return (
            self._exact.get(undecorated(name))
            or self.lasting.get(lasting(name))
            or self._bolts(name)
        )

    def is_data(self, name: str) -> bool:
        return name in self._symbols.by_name

    def _bolts(self, name: str) -> Sequence[Function]:
        """BOLT calls the nth static function of a name NAME/N, or that of a file NAME/FILE/N."""
        rest, _, number = name.rpartition("/")
        if not number.isdecimal() or len(number) > 9:
            return ()
        if not (found := [f for f in self.all(rest) if f.is_local]):
            plain, _, file = rest.rpartition("/")
            found = [f for f in self.all(plain or rest) if f.is_local] or [*self.all(plain or rest)]
            found = [f for f in found if f.symbol.file == file] or found
        return found[int(number) - 1 :][:1] or found


def moved(run: Run, names: Names, in_reference: Mapping[str, ReferenceFunction]) -> Run:
    """The same run, as one of this link."""
    starts, old, new = [named.address for named in run.functions], run.trace, Trace()
    ran = {bisect(starts, address) - 1 for address in old.addresses()} - {-1}
    matches = dict(_matches(run.functions, ran, names, in_reference))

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
        raise refusal(run.name, share, len(ran), len(matches))
    note = verdict(run.name, share, len(ran), len(matches), unchanged)
    counts = "sampled" if run.counts == "measured" and share < STILL_MEASURED else run.counts
    return replace(
        run,
        trace=new,
        functions=(),
        counts=counts,
        notes=(note, *_in_doubt(run, ran, names), *run.notes),
    )


def verdict(name: str, share: float, ran: int, found: int, unchanged: int) -> str:
    note = f"{_percent(share)} of the run in {name} is used."
    if unchanged < ran:
        changed, missing = found - unchanged, ran - found
        note += f" Functions that ran: {ran:,}; changed: {changed:,}; not found: {missing:,}."
    return note + " The figures can be far off; make the run again." * (share < LEAST_SHARE)


def refusal(name: str, share: float, ran: int, found: int) -> BadRun:
    """A run is stale if its functions are still there, and have changed."""
    cause = (
        "stale: "
        if found > LEAST_SHARE * ran
        else f"{ran - found:,} of its {ran:,} functions are not here: "
    )
    return BadRun(
        f"{name}: {cause}it is mostly a run of other code, and only {_percent(share)} of it fits "
        "this program; make the run again, and not on a paged build"
    )


def _in_doubt(run: Run, ran: set[int], names: Names) -> Iterator[str]:
    """Instances of a generic function that have new hashes, and that no size tells apart."""

    def is_unclear(named: Named) -> bool:
        alike = [f for f in names.all(named.name) if named.size in (f.size, None)]
        return len({f.symbol.name for f in alike} - {named.name}) == len(alike) > 1

    if unclear := sum(is_unclear(run.functions[number]) for number in ran):
        yield f"Functions that share one name and size, and are paired in their order: {unclear:,}."


def _repeated(trace: Trace) -> Iterator[int]:
    yield from (stretch.first for stretch, count in trace.stretches.items() if count > 1)
    yield from (step.source for step, count in trace.steps.items() if count > 1)
    yield from trace.samples


def _matches(
    theirs: Sequence[Named],
    ran: set[int],
    names: Names,
    in_reference: Mapping[str, ReferenceFunction],
) -> Iterator[tuple[int, _Match]]:
    """Namesakes that fit alike are paired in their order."""
    wanted = {lasting(theirs[number].name) for number in ran}
    offers = [
        (number, _match(named, function, in_reference.get(function.name)))
        for number, named in enumerate(theirs)
        if lasting(named.name) in wanted
        for function in names.all(named.name)
    ]
    offers.sort(key=lambda o: (not o[1].is_unchanged, theirs[o[0]].name != o[1].ours.symbol.name))
    matched, taken = set[int](), set[tuple[str, str]]()
    for number, match in offers:
        # Two names may lead to one function, where the linker has folded it.
        claim = lasting(theirs[number].name), match.ours.name
        if number not in matched and claim not in taken:
            matched.add(number)
            taken.add(claim)
            if number in ran:
                yield number, match


def _match(named: Named, function: Function, reference: ReferenceFunction | None) -> _Match:
    if reference and named.size in (reference.size, None):
        return _Match(function, True, _through_blocks(reference, function))
    if named.size in (function.size, None):
        return _Match(function, True, lambda offset: offset)
    scale = function.size / (named.size or 1)
    return _Match(function, False, lambda offset: int(offset * scale))


def _through_blocks(reference: ReferenceFunction, function: Function) -> Callable[[int], int]:
    """The blocks are the same, but for the form of their branches and the padding between them."""
    starts, ours = [block.offset for block in reference.blocks], {b.id: b for b in function.blocks}

    def offset(theirs: int) -> int:
        block = reference.blocks[bisect(starts, theirs) - 1]
        our_block = ours[block.id]
        return our_block.offset + min(theirs - block.offset, max(our_block.size - 1, 0))

    return offset


def _percent(share: float) -> str:
    """Rounded down, so that only the whole is called 100%."""
    return f"{math.floor(share * 1000) / 10:g}%"
