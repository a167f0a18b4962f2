"""The one owner of the output's path, and of the side files that a link writes beside it.

Our further links and the runs need the user's own paths: a program finds its data by where it lies,
and a compiler names its notes after the output. So what lay there before, and then the reference,
are set aside, and whichever is to stay is put back.
"""

import os
import secrets
import shutil
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from types import TracebackType
from typing import Self

from pager.errors import PagerError
from pager.model.layout import WINDOW


class Output:
    """After an error or an interruption, the earlier files are there again."""

    def __init__(self, path: str, side_files: Callable[[], Sequence[str]] = tuple) -> None:
        """`side_files` is asked again after the reference, which may have filled a folder."""
        self.path, self._side_files = Path(path), side_files
        self._earlier: dict[Path, Path | None] = {}  # each file's copy, or None if there was none
        self._reference: dict[Path, Path | None] = {}

    def __enter__(self) -> Self:
        try:
            self._set_aside(self._earlier)
        except OSError as error:
            self._discard()
            raise PagerError(f"{self.path}: cannot write: {error.strerror}") from error
        return self

    def __exit__(
        self, kind: type[BaseException] | None, _: BaseException | None, __: TracebackType | None
    ) -> None:
        try:
            if kind:
                _put_back(self._earlier)
            elif not os.path.lexists(self.path):  # the link failed, or wrote elsewhere
                _put_back({self.path: self._earlier[self.path]})
        finally:
            self._discard()

    def clear(self) -> None:
        """Before a link. Some linkers would write into the file that is there."""
        self.path.unlink(missing_ok=True)

    def hold_reference(self) -> Path:
        """Gives its copy, which stays as it is."""
        held: dict[Path, Path | None] = {}
        try:
            self._set_aside(held)
        except BaseException:
            _delete(held.values())
            raise
        self._reference = held
        return held[self.path] or self.path

    def restore_reference(self) -> None:
        """It only renames files, and so works on a full disk."""
        _put_back(self._reference)

    def move_to(self, path: Path) -> Path:
        return Path(shutil.move(self.path, path))

    @contextmanager
    def temporarily_replaced_by(self, program: Path, sonames: Sequence[str]) -> Iterator[None]:
        """Another program in the output's place, for the runs. Other programs ask for a library by
        its soname, which a build system makes only after the link.
        """
        self.clear()
        _copy(program, self.path)
        with self._with_soname_links(sonames):
            yield

    @contextmanager
    def alternating_with(
        self, other: Path, sonames: Sequence[str]
    ) -> Iterator[Callable[[int], Path]]:
        """Gives a function that puts `other` (0) or the output (1) in the output's place. The two
        are copied alike, since how a file was written changes how it is mapped.
        """
        kept, *copies = (_spare_name(self.path) for _ in range(3))
        shown = 0

        def show(program: int) -> Path:
            nonlocal shown
            self.path.replace(copies[shown])
            shown = program
            return copies[program].replace(self.path)

        try:
            self.path.replace(kept)
            shutil.copy(other, self.path)
            shutil.copy(kept, copies[1])
            with self._with_soname_links(sonames):
                yield show
        finally:
            _put_back({self.path: kept})
            _delete(copies)

    @contextmanager
    def _with_soname_links(self, sonames: Sequence[str]) -> Iterator[None]:
        beside = (self.path.with_name(name) for name in map(os.path.basename, sonames) if name)
        links = [link for link in beside if not os.path.lexists(link)]
        try:
            for link in links:
                link.symlink_to(self.path.name)
            yield
        finally:
            for link in links:
                link.unlink(missing_ok=True)

    def _set_aside(self, copies: dict[Path, Path | None]) -> None:
        """A hard link is enough for the program, since it is replaced and never edited."""
        regular = (p for p in self._side_files() if os.path.isfile(p) or not os.path.exists(p))
        for file in dict.fromkeys([self.path, *(Path(os.path.realpath(p)) for p in regular)]):
            copy = _spare_name(file)
            copies[file] = copy if os.path.lexists(file) else None
            if copies[file] and (file != self.path or not _try_hard_link(file, copy)):
                shutil.copy2(file, copy, follow_symlinks=False)

    def _discard(self) -> None:
        _delete([*self._earlier.values(), *self._reference.values()])


def _spare_name(file: Path) -> Path:
    return file.with_name(f".ocp-pager-{secrets.token_hex(6)}")


def _copy(source: Path, goal: Path) -> None:
    """In small writes. Linux may map all that one write has made at once, and a tracer could then
    not tell which data a run reads.
    """
    with open(source, "rb") as old, open(goal, "wb") as new:
        shutil.copyfileobj(old, new, WINDOW)
    shutil.copymode(source, goal)


def _try_hard_link(file: Path, name: Path) -> bool:
    try:
        os.link(file, name, follow_symlinks=False)
    except OSError:  # not every file system has hard links
        return False
    return True


def _put_back(copies: dict[Path, Path | None]) -> None:
    for file, copy in copies.items():
        if copy is None:
            file.unlink(missing_ok=True)
        elif os.path.lexists(copy):
            copy.replace(file)


def _delete(copies: Iterable[Path | None]) -> None:
    for copy in filter(None, copies):
        copy.unlink(missing_ok=True)
