"""Show on standard error the stages that the library logs, once work has gone on for a while."""

import logging
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from pager.names import printable

PATIENCE = 2.0  # seconds; quicker work shows nothing


class _Stages(logging.Handler):
    def __init__(self) -> None:
        from rich.console import Console  # slow to load, and only a terminal needs it
        from rich.status import Status

        super().__init__()
        self.spinner = Status("working", console=Console(stderr=True))

    def emit(self, record: logging.LogRecord) -> None:
        from rich.text import Text

        self.spinner.update(Text(printable(record.getMessage())))


@contextmanager
def progress() -> Iterator[None]:
    """Only a terminal gets it: a build system may take any line in a file for a warning."""
    if not sys.stderr or not sys.stderr.isatty():
        yield
        return
    log, stages = logging.getLogger("pager"), _Stages()
    timer = threading.Timer(PATIENCE, stages.spinner.start)
    log.setLevel(logging.INFO)
    log.addHandler(stages)
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()
        log.removeHandler(stages)
        stages.spinner.stop()
