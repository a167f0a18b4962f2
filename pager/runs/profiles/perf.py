"""`perf.data`, as `perf script` prints it: where each file was mapped, and then the samples.

PERF_RECORD_MMAP2 7/7: [0x5000(0x3000) @ 0x1000 fe:00 2319798 0]: r-xp /bin/app
5a10 (/bin/app)
5a10 (/bin/app) 0x5a08(/bin/app)/0x5900(/bin/app)/P/-/-/0  ...    with branches, the latest first
"""

import os
import re
import shutil
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryFile

from pager import tools
from pager.binary import elf
from pager.binary.elf import Elf
from pager.errors import PagerError
from pager.runs.run import Run, functions_in
from pager.runs.trace import Step, Stretch, Trace

_HEX = r"((?:0x)?[0-9a-f]+)"
_MAPPING = re.compile(rf"PERF_RECORD_MMAP2? .*?\[{_HEX}\({_HEX}\) @ {_HEX}.*?\]: (?:..x.|x) (/.*)")
_SAMPLE = re.compile(r"\s*([0-9a-f]+) \((.*?)\)(?= +0x|\s*$)")
_BRANCH = re.compile(r" 0x([0-9a-f]+)\((.*?)\)/0x([0-9a-f]+)\((.*?)\)/")
_LONGEST_STRETCH = 1 << 14  # bytes; more between two branches means that records are missing

Linked = Callable[[str, str], int | None]  # the link-time address of one in a file, if it is ours


def is_perf_data(path: str) -> bool:
    with open(path, "rb") as stream:
        return stream.read(8) == b"PERFILE2"


def read(path: str, output: str) -> Run:
    """Of the file that has the output's name or, if none has, the most samples."""
    if not shutil.which("perf"):
        raise PagerError(f"{path}: perf reads this; install the package `linux-perf`")
    has_branches = any("BRANCH_STACK" in line for line in _perf(path, "evlist", "-v"))
    fields = "ip,dso,brstack" if has_branches else "ip,dso"
    mappings, lines = defaultdict(list), Counter[str]()
    for line in _perf(path, "script", "--show-mmap-events", "--hide-call-graph", "-F", fields):
        if found := _MAPPING.search(line):
            mappings[found[4]].append([int(number, 16) for number in found.groups()[:3]])
        else:
            lines[line] += 1
    files = Counter[str]()
    for line, count in lines.items():
        if (sample := _SAMPLE.match(line)) and sample[2] in mappings:
            files[sample[2]] += count
    if not files:
        raise PagerError(f"{path}: it has no samples of a program; record a longer run")
    file = max(files, key=lambda file: (Path(file).name == Path(output).name, files[file]))
    program = _profiled(file, path)
    trace, linked = Trace(), _translator(file, mappings[file], program)
    for line, count in lines.items():
        if has_branches:
            _add_branches(reversed(_BRANCH.findall(line)), count, linked, trace)
        elif (sample := _SAMPLE.match(line)) and (address := linked(sample[1], sample[2])):
            trace.samples[address] += count
    return Run(path, trace, functions_in(program, file), "sampled")


def _perf(path: str, *words: str) -> Iterator[str]:
    with TemporaryFile() as output:
        command = ["perf", *words, "--force", "-i", os.path.abspath(path)]
        status, said = tools.attempt(command, stdout=output)
        if status:
            raise PagerError(
                f"{path}: perf cannot read it ({tools.ending(status)}){tools.quoted(said)}"
            )
        output.seek(0)
        yield from (os.fsdecode(line).rstrip("\n") for line in output)


def _profiled(file: str, path: str) -> Elf:
    """The very file that ran. A later link may have replaced it, but perf keeps a copy."""
    ids = (line.partition(" ") for line in _perf(path, "buildid-list"))
    wanted = next((build_id for build_id, _, name in ids if name == file), "")
    cache = Path(os.environ.get("PERF_BUILDID_DIR") or Path.home() / ".debug", ".build-id")
    for place in (Path(file), cache / wanted[:2] / wanted[2:] / "elf"):
        if place.is_file():
            program = elf.read(place)
            # perf pads a short id with zeros.
            is_same = program.build_id and program.build_id.rstrip("0") == wanted.rstrip("0")
            if is_same or (not wanted and place.stat().st_mtime <= os.stat(path).st_mtime):
                return program
    raise PagerError(
        f"{path}: {file} is gone or has changed since it was recorded; record the plain build "
        "again, and keep the run with --save-profile"
    )


def _translator(file: str, mappings: list[list[int]], program: Elf) -> Linked:
    """A forked process has no mappings of its own, so all processes' are tried. They differ by
    chance alone, and so next to never overlap.
    """
    known: dict[str, int | None] = {}

    def linked(address: int) -> int | None:
        for start, size, offset in reversed(mappings):
            if 0 <= address - start < size:
                offset += address - start
                inside = (s for s in program.own_code if 0 <= offset - s.offset < s.size)
                return next((s.address + offset - s.offset for s in inside), None)
        return None

    def remembered(address: str, own_file: str) -> int | None:
        if own_file == file and address not in known:
            known[address] = linked(int(address, 16))
        return known[address] if own_file == file else None

    return remembered


def _add_branches(
    branches: Iterable[tuple[str, str, str, str]], count: int, linked: Linked, trace: Trace
) -> None:
    """Between one branch and the next, the code ran straight on. A way through other files counts
    as one step, as it does for the exact tracer.
    """
    left = entered = None  # where control last left our code's straight line, and joined it
    for source_text, source_file, target_text, target_file in branches:
        if (source := linked(source_text, source_file)) is not None:
            if entered is not None and 0 <= source - entered < _LONGEST_STRETCH:
                trace.stretches[Stretch(entered, source + 1)] += count
            left = source
        entered = linked(target_text, target_file)
        if entered is not None and left is not None:
            trace.steps[Step(left, left + 1, entered)] += count
