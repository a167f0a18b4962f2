"""`perf.data`, as `perf script` prints it: in order of time, what each process maps and its
samples.

7 PERF_RECORD_MMAP2 7/7: [0x5000(0x3000) @ 0x1000 fe:00 2319798 0]: r-xp /bin/app 7
PERF_RECORD_FORK(8:8):(7:7) 8 250000 cpu-clock: 5a10 (/bin/app) 8 250000 cycles: 5a10 (/bin/app)
0x5a08(/bin/app)/0x5900(/bin/app)/P/-/-/0 ... the latest first

perf says in which file each address lies, but before 6.5 not where in it. That follows from the
mappings that the sample's own process had.
"""

import os
import re
import shutil
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryFile
from typing import NamedTuple

from pager import tools
from pager.binary import elf
from pager.binary.elf import Elf
from pager.errors import BadRun, PagerError
from pager.names import lasting
from pager.runs.run import Run, functions_in, left_out
from pager.runs.trace import Step, Stretch, Trace

_HEX = r"((?:0x)?[0-9a-f]+)"
_MAPPING = re.compile(
    rf"PERF_RECORD_MMAP2? (\d+)/\d+: \[{_HEX}\({_HEX}\) @ {_HEX}.*?\]: (?:..x.|x) (/.*)"
)
_FORK = re.compile(r"PERF_RECORD_FORK\((\d+):\d+\):\((\d+):")
_SAMPLE = re.compile(r" *(-?\d+) +(?:(\d+) +)?(\S+): +([0-9a-f]+) \((.*?)\)(?= +0x|\s*$)")
_BRANCH = re.compile(r" 0x([0-9a-f]+)\((.*?)\)/0x([0-9a-f]+)\((.*?)\)/")
_TELLS_HEAT = re.compile(r"cycles|clock|instructions|branch(?!.*miss)|br_inst")
_LONGEST_STRETCH = 1 << 14  # bytes; more between two branches means that records are missing
_LONGEST_ID = 40  # digits of a build ID that perf keeps. Older ones pad it to that with zeros
_ALIKE = 0.5  # of two files' functions together: so many in common make them one program

_Places = list[tuple[int, int, int, str]]  # each mapping's address, size, offset and file


@dataclass
class _Sampled:
    """One event's samples in one file, at offsets into that."""

    samples: int = 0
    periods: Counter[int] = field(default_factory=Counter)
    branches: Trace = field(default_factory=Trace)


class _ProfiledFile(NamedTuple):
    name: str
    program: Elf | str  # or why it cannot be had
    sampled: list[_Sampled]

    @property
    def samples(self) -> int:
        return sum(part.samples for part in self.sampled)


@dataclass(frozen=True)
class Recorded:
    """All files that ran. Which of them is the program is known only once that is linked."""

    path: str
    files: list[_ProfiledFile]
    others: Mapping[str, int]  # the samples that are in none of those, by why

    def run(self, functions: Set[str]) -> Run:
        """Of the file that has these functions, by their lasting names."""

        def likeness(file: _ProfiledFile) -> float:
            symbols = file.program.symbols if isinstance(file.program, Elf) else ()
            theirs = {lasting(s.name) for s in symbols if s.is_function and s.section}
            return len(theirs & functions) / len(theirs | functions)

        alike = {file.name: likeness(file) for file in self.files}
        best = max(self.files, key=lambda file: (round(alike[file.name], 1), file.samples))
        lost = [file for file in self.files if isinstance(file.program, str)]
        if isinstance(best.program, str) or (alike[best.name] < _ALIKE and lost):
            raise BadRun(f"{self.path}: {max(lost, key=lambda file: file.samples).program}")
        if not best.program.table("SHT_SYMTAB") or not alike[best.name]:
            names = ", ".join(Path(file.name).name for file in self.files[:3])
            raise BadRun(
                f"{self.path}: none of its samples is in a file with this program's symbols; they "
                f"are in {names}. Record a longer run of a build that is not stripped"
            )
        others = {f"in {Path(f.name).name}": f.samples for f in self.files if f is not best}
        notes = left_out(self.path, "samples", best.samples, Counter(others) + Counter(self.others))
        functions_there = functions_in(best.program, best.name)
        return Run(
            self.path, _trace(best.sampled, best.program), functions_there, "sampled", notes=notes
        )


def is_perf_data(path: str) -> bool:
    """`perf record --threads` writes a folder."""
    file = os.path.join(path, "data") if os.path.isdir(path) else path
    if not os.path.isfile(file):
        return False
    with open(file, "rb") as stream:
        return stream.read(8) == b"PERFILE2"


