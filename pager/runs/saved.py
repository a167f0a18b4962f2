"""A saved run, and as much of it as fits the program of today, function by function."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from pager import fields
from pager.binary.functions import Function
from pager.binary.machine import Machine
from pager.errors import PagerError
from pager.files import load
from pager.model.layout import input_places
from pager.model.program import Jump, Program, from_records
from pager.names import undecorated
from pager.runs import shapes
from pager.runs.counting import Run

LEAST_SHARE = 0.5  # a run of which less can be used is mostly of other code


@dataclass(frozen=True)
class Saved:
    graph: Program
    shapes: Mapping[str, str]  # by function; the first release saved none

    @cached_property
    def ran(self) -> dict[str, dict[str, int]]:
        """For each function, the blocks that ran, by label."""
        found: dict[str, dict[str, int]] = {}
        for index in sorted(self.graph.running()):
            block = self.graph.blocks[index]
            found.setdefault(block.function, {})[block.id.rpartition(":")[2]] = index
        return found

    @cached_property
    def branches(self) -> Mapping[str, list[Jump]]:
        """Those that ran within each function."""
        blocks, found = self.graph.blocks, defaultdict(list)
        for jump in self.graph.jumps:
            name = blocks[jump.source].function
            if jump.count and jump.kind == "branch" and blocks[jump.target].function == name:
                found[name].append(jump)
        return found


class Reused(NamedTuple):
    run: Run
    startup: list[list[int]]
    note: str


class _Match(NamedTuple):
    blocks: dict[int, int]  # ours for each of the saved run's
    is_unchanged: bool


def read(path: str) -> Saved:
    file = load(path)
    content = file.json() if file.is_json else {}
    if not isinstance(content.get("code"), str) or content.get("counts") != "measured":
        raise PagerError(
            f"{file.name}: not a saved run; make one with --train ... --save-profile FILE"
        )
    try:
        known = {
            fields.name(record.get("function"), f'shapes[{n}]: "function"'): fields.name(
                record.get("shape"), f'shapes[{n}]: "shape"'
            )
            for n, record in enumerate(fields.records({"shapes": [], **content}, "shapes"))
        }
        return Saved(replace(from_records(content), name=file.name), known)
    except PagerError as error:
        raise PagerError(f"{file.name}: {error}") from error


def cuts(saved: Saved, functions: Sequence[Function]) -> Iterator[int]:
    """The addresses at which the run cut machine code into blocks, where that is unchanged."""
    places = input_places(saved.graph)
    alike = {(undecorated(name), saved.shapes.get(name)): name for name in saved.ran}
    known = {function.name for function in functions}
    for function in (function for function in functions if not function.blocks):
        name = function.name
        if name not in saved.ran:
            name = alike.get((undecorated(name), str(function.size)), "")
            name = "" if name in known else name
        if name and saved.shapes.get(name) == str(function.size):
            for label, block in saved.ran[name].items():
                start = function.address + _offset(label)
                yield from (start, start + places[block][1])


def reused(saved: Saved, machine: Machine) -> Reused:
    matches = dict(_matches(saved, machine))
    ours = {old: new for match in matches.values() for old, new in match.blocks.items()}
    run, jumps = Run(Counter(), Counter()), [jump for jump in saved.graph.jumps if jump.count]
    for old, new in ours.items():
        run.blocks[new] = max(run.blocks[new], round(saved.graph.blocks[old].count))
    used = []
    for jump in (jump for jump in jumps if jump.source in ours and jump.target in ours):
        is_unchanged = matches[saved.graph.blocks[jump.source].function].is_unchanged
        if is_unchanged or jump.kind != "branch" or _is_branch(jump, ours, machine):
            run.jumps[ours[jump.source], ours[jump.target], jump.kind] += round(jump.count)
            used.append(jump)
    share = _share(used, jumps) if jumps else float(bool(ours))
    # One edit to the hottest loop loses most of the counts, but leaves most of the jumps. Those
    # that ran once do not count for this, since every program has the same start-up code.
    repeated, kept = (sum(jump.count > 1 for jump in some) for some in (jumps, used))
    if share < LEAST_SHARE and kept <= LEAST_SHARE * repeated:
        raise PagerError(
            f"{saved.graph.name}: stale: it is mostly a run of other code, and only "
            f"{_percent(share)} of it fits this program; use --train again"
        )
    note = f"{_percent(share)} of the saved run {saved.graph.name} is used, by its counts."
    changed = sum(not match.is_unchanged for match in matches.values())
    if changed or len(matches) < len(saved.ran):
        note += (
            f" Of its {len(saved.ran):,} functions, changed: {changed:,}; "
            f"not found: {len(saved.ran) - len(matches):,}."
        )
    startup = [[*dict.fromkeys(ours[b] for b in run if b in ours)] for run in saved.graph.startup]
    return Reused(run, startup, note)


def _matches(saved: Saved, machine: Machine) -> Iterator[tuple[str, _Match]]:
    """A function that has kept its name and shape is matched first. Each of the others then takes
    the one that fits it best, of those whose names differ only in what LTO has added.
    """
    left, taken = [], set()
    for name in saved.ran:
        match = _match(saved, name, machine, name) if name in machine.own else None
        if match and match.is_unchanged:
            taken.add(name)
            yield name, match
        else:
            left.append(name)
    free = defaultdict(list)
    for name in machine.own:
        if name not in taken:
            free[undecorated(name)].append(name)
    offers = [
        (old, new, _match(saved, old, machine, new))
        for old in left
        for new in free[undecorated(old)]
    ]
    # The sort is stable, so namesakes that fit alike are paired in their order.
    offers.sort(key=lambda offer: (not offer[2].is_unchanged, -len(offer[2].blocks)))
    matched = set()
    for old, new, match in offers:
        if old not in matched and new not in taken:
            matched.add(old)
            taken.add(new)
            yield old, match


def _match(saved: Saved, old: str, machine: Machine, new: str) -> _Match:
    ran, own = saved.ran[old], machine.own[new]
    by_label = {machine.blocks[block].label: block for block in own}
    same = {block: by_label[label] for label, block in ran.items() if label in by_label}
    was, now = saved.shapes.get(old), shapes.shape(machine, new)
    if was is None:  # then only its branches can show whether the labels mean the same blocks
        fitting = [jump for jump in saved.branches[old] if _is_branch(jump, same, machine)]
        share = _share(fitting, saved.branches[old]) if saved.branches[old] else 1
        return _Match(same if share >= LEAST_SHARE else {}, share > 0.99 and len(same) == len(ran))
    if was == now:
        return _Match(same, is_unchanged=True)
    function = machine.blocks[own.start].function
    if was.isdecimal() and not function.blocks:  # each block goes as far into it as it was
        scale = function.size / max(int(was), 1)
        places = {block: function.address + int(_offset(at) * scale) for at, block in ran.items()}
        found = {block: machine.block_at(address) for block, address in places.items()}
        return _Match(
            {old: new for old, new in found.items() if new in own and new is not None}, False
        )
    labels = shapes.aligned(was, now)
    blocks = {block: by_label[labels[label]] for label, block in ran.items() if label in labels}
    entry = min(ran.values())
    return _Match(
        {b: new for b, new in blocks.items() if new != own.start} | {entry: own.start}, False
    )


def _is_branch(jump: Jump, ours: Mapping[int, int], machine: Machine) -> bool:
    """Whether the program has it. Machine code may have any."""
    if jump.source not in ours or jump.target not in ours:
        return False
    source = machine.blocks[ours[jump.source]]
    return ours[jump.target] in source.successors or not source.function.blocks


def _offset(label: str) -> int:
    return int(label) if label[:1] == "+" and label[1:].isdecimal() else 0


def _share(some: Sequence[Jump], jumps: Sequence[Jump]) -> float:
    return sum(jump.count for jump in some) / sum(jump.count for jump in jumps)


def _percent(share: float) -> str:
    """Rounded down, so that only the whole is called 100%."""
    return f"{math.floor(share * 1000) / 10:g}%"
