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
from pager.link.counts import Counted, Runs, Sources
from pager.link.fitting import movable, unsplittable
from pager.link.fitting.clusters import Clusters
from pager.link.fitting.fit import Fit, Planner
from pager.link.fitting.inseparable import Inseparable
from pager.link.fitting.loops import with_whole_loops
from pager.link.fitting.movable import Movable, PagedRange
from pager.link.fitting.overflow import Forecast, Overflow
from pager.link.mapping import Mapped
from pager.link.outcomes import ONLY_MACHINE_CODE, CannotPage, HeldBack

log = logging.getLogger(__name__)

MOST_REFITS = 12  # each leaves more room than the last


@dataclass(frozen=True)
class Request:
    page_size: int
    planner: Planner
    forecast: Forecast
    sources: Sources
    keep_whole: Sequence[str]
    is_experiment: bool  # the user named the strategy
    prefetch: bool = False
    time: bool = False


class Packing(Enum):
    """Each takes less room than the one before, and as a rule leaves more crossings."""

    PAGES = "in pages"
    WHAT_RAN = "with only the code that ran in its pages"
    BACK_TO_BACK = "without padding"
    WHOLE_FUNCTIONS = "without padding, and as whole functions"


_PADDED = (Packing.PAGES, Packing.WHAT_RAN)


@dataclass(frozen=True)
class Terms:
    """What a plan is made from."""

    mapped: Mapped
    runs: Runs
    command: LinkCommand
    request: Request
    ran: set[int]  # the addresses of functions
    paged_range: PagedRange
    choice: Choice
    held: HeldBack
    packing: Packing = Packing.PAGES
    why_tighter: str = ""


@dataclass(frozen=True)
class Planned:
    terms: Terms
    following: Sequence[Movable]  # these lie behind the pages, back to back
    counted: Counted
    fit: Fit
    overflow: Overflow
    refits: int = 0


def first_plan(mapped: Mapped, runs: Runs, command: LinkCommand, request: Request) -> Planned:
    if not runs and not any(section.mapped_function for section in mapped.sections):
        raise CannotPage(ONLY_MACHINE_CODE)
    ran = counts.functions_that_ran(runs, mapped.functions)
    paged_range = movable.paged_range(mapped, ran, bool(command.linker.lld))
    # Without runs, all compiled code is taken to run, but for what its profile never saw.
    expected = (
        ran if runs else {f.address for f in mapped.functions if f.blocks and f.entry_count != 0}
    )
    choice = choosing.chosen(paged_range.movables, expected, mapped.code)
    sections = [section for chosen in choice.paged for section in chosen.sections]
    held = unsplittable.held_back(mapped, sections, request.keep_whole)
    return _planned(Terms(mapped, runs, command, request, ran, paged_range, choice, held))


def with_room(plan: Planned, excess: Mapping[int, int]) -> Planned:
    """`excess` has the bytes by which each page overflowed. The fit is changed in place, since to
    make it anew would take as long as the strategy did.
    """
    if plan.refits == MOST_REFITS:
        raise CannotPage("the code does not settle into pages this small; try a larger -m")
    for page, size in excess.items():
        plan.fit.reserve(page, size, plan.refits)
    plan.overflow.settle()
    return replace(plan, refits=plan.refits + 1)


def holding_back(plan: Planned, differences: Sequence[Difference]) -> Planned:
    """Each call holds back more, or gives up."""
    held = plan.terms.held
    for what, functions, is_from_splitting in differences:
        held = (held.with_whole if is_from_splitting else held.with_left_out)(functions, what)
    if incurable := [d for d in differences if not d.functions or held == plan.terms.held]:
        raise CannotPage(f"in pages it would differ from the plain program: {incurable[0].what}")
    return _planned(replace(plan.terms, held=held))


def tighter(plan: Planned, loss: str) -> Planned | None:
    """A plan that takes less room, if there is one."""
    terms = replace(plan.terms, why_tighter=plan.terms.why_tighter or loss)
    if terms.packing is Packing.PAGES and terms.runs.show_what_ran:
        return _planned(replace(terms, packing=Packing.WHAT_RAN))
    if terms.packing in _PADDED:
        return _planned(replace(terms, packing=Packing.BACK_TO_BACK))
    if any(moving.is_split for moving in plan.fit.code.movables):
        return _planned(replace(terms, packing=Packing.WHOLE_FUNCTIONS))
    return None


def _planned(terms: Terms) -> Planned:
    mapped, held, request = terms.mapped, terms.held, terms.request
    moving = movable.not_left_out(terms.choice.paged, held)
    if terms.packing is not Packing.WHOLE_FUNCTIONS:
        moving = movable.with_splitting(moving, mapped, held)
    if not moving:
        reasons = [*held.left_out.values(), "it has no code that the linker lets us move"]
        raise CannotPage(reasons[0])
    counted = _counted(terms, moving)
    program, code = counted.to_plan(), Clusters(counted.machine, moving)
    if terms.packing is Packing.WHAT_RAN:  # without jumps to it, other code is not drawn in
        program = replace(program, jumps=tuple(j for j in counted.program.jumps if j.count))
    inseparable = Inseparable(counted.machine, mapped.unwind, bool(terms.command.linker.folding))
    units = code.units(program.runs_of_blocks(), inseparable)
    is_padded = terms.packing in _PADDED
    fit = Fit(code, units, program, request.page_size, request.planner, is_padded)
    overflow = Overflow(fit, request.forecast)
    overflow.settle()
    return Planned(terms, _following(terms, fit), counted, fit, overflow)


def _following(terms: Terms, fit: Fit) -> Sequence[Movable]:
    """Only the block map shows loops."""
    movables = movable.not_left_out(terms.choice.following, terms.held)
    functions = [function for likely in movables for function in likely.functions]
    if not fit.is_paged or not any(function.blocks for function in functions):
        return movables
    code = Clusters(machine_of(terms.mapped.code, functions, ()), movables)
    return list(with_whole_loops(code, fit.end(fit.clusters(fit.pages[-1].units)), fit.page_size))


def _counted(terms: Terms, moving: Sequence[Movable]) -> Counted:
    """Code that ran is in the figures even if it cannot move."""
    log.info("counting jumps")
    wanted = terms.ran.union(f.address for moved in moving for f in moved.functions)
    functions = [
        f
        for f in terms.mapped.functions
        if f.address in wanted and f.symbol.name not in terms.held.left_out
    ]
    if (blocks := sum(len(function.blocks) for function in functions)) > MOST_BLOCKS:
        advice = "; with --train or --startup, only code that ran or is likely to is planned"
        raise CannotPage(
            f"it has {blocks:,} blocks to plan, above the limit of {MOST_BLOCKS:,}"
            + ("" if terms.runs else advice)
        )
    return counts.counted(terms.mapped.code, functions, terms.runs, terms.command.output)
