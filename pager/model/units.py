"""Blocks that must stay together, such as a whole function, as one block for a strategy."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from pager.model.layout import Layout
from pager.model.program import Jump, Program, Untaken, merged

# A large unit gets padding only if that saves this share of the cost of all jumps. Not measured.
WORTH_A_LEAD = 1e-4


class Unit(NamedTuple):
    blocks: Sequence[int]  # in the order in which they lie
    sizes: Sequence[int]  # each with the padding after it
    lead: int = 0  # padding before a unit that is larger than a page, and so starts one

    @property
    def size(self) -> int:
        return self.lead + sum(self.sizes)

    @property
    def offsets(self) -> list[int]:
        return list(accumulate(self.sizes, initial=self.lead))[:-1]


class WholeFunction(NamedTuple):
    symbol: str
    blocks: Sequence[int]  # in the compiler's order
    alignment: int
    prefix: int = 0  # bytes of its section before its entry: prefix data, a kCFI type, or nops
    suffix: int = 0  # and after its last block


def with_start_offsets(
    units: Sequence[Unit], program: Program, page_size: int, alignment: Callable[[Unit], int]
) -> list[Unit]:
    """Each large unit gets the lead at which page boundaries cut the fewest of its own jumps."""
    large = {b: n for n, unit in enumerate(units) if unit.size > page_size for b in unit.blocks}
    inside: dict[int, list[Jump]] = {}
    for jump in program.jumps:
        if jump.cost and jump.source in large and large[jump.source] == large.get(jump.target):
            inside.setdefault(large[jump.source], []).append(jump)
    least = WORTH_A_LEAD * sum([jump.cost for jump in program.jumps])
    return [
        _with_lead(unit, inside[n], program, page_size, alignment(unit), least)
        if n in inside
        else unit
        for n, unit in enumerate(units)
    ]


def _with_lead(
    unit: Unit,
    jumps: Sequence[Jump],
    program: Program,
    page_size: int,
    alignment: int,
    least: float,
) -> Unit:
    start = dict(zip(unit.blocks, unit.offsets, strict=True))
    last = {block: start[block] + max(program.blocks[block].size - 1, 0) for block in unit.blocks}
    spans = [(start[block], last[block], program.blocks[block].count) for block in unit.blocks]
    for jump in jumps:
        a, b = last[jump.source], start[jump.target]
        spans.append((min(a, b), max(a, b), jump.cost))
    # A span is cut at the leads that bring a boundary between its ends: one interval of them, which
    # may wrap around. A span of a page or more is cut at all leads alike.
    steps = [0.0] * (page_size + 1)
    for low, high, cost in spans:
        if 0 < high - low < page_size:
            first, stop = -high % page_size, -low % page_size
            steps[first] += cost
            steps[stop] -= cost
            steps[0] += cost if stop < first else 0
    costs = list(accumulate(steps))
    best = min(range(0, page_size, alignment), key=lambda lead: round(costs[lead]))
    return unit._replace(lead=best if costs[0] - costs[best] >= least else 0)


def contracted(program: Program, units: Sequence[Unit], page_size: int) -> Program:
    """A block for each unit. Blocks that are in none are left out, with their jumps."""
    unit_of = {block: number for number, unit in enumerate(units) for block in unit.blocks}
    blocks = tuple(
        replace(
            program.blocks[unit.blocks[0]],
            size=unit.size,
            count=max(program.blocks[block].count for block in unit.blocks),
        )
        for unit in units
    )
    startup = tuple(
        tuple(dict.fromkeys(unit_of[block] for block in run if block in unit_of))
        for run in program.startup
    )
    jumps = merged(_between(program, units, unit_of, page_size))
    return Program(blocks, jumps, program.counts, program.name, program.notes, startup=startup)


def expanded(plan: Layout, program: Program, units: Sequence[Unit]) -> Layout:
    """The layout of `program` that a layout of its units stands for."""
    addresses = [0] * len(program.blocks)
    for unit, start in zip(units, plan.addresses, strict=True):
        for block, offset in zip(unit.blocks, unit.offsets, strict=True):
            addresses[block] = start + offset
    order = tuple(block for number in plan.order for block in units[number].blocks)
    return placed(plan, program, units, order, addresses)


def placed(
    plan: Layout,
    program: Program,
    units: Sequence[Unit],
    order: Sequence[int],
    addresses: Sequence[int],
) -> Layout:
    """`program` at these addresses, with the tree and the chains of a plan of its units."""
    return replace(
        plan,
        program=program,
        order=tuple(order),
        addresses=tuple(addresses),
        tree=tuple((units[father].blocks[0], units[son].blocks[0]) for father, son in plan.tree),
        chains=tuple(tuple(b for u in chain for b in units[u].blocks) for chain in plan.chains),
    )


def _between(
    program: Program, units: Sequence[Unit], unit_of: dict[int, int], page_size: int
) -> Iterator[Jump]:
    """A strategy starts a large block on a page, and takes every jump into it to reach its first
    page and every jump out of it to leave its last, which has room for others. A large unit's jumps
    have offsets of their own, so each is turned to say the same: it leaves the unit if it touches
    the last page, and else enters it.
    """
    is_large = [unit.size > page_size for unit in units]
    starts_early, ends_early = set[int](), set[int]()  # before their unit's last page
    for unit in (unit for unit, large in zip(units, is_large, strict=True) if large):
        last_page = (unit.size - 1) // page_size * page_size
        for block, offset, size in zip(unit.blocks, unit.offsets, unit.sizes, strict=True):
            if offset < last_page:
                starts_early.add(block)
            if offset + size <= last_page:
                ends_early.add(block)
    for jump in program.jumps:
        source, target = unit_of.get(jump.source), unit_of.get(jump.target)
        if source is None or target is None or (source == target and len(units[source].blocks) > 1):
            continue
        leaves_early = jump.source in ends_early
        enters_late = is_large[target] and jump.target not in starts_early
        if leaves_early or enters_late:
            yield Jump(target, source, "return", jump.count, jump.cost)
        elif isinstance(jump, Untaken):
            yield Untaken(source, target, jump.kind, 0, 0, jump.chance)
        else:
            yield Jump(source, target, jump.kind, jump.count, jump.cost)
