"""The blocks of a split function that must stay together. Each set of them is one unit."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from pager.binary.calls import RELOCATION_SIZE
from pager.binary.machine import Machine
from pager.binary.unwind import Unwind, rules_at
from pager.reachability import reached

BlockPair = tuple[int, int]

# Bytes. A shorter block may well equal some whole function, and `_distinct` compares only blocks.
_DISTINCTIVE = 24


class Inseparable:
    def __init__(self, machine: Machine, unwind: Unwind, is_folded: bool) -> None:
        """`is_folded` says whether the linker folds identical sections."""
        self.machine, self.unwind = machine, unwind
        self.distinct = _distinct(machine) if is_folded else None

    def units(self, blocks: range) -> list[tuple[int, ...]]:
        leader = {block: block for block in blocks}

        def find(block: int) -> int:
            while leader[block] != block:
                leader[block] = leader[leader[block]]
                block = leader[block]
            return block

        for kind in (self._landing_pads, self._empty, self._frameless, self._foldable):
            for a, b in kind(blocks):
                leader[find(a)] = find(b)
        units: dict[int, list[int]] = {}
        for block in blocks:
            units.setdefault(find(block), []).append(block)
        return [tuple(unit) for unit in units.values()]

    def _landing_pads(self, blocks: range) -> Iterator[BlockPair]:
        """The exception table has one base address for all of a function's landing pads."""
        return pairwise(block for block in blocks if self.machine.blocks[block].is_pad)

    def _empty(self, blocks: range) -> Iterator[BlockPair]:
        """A block that has no code and leads nowhere could make an empty section, for which there
        is no unwind table. An empty one that falls into the next has that one's address, so a run
        cannot tell which it jumped to.
        """
        for first, second in pairwise(blocks):
            before, block = self.machine.blocks[first], self.machine.blocks[second]
            is_dead_end = not block.body and not block.successors
            if is_dead_end or (not before.size and before.onward == second):
                yield first, second

    def _frameless(self, blocks: range) -> Iterator[BlockPair]:
        """Shrink-wrapping leaves some blocks without a frame. On x86-64, LLVM's unwind rules for a
        cluster without the entry assume one, so those blocks stay with the entry.
        """
        start = self.machine.blocks[blocks.start].address
        rows = self.unwind.rows(start)
        if self.machine.target.assumes_a_frame and any(rules.saved for rules in rows.rules):
            for block in blocks[1:]:
                rules = rules_at(rows, self.machine.starts[block] - start)
                if rules and not rules.saved and self.machine.blocks[block].size:
                    yield block, blocks.start

    def _foldable(self, blocks: range) -> Iterator[BlockPair]:
        """ICF must not fold two clusters, since their unwind rules may differ. So each block that
        could be folded stays with a predecessor.
        """
        if self.distinct is None:
            return
        placed = sorted({blocks.start, *self._unfoldable(blocks, self.distinct)})
        seen = set(placed)
        for block in placed:  # which grows
            for successor in self.machine.blocks[block].successors:
                if successor not in seen:
                    seen.add(successor)
                    placed.append(successor)
                    yield successor, block

    def _unfoldable(self, blocks: range, distinct: set[int]) -> set[int]:
        """Those whose bytes are unique, and those that branch to an unfoldable one."""
        predecessors = {block: list[int]() for block in blocks}
        for block in blocks:
            ending = self.machine.blocks[block]
            for target in (*ending.conditionals, ending.onward):
                if target is not None:
                    predecessors[target].append(block)
        return reached(distinct.intersection(blocks), predecessors.__getitem__)


def _distinct(machine: Machine) -> set[int]:
    """The blocks whose code no other has, whatever addresses the linker has put into it."""
    code, bodies = machine.code, dict[int, tuple[bytes, Sequence[str | None]]]()
    for index, block in enumerate(machine.blocks):
        if block.function.blocks and block.body >= _DISTINCTIVE:
            body = bytearray(code.bytes_at(block.address, block.body))
            for relocation in code.relocations(
                block.address + RELOCATION_SIZE - 1, block.address + block.body
            ):
                end = code.relocation_ends[relocation] - block.address
                body[end - RELOCATION_SIZE : end] = bytes(RELOCATION_SIZE)
            bodies[index] = bytes(body), tuple(call.callee for call in block.calls)
    copies = Counter(bodies.values())
    return {index for index, body in bodies.items() if copies[body] == 1}
