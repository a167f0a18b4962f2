"""`ocp-pager measure`."""

import shutil
import sys

import click

from pager.cli import options, outputs
from pager.native.measure import measure as measured
from pager.report import document, text


@click.command(
    short_help="Run a program under Valgrind, and count its page crossings.",
    context_settings={"allow_interspersed_args": False},
    options_metavar="[OPTIONS] --",
)
@options.page_size
@options.json
@click.argument("command", metavar="PROGRAM [ARG...]", nargs=-1, required=True)
def measure(page_size: int, json_path: str | None, command: tuple[str, ...]) -> None:
    """Count the page crossings of an x86-64 ELF program, paged or not, in one run.

    It counts the program's own code, not shared libraries or the PLT. The program runs some
    fifty times slower than it does alone.

    \b
    Example:
      ocp-pager measure -m 4K -- ./vm script.txt
    """
    outputs.check([json_path], [shutil.which(command[0]) or command[0], *command[1:]])
    result = measured(command, page_size, sys.stderr.fileno() if json_path == "-" else None)
    files = {json_path: document.measurement_json(result)} if json_path else {}
    outputs.deliver(text.measurement(result), files)
