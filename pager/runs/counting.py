"""From a trace, which knows addresses, to the counts of machine blocks and of their jumps."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from pager.binary.machine import Machine
from pager.model.program import Kind
from pager.runs.trace import Step, Trace

Way = tuple[int, int, Kind]  # a jump's source, target and kind

_PREFIXES = bytes([0x26, 0x2E, 0x36, 0x3E, 0x64, 0x65, 0x66, 0x67, 0xF2, 0xF3, *range(0x40, 0x50)])


@dataclass(frozen=True)
class Run:
    blocks: Counter[int]
    jumps: Counter[Way]


def cuts(trace: Trace) -> set[int]:
    """The addresses at which control entered or left straight-line code."""
    return {address for stretch in trace.stretches for address in (stretch.first, stretch.end)}


def counted(trace: Trace, machine: Machine) -> Run:
    run, steps = Run(Counter(), Counter()), Counter(trace.steps)
    for (first, end, _), count in trace.stretches.items():
        for block in range(bisect_left(machine.starts, first), bisect_left(machine.starts, end)):
            address = machine.starts[block]
            if machine.blocks[block].size:
                run.blocks[block] += count
                if address > first:  # control fell into it, in the middle of the stretch
                    steps[Step(address - 1, address - 1, address)] += count
    for step, count in steps.items():
        for source, target, kind in _ways(step, machine):
            run.jumps[source, target, kind] += count
            if not machine.blocks[target].size:
                run.blocks[target] += count
    return run


def _ways(step: Step, machine: Machine) -> Iterator[Way]:
    source, target = machine.block_at(step.source), machine.block_at(step.target)
    if source is not None and target is not None:
        kind, passed = _path(step, source, target, machine)
        for block in passed:
            yield source, block, kind
            source, kind = block, "branch"


def _path(step: Step, source: int, target: int, machine: Machine) -> tuple[Kind, range]:
    """The blocks that control passes. Empty ones share the address of the one after them."""
    blocks, instruction = machine.blocks, _kind(step, machine)
    function, successors = blocks[target].function, blocks[source].successors
    is_within = function is blocks[source].function and instruction != "return"
    is_branch = is_within and instruction == "branch" and target in successors
    if step.target == function.address and not is_branch:
        return "call", range(machine.own[function.name].start, target + 1)
    if is_within and step.target == blocks[target].address:
        first = [block for block in successors if blocks[block].address == step.target]
        return "branch", range(max(first, default=target), target + 1)
    if is_within and source == target:  # a call into a library came back, or a stretch ended
        return "branch", range(0)
    # A call that ends its block returns to that block, which then falls into the next.
    caller = machine.block_at(step.target - 1)
    if caller is None or blocks[target].is_pad or blocks[caller].onward != caller + 1:
        caller = target
    return "return", range(caller, target + 1)


def _kind(step: Step, machine: Machine) -> Kind:
    """Of the step's x86-64 instruction."""
    instruction = machine.code.bytes_at(step.source, step.end - step.source)
    opcode, operand, *_ = instruction.lstrip(_PREFIXES) + b"\0\0"
    if opcode == 0xE8 or (opcode == 0xFF and operand >> 3 & 7 == 2):
        return "call"
    return "return" if opcode in (0xC2, 0xC3) else "branch"