def read(path: str) -> Recorded:
    if not shutil.which("perf"):
        raise PagerError(f"{path}: perf reads this; install the package `linux-perf`")
    events = [line for line in _perf(path, "evlist", "-v") if "sample_type" in line]
    fields = ["pid", "event", "ip", "dso"]
    fields += ["period"] * all("PERIOD" in line for line in events)
    fields += ["brstack"] * any("BRANCH_STACK" in line for line in events)
    shown = ("--show-mmap-events", "--show-task-events", "--hide-call-graph")
    sampled, others = _sampled(_perf(path, "script", *shown, "-F", ",".join(fields)))
    rows = (re.fullmatch(r"([0-9a-f]+) +(.*)", line) for line in _perf(path, "buildid-list"))
    ids, files = {row[2]: row[1] for row in rows if row}, dict[str, _ProfiledFile]()
    has_heat = any(_TELLS_HEAT.search(event) for event, _ in sampled)
    for (event, name), of_file in sorted(sampled.items(), key=lambda item: -item[1].samples):
        if has_heat and not _TELLS_HEAT.search(event):
            others[f"of the event {event}"] += of_file.samples
            continue
        program = _profiled(name, ids.get(name, ""), path)
        key = ids.get(name) or (isinstance(program, Elf) and _identity(program)) or name
        known = files.get(key, _ProfiledFile(name, program, []))
        usable = known.program if isinstance(known.program, Elf) else program
        files[key] = _ProfiledFile(known.name, usable, [*known.sampled, of_file])
    if not files:
        raise PagerError(f"{path}: it has no samples of a program; record a longer run")
    return Recorded(path, list(files.values()), others)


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


def _sampled(lines: Iterable[str]) -> tuple[dict[tuple[str, str], _Sampled], Counter[str]]:
    """By event and file, and the number of the other samples."""
    mappings, others = defaultdict[str, _Places](list), Counter[str]()
    found = defaultdict[tuple[str, str], _Sampled](_Sampled)
    for line in lines:
        if mapping := _MAPPING.search(line):
            start, size, offset = (int(number, 16) for number in mapping.groups()[1:4])
            mappings[mapping[1]] = [(start, size, offset, mapping[5]), *mappings[mapping[1]]]
        elif fork := _FORK.search(line):
            mappings[fork[1]] = mappings[fork[2]]
        elif sample := _SAMPLE.match(line):
            process, period, event, address, file = sample.groups()
            if (at := _offset(mappings[process], address, file)) is None:
                others["in the kernel" if "kernel" in file else "in no file"] += 1
            else:
                found[event, file].samples += 1
                found[event, file].periods[at] += int(period or 1)
            branches = _BRANCH.findall(line)[::-1]
            for name in {branch[1] for branch in branches if branch[1].startswith("/")}:
                _add_branches(branches, name, mappings[process], found[event, name].branches)
    return found, others


def _offset(mappings: _Places, address: str, file: str) -> int | None:
    """By the latest mapping of the file that holds the address."""
    at = int(address, 16)
    holding = (m for m in mappings if m[3] == file and 0 <= at - m[0] < m[1])
    return next((offset + at - start for start, _, offset, _ in holding), None)


def _add_branches(
    branches: Iterable[tuple[str, str, str, str]], file: str, mappings: _Places, trace: Trace
) -> None:
    """Between one branch and the next, the code ran straight on. A way through other files counts
    as one step, as it does for the exact tracer.
    """
    left = entered = None  # where control last left the file's straight line, and joined it
    for source_text, source_file, target_text, target_file in branches:
        source = _offset(mappings, source_text, file) if source_file == file else None
        if source is not None:
            if entered is not None and 0 <= source - entered < _LONGEST_STRETCH:
                trace.stretches[Stretch(entered, source + 1)] += 1
            left = source
        entered = _offset(mappings, target_text, file) if target_file == file else None
        if entered is not None and left is not None:
            trace.steps[Step(left, left + 1, entered)] += 1


def _identity(program: Elf) -> str:
    return program.build_id or str(hash(tuple(section.data for section in program.own_code)))


def _profiled(file: str, wanted: str, path: str) -> Elf | str:
    """The very file that ran. A later link may have replaced it, but perf keeps a copy."""
    cache = Path(os.environ.get("PERF_BUILDID_DIR") or Path.home() / ".debug", ".build-id")
    for place in (Path(file), cache / wanted[:2] / wanted[2:] / "elf"):
        try:
            program = elf.read(place) if place.is_file() else None
        except (OSError, PagerError):
            continue
        ours, theirs = (
            candidate[:_LONGEST_ID].ljust(_LONGEST_ID, "0")
            for candidate in (program.build_id if program else "", wanted)
        )
        if program and (
            ours == theirs if wanted else place.stat().st_mtime <= os.stat(path).st_mtime
        ):
            return program
    return (
        f"{file} is gone or has changed since it was recorded; record the plain build again, and "
        "keep the run with --save-profile"
    )


def _trace(sampled: Iterable[_Sampled], program: Elf) -> Trace:
    """At link-time addresses, without the PLT. A sample weighs as its period does, as in perf."""
    trace, sections = Trace(), program.own_code

    def shift(offset: int) -> int | None:
        return next(
            (s.address - s.offset for s in sections if 0 <= offset - s.offset < s.size), None
        )

    for part in sampled:
        period = part.periods.total() / max(part.samples, 1)
        for offset, weight in () if part.branches.steps else part.periods.items():
            if (by := shift(offset)) is not None and weight:
                trace.samples[offset + by] += max(round(weight / period), 1)
        for (first, end, _), count in part.branches.stretches.items():
            if (by := shift(first)) is not None:
                trace.stretches[Stretch(first + by, end + by)] += count
        for (source, end, target), count in part.branches.steps.items():
            if (by := shift(source)) is not None and (goal := shift(target)) is not None:
                trace.steps[Step(source + by, end + by, target + goal)] += count
    return trace
