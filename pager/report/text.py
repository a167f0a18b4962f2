"""Results as reports for the terminal, and a layout as a block order."""

import shlex
import textwrap

from pager.layout import Layout
from pager.measurement import Measurement
from pager.names import printable
from pager.program import total
from pager.report import words
from pager.report.tally import Tally, tally

ROWS = 8  # of a ranked list; the rest is folded into one line
WIDTH = 100


def report(layout: Layout) -> str:
    figures = tally(layout)
    return paragraphs(
        [words.subject(layout.program), words.headline(layout)],
        _causes(layout, figures),
        _pages(layout, figures),
        _worst(layout, figures),
        notes(layout.program.notes + layout.notes),
    )


def measurement(result: Measurement) -> str:
    rows = [
        (f"{count:,}", f"{words.function_name(source)} → {words.function_name(target)}")
        for source, target, count in result.pairs[:ROWS]
    ]
    if rest := result.pairs[ROWS:]:
        rows.append((f"{sum(count for _, _, count in rest):,}", f"{len(rest):,} more"))
    return paragraphs(
        [
            f"{printable(shlex.join(result.command))}: {result.instructions:,} instructions, "
            f"{result.taken:,} taken jumps",
            f"Inter-page jumps at {words.page_size(result.page_size)} pages: "
            f"{result.crossings:,}, over {words.plural(result.pages, 'page')} touched",
        ],
        ["Worst pairs of functions:", *words.table(rows, right={0})] if rows else [],
        [f"The program ended with exit status {result.status}."] if result.status else [],
    )


def order(layout: Layout) -> str:
    return "".join(f"{printable(layout.program.blocks[block].id)}\n" for block in layout.order)


def paragraphs(*parts: list[str]) -> str:
    return "\n\n".join("\n".join(lines) for lines in parts if lines) + "\n"


def notes(sentences: tuple[str, ...]) -> list[str]:
    return [
        textwrap.fill(printable(note), WIDTH, break_on_hyphens=False, break_long_words=False)
        for note in sentences
    ]


def _causes(layout: Layout, figures: Tally) -> list[str]:
    if not layout.crossings.before and not layout.crossings.after:
        fits = figures.pages_before == 1 and layout.program.size > 16
        return ["It all fits in one page; a smaller -m gives the pass work to do."] if fits else []
    avoided = figures.avoided
    rows = [
        ("chains", avoided.chains, "jumps that now stay within a chain"),
        ("packing", avoided.packing, "other jumps that now stay within a page"),
        ("whole blocks", avoided.whole_blocks, "runs through a page boundary inside a block"),
        ("new crossings", avoided.new, "jumps that did not cross before"),
    ]
    if not layout.chains:
        rows[:2] = [("order", avoided.packing, "jumps that now stay within a page")]
    cells = [(cause, words.number(count), meaning) for cause, count, meaning in rows]
    return [f"Avoided by strategy {printable(layout.strategy)}:", *words.table(cells, right={1})]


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


def _worst(layout: Layout, figures: Tally) -> list[str]:
    blocks, rows = layout.program.blocks, []
    for crossing in figures.remaining[:ROWS]:
        where = words.block_name(blocks[crossing.source])
        if crossing.kind != "inside":
            where += f" → {words.block_name(blocks[crossing.target])}"
        rows.append((words.number(crossing.count), crossing.kind, where))
    if rest := figures.remaining[ROWS:]:
        rows.append((words.number(total(c.count for c in rest)), "", f"{len(rest):,} more"))
    return ["Worst remaining crossings:", *words.table(rows, right={0})] if rows else []
