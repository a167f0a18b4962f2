"""The files that `--profile` takes. Each kind has a reader, and they are told apart by content."""

import os

from pager.errors import PagerError
from pager.files import load
from pager.runs.profiles import fdata, order, perf, recorded, saved
from pager.runs.profiles.order import KINDS, Order
from pager.runs.profiles.perf import Recorded
from pager.runs.profiles.saved import Saved
from pager.runs.run import Run

Profile = Run | Saved | Order | Recorded


def read(path: str) -> Profile:
    if perf.is_perf_data(path):  # which may be too large to load
        return perf.read(path)
    if os.path.isdir(path):
        raise PagerError(f"{path}: a folder, not {KINDS}")
    file = load(path)
    if file.kind == "profile":
        raise PagerError(
            f"{file.name}: the compiler's own kind of profile; give it to the compiler, with "
            "-fprofile-use, and the link will find its counts"
        )
    if file.kind != "text":
        raise PagerError(f"{file.name}: not {KINDS}")
    if file.is_json:
        content = file.json()
        reader = recorded.read if "stretches" in content else saved.read
        return reader(content, file.name)
    lines = [line.strip() for line in file.text(comment=b"#").split("\n")]
    first = next(filter(None, lines), "")
    if fdata.starts(first):
        return fdata.read(lines, file.name)
    return order.read(lines, file.name)
