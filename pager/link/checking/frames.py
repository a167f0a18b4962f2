"""Whether each block of a split function can be unwound as it could before.

LLVM writes a cluster's unwind rules anew, and not always rightly. With wrong ones an exception
crashes, or a crash handler or a profiler loses its way.
"""

from collections.abc import Iterator, Mapping

from pager.binary.machine import Machine
from pager.binary.unwind import Unwind, rules_at
from pager.link.checking.difference import Difference
from pager.link.checking.pages import Place
from pager.link.expected import Expected


def differences(
    expected: Expected, machine: Machine, places: Mapping[int, Place], before: Unwind, after: Unwind
) -> Iterator[Difference]:
    wrong = set()
    for part in expected.split_parts():
        if part.blocks[0] not in places:
            continue
        start = places[part.blocks[0]].address
        old, new = before.rows(part.function.address), after.rows(start)
        # If a cluster's size was mispredicted, only its first block's address is certain.
        is_exact = all(
            places[block].size == size for block, size in zip(part.blocks, part.sizes, strict=True)
        )
        for block in part.blocks if is_exact else part.blocks[:1]:
            machine_block = machine.blocks[block]
            rules = rules_at(old, machine_block.address - part.function.address)
            if machine_block.body and rules != rules_at(new, places[block].address - start):
                wrong.add(part.function.symbol.name)
    if wrong:
        yield Difference(
            "LLVM gets their unwind rules wrong", frozenset(wrong), is_from_splitting=True
        )
