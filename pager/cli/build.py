"""`ocp-pager build`."""

import os

import click

from pager.cli import options, outputs
from pager.cli.progress import progress
from pager.native import build as native
from pager.native import command_line
from pager.native.training import training
from pager.report import document, html, text
from pager.strategies import lay_out

_PROFILE = "profile.json"


class _WithLinkArguments(click.Command):
    """Click would run what follows `--` together with the inputs."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        end = args.index("--") if "--" in args else len(args)
        rest = super().parse_args(ctx, args[:end])
        ctx.params["link_arguments"] = args[end + 1 :]
        return rest

    def collect_usage_pieces(self, ctx: click.Context) -> list[str]:
        return [*super().collect_usage_pieces(ctx), "-o PROGRAM [-- LINK-ARGS]"]


@click.command(cls=_WithLinkArguments, short_help="Link a program whose code lies in the pages.")
@options.inputs
@click.option("-o", "--output", metavar="PROGRAM", required=True, help="The program to write.")
@options.page_size
@options.strategy
@click.option(
    "--train",
    metavar="'COMMAND'",
    multiple=True,
    help="Measure the counts in this run, where {} stands for the program. Repeatable.",
)
@click.option("--profile", metavar="FILE", multiple=True, help="Reuse a saved run. Repeatable.")
@options.output("save-profile", "Save the measured counts, for --profile.")
@click.option("--cc", metavar="CLANG", help="The clang to use, 22 or newer.")
@click.option("--keep", metavar="DIR", help="Leave the clusters, linker script and commands here.")
@options.json
@options.html
def build(
    inputs: tuple[str, ...],
    output: str,
    page_size: int,
    strategy: str,
    train: tuple[str, ...],
    profile: tuple[str, ...],
    save_profile_path: str | None,
    cc: str | None,
    keep: str | None,
    json_path: str | None,
    html_path: str | None,
    link_arguments: list[str],
) -> None:
    """Compile and link LLVM IR, or the objects and archives of an -flto build, in pages.

    Native objects and libraries, and all that follows --, go to the linker.

    \b
    Example:
      ocp-pager build samples/vm.ll -o vm -m 1K --train '{}' -- -lm
    """
    if page_size & (page_size - 1) or not native.SMALLEST_PAGE <= page_size <= native.LARGEST_PAGE:
        raise click.BadParameter("build needs a power of two from 64 to 2M", param_hint="-m")
    if save_profile_path and not (train or profile):
        raise click.UsageError("--save-profile needs --train or --profile")
    runs = training(train, profile)
    line = command_line.read(inputs, link_arguments)
    read = [*inputs, *line.paths, *profile, *(word.lstrip("@") for word in link_arguments)]
    read += (path for command in runs.commands for path in command.files)
    written = [output, json_path, html_path, save_profile_path]
    outputs.check(written, read, keep)
    request = native.Request(line, output, runs, cc, keep)
    with progress():
        built = native.build(request, lambda program: lay_out(program, page_size, strategy))
        layout, code = built.layout, built.machine.fingerprint
        kept: dict[str, str | bytes] = dict(built.kept)
        files: dict[str, str | bytes] = {output: built.program}
        if json_path:
            files[json_path] = document.layout_json(layout, code=code)
        if html_path:
            files[html_path] = html.layout_page(layout)
        if save_profile_path:
            files[save_profile_path] = document.profile_json(layout.program, code)
        if keep and train:
            kept[_PROFILE] = document.profile_json(layout.program, code)
        report = text.report(layout)
    paths = {os.path.join(keep or "", name): content for name, content in kept.items()}
    outputs.check([*written, *paths], read, keep)
    runnable = [output, os.path.join(keep or "", native.COMMANDS)]
    outputs.deliver(report, files | paths, runnable, keep)
