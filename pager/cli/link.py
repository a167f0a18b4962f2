"""`ocp-pager link` and `ocp-pager build`, which makes a link command and does the same with it."""

import os
import sys
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import click

from pager import tools
from pager.cli import options, outputs
from pager.cli.passing import become
from pager.cli.progress import progress
from pager.errors import PagerError
from pager.link import reference, steps
from pager.link.command import running
from pager.link.command.build import link_command, missing_packages
from pager.link.command.examining import LinkCommand, NotALink, examined
from pager.link.command.workspace import Workspace, workspace
from pager.link.counts import Sources
from pager.link.outcomes import CannotPage, LinkFailed, NothingToPage
from pager.link.steps import Paged, Request
from pager.report import document, html, text
from pager.runs import profiles, training
from pager.strategies import unit_planner
from pager.strategies.refined.forecast import forecast

_PROFILE = "profile.json"
_RUNNABLE = (running.COMMANDS, "ld.lld")


@dataclass(frozen=True)
class Options:
    page_size: int
    strategy: str
    train: tuple[str, ...]
    startup: tuple[str, ...]
    tracer: str | None
    profile: tuple[str, ...]
    keep_whole: tuple[str, ...]
    save_profile_path: str | None
    keep: str | None
    json_path: str | None
    html_path: str | None

    def __post_init__(self) -> None:
        size = self.page_size
        if size & (size - 1) or not steps.SMALLEST_PAGE <= size <= steps.LARGEST_PAGE:
            raise click.BadParameter("a link needs a power of two from 64 to 2M", param_hint="-m")
        if self.keep == "":
            raise click.BadParameter("it needs the name of a folder", param_hint="--keep")
        if self.save_profile_path and not (self.train or self.startup or self.profile):
            raise click.UsageError("--save-profile needs --train, --startup or --profile")

    @property
    def reports(self) -> list[str]:
        return [
            p for p in (self.json_path, self.html_path, self.save_profile_path) if p is not None
        ]


def _options(function: Callable[..., None]) -> Callable[..., None]:
    def repeatable(name: str, metavar: str, what: str) -> Callable[[Any], Any]:
        return click.option(name, metavar=metavar, multiple=True, help=f"{what} Repeatable.")

    decorators = [
        options.page_size,
        options.strategy,
        repeatable("--train", "'COMMAND'", "Count the jumps of this run; {} is the program."),
        repeatable("--startup", "'COMMAND'", "The same, and put its code together at the front."),
        click.option(
            "--tracer",
            type=click.Choice(["valgrind", "native"]),
            help="For those runs: exact counts (the default, with Valgrind), or full speed.",
        ),
        repeatable("--profile", "FILE", "Use a saved run, perf.data, .fdata or an order file."),
        repeatable("--keep-whole", "PATTERN", "Do not split the functions that match."),
        options.output("save-profile", "Save the runs, for --profile."),
        click.option("--keep", metavar="DIR", help="Leave the files of the link in pages here."),
        options.json,
        options.html,
    ]
    for decorator in reversed(decorators):
        function = decorator(function)
    return function


@click.command(
    short_help="Run a link command, and write its output in pages.",
    context_settings={"allow_interspersed_args": False},
    options_metavar="[OPTIONS] --",
)
@click.option(
    "--only",
    metavar="PATTERN",
    multiple=True,
    expose_value=False,  # `passing.py` has obeyed it by now
    help="Page only an output whose file name matches, and just run other commands. Repeatable.",
)
@_options
@click.option("--cc", hidden=True)
@click.argument("words", metavar="LINK-COMMAND...", nargs=-1, required=True)
def link(words: tuple[str, ...], cc: str | None, **chosen: Any) -> None:
    """Put this in front of a clang, clang++, gcc or g++ link command. Its -o is written in pages.

    Sources, IR and -flto objects are paged block by block, and machine code function by function.
    A command that links nothing is just run.

    \b
    Example:
      ocp-pager link --train '{} input' -- clang -O2 *.c -o app
    """
    if cc is not None:
        raise click.UsageError("--cc is for build; link uses the compiler that its command names")
    settings = Options(**chosen)
    try:
        with workspace() as work:
            _link(examined(words, work), work, settings)
    except NotALink as error:
        become(list(words), str(error))
    except LinkFailed as failure:
        sys.exit(failure.status if failure.status >= 0 else 128 - failure.status)


