"""From the user's link command to a program whose code lies in the planned pages, in five steps.

The command runs again for each link, with only flags added. So the compiler and the linker write
every byte, and decide all that a link means.
"""

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

from pager.binary.elf import Elf
from pager.binary.targets import TARGETS
from pager.link import counts, mapping, notes, reference
from pager.link.command.examining import LinkCommand
from pager.link.command.running import Outcome
from pager.link.command.workspace import Workspace
from pager.link.counts import Counted, Sources
from pager.link.fitting.fit import Planner
from pager.link.fitting.overflow import Forecast
from pager.link.outcomes import ONLY_MACHINE_CODE, CannotPage, NothingToPage
from pager.link.paged_link import Unsound, linked_and_checked, require_same_structure
from pager.link.planning import Planning
from pager.model.layout import FileSize, Layout, Moved

SMALLEST_PAGE, LARGEST_PAGE = 64, 2 << 20  # a cache line; a huge page


@dataclass(frozen=True)
class Request:
    page_size: int
    planner: Planner
    forecast: Forecast
    sources: Sources
    keep_whole: Sequence[str]


@dataclass(frozen=True)
class Paged:
    layout: Layout
    counted: Counted
    moved: Moved
    file_size: FileSize
    outcome: Outcome  # of the link that made it


def page(command: LinkCommand, request: Request, work: Workspace) -> Paged:
    """Step 1, `reference.make`, has written the output. Replace that with the paged program, or
    leave it and raise `NothingToPage`.
    """
    program = reference.kept(command, work)
    _require_pageable(program, command, request)
    try:
        return _paged(program, command, request, work)
    except NothingToPage:
        reference.restore(command, work)
        raise


def _paged(program: Elf, command: LinkCommand, request: Request, work: Workspace) -> Paged:
    # 2. The link with maps.
    link = mapping.linked(command, TARGETS[program.machine], work)
    require_same_structure(program, link.elf, command)

    with reference.described(program, link.elf, command, work) as described:
        # 3. The runs. The maps are read meanwhile.
        with ThreadPoolExecutor() as pool:
            reading = pool.submit(mapping.read, link, command)
            traced = counts.traced(request.sources, link.elf, reading.result, command.output, work)
        mapped = reading.result()
        runs = counts.gathered(
            traced, request.sources, mapped, lambda: described(mapped.symbols).forms(mapped)
        )

        # 4. The plan.
        planning = Planning(mapped, runs, command, request.keep_whole)
        plan = planning.plan(request.page_size, request.planner, request.forecast)
        before = described(mapped.symbols)

    # 5. The link in pages. If the checks find a fault, its functions are held back.
    while True:
        try:
            layout, outcome, strays = linked_and_checked(plan, mapped, before, command, work)
            break
        except Unsound as unsound:
            planning.hold_back(unsound.differences)
            plan = planning.plan(request.page_size, request.planner, request.forecast)

    said = notes.about(command, planning, plan, strays, request.keep_whole)
    said += notes.on_coarse_sections(plan, layout, request.planner)
    layout = replace(layout, notes=layout.notes + said)
    file_size = FileSize(*(os.path.getsize(path) for path in (program.path, command.output)))
    return Paged(layout, plan.counted, notes.moved(plan, mapped, strays), file_size, outcome)


def _require_pageable(program: Elf, command: LinkCommand, request: Request) -> None:
    linker = command.linker
    if not request.sources and not command.can_split:
        raise NothingToPage(ONLY_MACHINE_CODE)
    if command.can_split and any(s.name.startswith(".ltext") and s.size for s in program.sections):
        raise NothingToPage("LLVM cannot split code of the large code model (-mcmodel=large)")
    if not linker.lld and linker.name != "GNU ld":
        raise CannotPage(f"{linker.name} cannot be told the pages; use bfd or lld")
    if not linker.lld and (linker.has_script or not linker.built_in_script):
        raise CannotPage(
            "GNU ld cannot place pages within a linker script of your own; "
            "lld can, so add -fuse-ld=lld"
        )
