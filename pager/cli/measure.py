"""`ocp-pager measure`."""

import shutil
import sys
from collections.abc import Sequence

import click

from pager import tools
from pager.cli import options, outputs
from pager.errors import PagerError
from pager.report import document, text
from pager.runs.measure import measure as measured
from pager.runs.profiles import recorded


@click.command(
    short_help="Run a program under Valgrind, and count its page crossings.",
    context_settings={"allow_interspersed_args": False},
    options_metavar="[OPTIONS] --",
)
@options.page_size
@options.frames
@click.option("--in", "library", metavar="LIBRARY", help="Measure this file, not the program.")
@options.json
@options.output("save-profile", "Save the run, for link --profile.")
@options.output("save-startup", "The same, as a start-up run.")
@click.argument("command", metavar="PROGRAM [ARG...]", nargs=-1, required=True)
def measure(
    page_size: int,
    frames: Sequence[int],
    library: str | None,
    json_path: str | None,
    save_profile_path: str | None,
    save_startup_path: str | None,
    command: tuple[str, ...],
) -> None:
    """Count the page crossings and pages of an x86-64 ELF program, paged or not, in one run.

    It counts the program's own code, not shared libraries or the PLT. The program runs some ten
    times slower than it does alone.

    \b
    Example:
      ocp-pager measure -m 4K -- ./vm script.txt
    """
    saves = {False: save_profile_path, True: save_startup_path}
    paths = [json_path, *saves.values()]
    outputs.check(paths, [shutil.which(command[0]) or command[0], *command[1:], library or ""])
    stdout = sys.stderr.fileno() if "-" in paths else None
    result, run = measured(command, page_size, frames, library, stdout, any(saves.values()))
    if result.status and any(saves.values()):
        raise PagerError(
            f"{command[0]}: it failed ({tools.ending(result.status)}); no run is saved"
        )
    files = {json_path: document.measurement_json(result)} if json_path else {}
    for is_startup, path in saves.items():
        if path:
            files[path] = document.dumps(recorded.content(run, is_startup))
    outputs.deliver(text.measurement(result), files)
