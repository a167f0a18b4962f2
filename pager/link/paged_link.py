"""One attempt at the link in pages: link, check, and return what came of it."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from pager.binary import elf
from pager.binary.symbols import Symbols
from pager.link import checking, prefetching, reference
from pager.link.checking import pages
from pager.link.checking.difference import Difference, Side
from pager.link.command import flags
from pager.link.command.running import Linking, ProcessResult
from pager.link.fitting.placing import CLUSTERS, SCRIPT, Placing
from pager.link.planning import Plan
from pager.link.prefetching import Prefetcher
from pager.link.reference import Reference
from pager.link.shortfalls import CannotPage
from pager.model.layout import Layout
from pager.model.units import placed

log = logging.getLogger(__name__)


class Overflowed(NamedTuple):
    excess: Mapping[int, int]  # the bytes that do not fit, by page


class Differs(NamedTuple):
    differences: Sequence[Difference]


class Done(NamedTuple):
    layout: Layout
    process: ProcessResult
    misplaced: set[str]  # the functions that the linker did not put in their pages
    extents: list[tuple[int, int]]  # of all its code
    file_size: int
    prefetched: int  # bytes


def attempt(
    plan: Plan, before: Reference, linking: Linking, prefetcher: Prefetcher | None
) -> Overflowed | Differs | Done:
    """It leaves its program at the output's path."""
    log.info("linking %s", plan.inputs.packing.value)
    fit, routine_file = plan.fit, linking.work.link_inputs / prefetching.OBJECT
    placing = Placing(fit, plan.inputs.paged_range, plan.following, bool(prefetcher))
    if prefetcher:
        routine_file.write_bytes(prefetcher.object(placing.prefix))
    words = _command(plan, placing, linking, [str(routine_file)] if prefetcher else [])
    # The program that stays is linked last, so that the side files are its own.
    try:
        with_symbols = linking.readable(words, "with-symbols") if before.is_stripped else None
    except CannotPage as failure:
        return _retry_unsplit(str(failure), plan)
    if (process := linking.run_in_place(words)).status:
        return _retry_unsplit(str(process.failure("the link in pages failed")), plan)

    log.info("checking")
    linked = elf.read(linking.output.path)
    if with_symbols and not reference.has_same_extents(linked, with_symbols):
        raise CannotPage("the link hides its symbols, so its pages cannot be checked")
    paged = Side(linked, with_symbols or linked, Symbols(with_symbols or linked))
    expected, maps = placing.expected(), plan.inputs.maps
    found = pages.findings(expected, paged.symbols)
    allowed = checking.allowed_changes(linking.command, prefetcher.table if prefetcher else "")
    if differences := [
        *checking.with_reference(before.side, paged, maps, allowed),
        *checking.with_plan(expected, found, paged, plan.counted.machine, maps),
    ]:
        return Differs(differences)
    # A page of one unit has nothing to move out, so its overflow is accepted.
    fixable = (n for n in found.overflows if fit.has_page_breaks and len(fit.pages[n].units) > 1)
    if excess := {page: found.overflows[page] for page in fixable}:
        return Overflowed(excess)

    layout, prefetched = _layout(found, plan, before), 0
    if prefetcher:
        startup_ranges = [[layout.places[b] for b in run] for run in layout.program.startup]
        routine_bytes, prefetched = prefetching.write_ranges(prefetcher, startup_ranges, paged)
        routine_file.write_bytes(prefetcher.object(placing.prefix, routine_bytes))  # for --keep
    file_size = linking.output.path.stat().st_size
    return Done(layout, process, found.misplaced, linked.code_extents, file_size, prefetched)


def _command(plan: Plan, placing: Placing, linking: Linking, objects: list[str]) -> Sequence[str]:
    """Writes the files that it names."""
    maps, folder = plan.inputs.maps, linking.work.link_inputs
    for_linker = placing.write(linking.command.linker, folder) + objects
    if plan.fit.alignment > maps.elf.segment_alignment:
        for_linker.append(f"-zmax-page-size={plan.fit.alignment}")
    clusters, script = folder / CLUSTERS, folder / SCRIPT
    return flags.for_pages(linking.command, clusters, script, for_linker, maps.target)


def _retry_unsplit(failure: str, plan: Plan) -> Differs:
    """Splitting can fail a link in many ways, and LLVM does not name the function. The usual one is
    a difference of labels that now lie in two sections. So the next plan leaves unsplit the
    functions that jump through a pointer, and the one after that all.
    """
    split = [movable.functions[0] for movable in plan.fit.sizer.movables if movable.is_split]
    suspects = [f for f in split if any(block.jumps_by_pointer for block in f.blocks)] or split
    if not suspects:
        raise CannotPage(failure)
    what = "the link failed with them split, as it does on label arithmetic"
    names = frozenset(function.symbol.name for function in suspects)
    return Differs([Difference(what, names, is_from_splitting=True)])


def _layout(found: pages.Findings, plan: Plan, before: Reference) -> Layout:
    """At the addresses that the two programs really have."""
    program, fit = plan.counted.program, plan.fit
    places = [found.places[block] for block in range(len(program.blocks))]
    blocks = tuple(
        block if block.size == place.size else replace(block, size=place.size)
        for block, place in zip(program.blocks, places, strict=True)
    )
    program = replace(program, blocks=blocks, places=reference.places(before, plan.counted.machine))
    order = sorted(found.places, key=found.places.__getitem__)
    return placed(fit.unit_layout, program, fit.units, order, [place.address for place in places])
