"""A disk of our own, with the read-ahead that we choose. This needs root."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from programs import WORK, run


@contextmanager
def disk(size: int, read_ahead: int) -> Iterator[Path]:
    """A loop device, which reads its file past the page cache."""
    with TemporaryDirectory(dir=WORK) as name, ExitStack() as undo:
        image, folder = Path(name, "image"), Path(name, "mounted")
        folder.mkdir()
        run("fallocate", "-l", size + size // 4 + (64 << 20), image)
        run("mkfs.ext4", "-q", "-E", "nodiscard,lazy_itable_init=0,lazy_journal_init=0", image)
        device = run("losetup", "--find", "--show", "--direct-io=on", image).strip()
        undo.callback(run, "losetup", "--detach", device)
        run("blockdev", "--setra", read_ahead // 512, device)
        run("mount", device, folder)
        undo.callback(run, "umount", folder)
        yield folder
