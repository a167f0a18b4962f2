"""Arguments that several commands share."""

import re
from collections.abc import Callable, Sequence
from typing import Any

import click

from pager import fields
from pager.errors import PagerError
from pager.limits import LARGEST_PAGE
from pager.model.faults import POLICIES
from pager.model.program import KINDS
from pager.strategies import DEFAULT, STRATEGIES, custom
from pager.tools import Invocation, invocation


def parse_page_size(text: str) -> int:
    found = re.fullmatch(
        r"(?:0x([0-9a-f]{1,16})|([0-9]{1,20}) ?(?:([kmg])i?)?b?)", text.strip().lower()
    )
    if not found:
        raise click.BadParameter(f"{text!r} is not a size like 4096, 4K, 4KiB, 2M or 0x100")
    size = int(found[1], 16) if found[1] else int(found[2]) << 10 * " kmg".index(found[3] or " ")
    if not 1 <= size <= LARGEST_PAGE:
        raise click.BadParameter(f"{text!r} is not between 1 byte and 1 GiB")
    return size


_UNGIVEN = click.core.ParameterSource.DEFAULT
STRATEGY_HELP = (
    f"One of {', '.join(STRATEGIES)}; or your own, as FILE.py:FUNCTION or MODULE:FUNCTION."
)


class _Strategy(click.ParamType):  # type: ignore[type-arg]
    name = "name"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if callable(value) or value in STRATEGIES:
            return value
        place, _, function = value.rpartition(":")
        if not place or (place[0] == "." and not place.endswith(".py")):
            self.fail(f"{value!r} is not a strategy. {STRATEGY_HELP}", param, ctx)
        return custom.loaded(place, function)


def _page_sizes(text: str) -> list[int]:
    return sorted({parse_page_size(part) for part in text.split(",")})


def _jump_costs(text: str) -> dict[str, float]:
    pairs = (part.partition("=") for part in text.split(","))
    try:
        return {
            fields.choice(kind.strip(), KINDS, "the kind"): fields.amount(
                cost, f"the cost of {kind}"
            )
            for kind, _, cost in pairs
        }
    except PagerError as error:
        raise click.BadParameter(f"{error}; write it as in call=2,return=2") from error


def _frames(_: click.Context, __: click.Parameter, texts: Sequence[str]) -> list[int]:
    text = ",".join(texts)
    parts = [part.strip() for part in text.split(",")] if texts else []
    if not all(re.fullmatch(r"[0-9]{1,18}", part) and int(part) for part in parts):
        raise click.BadParameter(f"{text!r} is not a list of numbers from 1 up, like 4,16,64")
    return sorted({int(part) for part in parts})


def _runs(context: click.Context, _: click.Parameter, texts: Sequence[str]) -> list[Invocation]:
    ours = {name for option in context.command.params for name in option.opts if name[:2] == "--"}
    for text in ours.intersection(texts):
        raise click.BadParameter(
            f"write --run '' for no arguments, or --run ' {text}' to pass that"
        )
    return [invocation(text, f"--run {text!r}", "has no meaning") for text in texts]


def require_frames(frames: Sequence[int]) -> None:
    if not frames and click.get_current_context().get_parameter_source("policy") != _UNGIVEN:
        raise click.UsageError("--policy needs --frames")


def files_of(runs: Sequence[Invocation]) -> list[str]:
    """What they may read."""
    return [word for run in runs for word in (*run.words, run.stdin) if word and word != "-"]


def output(name: str, what: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """An option that names a file to write. It arrives as `<name>_path`."""
    return click.option(f"--{name}", f"{name.replace('-', '_')}_path", metavar="FILE", help=what)


inputs = click.argument("inputs", metavar="INPUT...", nargs=-1, required=True)
page_size = click.option(
    "-m",
    "--page-size",
    type=parse_page_size,
    default="4096",
    metavar="BYTES",
    help="As in 4096 (the default), 4K, 4KiB, 2M or 0x100.",
)
page_sizes = click.option(
    "-m",
    "--page-size",
    "page_sizes",
    type=_page_sizes,
    default="4096",
    metavar="BYTES,...",
    help="One or several, as in 64,256,4K; 4096 by default.",
)
function = click.option(
    "--function", metavar="NAME", help="Take one function alone, by mangled or demangled name."
)
STRATEGY = _Strategy()
strategy = click.option(
    "--strategy", type=STRATEGY, default=DEFAULT, help=f"{STRATEGY_HELP} {DEFAULT} by default."
)
jump_cost = click.option(
    "--jump-cost",
    type=_jump_costs,
    metavar="KIND=COST,...",
    help="The cost of one branch, call or return that crosses; 1 by default.",
)
run = click.option(
    "--run",
    "runs",
    multiple=True,
    callback=_runs,
    metavar="'ARGUMENTS'",
    help="Run the IR's main, and count its jumps; '' for no arguments. Repeatable.",
)
frames = click.option(
    "--frames",
    multiple=True,
    callback=_frames,
    metavar="N,...",
    help="Count page faults when only so many pages stay in memory, as in 1,2,4.",
)
policy = click.option(
    "--policy",
    type=click.Choice(list(POLICIES), case_sensitive=False),
    default="lru",
    show_default=True,
    help="Which page makes room: the least recently used, the first in, or the one needed last.",
)
bound = click.option(
    "--bound", is_flag=True, help="Prove a number that no layout of whole blocks beats."
)
json = output("json", "Write the whole result as JSON.")
html = output("html", "Write it as one page for a browser.")
