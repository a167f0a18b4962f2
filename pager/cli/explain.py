"""`ocp-pager explain`."""

import shlex
from collections.abc import Sequence

import click

from pager.cli import options, outputs
from pager.cli.progress import progress
from pager.errors import PagerError
from pager.inputs import program_from, read_source
from pager.ir.module import Module
from pager.ir.sources import listings
from pager.model.faults import Replay, require_trace
from pager.model.layout import Layout
from pager.model.program import Program
from pager.names import find_function, printable
from pager.report import html, text
from pager.report.lecture import Talk
from pager.report.motive import lesson
from pager.strategies import lay_out, refusal
from pager.strategies.ocp import recorded
from pager.tools import Invocation

MOST_BLOCKS = 40  # that one drawing shows legibly
GOOD_SIZE = 10  # blocks: enough for a choice of chains, and few enough for a lecture
SUGGESTIONS = 5


@click.command(short_help="Show why pages matter, and step through the paper's algorithm.")
@click.argument("path", metavar="INPUT")
@options.function
@options.page_sizes
@options.run
@options.frames
@options.policy
@options.html
def explain(
    path: str,
    function: str | None,
    page_sizes: list[int],
    runs: Sequence[Invocation],
    frames: Sequence[int],
    policy: str,
    html_path: str | None,
) -> None:
    """Take a small program or function from its page faults through Fig. 1, step by step.

    \b
    Example:
      ocp-pager explain samples/lecture.json -m 10 --html lecture.html
    """
    outputs.check([html_path], [path, *options.files_of(runs)])
    with progress():
        source = read_source([path])
        _require_small(source, function)
        program = program_from(source, function, runs)
        if frames:
            require_trace(program)
        passes = (recorded(program, size) for size in page_sizes)
        talks = [Talk(new, steps, lesson(new, Replay(frames, policy))) for new, steps in passes]
        files = {}
        if html_path:
            code = listings(source, program) if isinstance(source, Module) else []
            files[html_path] = html.lecture_page(talks, [_best(t.layout) for t in talks], code)
    outputs.deliver("\n".join(map(text.story, talks)), files)


def _best(layout: Layout) -> Layout:
    """The optimum, where that can be sought."""
    program = layout.program
    return layout if refusal("exact", program) else lay_out(program, layout.page_size, "exact")


def _require_small(source: Module | Program, function: str | None) -> None:
    if isinstance(source, Module):
        sizes = {f.name: len(f.blocks) for f in source.emitted}
        unrun = {f.name for f in source.functions if f.entry_count == 0}
    else:
        blocks_of = source.functions()
        sizes = {name: len(blocks) for name, blocks in blocks_of.items()}
        unrun = {name for name, blocks in blocks_of.items() if not source.blocks[blocks[0]].count}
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
