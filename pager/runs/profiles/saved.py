"""The run that a link saves, and as much of it as fits the program of today.

Unlike other sources, it names LLVM's blocks and not offsets. With the `shapes` of its functions,
that lets it outlive an edit within a function.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from pager import fields
from pager.binary.functions import Function
from pager.binary.machine import Machine
from pager.errors import PagerError
from pager.model import compact
from pager.model.layout import input_places
from pager.model.program import Jump, Program
from pager.model.records import from_records
from pager.names import lasting, undecorated
from pager.runs.inferring import RunCounts
from pager.runs.matching import LEAST_SHARE, refusal, verdict
from pager.runs.profiles import shapes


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
    tally: RunCounts
    startup: list[list[int]]
    note: str


class _BlockMatch(NamedTuple):
    blocks: dict[int, int]  # ours for each of the saved run's
    is_unchanged: bool


def read(content: Mapping[str, Any], name: str) -> Saved:
    if not isinstance(content.get("code"), str) or content.get("counts") not in (
        "measured",
        "sampled",
    ):
        raise PagerError(f"{name}: not a saved run; make one with --train ... --save-profile FILE")
    try:
        content = compact.expanded(content)
        known = {
            fields.name(record.get("function"), f'shapes[{n}]: "function"'): fields.name(
                record.get("shape"), f'shapes[{n}]: "shape"'
            )
            for n, record in enumerate(fields.records({"shapes": [], **content}, "shapes"))
        }
        return Saved(replace(from_records(content), name=name), known)
    except PagerError as error:
        raise PagerError(f"{name}: {error}") from error


def cuts(saved: Saved, functions: Sequence[Function]) -> Iterator[int]:
    """The addresses at which the run cut machine code into blocks, where that is unchanged."""
    places = input_places(saved.graph)
    alike, known = defaultdict(list), {function.name for function in functions}
    for name in (name for name in saved.ran if name not in known):
        alike[lasting(name), saved.shapes.get(name)].append(name)
    for function in (function for function in functions if not function.blocks):
        size = str(function.size)
        is_same = function.name in saved.ran and saved.shapes.get(function.name) == size
        for name in [function.name] if is_same else alike.get((lasting(function.name), size), ()):
            for label, block in saved.ran[name].items():
                start = function.address + _offset(label)
                yield from (start, start + places[block][1])


def reused(saved: Saved, machine: Machine) -> Reused:
    graph, matches = saved.graph, dict(_matches(saved, machine))
    ours = {old: new for match in matches.values() for old, new in match.blocks.items()}

    def fits(jump: Jump) -> bool:
        if jump.source not in ours or jump.target not in ours:
            return False
        is_unchanged = matches[graph.blocks[jump.source].function].is_unchanged
        return is_unchanged or jump.kind != "branch" or _is_branch(jump, ours, machine)

    jumps = [jump for jump in graph.jumps if jump.count]
    used = list(filter(fits, jumps))
    share = _share(used, jumps) if jumps else float(bool(ours))
    # One edit to the hottest loop loses most of the counts, but leaves most of the jumps. Those
    # that ran once do not count for this, since every program has the same start-up code.
    repeated, kept = (sum(jump.count > 1 for jump in some) for some in (jumps, used))
    if share < LEAST_SHARE and kept <= LEAST_SHARE * repeated:
        raise refusal(graph.name, share, len(saved.ran), len(matches))

    tally = RunCounts(Counter(), Counter())
    for old, new in ours.items():
        tally.blocks[new] = max(tally.blocks[new], round(graph.blocks[old].count))
    for jump in used:
        tally.jumps[ours[jump.source], ours[jump.target], jump.kind] += round(jump.count)
    startup = [[*dict.fromkeys(ours[b] for b in run if b in ours)] for run in graph.startup]
    unchanged = sum(match.is_unchanged for match in matches.values())
    return Reused(
        tally, startup, verdict(graph.name, share, len(saved.ran), len(matches), unchanged)
    )


def _matches(saved: Saved, machine: Machine) -> Iterator[tuple[str, _BlockMatch]]:
    """A function that has kept its name and shape is matched first. Each of the others then takes
    the one that fits it best, of those whose names differ only in what LTO or rustc has added.
    """
    left, taken = [], set()
    for name in saved.ran:
        match = _match(saved, name, machine, name) if name in machine.blocks_of else None
        if match and match.is_unchanged:
            taken.add(name)
            yield name, match
        else:
            left.append(name)
    free = defaultdict(list)
    for name in machine.blocks_of:
        if name not in taken:
            free[lasting(name)].append(name)
    offers = [
        (old, new, _match(saved, old, machine, new)) for old in left for new in free[lasting(old)]
    ]
    # The sort is stable, so namesakes that fit alike are paired in their order.
    offers.sort(key=lambda offer: (not offer[2].is_unchanged, -len(offer[2].blocks)))
    matched = set()
    for old, new, match in offers:
        if old not in matched and new not in taken:
            matched.add(old)
            taken.add(new)
            yield old, match


def _match(saved: Saved, old: str, machine: Machine, new: str) -> _BlockMatch:
    ran, numbers = saved.ran[old], machine.blocks_of[new]
    by_label = {machine.blocks[block].label: block for block in numbers}
    same = {block: by_label[label] for label, block in ran.items() if label in by_label}
    was, now = saved.shapes.get(old), shapes.shape(machine, new)
    # Runs of release 0.1 have the hashes of Rust's callees in their shapes.
    if was == now or was == shapes.shape(machine, new, undecorated):
        return _BlockMatch(same, is_unchanged=True)
    if was is None:
        return _by_branches(same, saved.branches[old], machine, is_whole=len(same) == len(ran))
    if was.isdecimal() and now.isdecimal():
        return _by_offsets(ran, int(was), numbers, machine)
    labels = shapes.aligned(was, now)
    blocks = {block: by_label[labels[label]] for label, block in ran.items() if label in labels}
    others = {block: ours for block, ours in blocks.items() if ours != numbers.start}
    return _BlockMatch(others | {min(ran.values()): numbers.start}, is_unchanged=False)


def _by_branches(
    same: dict[int, int], branches: Sequence[Jump], machine: Machine, is_whole: bool
) -> _BlockMatch:
    """Without a shape, only its branches can show whether the labels still mean the same blocks."""
    fitting = [jump for jump in branches if _is_branch(jump, same, machine)]
    share = _share(fitting, branches) if branches else 1
    return _BlockMatch(same if share >= LEAST_SHARE else {}, is_unchanged=is_whole and share > 0.99)


def _by_offsets(
    ran: Mapping[str, int], old_size: int, numbers: range, machine: Machine
) -> _BlockMatch:
    """In machine code that has changed, each block goes as far into the function as it was."""
    function, blocks = machine.blocks[numbers.start].function, {}
    for label, old in ran.items():
        new = machine.block_at(
            function.address + _offset(label) * function.size // max(old_size, 1)
        )
        if new is not None and new in numbers:
            blocks[old] = new
    return _BlockMatch(blocks, is_unchanged=False)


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
