"""Show on standard error the stages that the library logs, once work has gone on for a while."""

import logging
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.status import Status
from rich.text import Text

from pager.names import printable

PATIENCE = 2.0  # seconds; quicker work shows nothing


class _Stages(logging.Handler):
    """A spinner in a terminal; a line for each stage elsewhere."""

    def __init__(self) -> None:
        super().__init__()
        self.stage, self.showing = "working", False
        self.spinner = Status("", console=Console(stderr=True)) if sys.stderr.isatty() else None

    def emit(self, record: logging.LogRecord) -> None:
        self.stage = printable(record.getMessage())
        if self.showing:
            self.show()

    def show(self) -> None:
        self.showing = True
        if self.spinner:
            self.spinner.update(Text(self.stage))
            self.spinner.start()
        else:
            print(f"ocp-pager: {self.stage}", file=sys.stderr, flush=True)


@contextmanager
def progress() -> Iterator[None]:
    log, stages = logging.getLogger("pager"), _Stages()
    timer = threading.Timer(PATIENCE, stages.show)
    log.setLevel(logging.INFO)
    log.addHandler(stages)
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()
        log.removeHandler(stages)
        if stages.spinner:
            stages.spinner.stop()
