"""`ocp-pager link` and `ocp-pager build`, which makes a link command and does the same with it."""

import os
import sys
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any, NamedTuple

import click

from pager import tools
from pager.cli import options, outputs
from pager.cli.passing import become
from pager.cli.progress import progress
from pager.errors import PagerError
from pager.link import reference
from pager.link.command import running
from pager.link.command.build import link_command, missing_packages
from pager.link.command.examining import LinkCommand, NoSuchProgram, NotALink, examine
from pager.link.command.running import Linking
from pager.link.command.workspace import Workspace, workspace
from pager.link.output import Output
from pager.link.planning import Request
from pager.link.steps import Result
from pager.linking import LINKABLE, Wishes, is_linkable, paged_if_possible
from pager.report import document, html, text
from pager.report.link_words import not_paged

_PROFILE = "profile.json"
_RUNNABLE = (running.COMMANDS, "ld.lld")


@dataclass(frozen=True)
class Options(Wishes):
    save_profile_path: str | None
    keep: str | None
    report_path: str | None
    json_path: str | None
    html_path: str | None

    def __post_init__(self) -> None:
        if not is_linkable(self.page_size):
            raise click.BadParameter(f"a link needs {LINKABLE}", param_hint="-m")
        if self.keep == "":
            raise click.BadParameter("it needs the name of a folder", param_hint="--keep")
        if self.time and not self.startup:
            raise click.UsageError("--time needs a start-up run to time: give --startup")
        if self.save_profile_path and not (self.train or self.startup or self.profile):
            raise click.UsageError("--save-profile needs --train, --startup or --profile")

    @property
    def figures(self) -> list[str]:
        """The files that cannot be written without counts."""
        paths = self.json_path, self.html_path, self.save_profile_path
        return [path for path in paths if path is not None]

    @property
    def files(self) -> list[str | None]:
        return [*self.figures, self.report_path]


def _options(function: Callable[..., None]) -> Callable[..., None]:
    def repeatable(name: str, metavar: str, what: str) -> Callable[[Any], Any]:
        return click.option(name, metavar=metavar, multiple=True, help=f"{what} Repeatable.")

    decorators = [
        options.page_size,
        click.option(
            "--strategy",
            type=options.STRATEGY,
            help=f"{options.STRATEGY_HELP} One that you name is kept even if it is worse.",
        ),
        repeatable("--train", "'COMMAND'", "Count the jumps of this run; {} is the program."),
        repeatable("--startup", "'COMMAND'", "The same, and put its code together at the front."),
        click.option(
            "--tracer",
            type=click.Choice(["valgrind", "native"]),
            help="For those runs: exact counts (the default, with Valgrind), or full speed.",
        ),
        repeatable("--profile", "FILE", "Use a saved run, perf.data, .fdata or an order file."),
        click.option(
            "--prefetch", is_flag=True, help="Have the program ask for its start-up pages."
        ),
        click.option("--time", is_flag=True, help="Time the --startup runs, plain and paged."),
        repeatable("--keep-whole", "PATTERN", "Do not split the functions that match."),
        options.output("save-profile", "Save the runs, for --profile."),
        click.option("--keep", metavar="DIR", help="Leave the files of the link in pages here."),
        options.output("report", "Write the report, or why the program is not paged."),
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
    with ExitStack() as stack:
        try:
            work = stack.enter_context(workspace())
            command = examine(words, work)
        except NoSuchProgram:
            raise
        except Exception as fault:  # the command is still to run, even if $TMPDIR is full
            stack.close()
            reason = str(fault) if isinstance(fault, NotALink) else outputs.described(fault)
            become(list(words), reason, settings.report_path)
        status = _link(command, work, settings)
    sys.exit(status if status >= 0 else 128 - status)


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
    outputs.check([output, *settings.files], named, settings.keep)
    with workspace() as work:
        stream = output if outputs.is_stream(output) else None
        file = str(work.folder / "program") if stream else output
        command = link_command(inputs, link_arguments, file, cc, work)
        if status := _link(command, work, settings, copy_to=stream):
            message = f"{output}: the link failed ({tools.ending(status)})"
            if packages := missing_packages(command):
                message += f". It needs Debian's {' and '.join(packages)}, or build-essential"
            raise PagerError(message)


def _link(
    command: LinkCommand, work: Workspace, settings: Options, copy_to: str | None = None
) -> int:
    """Gives the exit status of the user's own command. `copy_to` is a stream for the program."""
    path, keep = command.output, settings.keep
    request = settings.request(path)
    read = [*command.linker.inputs, *settings.profile]
    named = [
        *command.input_files,
        *(file for run in request.sources.commands for file in run.files),
    ]
    # A word may well name the earlier program, but a file of any other kind is an input.
    read += (file for file in named if not outputs.is_program_at(file, path))
    outputs.check([path, *settings.files], read, keep, linked=path)

    with Output(path, lambda: command.side_files) as output:
        linking, status = reference.make(Linking(command, work, output))
        if status:
            return status
        told = _paged_if_possible(linking, request, settings)
        outputs.check([path, *told.files], read, keep, linked=path)
        if copy_to:
            told.files[copy_to] = output.path.read_bytes()
        if told.warning:
            outputs.warn(told.warning)
        runnable = [os.path.join(keep or "", name) for name in _RUNNABLE]
        outputs.deliver("", told.files, runnable, new_folder=keep)
    outputs.tell(told.report, told.files)
    return 0


class _Told(NamedTuple):
    report: str  # for standard output
    warning: str  # for standard error
    files: dict[str, str | bytes]


def _paged_if_possible(linking: Linking, request: Request, settings: Options) -> _Told:
    with progress():
        told = paged_if_possible(linking, request, lambda done: _told(done, linking, settings))
    if isinstance(told, Exception):
        lines = [
            *linking.command.notes,
            not_paged(linking.command.output, outputs.described(told)),
        ]
        lines += [f"not written: {', '.join(settings.figures)}"] if settings.figures else []
        told = _Told("", "\n".join(lines), {})
    if settings.report_path:
        told.files[settings.report_path] = outputs.report_file(told.warning, told.report)
    return told


def _told(result: Result, linking: Linking, settings: Options) -> _Told:
    files: dict[str, str | bytes] = {}
    layout, facts, program, keep = (
        result.layout,
        result.facts,
        result.counted.program,
        settings.keep,
    )
    identity = result.counted.identity() if settings.figures or keep else {}
    if settings.json_path:
        files[settings.json_path] = document.link_json(layout, facts, **identity)
    if settings.html_path:
        files[settings.html_path] = html.layout_page(layout, facts)
    if settings.save_profile_path:
        files[settings.save_profile_path] = document.profile_json(program, **identity)
    if keep and result.process:
        kept = running.replay(result.process, linking.command, linking.work, keep)
        files |= {os.path.join(keep, name): content for name, content in kept.items()}
    if keep and (settings.train or settings.startup):
        files[os.path.join(keep, _PROFILE)] = document.profile_json(program, **identity)
    if facts.why_not_paged:
        lines = [*linking.command.notes, not_paged(program.name, facts.why_not_paged)]
        return _Told("", "\n".join(lines), files)
    warning = "\n".join(f"{program.name} {warning}" for warning in facts.warnings)
    return _Told(text.link_report(layout, facts), warning, files)
