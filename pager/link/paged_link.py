"""The link in pages: made, checked, and made again until the real sections fit their pages."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from pager.binary import elf
from pager.binary.elf import Elf
from pager.binary.symbols import Symbols
from pager.binary.unwind import Unwind
from pager.link import checking, reference
from pager.link.checking import callees, frames, pages, structure
from pager.link.checking.difference import Difference, Leeway, Side
from pager.link.command import flags, running
from pager.link.command.examining import LinkCommand
from pager.link.command.running import Outcome
from pager.link.command.workspace import Workspace
from pager.link.fitting.placing import CLUSTERS, Placing
from pager.link.mapping import Mapped
from pager.link.outcomes import CannotPage, NothingToPage
from pager.link.planning import Planned
from pager.link.reference import Reference
from pager.model.layout import Layout
from pager.model.units import placed

log = logging.getLogger(__name__)

MOST_LINKS = 12  # the first nearly always fits, and each later one leaves more room


class Unsound(Exception):
    def __init__(self, differences: Sequence[Difference]) -> None:
        self.differences = differences


class Linked(NamedTuple):
    layout: Layout
    outcome: Outcome
    strays: set[str]  # the functions that the linker did not put in their pages


def require_same_structure(program: Elf, mapped: Elf, command: LinkCommand) -> None:
    """If our flags alone change the program, it is not even fit to be run."""
    leeway = _leeway(command)
    for difference in structure.differences(program, mapped, leeway):
        cause = "the flags for its maps would change it"
        if leeway.drops_more:
            cause = "with a section for each function, --gc-sections would drop more"
        advice = "; if nothing needs that, add -ffunction-sections yourself" * leeway.drops_more
        raise NothingToPage(f"{cause}: {difference.what}{advice}")


def linked_and_checked(
    planned: Planned, mapped: Mapped, before: Reference, command: LinkCommand, work: Workspace
) -> Linked:
    fit, machine = planned.fit, planned.counted.machine
    original = Side(before.file, before.twin, before.symbols)
    if before.twin is not mapped.elf:
        compiled = (
            f for s in mapped.sections if s.is_compiled_here for f in s.functions if not f.blocks
        )
        if faults := list(callees.differences(compiled, mapped.code, original)):
            raise Unsound(faults)
    for attempt in range(MOST_LINKS):
        log.info("linking in pages%s", " again, to a closer fit" if attempt else "")
        planned.overflow.settle()
        placing = Placing(fit, planned.home, planned.following)
        told = placing.write(command.linker, work.kit)
        if fit.page_size > mapped.elf.segment_alignment:
            told.append(f"-zmax-page-size={fit.page_size}")
        words = flags.for_pages(command, work.kit / CLUSTERS, told, mapped.target)
        outcome = running.run_in_place(words, command, work)
        if outcome.status:
            raise _after_failure(outcome, planned)

        log.info("checking")
        plan, paged = placing.plan(), _with_symbols(outcome, before, command, work)
        found = pages.findings(plan, paged.symbols)
        marks = [mark.name for mark in mapped.marks]
        faults = [
            *checking.differences(original, paged, marks, _leeway(command)),
            *pages.differences(plan, found, paged.symbols),
        ]
        if any(plan.split_rows()):
            faults += frames.differences(
                plan, machine, found.places, mapped.unwind, Unwind(paged.elf)
            )
        if faults:
            raise Unsound(faults)

        full = [n for n in found.overflows if fit.is_paged and len(fit.pages[n].units) > 1]
        if not full:
            return Linked(_layout(found, planned, before), outcome, found.strays)
        for number in full:
            fit.reserve(number, found.overflows[number], attempt)
    raise CannotPage("the code does not settle into pages this small; try a larger -m")


def _leeway(command: LinkCommand) -> Leeway:
    collects = not {"--gc-sections", "-gc-sections"}.isdisjoint(command.linker.arguments)
    return Leeway(collects and command.joins_functions, command.linker.folding == "safe")


def _after_failure(outcome: Outcome, planned: Planned) -> Exception:
    """The assembler cannot subtract labels in different sections, and does not say whose they are.
    So first the functions that jump through a pointer stay whole, and then all.
    """
    split = [movable.functions[0] for movable in planned.fit.code.movables if movable.is_split]
    suspects = [f for f in split if any(block.jumps_by_pointer for block in f.blocks)] or split
    if not suspects:
        return CannotPage(str(outcome.failure("the link in pages failed")))
    what = "one has label arithmetic or assembly that cannot be split"
    names = frozenset(function.symbol.name for function in suspects)
    return Unsound([Difference(what, names, is_from_splitting=True)])


def _with_symbols(
    outcome: Outcome, before: Reference, command: LinkCommand, work: Workspace
) -> Side:
    """If the command strips symbols, the same link is made once more to keep them."""
    linked = elf.read(Path(command.output))
    if not before.is_stripped:
        return Side(linked, linked, Symbols(linked))
    log.info("linking once more, to read the stripped symbols")
    path = work.program("with-symbols", command.output)
    path.unlink(missing_ok=True)
    words = flags.for_reading(command, outcome.words, path, work.folder / "paged.map")
    if (again := running.run(words, command, work)).status:
        raise CannotPage(str(again.failure("the link with symbols failed")))
    twin = elf.read(path)
    if not reference.has_same_extents(linked, twin):
        raise CannotPage("the link hides its symbols, so its pages cannot be checked")
    return Side(linked, twin, Symbols(twin))


def _layout(found: pages.Findings, planned: Planned, before: Reference) -> Layout:
    """At the addresses that the two programs really have."""
    program, fit = planned.counted.program, planned.fit
    places = [found.places[block] for block in range(len(program.blocks))]
    blocks = tuple(
        block if block.size == place.size else replace(block, size=place.size)
        for block, place in zip(program.blocks, places, strict=True)
    )
    program = replace(
        program, blocks=blocks, places=reference.places(before, planned.counted.machine)
    )
    order = sorted(found.places, key=found.places.__getitem__)
    return placed(fit.plan, program, fit.units, order, [place.address for place in places])
