"""The paged program against the reference, and against the plan.

The checks import nothing from `fitting/`, whose work they doubt. Only `structure` reads just the
two files. The others also use the link with maps, or the predicted sizes.
`docs/link.md` lists what paging may change; anything else that they find is a `Difference`.
"""

from collections.abc import Iterator

from pager.binary.elf import Elf
from pager.binary.machine import Machine
from pager.binary.unwind import Unwind
from pager.link.checking import callees, frames, neighbours, pages, places, structure, tables
from pager.link.checking.difference import AllowedChanges, Difference, Side
from pager.link.command.examining import LinkCommand
from pager.link.expected import Expected
from pager.link.link_with_maps import Maps
from pager.link.shortfalls import CannotPage


def allowed_changes(command: LinkCommand, prefetch_table: str = "") -> AllowedChanges:
    collects = not {"--gc-sections", "-gc-sections"}.isdisjoint(command.linker.arguments)
    drops_more = collects and command.lacks_function_sections
    return AllowedChanges(drops_more, command.linker.folding == "safe", prefetch_table)


def require_same_structure(reference: Elf, with_maps: Elf, command: LinkCommand) -> None:
    """If our flags alone change the program, it is not even fit to be run."""
    allowed = allowed_changes(command)
    for difference in structure.differences(reference, with_maps, allowed):
        if allowed.drops_more:
            raise CannotPage(
                "with a section for each function, --gc-sections would drop more: "
                f"{difference.what}; if nothing needs that, add -ffunction-sections yourself"
            )
        raise CannotPage(f"the flags for its maps would change it: {difference.what}")


def require_same_callees(reference: Side, maps: Maps) -> None:
    """In code that the link compiles without a block map, as GCC does."""
    if reference.with_symbols is maps.elf:
        return
    compiled = (section for section in maps.sections if section.is_compiled_here)
    functions = (f for section in compiled for f in section.functions if not f.blocks)
    for difference in callees.differences(functions, maps.code, reference):
        raise CannotPage(f"in pages it would differ from the plain program: {difference.what}")


def with_reference(
    reference: Side, paged: Side, maps: Maps, allowed: AllowedChanges
) -> Iterator[Difference]:
    boundaries = [boundary.name for boundary in maps.boundaries]
    yield from structure.differences(reference.elf, paged.elf, allowed)
    yield from structure.header_and_unloaded_differences(reference.elf, paged.elf)
    yield from tables.differences(reference, paged, allowed.prefetch_table)
    yield from places.differences(reference, paged, boundaries, allowed)
    yield from neighbours.differences(reference, paged, maps.fallthroughs)


def with_plan(
    expected: Expected, found: pages.Findings, paged: Side, machine: Machine, maps: Maps
) -> Iterator[Difference]:
    yield from pages.differences(expected, found, paged.symbols)
    if any(expected.split_parts()):
        yield from frames.differences(
            expected, machine, found.places, maps.unwind, Unwind(paged.elf)
        )
