"""The machine blocks of a linked program, and the `Program` that they make.

A function that the link compiled has the blocks of LLVM's block map. One that came as machine code
has no map, and is cut into blocks at its calls and wherever a run entered or left it.
"""

from bisect import bisect
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from pager.binary.calls import Call, Code
from pager.binary.functions import Function
from pager.binary.targets import Target


class MachineBlock(NamedTuple):
    """Other blocks are given by their index in `Machine.blocks`."""

    function: Function
    label: str  # LLVM's number for it, or in machine code its offset, as in +12
    address: int
    size: int
    calls: tuple[Call, ...]
    body: int  # its bytes without the branches at its end, which change with the layout
    conditionals: tuple[int, ...] = ()  # the targets of its conditional branches
    onward: int | None = None  # where it jumps or falls if none of those is taken
    successors: tuple[int, ...] = ()
    is_pad: bool = False


@dataclass(frozen=True)
class Machine:
    code: Code
    blocks: list[MachineBlock]  # by address
    blocks_of: dict[str, range]  # each function's block indices, by its name

    @property
    def target(self) -> Target:
        return self.code.target

    @cached_property
    def starts(self) -> list[int]:
        return [block.address for block in self.blocks]

    @cached_property
    def functions(self) -> list[Function]:
        return [self.blocks[numbers.start].function for numbers in self.blocks_of.values()]

    def is_entry(self, block: int) -> bool:
        return self.blocks_of[self.blocks[block].function.name].start == block

    def may_call(self, source: int, target: int) -> bool:
        """A run also steps from one function into another by way of a library, as from one
        constructor's return to the next, or from `qsort`'s caller to its callback.
        """
        block, callees = self.blocks[source], (self.blocks[target].function.name, None)
        if block.function.blocks:
            return any(call.callee in callees for call in block.calls)
        end, shortest = block.address + block.size, self.target.nop
        returns = self.target.kind_of(self.code.bytes_at(end - shortest, shortest)) == "return"
        return not returns and self.code.call_before(end).callee in callees

    def block_at(self, address: int) -> int | None:
        """Padding within a function belongs to the block before it."""
        index = bisect(self.starts, address) - 1
        function = self.blocks[index].function
        return index if index >= 0 and address < function.address + function.size else None


def machine_of(code: Code, functions: Sequence[Function], cuts: Sequence[int]) -> Machine:
    """`cuts` are addresses, in order, at which functions without a block map get a new block."""
    blocks: list[MachineBlock] = []
    blocks_of, names = {}, {function.name for function in functions}
    for function in sorted(functions, key=lambda function: function.address):
        first = len(blocks)
        if function.blocks:
            blocks += _mapped(function, first, code)
        else:
            blocks += _cut(function, cuts, code, names)
        blocks_of[function.name] = range(first, len(blocks))
    return Machine(code, blocks, blocks_of)


def _mapped(function: Function, first: int, code: Code) -> Iterator[MachineBlock]:
    base, index = function.address, {block.id: n for n, block in enumerate(function.blocks)}
    for number, block in enumerate(function.blocks):
        successors = [index[successor] for successor, _ in block.successors]
        at = {function.blocks[successor].offset: first + successor for successor in successors}
        onward = first + number + 1 if block.falls_through and number + 1 in successors else None
        conditionals, end = [], block.offset + block.size
        while at and (branch := code.transfer_before(base + end)):
            plausible = end - branch.size >= max((block.offset, *block.call_ends))
            if not plausible or end + branch.distance not in at:
                break
            if branch.kind == "conditional":
                conditionals.append(at[end + branch.distance])
            elif branch.kind == "jump" and end == block.offset + block.size:
                onward = at[end + branch.distance]
            else:
                break
            end -= branch.size
        yield MachineBlock(
            function,
            str(block.id),
            base + block.offset,
            block.size,
            calls=tuple(code.call_before(base + call_end) for call_end in block.call_ends),
            body=end - block.offset,
            conditionals=tuple(reversed(conditionals)),
            onward=onward,
            successors=tuple(first + successor for successor in successors),
            is_pad=block.is_pad,
        )


def _cut(
    function: Function, cuts: Sequence[int], code: Code, callees: Container[str]
) -> Iterator[MachineBlock]:
    start, stop = function.address, function.address + function.size
    calls = {call.end: call for call in code.relocated_calls(start, stop) if call.callee in callees}
    inner = cuts[bisect(cuts, start) : bisect(cuts, stop)]
    for first, end in pairwise(sorted({start, *inner, *calls, stop})):
        made = (calls[end],) if end in calls else ()
        yield MachineBlock(function, f"+{first - start}", first, end - first, made, end - first)
