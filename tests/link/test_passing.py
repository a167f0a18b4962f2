"""A build system sees the compiler alone, wherever `link` is not to page."""

import os
import sys

import pytest

from tests.link.support import is_split, system_clang, written
from tests.support import SAMPLES, pager, run, tool

SEVEN = "int main(void) { return 7; }"
C_LOCALE = {"PATH": os.environ["PATH"]}


@pytest.mark.parametrize("compiler", ["clang-22", "gcc"])
@pytest.mark.parametrize(
    "words",
    [
        "--version",
        "-print-search-dirs",
        "-dumpversion",
        "-E a.c",
        "-S a.c -o -",
        "-Wl,--version -Wl,--no-such-flag",
        "none.c",
        "a.c -o none/a",
        "--no-such-flag a.c",
        "-x c - -o /dev/null",
        "-x c -c /dev/stdin -Wall -o a.o",
    ],
)
def test_a_command_that_pages_nothing_prints_and_ends_as_without_us(tmp_path, compiler, words):
    written(tmp_path, "a.c", SEVEN)
    options = {"cwd": tmp_path, "input": "int main(void) { int unused; return lost(); }"}
    options["env"] = C_LOCALE  # in which GCC's quotation marks show if Python has changed it
    plain = run(tool(compiler), *words.split(), status=None, **options)
    done = pager("link", "--", compiler, *words.split(), status=plain.returncode, **options)
    assert done.stdout == plain.stdout
    assert [line for line in done.stderr.splitlines() if "/tmp" not in line] == [
        line for line in plain.stderr.splitlines() if "/tmp" not in line
    ]


@pytest.mark.parametrize(
    ("only", "is_paged"),
    [
        (["--only", "app"], True),
        (["--only=lib*", "--only", "a?[a-z]"], True),
        (["--only", "bin/app"], True),
        (["--only", "ap"], False),
        (["--only", "b*"], False),
        (["-m64", "--only", "lib/app"], False),
    ],
    ids=str,
)
def test_only_the_outputs_that_match_are_paged(tmp_path, only, is_paged):
    (tmp_path / "bin").mkdir()
    command = (system_clang(), SAMPLES / "tiny.c", "-o", "bin/app")
    done = pager("link", "-m", 64, *only, "--", *command, cwd=tmp_path)
    assert is_split(tmp_path / "bin" / "app") == bool(done.stdout) == is_paged and not done.stderr


def test_a_command_that_is_just_run_loads_no_library(tmp_path):
    command = ("link", "--only", "app", "--", system_clang(), SAMPLES / "tiny.c")
    done = run(sys.executable, "-X", "importtime", "-m", "pager", *command, cwd=tmp_path)
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "pager.cli.passing" in loaded and not loaded & {"click", "dataclasses", "subprocess"}


def test_the_first_link_has_the_users_environment_and_descriptors(tmp_path):
    spy = 'case "$*" in *-Xlinker*|*-###*) ;; *) env >&3; echo said;; esac\nexec "$@"\n'
    written(tmp_path, "spy.sh", spy)
    command = ("sh", "spy.sh", system_clang(), SAMPLES / "tiny.c")
    for name, before in (("plain", ()), ("paged", (sys.executable, "-m", "pager", "link", "--"))):
        words = ("sh", "-c", f'exec "$@" 3>{name}', "sh", *before, *command)
        assert run(*words, cwd=tmp_path, env=C_LOCALE).stdout.count("said") == 1
    assert (tmp_path / "paged").read_text() == (tmp_path / "plain").read_text() != ""


def test_a_link_that_fails_has_its_own_words_and_status(tmp_path):
    written(tmp_path, "cc.sh", 'case "$*" in *-###*) exec "$@";; esac\necho no >&2; exit 5\n')
    done = pager(
        "link", "--", "sh", "cc.sh", system_clang(), SAMPLES / "tiny.c", cwd=tmp_path, status=5
    )
    assert (done.stdout, done.stderr) == ("", "no\n")


def test_a_slow_link_shows_no_progress_in_a_pipe(tmp_path):
    written(tmp_path, "cc.sh", 'case "$*" in *-Map=*) sleep 2.5;; esac\nexec "$@"\n')
    command = ("sh", "cc.sh", system_clang(), "-ffunction-sections", SAMPLES / "tiny.c")
    done = pager("link", "--", *command, cwd=tmp_path)
    assert "Inter-page" in done.stdout and not done.stderr


def test_a_program_that_is_no_driver_is_run_with_a_word(tmp_path):
    done = pager("link", "--", tool("ld", "binutils"), "-v", cwd=tmp_path)
    assert "GNU ld" in done.stdout and "neither clang nor GCC" in done.stderr
