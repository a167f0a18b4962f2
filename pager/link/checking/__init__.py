"""The paged program against the reference, and against the plan.

The checks read the linked files alone, and share no code with `fitting/`, whose work they doubt.
`docs/link.md` lists what paging may change; anything else that they find is a `Difference`.
"""

from collections.abc import Iterator

from pager.link.checking import places, structure, tables
from pager.link.checking.difference import AllowedChanges, Difference, Side


def differences(
    reference: Side, paged: Side, marks: list[str], allowed: AllowedChanges
) -> Iterator[Difference]:
    yield from structure.differences(reference.elf, paged.elf, allowed)
    yield from structure.other_differences(reference.elf, paged.elf)
    yield from tables.differences(reference, paged, allowed.prefetch_table)
    yield from places.differences(reference, paged, marks, allowed)
