"""From the user's link command to a program whose code lies in the planned pages, in five steps.

Each link runs the user's command again, with our flags, ordering files and small objects added. So
the compiler and the linker decide all that a link means, and write all code but `--prefetch`'s.
"""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

from pager.binary.elf import SONAME, Elf
from pager.binary.targets import TARGETS
from pager.link import checking, counts, link_with_maps, notes, prefetching, reference, verdict
from pager.link.command.running import Linking, ProcessResult
from pager.link.counts import Counted, Runs
from pager.link.paged_link import Differs, Done, Overflowed, attempt
from pager.link.planning import Plan, Request, first_plan, tighter, with_restrictions, with_room
from pager.link.reference import Reference
from pager.link.shortfalls import ONLY_MACHINE_CODE, CannotPage
from pager.link.start_time import start_times
from pager.model.layout import Layout
from pager.model.link_facts import LinkFacts, Moved

MOST_LINKS = 24  # the first nearly always stays, and each later one asks for less


@dataclass(frozen=True)
class Result:
    """The figures of the program that stays."""

    layout: Layout
    counted: Counted
    facts: LinkFacts
    process: ProcessResult | None  # of the link that made it, unless that is the reference


def page(linking: Linking, request: Request) -> Result:
    """Steps 2 to 5. The caller has run step 1, `reference.make`, and restores that output if this
    raises.
    """
    reference_elf = reference.set_aside(linking)
    _require_pageable(reference_elf, linking, request)

    # 2. The link with maps.
    link = link_with_maps.run(linking, TARGETS[reference_elf.machine])
    checking.require_same_structure(reference_elf, link.elf, linking.command)

    # 3. The runs. The maps are read meanwhile.
    with ThreadPoolExecutor() as pool:
        reading = pool.submit(link_with_maps.read, link, linking.command)
        mapped_reference = reference.with_block_map(reference_elf, link.elf, linking)
        traced = counts.make_runs(request.sources, link.elf, reading.result, linking)
    maps = reading.result()
    before = reference.describe(reference_elf, mapped_reference, maps)
    checking.require_same_callees(before.side, maps)
    runs = counts.collect_runs(traced, request.sources, maps, before.functions_like(maps))

    # 4. The plan.
    plan = first_plan(maps, runs, linking.command, request)
    prefetcher, warnings = None, []
    if request.prefetch and (why_not := prefetching.obstacle(link.elf, runs)):
        warnings.append(f"asks for no pages as it starts: {why_not}")
    elif request.prefetch:
        prefetcher = prefetching.routine_for(link.elf, runs)

    # 5. The link in pages, until one passes the checks and is no worse than the reference.
    for _ in range(MOST_LINKS):
        match attempt(plan, before, linking, prefetcher):
            case Overflowed(excess):
                plan = with_room(plan, excess)
            case Differs(differences):
                plan = with_restrictions(plan, differences)
            case Done() as done:
                regression = _regression(done, before, runs)
                if not regression or request.keep_even_if_worse:
                    result = _paged(done, plan, before, regression, warnings)
                    return _timed(result, before, linking, request) if request.time else result
                if not (next_plan := tighter(plan, str(regression))):
                    linking.output.restore_reference()
                    return _unpaged(plan, before, regression)
                plan = next_plan
    raise CannotPage(f"no plan fitted its pages and passed the checks in {MOST_LINKS} links")


def _regression(done: Done, before: Reference, runs: Runs) -> verdict.Metric | None:
    all_code = None if runs.have_full_coverage else (before.file.code_extents, done.extents)
    return verdict.regression(done.layout, all_code, done.file_size - before.file_size)


def _paged(
    done: Done,
    plan: Plan,
    before: Reference,
    regression: verdict.Metric | None,
    warnings: list[str],
) -> Result:
    said = notes.about(plan, done.misplaced) + notes.on_coarse_sections(plan, done.layout)
    layout = replace(done.layout, notes=done.layout.notes + said)
    if regression:
        kept = f"strategy {layout.strategy} is kept, as you named it"
        warnings = [*warnings, f"is worse than the plain link: {regression}; {kept}"]
    facts = replace(
        _facts(plan, notes.moved(plan, done.misplaced), before.file_size, done.file_size),
        warnings=tuple(warnings),
        prefetched=done.prefetched,
        relocations=before.file.relative_relocations,
    )
    return Result(layout, plan.counted, facts, done.process)


def _timed(result: Result, before: Reference, linking: Linking, request: Request) -> Result:
    commands = [command for command in request.sources.commands if command.is_startup]
    times = start_times(
        commands, linking.output, before.file.path, before.file.dynamic_strings(SONAME)
    )
    return replace(result, facts=replace(result.facts, start_times=tuple(times)))


def _unpaged(plan: Plan, before: Reference, regression: verdict.Metric) -> Result:
    moved = Moved(0, 0, sum(section.place.size for section in plan.inputs.maps.sections))
    facts = _facts(plan, moved, before.file_size, before.file_size)
    facts = replace(facts, why_not_paged=f"in pages {regression}")
    layout = reference.as_layout(before, plan.counted, plan.inputs.request.page_size)
    layout = replace(layout, notes=(f"Not paged: {facts.why_not_paged}.",))
    return Result(layout, plan.counted, facts, None)


def _facts(plan: Plan, moved: Moved, size_before: int, size_after: int) -> LinkFacts:
    runs, unmade = plan.inputs.runs, plan.counted.unmade_calls()
    return LinkFacts(moved, size_before, size_after, runs.number, runs.have_full_coverage, unmade)


def _require_pageable(program: Elf, linking: Linking, request: Request) -> None:
    command, linker = linking.command, linking.command.linker
    if not request.sources and not command.can_split:
        raise CannotPage(ONLY_MACHINE_CODE)
    if command.can_split and any(s.name.startswith(".ltext") and s.size for s in program.sections):
        raise CannotPage("LLVM cannot split code of the large code model (-mcmodel=large)")
    if not linker.lld_version and linker.name != "GNU ld":
        raise CannotPage(f"{linker.name} cannot be told the pages; use bfd or lld")