class _WithLinkArguments(click.Command):
    """Click would run what follows `--` together with the inputs."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        end = args.index("--") if "--" in args else len(args)
        rest = super().parse_args(ctx, args[:end])
        ctx.params["link_arguments"] = args[end + 1 :]
        return rest

    def collect_usage_pieces(self, ctx: click.Context) -> list[str]:
        return [*super().collect_usage_pieces(ctx), "-o PROGRAM [-- LINK-ARGS]"]


@click.command(cls=_WithLinkArguments, short_help="The same, from IR or objects with no command.")
@options.inputs
@click.option("-o", "--output", metavar="PROGRAM", required=True, help="The program to write.")
@click.option("--cc", metavar="CLANG", help="The clang to use, 22 or newer.")
@_options
def build(
    inputs: tuple[str, ...], output: str, cc: str | None, link_arguments: list[str], **chosen: Any
) -> None:
    """Compile and link LLVM IR, or the objects and archives of a build, in pages.

    It makes the link command itself, with all that follows -- at its end.

    \b
    Example:
      ocp-pager build samples/vm.ll -o vm -m 1K --train '{}' -- -lm
    """
    settings = Options(**chosen)
    named = [*inputs, *(word.lstrip("@") for word in link_arguments)]
    outputs.check([output, *settings.reports], named, settings.keep)
    with workspace() as work:
        stream = output if outputs.is_stream(output) else None
        file = str(work.folder / "program") if stream else output
        command = link_command(inputs, link_arguments, file, cc, work)
        try:
            _link(command, work, settings, must_page=True, copy_to=stream)
        except LinkFailed as failure:
            message = f"{output}: the link failed ({tools.ending(failure.status)})"
            if packages := missing_packages(command):
                message += f". It needs Debian's {' and '.join(packages)}, or build-essential"
            raise PagerError(message) from failure


def _link(
    command: LinkCommand,
    work: Workspace,
    settings: Options,
    must_page: bool = False,
    copy_to: str | None = None,
) -> None:
    """`link` may stand before every link of a project, and so never fails where the plain link
    works; `build` does, by `must_page`. `copy_to` is a stream that is to get the program.
    """
    output, keep = command.output, settings.keep
    runs = {"--startup": settings.startup, "--train": settings.train}
    commands = [training.command(option, text, output) for option in runs for text in runs[option]]
    sources = Sources(
        commands,
        training.chosen_tracer(settings.tracer) if commands else "",
        [profiles.read(path, output) for path in settings.profile],
    )
    planner = unit_planner(settings.page_size, settings.strategy)
    request = Request(settings.page_size, planner, forecast, sources, settings.keep_whole)
    read = [*command.linker.inputs, *settings.profile]
    named = [*command.sources, *(path for run in commands for path in run.files)]
    # A word may well name the earlier program, but a file of any other kind is an input.
    read += (path for path in named if not outputs.is_program_at(path, output))
    outputs.check([output, *settings.reports], read, keep, linked=output)
    # The map of a link that fails may be what shows why.
    with outputs.guarding(output, keep), outputs.guarding_contents(command.side_files, LinkFailed):
        command = reference.make(command, work)
        try:
            with progress():
                paged = steps.page(command, request, work)
                files = _files(paged, command, work, settings)
                report = text.link_report(paged.layout, paged.moved, paged.file_size)
        except NothingToPage as reason:
            if must_page and isinstance(reason, CannotPage):
                raise PagerError(f"{output}: {reason}") from reason
            lines = [*command.notes, f"{output} is linked but not paged: {reason}"]
            lines += [f"not written: {', '.join(settings.reports)}"] if settings.reports else []
            outputs.warn("\n".join(lines))
            files, report = {}, ""
        outputs.check([output, *files], read, keep, linked=output)
        if copy_to:
            files[copy_to] = Path(output).read_bytes()
        outputs.deliver(report, files, [os.path.join(keep or "", name) for name in _RUNNABLE])


def _files(
    paged: Paged, command: LinkCommand, work: Workspace, settings: Options
) -> dict[str, str | bytes]:
    files: dict[str, str | bytes] = {}
    program, keep = paged.counted.program, settings.keep
    identity = paged.counted.identity() if settings.reports or keep else {}
    if settings.json_path:
        facts = {"moved": asdict(paged.moved), "file_size": asdict(paged.file_size), **identity}
        files[settings.json_path] = document.layout_json(paged.layout, **facts)
    if settings.html_path:
        files[settings.html_path] = html.layout_page(paged.layout, paged.moved)
    if settings.save_profile_path:
        files[settings.save_profile_path] = document.profile_json(program, **identity)
    if keep:
        kept: dict[str, str | bytes] = {**running.replay(paged.outcome, command, work, keep)}
        if settings.train or settings.startup:
            kept[_PROFILE] = document.profile_json(program, **identity)
        files |= {os.path.join(keep, name): content for name, content in kept.items()}
    return files
