"""The temporary folder of one link. Only `Output` keeps temporary files elsewhere."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory


@dataclass(frozen=True)
class Workspace:
    folder: Path

    @property
    def link_inputs(self) -> Path:
        """Holds every file of ours that the last link reads. `--keep` leaves a copy."""
        return self.folder / "kit"

    @property
    def stdin(self) -> Path:
        return self.link_inputs / "stdin"

    def program(self, link: str, output: str) -> Path:
        """For one link's program. It has the output's name, which a library may hold."""
        (self.folder / link).mkdir(exist_ok=True)
        return self.folder / link / Path(output).name

    @property
    def variables(self) -> dict[str, str]:
        """For the tools: their temporary files go here too, and their messages are in English."""
        return {"TMPDIR": str(self.folder), "LANGUAGE": "en"}


@contextmanager
def workspace() -> Iterator[Workspace]:
    with TemporaryDirectory(prefix="ocp-pager-") as name:
        work = Workspace(Path(name).absolute())
        work.link_inputs.mkdir()
        yield work
