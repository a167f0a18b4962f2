"""What the report says of a link, besides its figures."""

from collections.abc import Collection, Container, Iterator, Mapping, Sequence

from pager.binary.link_map import USUAL_ALIGNMENT
from pager.link.fitting.unsplittable import is_named
from pager.link.planning import Plan
from pager.model.layout import Layout, each_crossing
from pager.model.link_facts import Moved
from pager.model.units import Unit, contracted, expanded, with_start_offsets
from pager.names import bare_name

NOTABLE = 0.05  # of the crossings: less than this is not worth a change to the user's build
FEW = 100  # crossings: so many come from the start-up files of any program
NAMED = 3  # functions in one note

_EXPORTS_ALL = {"-E", "-export-dynamic", "--export-dynamic"}


def moved(plan: Plan, misplaced: Container[str]) -> Moved:
    maps = plan.inputs.maps
    placed = [
        m for m in plan.fit.sizer.movables if m.is_split or m.functions[0].name not in misplaced
    ]
    split = sum(movable.size for movable in placed if movable.is_split)
    whole = sum(movable.size for movable in (*placed, *plan.following) if not movable.is_split)
    return Moved(split, whole, sum(s.place.size for s in maps.sections) - split - whole)


def about(plan: Plan, misplaced: Collection[str]) -> tuple[str, ...]:
    inputs = plan.inputs
    command, maps, restrictions, paged_range = (
        inputs.command,
        inputs.maps,
        inputs.restrictions,
        inputs.paged_range,
    )
    said = [
        *command.notes,
        *_held(restrictions.unsplit, "Not split"),
        *_held(restrictions.excluded, "Not paged"),
    ]
    if inputs.why_tighter:
        said.append(f"Linked {inputs.packing.value}: as first planned, {inputs.why_tighter}.")
    if tied := [
        f.name
        for first, _ in maps.fallthroughs
        for f in first.functions[-1:]
        if f.address in inputs.ran
    ]:
        said.append(f"Not moved, since they run on into the next section: {_some(tied)}.")
    if command.linker.users_order:
        said.append("Your own order of symbols holds only for code and data that get no pages.")
    said += _held(dict.fromkeys(misplaced, "the linker has its own place for them"), "Not in pages")
    said += (
        f"--keep-whole {pattern} matches no function."
        for pattern in inputs.request.keep_whole
        if not any(is_named(function, pattern) for function in maps.functions)
    )
    others = {section.place.output for section in maps.sections} - {paged_range.output}
    if apart := sorted(name for name in others if name.startswith(".text")):
        said.append(f"Only {paged_range.output} is paged: the link keeps {', '.join(apart)} apart.")
    if any(
        boundary.output == paged_range.output and boundary.section for boundary in maps.boundaries
    ):
        names = [
            boundary.name for boundary in maps.boundaries if boundary.output == paged_range.output
        ]
        said.append(f"Code stays on its side of the labels {_some(names)}; one range is paged.")
    exported = {symbol.name for symbol in maps.elf.dynamic_symbols if symbol.section}
    splits_exports = (
        m.functions[0].symbol.name in exported for m in plan.fit.sizer.movables if m.is_split
    )
    if _EXPORTS_ALL.intersection(command.linker.arguments) and any(splits_exports):
        said.append(
            "With -rdynamic, backtrace_symbols and dladdr name only the first cluster of a split "
            "function. Use --keep-whole for those that a crash report must name."
        )
    return tuple(said)


def _held(reasons: Mapping[str, str], verdict: str) -> Iterator[str]:
    for reason in dict.fromkeys(reasons.values()):
        names = [name for name in reasons if reasons[name] == reason]
        yield f"{verdict}, since {reason}: {_some(names)}."


def _some(names: Sequence[str]) -> str:
    shown = ", ".join(bare_name(name) for name in sorted(names)[:NAMED])
    return f"{shown} and {len(names) - NAMED:,} more" if len(names) > NAMED else shown


def on_coarse_sections(plan: Plan, layout: Layout) -> tuple[str, ...]:
    """What it costs that machine code cannot move a function at a time, if it costs much."""
    machine, program, movables = plan.counted.machine, layout.program, plan.fit.sizer.movables
    coarse = [m for m in movables if len(m.functions) > 1 and not m.sections[0].is_compiled_here]
    # GNU ld can only be told of sections by their file and name.
    alike = [
        m
        for m in coarse
        if len({(s.place.file, s.place.name) for s in m.sections}) < len(m.sections)
    ]
    if (functions := sum(len(movable.functions) for movable in alike)) > NAMED:
        return (
            f"{functions:,} functions move a whole file at a time, since their sections have one "
            "name (-fno-unique-section-names). lld can tell them apart.",
        )
    sections = [s for movable in coarse for s in movable.sections if len(s.functions) > 1]
    inside = {
        b for section in sections for f in section.functions for b in machine.blocks_of[f.name]
    }
    if not inside:
        return ()
    crossing = sum(
        c.count
        for c in each_crossing(layout.program, layout.spans)
        if {c.source, c.target} & inside
    )
    if crossing <= max(NOTABLE * layout.crossings.after, FEW):
        return ()
    functions = sum(len(section.functions) for section in sections)
    note = (
        f"Objects without -ffunction-sections move a whole file at a time: "
        f"{functions:,} functions came in {len(sections):,} section{'s' * (len(sections) > 1)}."
    )
    if any(movable.is_split for movable in movables):
        return (
            f"{note} They have a part in {crossing / layout.crossings.after:.0%} of the crossings.",
        )
    units = [
        Unit(blocks, [program.blocks[b].size for b in blocks])
        for blocks in machine.blocks_of.values()
    ]
    units = with_start_offsets(units, program, layout.page_size, lambda _: USUAL_ALIGNMENT)
    finer = expanded(
        plan.inputs.request.planner(contracted(program, units, layout.page_size)), program, units
    )
    return (f"{note} With that flag, an estimated {finer.crossings.after:,.0f} jumps would cross.",)
