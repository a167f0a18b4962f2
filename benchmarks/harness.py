"""Timing and tables, for all benchmarks."""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import TypeVar

PAGER = (sys.executable, "-m", "pager")

Part = TypeVar("Part", bound=Callable[..., object])


@dataclass(frozen=True)
class Usage:
    seconds: float
    cpu_seconds: float  # of the command and all its children
    megabytes: float  # the peak of the command and all its children together
    own_megabytes: float  # the peak of ocp-pager's own process, if that is among them


def timed(*command: object) -> Usage:
    """Run a command, looking at its memory twenty times a second."""
    words = [str(word) for word in command]
    with tempfile.TemporaryFile() as output:
        start, peak, own = time.perf_counter(), 0, 0
        process = subprocess.Popen(words, stdout=output, stderr=output)
        try:
            while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
                family = list(_family(process.pid))
                peak = max(peak, sum(size for _, size in family))
                own = max([own, *(size for is_pager, size in family if is_pager)])
                time.sleep(0.05)
        except KeyboardInterrupt:
            process.terminate()
            raise
        seconds = time.perf_counter() - start
        _, process.returncode, used = ended
        if process.returncode:
            output.seek(0)
            sys.exit(f"{' '.join(words)} failed:\n{output.read().decode(errors='replace')}")
    return Usage(
        seconds, used.ru_utime + used.ru_stime, max(peak, used.ru_maxrss * 1024) / 1e6, own / 1e6
    )


def _family(pid: int) -> Iterator[tuple[bool, int]]:
    """Whether each process is ocp-pager, and its resident bytes."""
    folder = Path(f"/proc/{pid}")
    with suppress(OSError):  # it has just ended
        size = int((folder / "statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE")
        yield b"\0-m\0pager\0" in (folder / "cmdline").read_bytes(), size
        for son in (folder / f"task/{pid}/children").read_text().split():
            yield from _family(int(son))


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]], left: int = 1) -> None:
    """Markdown, with the first `left` columns flush left."""
    rule = ["---"] * left + ["---:"] * (len(header) - left)
    for row in chain([header, rule], rows):
        cells = (f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in row)
        print(f"| {' | '.join(cells)} |", flush=True)
    print(flush=True)


def asked_for(
    usage: str | None, programs: Sequence[str], parts: Iterable[Part]
) -> tuple[list[str], list[Part]]:
    """The programs and the parts of a benchmark that the command line names, or else all these."""
    by_name = {part.__name__: part for part in parts}
    parser = argparse.ArgumentParser(description=usage)
    parser.add_argument("programs", nargs="*", default=list(programs))
    parser.add_argument("--only", choices=by_name)
    options = parser.parse_args()
    print_machine()
    return options.programs, [by_name[options.only]] if options.only else list(by_name.values())


def print_machine() -> None:
    with open("/proc/cpuinfo") as lines:
        model = next((line.partition(":")[2].strip() for line in lines if "model name" in line), "")
    print(f"{model}, {os.cpu_count()} cores, Python {platform.python_version()}\n", flush=True)
