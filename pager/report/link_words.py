"""How a link is told: the verdict first, on which counts, and at most one next step.

It claims only what was counted. Samples do not show how many pages a run touches, nor which jumps
were made.
"""

from pager.model.layout import Crossing, Layout, footprints, input_places
from pager.model.link_facts import LinkFacts, Moved, Times
from pager.names import printable
from pager.report.tally import Tally
from pager.report.words import headlines, plural, size

_HOLDS_FOR = {
    "profile": "These figures hold for the profile's input only; others gain less.",
    "estimated": "An estimate can be far too high.",
    "mixed": "An estimate can be far too high.",
    "sampled": "Inferred figures tend to overstate the gain. ocp-pager measure counts exactly.",
    "measured": "These figures hold for the trained runs only; other inputs gain less.",
}
# Relocations are worth a word if they take more than one wait for the disk, and this share of the
# pages of a start-up's code.
_PAGE, _READ_AHEAD, _RELOCATIONS = 4096, 32, 0.25
_NOTABLE = 0.5  # of the code that moved: so much of it as whole functions is worth a word


def verdict(layout: Layout, figures: Tally, facts: LinkFacts) -> str:
    program = layout.program
    if facts.why_not_paged:
        return not_paged(program.name, facts.why_not_paged)
    if not facts.have_full_coverage:
        return f"{printable(program.name)}: paged. How many pages a run touches is not known."
    before, after = figures.hot_pages_before, figures.hot_pages
    change = (
        f"{'down' if after < before else 'up'} from {before:,}" if after != before else "as before"
    )
    places = input_places(program)
    floor = -(-sum(places[block][1] for block in program.running()) // layout.page_size)
    who = "Its run touches" if facts.runs == 1 else "Its runs touch"
    about = "" if program.counts == "measured" else "about "
    return (
        f"{printable(program.name)}: paged. {who} {about}{plural(after, 'page')} of code, "
        f"{change}; what ran would fill {floor:,}."
    )


def not_paged(output: str, reason: str) -> str:
    return f"{output} is linked but not paged: {reason}"


def headline(layout: Layout, facts: LinkFacts) -> str:
    source = {
        "measured": f", counted on {plural(facts.runs, 'run')}",
        "profile": ", by the compiler's profile",
    }
    return headlines(layout)[0] + source.get(layout.program.counts, "")


def start_times(layout: Layout, facts: LinkFacts) -> list[str]:
    lines = []
    for run in facts.start_times:
        text = run.command.replace("'{}'", "{}").replace("{}", layout.program.name)
        command = f"`{printable(text)}`"
        if not run.cache:
            lines.append(f"{command} is not timed: it fails when it is run again.")
            continue
        disk = (
            _times(run.disk) if run.disk else "not timed, as this file system cannot drop the file"
        )
        lines.append(f"{command} from disk: {disk}. From the cache: {_times(run.cache)}.")
    return lines


def _times(times: Times) -> str:
    unit, scale = ("ms", 1000) if times.before < 1 else ("s", 1)
    digits = 2 if times.before * scale < 10 else 1
    before, after = (f"{scale * time:.{digits}f}" for time in (times.before, times.after))
    if times.spread is None:
        return f"{after} {unit} against {before}, in too few rounds to tell"
    spread = f"(±{scale * times.spread:.{digits}f})"
    if not times.differ:
        return f"no difference, {after} {unit} against {before} {spread}"
    return (
        f"{after} {unit}, {'down' if times.after < times.before else 'up'} from {before} {spread}"
    )


def next_step(layout: Layout, facts: LinkFacts) -> list[str]:
    moved = facts.moved
    if not facts.runs:
        return ["Next: give a real run, with --startup '{} ARGUMENTS' or --train '{} ARGUMENTS'."]
    started = footprints(layout.program, layout.places, _PAGE)
    pages = facts.relocations // _PAGE
    if pages >= _READ_AHEAD and any(pages > _RELOCATIONS * run.pages for run in started):
        return [
            "Next: link with -Wl,-z,pack-relative-relocs, if the program need run only on glibc "
            f"2.36 or newer. Each start reads {pages:,} pages of relocations first."
        ]
    if moved.whole > _NOTABLE * (moved.whole + moved.blocks):
        return [
            f"Next: compile with clang 22 and -flto=thin. {size(moved.whole)} could move only as "
            "whole functions."
        ]
    return []


def worst(layout: Layout, figures: Tally, facts: LinkFacts) -> list[Crossing] | None:
    """Of the jumps that a run is known to have made."""
    if layout.program.counts != "measured":
        return None
    unmade = facts.unmade_calls
    return [c for c in figures.remaining if c.kind != "call" or (c.source, c.target) not in unmade]


def caveat(layout: Layout) -> str:
    return _HOLDS_FOR[layout.program.counts]


def growth(facts: LinkFacts) -> str:
    before, after = facts.size_before, facts.size_after
    asks = f". It asks for {size(facts.prefetched)} as it starts" if facts.prefetched else ""
    return f"File size: {size(before)} → {size(after)} ({after / before - 1:+.1%}){asks}"


def moved(code: Moved) -> str:
    return (
        f"Code moved: {size(code.blocks)} as blocks, {size(code.whole)} as whole functions, "
        f"{size(code.unmoved)} not at all"
    )
