"""What a compiler driver would do with a command. It shows that itself, with `-###`.

Every command that `link` stands before comes through here, so this imports next to nothing.
"""

import os
import re
import stat
from collections.abc import Iterator, Sequence
from io import BufferedRandom
from itertools import pairwise

ONLY_ONCE = "{} can be read only once, and the command must run several times"

# A job is a line that starts with a space. A word in quotes may hold anything, line ends too.
_WORD = r'"(?:[^"\\]|\\.)*"|[^\s"]+'
_JOB = rf"(?ms)^((?: (?:{_WORD}))+) *$"
_TAKE_AN_OPTION = ("-mllvm", "--mllvm", "-plugin-opt", "--plugin-opt")
_LINKERS = {"collect2", "ld", "ld64", "lld", "link", "mold"}


class Jobs:
    def __init__(self, status: int, said: str) -> None:
        self.said = said
        self.rejects_dry_run = bool(status) and "-###" in said and "\nTarget: " not in f"\n{said}"
        self.lacks_lld = "invalid linker name in argument '-fuse-ld=lld'" in said
        jobs = [] if status else list(_jobs(said))
        self.link = jobs.pop() if jobs and _is_link(jobs[-1]) else []
        self.compiles = jobs

    @property
    def clang_version(self) -> int:
        """It is 0 for another driver."""
        version = re.search(r"(?<!Apple )clang version (\d+)\.", self.said)
        return int(version[1]) if version else 0

    @property
    def output(self) -> str:
        if not any(word.startswith("@") for word in self.link):
            return output_in(self.link[1:])
        from pager.link.command.responses import with_responses

        return output_in(list(with_responses(self.link[1:], [])))


def dry_run(words: Sequence[str]) -> Jobs:
    """In the user's own environment: a wrapper such as sccache may start a server that stays."""
    with _unnamed_file() as file:
        streams = [
            (os.POSIX_SPAWN_DUP2, file.fileno(), 1),
            (os.POSIX_SPAWN_DUP2, file.fileno(), 2),
            (os.POSIX_SPAWN_OPEN, 0, os.devnull, os.O_RDONLY, 0),
        ]
        child = os.posix_spawnp(
            words[0], extended(words, ["-###"]), os.environ, file_actions=streams
        )
        _, status = os.waitpid(child, 0)
        file.seek(0)
        return Jobs(status, os.fsdecode(file.read()))


def extended(words: Sequence[str], flags: Sequence[str]) -> tuple[str, ...]:
    """With flags that come last, and so win. Clang takes all that follows `--` for inputs."""
    end = words.index("--") if "--" in words else len(words)
    return (*words[:end], *flags, *words[end:])


def output_in(arguments: Sequence[str]) -> str:
    """The output's path in a linker's arguments. Long options that start with an o need two dashes,
    so -oNAME is clear.
    """
    output = "a.out"
    for before, word in pairwise(["", *arguments]):
        if before in ("-o", "--output"):
            output = word
        elif word.startswith("--output="):
            output = word.partition("=")[2]
        elif word.startswith("-o") and word != "-o" and before not in _TAKE_AN_OPTION:
            output = word[2:]
    return output


def is_read_once(word: str) -> bool:
    path = re.split("[=,@]", word)[-1]
    if re.fullmatch(r"/dev/stdin|/(dev|proc/self)/fd/\d+", path):
        return True
    return os.path.exists(path) and stat.S_ISFIFO(os.stat(path).st_mode)


def _unnamed_file() -> BufferedRandom:
    """Unlike a pipe, it need not be closed by every process that the driver starts."""
    if hasattr(os, "memfd_create"):
        return open(os.memfd_create("jobs"), "w+b")
    from tempfile import TemporaryFile

    return TemporaryFile()


def _jobs(said: str) -> Iterator[list[str]]:
    for line in re.findall(_JOB, said):
        words = re.findall(_WORD, line, re.DOTALL)
        if words != ["(in-process)"]:
            yield [_unquoted(word) for word in words]


def _unquoted(word: str) -> str:
    if word[0] != '"':
        return word
    return re.sub(r"(?s)\\(.)", r"\1", word[1:-1]) if "\\" in word else word[1:-1]


def _is_link(job: list[str]) -> bool:
    """A linker of any name is known by -m, which gives the kind of ELF file."""
    name = os.path.basename(job[0]).replace(".", "-")
    return "-m" in job or not _LINKERS.isdisjoint(name.split("-"))
