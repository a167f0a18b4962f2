"""One attempt at the link in pages: made, checked, and its outcome told."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from pager.binary import elf
from pager.binary.elf import Elf
from pager.binary.symbols import Symbols
from pager.binary.unwind import Unwind
from pager.link import checking, prefetching, reference
from pager.link.checking import callees, frames, neighbours, pages, structure
from pager.link.checking.difference import AllowedChanges, Difference, Side
from pager.link.command import flags
from pager.link.command.examining import LinkCommand
from pager.link.command.running import Linking, Outcome
from pager.link.fitting.placing import CLUSTERS, SCRIPT, Placing
from pager.link.outcomes import CannotPage
from pager.link.plan import Plan
from pager.link.planning import Planned
from pager.link.prefetching import Prefetcher
from pager.link.reference import Reference
from pager.model.layout import Layout
from pager.model.units import placed

log = logging.getLogger(__name__)


class Overflowed(NamedTuple):
    excess: Mapping[int, int]  # the bytes that do not fit, by page


class Differs(NamedTuple):
    differences: Sequence[Difference]


class Done(NamedTuple):
    layout: Layout
    outcome: Outcome
    misplaced: set[str]  # the functions that the linker did not put in their pages
    extents: list[tuple[int, int]]  # of all its code
    file_size: int
    prefetched: int  # bytes


def require_same_structure(program: Elf, mapped: Elf, command: LinkCommand) -> None:
    """If our flags alone change the program, it is not even fit to be run."""
    allowed = _allowed_changes(command)
    for difference in structure.differences(program, mapped, allowed):
        cause = "the flags for its maps would change it"
        if allowed.drops_more:
            cause = "with a section for each function, --gc-sections would drop more"
        advice = "; if nothing needs that, add -ffunction-sections yourself" * allowed.drops_more
        raise CannotPage(f"{cause}: {difference.what}{advice}")


def attempt(
    planned: Planned, before: Reference, linking: Linking, routine: Prefetcher | None
) -> Overflowed | Differs | Done:
    """It leaves its program at the output's path."""
    log.info("linking %s", planned.terms.packing.value)
    fit, mapped, kit = planned.fit, planned.terms.mapped, linking.work.kit
    placing = Placing(fit, planned.terms.paged_range, planned.following, bool(routine))
    told = placing.write(linking.command.linker, kit)
    if routine:
        (kit / prefetching.OBJECT).write_bytes(routine.object(placing.prefix))
        told.append(str(kit / prefetching.OBJECT))
    if fit.alignment > mapped.elf.segment_alignment:
        told.append(f"-zmax-page-size={fit.alignment}")
    words = flags.for_pages(linking.command, kit / CLUSTERS, kit / SCRIPT, told, mapped.target)
    # The program that stays is linked last, so that the side files are its own.
    try:
        with_symbols = linking.readable(words, "with-symbols") if before.is_stripped else None
    except CannotPage as failure:
        return _after_failure(str(failure), planned)
    if (outcome := linking.run_in_place(words)).status:
        return _after_failure(str(outcome.failure("the link in pages failed")), planned)

    log.info("checking")
    linked = elf.read(linking.output.path)
    if with_symbols and not reference.has_same_extents(linked, with_symbols):
        raise CannotPage("the link hides its symbols, so its pages cannot be checked")
    plan, paged = (
        placing.plan(),
        Side(linked, with_symbols or linked, Symbols(with_symbols or linked)),
    )
    found = pages.findings(plan, paged.symbols)
    if differences := _differences(
        planned, plan, found, before, paged, routine.table if routine else ""
    ):
        return Differs(differences)
    full = (n for n in found.overflows if fit.is_paged and len(fit.pages[n].units) > 1)
    if excess := {page: found.overflows[page] for page in full}:
        return Overflowed(excess)
    layout, asked = _layout(found, planned, before), 0
    if routine:
        runs = [[layout.places[block] for block in run] for run in layout.program.startup]
        code, asked = prefetching.filled(routine, runs, paged)
        (kit / prefetching.OBJECT).write_bytes(routine.object(placing.prefix, code))  # for --keep
    extents = [(section.address, section.size) for section in linked.own_code]
    return Done(
        layout, outcome, found.misplaced, extents, linking.output.path.stat().st_size, asked
    )


def _differences(
    planned: Planned, plan: Plan, found: pages.Findings, before: Reference, paged: Side, table: str
) -> list[Difference]:
    mapped, original = (
        planned.terms.mapped,
        Side(before.file, before.mapped_reference, before.symbols),
    )
    faults: list[Difference] = []
    if before.mapped_reference is not mapped.elf:
        compiled = (s for s in mapped.sections if s.is_compiled_here)
        unmapped = (f for section in compiled for f in section.functions if not f.blocks)
        faults += callees.differences(unmapped, mapped.code, original)
    marks = [mark.name for mark in mapped.marks]
    allowed = _allowed_changes(planned.terms.command)._replace(prefetch_table=table)
    faults += checking.differences(original, paged, marks, allowed)
    faults += neighbours.differences(original, paged, mapped.running_on)
    faults += pages.differences(plan, found, paged.symbols)
    if any(plan.split_rows()):
        machine = planned.counted.machine
        faults += frames.differences(plan, machine, found.places, mapped.unwind, Unwind(paged.elf))
    return faults


def _allowed_changes(command: LinkCommand) -> AllowedChanges:
    collects = not {"--gc-sections", "-gc-sections"}.isdisjoint(command.linker.arguments)
    return AllowedChanges(collects and command.joins_functions, command.linker.folding == "safe")


def _after_failure(failure: str, planned: Planned) -> Differs:
    """The assembler cannot subtract labels in different sections, and does not say whose they are.
    So first the functions that jump through a pointer stay whole, and then all.
    """
    split = [movable.functions[0] for movable in planned.fit.code.movables if movable.is_split]
    suspects = [f for f in split if any(block.jumps_by_pointer for block in f.blocks)] or split
    if not suspects:
        raise CannotPage(failure)
    what = "one has label arithmetic or assembly that cannot be split"
    names = frozenset(function.symbol.name for function in suspects)
    return Differs([Difference(what, names, is_from_splitting=True)])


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
