"""`ocp-pager explain`."""

import shlex

import click

from pager.cli import options, outputs
from pager.cli.progress import progress
from pager.errors import PagerError
from pager.inputs import program_from, read_source
from pager.ir.module import Module
from pager.model.program import Program
from pager.names import find_function, printable
from pager.report import html, text
from pager.report.story import frames
from pager.strategies.ocp import recorded

MOST_BLOCKS = 40  # that one drawing shows legibly
GOOD_SIZE = 10  # blocks: enough for a choice of chains, and few enough for a lecture
SUGGESTIONS = 5


@click.command(short_help="Step through the paper's algorithm on a small function.")
@click.argument("path", metavar="INPUT")
@options.function
@options.page_size
@options.html
def explain(path: str, function: str | None, page_size: int, html_path: str | None) -> None:
    """Take a small function or a graph through the whole pass, and Fig. 1 step by step.

    \b
    Example:
      ocp-pager explain samples/lecture.json -m 10 --html lecture.html
    """
    outputs.check([html_path], [path])
    with progress():
        source = read_source([path])
        _require_small(source, function)
        layout, recording = recorded(program_from(source, function), page_size)
    story = frames(layout, recording)
    files = {html_path: html.story_page(story, layout, recording)} if html_path else {}
    outputs.deliver(text.story(story, layout), files)


def _require_small(source: Module | Program, function: str | None) -> None:
    if isinstance(source, Module):
        sizes = {f.name: len(f.blocks) for f in source.emitted}
        unrun = {f.name for f in source.functions if f.entry_count == 0}
    else:
        own = source.functions()
        sizes = {name: len(blocks) for name, blocks in own.items()}
        unrun = {name for name, blocks in own.items() if not source.blocks[blocks[0]].count}
    whole = sum(sizes.values())
    blocks = whole if function is None else sizes[find_function(function, sizes, source.name)]
    if blocks <= MOST_BLOCKS:
        return
    fitting = [name for name, size in sizes.items() if size <= MOST_BLOCKS]
    fitting.sort(key=lambda name: (name in unrun, abs(sizes[name] - GOOD_SIZE)))
    lines = [
        f"\n  --function {printable(shlex.quote(name))}  ({sizes[name]} blocks)"
        for name in fitting[:SUGGESTIONS]
    ]
    raise PagerError(
        f"{source.name}: {blocks:,} blocks are too many to follow; explain takes {MOST_BLOCKS}. "
        + (f"These fit:{''.join(lines)}" if lines else "ocp-pager layout --html shows any size.")
    )
