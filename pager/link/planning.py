"""The plan: which code moves, with what counts, and into which pages; and what to try next."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum

from pager.binary.machine import machine_of
from pager.limits import MOST_BLOCKS
from pager.link import choosing, counts
from pager.link.checking.difference import Difference
from pager.link.choosing import Choice
from pager.link.command.examining import LinkCommand
from pager.link.counts import Counted, CountSources, Runs
from pager.link.fitting import movable, unsplittable
from pager.link.fitting.clusters import ClusterSizer
from pager.link.fitting.fit import Fit, Planner
from pager.link.fitting.inseparable import Inseparable
from pager.link.fitting.loops import with_whole_loops
from pager.link.fitting.movable import Movable, PagedRange
from pager.link.fitting.overflow import Forecast, Overflow
from pager.link.link_with_maps import Maps
from pager.link.shortfalls import ONLY_MACHINE_CODE, CannotPage, Restrictions

log = logging.getLogger(__name__)

MOST_REFITS = 12  # each leaves more room than the last


@dataclass(frozen=True)
class Request:
    page_size: int
    planner: Planner
    forecast: Forecast
    sources: CountSources
    keep_whole: Sequence[str]
    keep_even_if_worse: bool  # since the user named the strategy
    prefetch: bool = False
    time: bool = False


class Packing(Enum):
    """Each takes less room than the one before, and as a rule leaves more crossings."""

    PAGES = "in pages"
    COUNTED_JUMPS = "in pages that are planned only from the jumps that ran"
    BACK_TO_BACK = "without padding"
    WHOLE_FUNCTIONS = "without padding, and as whole functions"


_PADDED = (Packing.PAGES, Packing.COUNTED_JUMPS)


@dataclass(frozen=True)
class PlanInputs:
    """What a plan is made from."""

    maps: Maps
    runs: Runs
    command: LinkCommand
    request: Request
    ran: set[int]  # the addresses of functions
    paged_range: PagedRange
    choice: Choice
    restrictions: Restrictions
    packing: Packing = Packing.PAGES
    why_tighter: str = ""


@dataclass(frozen=True)
class Plan:
    inputs: PlanInputs
    following: Sequence[Movable]  # these lie after the pages, back to back
    counted: Counted
    fit: Fit
    overflow: Overflow
    refits: int = 0


def first_plan(maps: Maps, runs: Runs, command: LinkCommand, request: Request) -> Plan:
    if not runs and not any(section.function_with_map for section in maps.sections):
        raise CannotPage(ONLY_MACHINE_CODE)
    ran = counts.functions_that_ran(runs, maps.functions)
    paged_range = movable.paged_range(maps, ran, bool(command.linker.lld_version))
    # Without runs, all compiled code is taken to run, but for what its profile never saw.
    taken_to_run = (
        ran if runs else {f.address for f in maps.functions if f.blocks and f.entry_count != 0}
    )
    choice = choosing.chosen(paged_range.movables, taken_to_run, maps.code)
    sections = [section for chosen in choice.paged for section in chosen.sections]
    restrictions = unsplittable.restrictions(maps, sections, request.keep_whole)
    return _planned(
        PlanInputs(maps, runs, command, request, ran, paged_range, choice, restrictions)
    )


def with_room(plan: Plan, excess: Mapping[int, int]) -> Plan:
    """`excess` has the bytes by which each page overflowed. The fit is changed in place, since to
    make it anew would take as long as the strategy did.
    """
    if plan.refits == MOST_REFITS:
        raise CannotPage("the code does not settle into pages this small; try a larger -m")
    for page, size in excess.items():
        plan.fit.reserve(page, size, plan.refits)
    plan.overflow.settle()
    return replace(plan, following=_following(plan.inputs, plan.fit), refits=plan.refits + 1)


def with_restrictions(plan: Plan, differences: Sequence[Difference]) -> Plan:
    """A plan that leaves the functions concerned unsplit, or out. It gives up if a difference names
    no function, or if no restriction is new.
    """
    earlier = restrictions = plan.inputs.restrictions
    for what, functions, is_from_splitting in differences:
        if is_from_splitting:
            restrictions = restrictions.with_unsplit(functions, what)
        else:
            restrictions = restrictions.with_excluded(functions, what)
    if incurable := [d for d in differences if not d.functions or restrictions == earlier]:
        raise CannotPage(f"in pages it would differ from the plain program: {incurable[0].what}")
    return _planned(replace(plan.inputs, restrictions=restrictions))


def tighter(plan: Plan, regression: str) -> Plan | None:
    """A plan that takes less room, if there is one."""
    inputs = replace(plan.inputs, why_tighter=plan.inputs.why_tighter or regression)
    if inputs.packing is Packing.PAGES and inputs.runs.have_full_coverage:
        return _planned(replace(inputs, packing=Packing.COUNTED_JUMPS))
    if inputs.packing in _PADDED:
        return _planned(replace(inputs, packing=Packing.BACK_TO_BACK))
    if any(moving.is_split for moving in plan.fit.sizer.movables):
        return _planned(replace(inputs, packing=Packing.WHOLE_FUNCTIONS))
    return None


def _planned(inputs: PlanInputs) -> Plan:
    maps, restrictions, request = inputs.maps, inputs.restrictions, inputs.request
    moving = movable.not_excluded(inputs.choice.paged, restrictions)
    if inputs.packing is not Packing.WHOLE_FUNCTIONS:
        moving = movable.with_splitting(moving, maps, restrictions)
    if not moving:
        reasons = [*restrictions.excluded.values(), "it has no code that the linker lets us move"]
        raise CannotPage(reasons[0])
    counted = _counted(inputs, moving)
    program, sizer = counted.to_plan(), ClusterSizer(counted.machine, moving)
    if inputs.packing is Packing.COUNTED_JUMPS:  # then code that never ran only fills gaps
        program = replace(program, jumps=tuple(j for j in counted.program.jumps if j.count))
    inseparable = Inseparable(counted.machine, maps.unwind, bool(inputs.command.linker.folding))
    units = sizer.units(program.runs_of_blocks(), inseparable)
    is_padded = inputs.packing in _PADDED
    fit = Fit(sizer, units, program, request.page_size, request.planner, is_padded)
    overflow = Overflow(fit, request.forecast)
    overflow.settle()
    return Plan(inputs, _following(inputs, fit), counted, fit, overflow)


def _following(inputs: PlanInputs, fit: Fit) -> Sequence[Movable]:
    """The code after the pages, in an order in which page boundaries miss its short loops."""
    movables = movable.not_excluded(inputs.choice.following, inputs.restrictions)
    functions = [function for likely in movables for function in likely.functions]
    if not fit.has_page_breaks or not any(function.blocks for function in functions):
        return movables
    sizer = ClusterSizer(machine_of(inputs.maps.code, functions, ()), movables)
    return list(with_whole_loops(sizer, fit.end(fit.clusters(fit.pages[-1].units)), fit.page_size))


def _counted(inputs: PlanInputs, moving: Sequence[Movable]) -> Counted:
    """Code that ran is in the figures even if it cannot move."""
    log.info("counting jumps")
    wanted = inputs.ran.union(f.address for moved in moving for f in moved.functions)
    functions = [
        f
        for f in inputs.maps.functions
        if f.address in wanted and f.symbol.name not in inputs.restrictions.excluded
    ]
    if (blocks := sum(len(function.blocks) for function in functions)) > MOST_BLOCKS:
        advice = "; with --train or --startup, only code that ran or is likely to is planned"
        raise CannotPage(
            f"it has {blocks:,} blocks to plan, above the limit of {MOST_BLOCKS:,}"
            + ("" if inputs.runs else advice)
        )
    return counts.counted(inputs.maps.code, functions, inputs.runs, inputs.command.output)
