"""Results as reports for the terminal, and a layout as a block order."""

import shlex
import textwrap
from collections.abc import Sequence

from pager.model.comparison import Comparison
from pager.model.faults import FaultTable
from pager.model.layout import Crossing, Layout, against_compiler
from pager.model.link_facts import LinkFacts
from pager.model.measurement import Measurement
from pager.model.program import Program, total
from pager.names import printable
from pager.report import link_words, words
from pager.report.lecture import Talk
from pager.report.tally import Tally, tally

ROWS = 8  # of a ranked list; the rest is folded into one line
WIDTH = 100


def report(layout: Layout, faults: FaultTable | None = None) -> str:
    before, layout = words.before(layout), against_compiler(layout)
    figures = tally(layout)
    return paragraphs(
        [words.subject(layout.program), *words.headlines(layout), *notes((before,))],
        _replayed(layout.program, faults) if faults else [],
        _causes(layout, figures),
        _pages(layout, figures),
        _startup(figures),
        _worst(layout.program, figures.remaining),
        notes(layout.program.notes + layout.notes),
    )


def link_report(layout: Layout, facts: LinkFacts) -> str:
    figures, program = tally(layout), layout.program
    head = [link_words.verdict(layout, figures, facts), *link_words.start_times(layout, facts)]
    return paragraphs(
        [*head, link_words.headline(layout, facts), *link_words.next_step(layout, facts)],
        _startup(figures),
        [link_words.caveat(layout), link_words.moved(facts.moved), link_words.growth(facts)],
        _worst(program, link_words.worst(layout, figures, facts) or []),
        notes(program.notes + layout.notes),
    )


def measurement(result: Measurement) -> str:
    rows = [
        (f"{count:,}", f"{words.function_name(source)} → {words.function_name(target)}")
        for source, target, count in result.pairs[:ROWS]
    ]
    inside = f"{printable(result.library)}, in " if result.library else ""
    if rest := result.pairs[ROWS:]:
        rows.append((f"{sum(count for _, _, count in rest):,}", f"{len(rest):,} more"))
    return paragraphs(
        [
            f"{inside}{printable(shlex.join(result.command))}: "
            f"{result.instructions:,} instructions, {result.taken:,} taken jumps",
            f"Inter-page jumps at {words.page_size(result.page_size)} pages: "
            f"{result.crossings:,}, over {words.plural(result.pages, 'page')} touched",
        ],
        [
            f"Code that ran: {words.size(result.size)}, which would fill "
            f"{words.plural(result.floor, 'page')} (the floor)",
            f"It lies in {words.plural(result.pages, 'page')}, and in "
            f"{words.plural(result.windows, 'window')} of 64 KiB",
        ],
        _faults(result),
        ["Worst pairs of functions:", *words.table(rows, right={0})] if rows else [],
        [f"The program ended with exit status {result.status}."] if result.status else [],
        notes(result.notes),
    )


def comparison(result: Comparison) -> str:
    program, tables = result.program, []
    for page_size, rows in result.by_page_size().items():
        cells = [
            words.compared_heads(rows[0], program),
            *(words.compared(r, program) for r in rows),
        ]
        table = words.table(cells, right=range(1, len(cells[0])))
        tables.append(
            [f"At {words.page_size(page_size)} pages:", *table, *words.limits(rows[0], program)]
        )
    head = [words.subject(program), words.winner(result)]
    return paragraphs(head, *tables, notes(words.compared_notes(result)))


def story(talk: Talk) -> str:
    layout = talk.layout
    parts = [[words.subject(layout.program), *words.headlines(layout)]]
    for frame in talk.frames(words.block_names(layout.program)):
        if frame.stage == "ocp":
            if frame.line == "insert":
                parts.append([frame.title])
            parts[-1] += textwrap.wrap(
                frame.text, WIDTH, initial_indent="  ", subsequent_indent="  "
            )
            elements = (f"({x.I}, {x.F}, {x.G})" for x in frame.queue if x.state != "discarded")
            parts[-1].append(f"      Q({frame.vertex}): {'  '.join(elements)}")
        else:
            table = words.table(frame.rows, right=range(5) if frame.stage == "lesson" else ())
            parts.append([f"{frame.title}:", *notes((frame.text,)), *table])
    return paragraphs(parts[0] + notes(layout.program.notes), *parts[1:])


def order(layout: Layout) -> str:
    return "".join(f"{printable(layout.program.blocks[block].id)}\n" for block in layout.order)


def paragraphs(*parts: list[str]) -> str:
    return "\n\n".join("\n".join(lines) for lines in parts if lines) + "\n"


def notes(sentences: tuple[str, ...]) -> list[str]:
    return [
        textwrap.fill(printable(note), WIDTH, break_on_hyphens=False, break_long_words=False)
        for note in sentences
    ]


def _faults(result: Measurement) -> list[str]:
    if not result.faults:
        return []
    whose = printable(result.library or result.command[0])
    rows = [(f"{frames:,}", f"{faults:,}") for frames, faults in result.faults.items()]
    return [
        f"Page faults, in the code pages of {whose} alone; the least recently used goes first:",
        *words.table([("frames", "faults"), *rows], right={0, 1}),
    ]


def _replayed(program: Program, faults: FaultTable) -> list[str]:
    title = f"{words.faults_title(program, faults.policy)}:"
    return [*notes((title,)), *words.table(words.fault_rows(faults.rows), right=range(4))]


def _causes(layout: Layout, figures: Tally) -> list[str]:
    if not layout.crossings.before and not layout.crossings.after:
        fits = figures.pages_before == 1 and layout.program.size > 16
        return ["It all fits in one page; a smaller -m gives the pass work to do."] if fits else []
    table = words.table(words.causes(layout), right={1})
    return [
        *notes((words.gain(layout),)),
        f"Avoided by strategy {printable(layout.strategy)}:",
        *table,
    ]


def _pages(layout: Layout, figures: Tally) -> list[str]:
    padding = words.percent(layout.padding, layout.padding + layout.program.size)
    lines = [
        f"Pages: {figures.pages:,} used ({figures.pages_before:,} before), "
        f"{figures.hot_pages:,} hot ({figures.hot_pages_before:,} before), "
        f"{words.size(layout.padding)} of padding ({padding})"
    ]
    if figures.oversized:
        largest = layout.program.blocks[figures.oversized[0]]
        lines.append(
            f"{words.plural(len(figures.oversized), 'block')} larger than a page; "
            f"the largest is {words.block_name(largest)}, {words.size(largest.size)}"
        )
    return lines


def _startup(figures: Tally) -> list[str]:
    rows = words.startup(figures.startup)
    return ["Code that start-up runs:", *words.table(rows, right=range(1, 4))] if rows else []


def _worst(program: Program, crossings: Sequence[Crossing]) -> list[str]:
    rows = [
        (
            words.number(crossing.cost),
            crossing.kind,
            words.crossing_name(crossing, program),
        )
        for crossing in crossings[:ROWS]
    ]
    if rest := crossings[ROWS:]:
        rows.append((words.number(total(c.cost for c in rest)), "", f"{len(rest):,} more"))
    return [f"{words.worst_title(program)}:", *words.table(rows, right={0})] if rows else []
