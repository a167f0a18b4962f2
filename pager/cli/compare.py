"""`ocp-pager compare`."""

import os
from collections.abc import Sequence

import click

from pager.cli import options, outputs
from pager.cli.progress import progress
from pager.errors import PagerError
from pager.inputs import program_from, read, read_order, read_source
from pager.model.faults import Replay, require_trace
from pager.model.other_runs import OtherRun
from pager.report import document, html, text
from pager.strategies import STRATEGIES, Strategy
from pager.strategies.comparing import by_name, compared
from pager.tools import Invocation


@click.command(short_help="Set the strategies side by side, at several page sizes.")
@options.inputs
@options.page_sizes
@options.function
@options.run
@options.frames
@options.policy
@click.option(
    "--strategy",
    "chosen",
    type=options.STRATEGY,
    multiple=True,
    help=f"Run only this one. {options.STRATEGY_HELP} Repeatable.",
)
@options.jump_cost
@click.option(
    "--on",
    "others",
    metavar="RUN",
    multiple=True,
    help="Score each layout on this run too, a graph of the same blocks. Repeatable.",
)
@click.option(
    "--order",
    "orders",
    metavar="FILE",
    multiple=True,
    help="Score your own order too: one block a line, laid back to back. Repeatable.",
)
@options.bound
@options.json
@options.output("csv", "Write the table as CSV.")
@options.html
def compare(
    inputs: tuple[str, ...],
    page_sizes: list[int],
    function: str | None,
    runs: Sequence[Invocation],
    frames: Sequence[int],
    policy: str,
    chosen: Sequence[str | Strategy],
    jump_cost: dict[str, float] | None,
    others: Sequence[str],
    orders: tuple[str, ...],
    bound: bool,
    json_path: str | None,
    csv_path: str | None,
    html_path: str | None,
) -> None:
    """Give each strategy's crossings, pages, padding, taken jumps, time and distance to the best.

    \b
    Example:
      ocp-pager compare samples/vm.ll --function sort -m 64,128,256
    """
    options.require_frames(frames)
    renderers = [
        (json_path, document.comparison_json),
        (csv_path, document.comparison_csv),
        (html_path, html.comparison_page),
    ]
    outputs.check(
        [path for path, _ in renderers], [*inputs, *orders, *others, *options.files_of(runs)]
    )
    with progress():
        program = program_from(read_source(inputs), function, runs)
        if frames:
            require_trace(program)
        program = program.with_jump_costs(jump_cost) if jump_cost else program
        on = [OtherRun(read(path, function=function), program) for path in others]
        strategies = by_name(program, chosen)
        for path in orders:
            name = os.path.join(".", path) if path in STRATEGIES else path
            strategies[name] = _always(name, read_order(path, program))
        result = compared(program, page_sizes, strategies, bound, Replay(frames, policy), on)
    if not result.rows:
        raise PagerError(f"{program.name}: {result.notes[0]}")
    files = {path: render(result) for path, render in renderers if path}
    outputs.deliver(text.comparison(result), files)


def _always(name: str, order: Sequence[int]) -> Strategy:
    def listed_order(*_: object) -> Sequence[int]:
        return order

    listed_order.__name__ = name  # as progress shows it
    return listed_order
