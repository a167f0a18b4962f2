"""The commands as Click knows them, and how an error or a signal ends one."""

import io
import os
import signal
import sys
from types import FrameType

import click

from pager.cli import outputs
from pager.cli.compare import compare
from pager.cli.explain import explain
from pager.cli.layout import layout
from pager.cli.link import build, link
from pager.cli.measure import measure
from pager.errors import PagerError
from pager.ir import llvm
from pager.strategies import custom

# The signals that are sent to end a process, and that Python does not already turn into an error.
_ENDINGS = ("SIGTERM", "SIGHUP", "SIGQUIT", "SIGALRM", "SIGUSR1", "SIGUSR2", "SIGXCPU")


def _show_version(context: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted:
        from importlib import metadata  # slow to load

        inside = llvm.run("version", about="llvmlite")
        click.echo(f"ocp-pager {metadata.version('ocp-pager')} (LLVM {inside})")
        context.exit()


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the version, and that of the LLVM inside.",
)
def command() -> None:
    """Lay out a program's code in pages, so that few of its jumps cross from one to another.

    \b
    Example:
      clang -O2 -emit-llvm -S program.c
      ocp-pager layout program.ll -m 4K
    """


for subcommand in (layout, link, build, measure, compare, explain):
    command.add_command(subcommand)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    for number in (getattr(signal, name, signal.SIGTERM) for name in _ENDINGS):
        if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, _terminate)
    try:
        command(prog_name="ocp-pager")
    except (PagerError, OSError, MemoryError) as error:
        if custom.is_users(error) and not isinstance(error, PagerError):
            raise
        outputs.warn(outputs.described(error))
        # What standard output still holds could not be written; Python would try again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        sys.exit(1)


def _terminate(number: int, _: FrameType | None) -> None:
    """Leave by an exception, so that child processes and temporary files are cleared away."""
    sys.exit(128 + number)
