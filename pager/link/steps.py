"""From the user's link command to a program whose code lies in the planned pages, in five steps.

The command runs again for each link, with only flags added. So the compiler and the linker write
every byte, and decide all that a link means.
"""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

from pager.binary.elf import SONAME, Elf
from pager.binary.targets import TARGETS
from pager.link import counts, mapping, notes, prefetching, reference, verdict
from pager.link.command.running import Linking, Outcome
from pager.link.counts import Counted
from pager.link.outcomes import ONLY_MACHINE_CODE, CannotPage
from pager.link.paged_link import Differs, Done, Overflowed, attempt, require_same_structure
from pager.link.planning import Planned, Request, first_plan, holding_back, tighter, with_room
from pager.link.reference import Reference
from pager.link.start_time import start_times
from pager.model.layout import Layout
from pager.model.link_facts import LinkFacts, Moved

SMALLEST_PAGE, LARGEST_PAGE = 64, 2 << 20  # a cache line; a huge page
MOST_LINKS = 24  # the first nearly always stays, and each later one asks for less


@dataclass(frozen=True)
class Result:
    """The figures of the program that stays."""

    layout: Layout
    counted: Counted
    facts: LinkFacts
    outcome: Outcome | None  # of the link that made it, unless that is the reference


def page(linking: Linking, request: Request) -> Result:
    """Step 1, `reference.make`, has written the output. If this fails, the caller restores it."""
    program = reference.held(linking)
    _require_pageable(program, linking, request)

    # 2. The link with maps.
    link = mapping.linked(linking, TARGETS[program.machine])
    require_same_structure(program, link.elf, linking.command)

    # 3. The runs. The maps are read meanwhile.
    with ThreadPoolExecutor() as pool:
        reading = pool.submit(mapping.read, link, linking.command)
        with_map = reference.with_block_map(program, link.elf, linking)
        traced = counts.traced(request.sources, link.elf, reading.result, linking)
    mapped = reading.result()
    before = reference.described(program, with_map, mapped)
    runs = counts.gathered(traced, request.sources, mapped, before.forms(mapped))

    # 4. The plan.
    plan = first_plan(mapped, runs, linking.command, request)
    routine = prefetching.routine_for(link.elf, runs) if request.prefetch else ""

    # 5. The link in pages, until one passes the checks and the rule.
    for _ in range(MOST_LINKS):
        match attempt(plan, before, linking, None if isinstance(routine, str) else routine):
            case Overflowed(excess):
                plan = with_room(plan, excess)
            case Differs(differences):
                plan = holding_back(plan, differences)
            case Done() as done:
                code = None if runs.show_what_ran else (before.extents, done.extents)
                loss = verdict.loss(done.layout, code, done.file_size - before.file_size)
                if not loss or request.is_experiment:
                    result = _paged(
                        done, plan, before, loss, routine if isinstance(routine, str) else ""
                    )
                    return _timed(result, before, linking, request) if request.time else result
                if not (next_plan := tighter(plan, str(loss))):
                    linking.output.restore_reference()
                    return _unpaged(plan, before, loss)
                plan = next_plan
    raise CannotPage("the code does not settle into pages this small; try a larger -m")


def _paged(
    done: Done, plan: Planned, before: Reference, loss: verdict.Figure | None, why_no_routine: str
) -> Result:
    said = notes.about(plan, done.misplaced) + notes.on_coarse_sections(plan, done.layout)
    layout = replace(done.layout, notes=done.layout.notes + said)
    warnings = [f"asks for no pages as it starts: {why_no_routine}"] if why_no_routine else []
    if loss:
        kept = f"strategy {layout.strategy} is kept, as you named it"
        warnings.append(f"is worse than the plain link: {loss}; {kept}")
    facts = replace(
        _facts(plan, notes.moved(plan, done.misplaced), before.file_size, done.file_size),
        warnings=tuple(warnings),
        prefetched=done.prefetched,
        relocations=before.file.relative_relocations,
    )
    return Result(layout, plan.counted, facts, done.outcome)


def _timed(result: Result, before: Reference, linking: Linking, request: Request) -> Result:
    commands = [command for command in request.sources.commands if command.is_startup]
    times = start_times(
        commands, linking.output, before.file.path, before.file.dynamic_strings(SONAME)
    )
    return replace(result, facts=replace(result.facts, start_times=tuple(times)))


def _unpaged(plan: Planned, before: Reference, loss: verdict.Figure) -> Result:
    moved = Moved(0, 0, sum(section.place.size for section in plan.terms.mapped.sections))
    facts = _facts(plan, moved, before.file_size, before.file_size)
    facts = replace(facts, why_not_paged=f"in pages {loss}")
    layout = reference.as_layout(before, plan.counted, plan.terms.request.page_size)
    layout = replace(layout, notes=(f"Not paged: {facts.why_not_paged}.",))
    return Result(layout, plan.counted, facts, None)


def _facts(plan: Planned, moved: Moved, size_before: int, size_after: int) -> LinkFacts:
    runs, unmade = plan.terms.runs, plan.counted.unmade_calls()
    return LinkFacts(moved, size_before, size_after, runs.number, runs.show_what_ran, unmade)


def _require_pageable(program: Elf, linking: Linking, request: Request) -> None:
    command, linker = linking.command, linking.command.linker
    if not request.sources and not command.can_split:
        raise CannotPage(ONLY_MACHINE_CODE)
    if command.can_split and any(s.name.startswith(".ltext") and s.size for s in program.sections):
        raise CannotPage("LLVM cannot split code of the large code model (-mcmodel=large)")
    if not linker.lld and linker.name != "GNU ld":
        raise CannotPage(f"{linker.name} cannot be told the pages; use bfd or lld")
