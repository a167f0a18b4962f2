"""`ocp-pager compare`."""

import os
from collections.abc import Sequence

import click

from pager.cli import options, outputs
from pager.cli.progress import progress
from pager.errors import PagerError
from pager.inputs import program_from, read_order, read_source
from pager.model.faults import Replay, require_trace
from pager.report import document, html, text
from pager.strategies import STRATEGIES, Strategy
from pager.strategies.comparing import compared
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
    "names",
    type=click.Choice(list(STRATEGIES)),
    multiple=True,
    help="Run only this one. Repeatable.",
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
@options.html
def compare(
    inputs: tuple[str, ...],
    page_sizes: list[int],
    function: str | None,
    runs: Sequence[Invocation],
    frames: Sequence[int],
    policy: str,
    names: tuple[str, ...],
    orders: tuple[str, ...],
    bound: bool,
    json_path: str | None,
    html_path: str | None,
) -> None:
    """Give each strategy's crossings, pages, padding, taken jumps, time and distance to the best.

    \b
    Example:
      ocp-pager compare samples/vm.ll --function sort -m 64,128,256
    """
    renderers = [(json_path, document.comparison_json), (html_path, html.comparison_page)]
    outputs.check([path for path, _ in renderers], [*inputs, *orders, *options.files_of(runs)])
    with progress():
        program = program_from(read_source(inputs), function, runs)
        if frames:
            require_trace(program)
        usual = [name for name in STRATEGIES if name != "compiler" or program.compiler_addresses]
        strategies = {name: STRATEGIES[name] for name in names or usual}
        for path in orders:
            name = os.path.join(".", path) if path in STRATEGIES else path
            strategies[name] = _always(name, read_order(path, program))
        result = compared(program, page_sizes, strategies, bound, Replay(frames, policy))
    if not result.rows:
        raise PagerError(f"{program.name}: {result.notes[0]}")
    files = {path: render(result) for path, render in renderers if path}
    outputs.deliver(text.comparison(result), files)


def _always(name: str, order: Sequence[int]) -> Strategy:
    def own_order(*_: object) -> Sequence[int]:
        return order

    own_order.__name__ = name  # as progress shows it
    return own_order
