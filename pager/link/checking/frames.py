"""Whether each block of a split function can be unwound as it could before.

LLVM writes a cluster's unwind rules anew, and not always rightly. With wrong ones an exception
crashes, or a crash handler or a profiler loses its way.
"""

from collections.abc import Iterator, Mapping

from pager.binary.machine import Machine
from pager.binary.unwind import Unwind, rules_at
from pager.link.checking.difference import Difference
from pager.link.checking.pages import Place
from pager.link.plan import Plan


def differences(
    plan: Plan, machine: Machine, places: Mapping[int, Place], before: Unwind, after: Unwind
) -> Iterator[Difference]:
    wrong = set()
    for row in plan.split_rows():
        if row.blocks[0] not in places:
            continue
        start = places[row.blocks[0]].address
        old, new = before.rows(row.function.address), after.rows(start)
        # If a cluster's size was mispredicted, only its first block's address is certain.
        is_exact = all(
            places[block].size == size for block, size in zip(row.blocks, row.sizes, strict=True)
        )
        for block in row.blocks if is_exact else row.blocks[:1]:
            machine_block = machine.blocks[block]
            expected = rules_at(old, machine_block.address - row.function.address)
            if machine_block.body and expected != rules_at(new, places[block].address - start):
                wrong.add(row.function.symbol.name)
    if wrong:
        yield Difference(
            "LLVM gets their unwind rules wrong", frozenset(wrong), is_from_splitting=True
        )
