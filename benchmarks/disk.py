"""A disk of our own with Linux's default read-ahead, and starts from it. This needs root."""

import os
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from programs import WORK, run

READ_AHEAD = 256  # sectors, or 128 KiB. Some clouds set a hundred times as much


class Start(NamedTuple):
    seconds: float
    waits: int  # page faults that had to wait for the disk
    read: int  # bytes


@contextmanager
def disk(size: int) -> Iterator[Path]:
    """A loop device, which reads its file past the page cache."""
    with TemporaryDirectory(dir=WORK) as name, ExitStack() as undo:
        image, folder = Path(name, "image"), Path(name, "mounted")
        folder.mkdir()
        run("fallocate", "-l", size + size // 4 + (64 << 20), image)
        run("mkfs.ext4", "-q", "-E", "nodiscard,lazy_itable_init=0,lazy_journal_init=0", image)
        device = run("losetup", "--find", "--show", "--direct-io=on", image).strip()
        undo.callback(run, "losetup", "--detach", device)
        run("blockdev", "--setra", READ_AHEAD, device)
        run("mount", device, folder)
        undo.callback(run, "umount", folder)
        yield folder


def evict(program: Path) -> None:
    with open(program, "rb") as file:
        os.fsync(file.fileno())
        os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)


def started(program: Path, words: Sequence[str | Path]) -> Start:
    """The first word is where the program is to think that it lies."""
    began = time.perf_counter()
    with subprocess.Popen(
        words, executable=program, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    ) as child:
        child.stdout.read()
        _, child.returncode, used = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - began
    assert not child.returncode, words
    return Start(seconds, used.ru_majflt, 512 * used.ru_inblock)
