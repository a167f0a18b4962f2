"""Once the reference is linked, no fault of ours takes it away, and one can tell what happened."""

import os
import re
import subprocess
import sys
from importlib import metadata

import pytest

from tests.link.support import objects, readelf, system_clang, written
from tests.support import SAMPLES, pager, run, tool
from tests.test_faults import has_ended

# Runs ocp-pager with one of its functions broken, after that has done its work.
BREAKER = """import builtins, importlib, sys
from pager.cli import commands
module, _, name = sys.argv.pop(1).rpartition(".")
owner, error = importlib.import_module(f"pager.{module}"), eval(sys.argv.pop(1))
working = getattr(owner, name)
def broken(*arguments, **options):
    working(*arguments, **options)
    raise error
setattr(owner, name, broken)
commands.main()
"""
BUG, FULL = "KeyError(7)", "OSError(28, 'No space left on device')"
STEPS = [
    ("link.reference.set_aside", FULL),
    ("link.link_with_maps.run", BUG),
    ("binary.link_map.read", BUG),
    ("link.reference.with_block_map", FULL),
    ("link.counts.make_runs", FULL),
    ("link.steps.first_plan", BUG),
    ("link.steps.attempt", "MemoryError()"),
    ("link.verdict.regression", BUG),
    ("report.document.link_json", BUG),
]
SIDES = ("-g", "-gsplit-dwarf", "-fstack-usage", "-Wl,-Map=app.map,--dependency-file=app.d")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(("step", "error"), STEPS)
def test_whichever_step_fails_the_reference_and_its_side_files_stay(tmp_path, step, error):
    tool("valgrind")
    main = objects(tmp_path, {"main.c": "int f(int); int main(int n) { return f(n - 1); }"})
    written(tmp_path, "f.c", "volatile int v; int f(int n) { while (n--) v += n; return v; }")
    command = (system_clang(), "-O2", "-fuse-ld=lld", *SIDES, *main, "f.c", "-o", "app")
    run(*command, cwd=tmp_path)
    plain = contents(tmp_path)
    written(tmp_path, "app", "earlier")
    options = ("--train", "{}", "--strategy", "refined", "--json", "json", "--report", "report")
    done = run(
        sys.executable, "-c", BREAKER, step, error, "link", *options, "--", *command, cwd=tmp_path
    )
    left = contents(tmp_path)
    assert "app is linked but not paged: " in done.stderr and "Traceback" not in done.stderr
    assert left.pop("report").decode() == done.stderr.removeprefix("ocp-pager: ")
    # These two name the object that the driver made, whose name is new each time.
    assert b"main.o" in left.pop("app.d") and b"ocp" not in left.pop("app.map")
    assert left == {name: data for name, data in plain.items() if name not in ("app.d", "app.map")}


def test_a_link_runs_even_if_we_cannot_start_on_it(tmp_path):
    command = (system_clang(), SAMPLES / "tiny.c", "-o", "app")
    words = ("cli.link.examine", FULL, "link", "--report", "report", "--", *command)
    run(sys.executable, "-c", BREAKER, *words, cwd=tmp_path)
    assert "No space left" in (tmp_path / "report").read_text() and run(tmp_path / "app").stdout


def test_a_run_that_fails_brings_back_the_earlier_side_files_too(tmp_path):
    tool("valgrind")
    written(tmp_path, "a.c", "int main(void) { return 3; }")
    for name in ("app", "app-a.gcno", "app.map"):
        written(tmp_path, name, "earlier")
    earlier, gcc = contents(tmp_path), tool("gcc", "build-essential")
    command = (gcc, "-ftest-coverage", "-fstack-usage", "-Wl,-Map=app.map", "a.c", "-o", "app")
    pager("link", "--train", "{}", "--", *command, cwd=tmp_path, status=1)
    assert contents(tmp_path) == earlier


def test_the_coverage_notes_of_a_stripped_program_are_its_own(tmp_path):
    tool("valgrind")
    command = (tool("gcc", "build-essential"), "-O1", "--coverage", "-s", SAMPLES / "tiny.c")
    pager("link", "--train", "{}", "--strategy", "ocp", "--", *command, "-o", "app", cwd=tmp_path)
    (tmp_path / "app-tiny.gcda").unlink()
    run(tmp_path / "app")
    assert "mismatch" not in run("gcov", "-n", "app-tiny.gcda", cwd=tmp_path).stderr


def test_the_link_by_lld_after_gnu_lds_failure_is_not_heard(tmp_path):
    made = objects(tmp_path, {"a.c": "int main(void) { return 0; }"}, "-flto")
    done = pager("link", "--", system_clang(), "-v", *made, cwd=tmp_path)
    assert done.stderr.count("Target: ") == 1 and b"LLD" in (tmp_path / "a.out").read_bytes()


@pytest.mark.parametrize("flags", [["-fuse-ld=lld", "-s"], ["-fuse-ld=bfd", "-Wl,--gc-sections"]])
def test_a_paged_program_alone_has_our_name_in_its_comment(tmp_path, flags):
    command = ("--", system_clang(), "-O2", *flags, SAMPLES / "tiny.c")
    done = pager("link", "--strategy", "ocp", "--report", "report", *command, cwd=tmp_path)
    signature = f"ocp-pager {metadata.version('ocp-pager')}"
    assert signature in readelf(tmp_path / "a.out", "-p", ".comment")
    assert (tmp_path / "report").read_text("utf-8").endswith(done.stdout) and done.stdout
    pager("link", *command, "-fuse-ld=gold", cwd=tmp_path)
    assert b"ocp-pager" not in (tmp_path / "a.out").read_bytes()


@pytest.mark.parametrize("shows", ["", "Target: x86_64"])
def test_a_driver_that_hides_its_link_is_named(tmp_path, shows):
    script = (
        f'#!/bin/sh\ncase "$*" in *-###*) echo {shows}; exit;; esac\nexec {system_clang()} "$@"'
    )
    written(tmp_path, "cc", script).chmod(0o755)
    words = ("link", "--report", "report", "--", "./cc", SAMPLES / "tiny.c", "-o", "app")
    assert not pager(*words, "-c", cwd=tmp_path).stderr and not (tmp_path / "report").exists()
    assert "./cc does not show its link" in pager(*words, cwd=tmp_path).stderr
    assert "not paged" in (tmp_path / "report").read_text() and run(tmp_path / "app").stdout
    assert not pager(*words, "-dumpversion", cwd=tmp_path).stderr
    assert "a.out is linked but not paged" in pager(*words[:-2], cwd=tmp_path).stderr


@pytest.mark.parametrize(("stream", "flags"), [("stdout", []), ("stderr", ["-fuse-ld=gold"])])
def test_a_program_stays_though_nothing_can_be_printed(tmp_path, stream, flags):
    command = (system_clang(), "-O2", *flags, SAMPLES / "tiny.c")
    with open("/dev/full", "w") as full:
        words = (sys.executable, "-m", "pager", "link", "--strategy", "ocp", "--", *command)
        subprocess.run(words, cwd=tmp_path, check=True, **{stream: full})
    assert (b"ocp-pager" in (tmp_path / "a.out").read_bytes()) == (stream == "stdout")


@pytest.mark.parametrize(("named", "file"), [(".", "app.map"), ("%", "app.map"), ("%.m", "app.m")])
def test_a_map_that_gnu_ld_names_itself_is_among_the_side_files(tmp_path, named, file):
    made = objects(tmp_path, {"a.c": "int main(void) { return 0; }"})
    command = ("--", system_clang(), "-fuse-ld=bfd", *made, f"-Wl,-Map={named}", "-o", "app")
    written(tmp_path, file, "earlier")
    tool("valgrind")
    pager("link", "--train", "false {}", *command, cwd=tmp_path, status=1)
    assert (tmp_path / file).read_text() == "earlier"
    run(*command[1:], cwd=tmp_path)
    assert "main" in (tmp_path / file).read_text()


def test_a_script_made_from_gnu_lds_own_is_paged(tmp_path):
    own = run(tool("ld.bfd", "binutils"), "--verbose", "-pie").stdout.split("=" * 50)[1]
    script = written(tmp_path, "own.ld", own)
    command = (system_clang(), "-O2", "-fuse-ld=bfd", "-T", script, SAMPLES / "tiny.c")
    pager("link", "--strategy", "ocp", "--", *command, cwd=tmp_path)
    assert b"ocp-pager" in (tmp_path / "a.out").read_bytes() and run(tmp_path / "a.out").stdout


def test_lld_under_another_name_still_tells_its_inputs(tmp_path):
    (tmp_path / "ld").symlink_to(tool("ld.lld-22", "lld-22"))
    (made,) = objects(tmp_path, {"a.c": "int main(void) { return 0; }"})
    words = ("link", "--json", made, "--", tool("gcc", "build-essential"), "-B.", made)
    assert "is an input" in pager(*words, cwd=tmp_path, status=1).stderr


@pytest.mark.parametrize(
    "flags",
    [
        ["-Wl,-M"],
        ["-shared", "-fPIC", f"-Wl,--version-script={os.path.dirname(__file__)}/programs/versions"],
        ['-DRULE=__asm__ volatile(".cfi_escape 0x2f, 0x0b, 0x01");'],
    ],
    ids=["printed map", "versions without a soname", "rare unwind rule"],
)
def test_these_are_no_reason_to_refuse(tmp_path, flags):
    source = """#ifndef RULE\n#define RULE\n#endif
        volatile int v; int main(int n) { RULE while (n--) v += v % 3 ? v * n / 7 : v / n; }"""
    command = (system_clang(), "-O2", "-fuse-ld=lld", *flags, written(tmp_path, "a.c", source))
    pager("link", "-m", 64, "--strategy", "refined", "--", *command, cwd=tmp_path)
    assert b"ocp-pager" in (tmp_path / "a.out").read_bytes()


def test_which_sections_thread_local_zeros_seem_to_cover_means_nothing():
    from pager.binary.elf import ALLOCATED, Section, Segment
    from pager.link.checking.structure import _holds

    bss = Section(".bss", "SHT_NOBITS", ALLOCATED, 0x1010, 0, 8, 1, 0, 0, memoryview(b""))
    covering = [Segment(kind, 6, 0, 0x1000, 0x100, 1) for kind in ("PT_LOAD", "PT_TLS")]
    assert [_holds(segment, bss) for segment in covering] == [True, False]


def test_a_call_by_way_of_a_library_is_not_among_the_worst_crossings(tmp_path):
    tool("valgrind")
    source = """#include <stdlib.h>
        static int order(const void *a, const void *b) { return *(int *)a - *(int *)b; }
        __attribute__((noinline)) void own(int *v) { v[0] = v[1] + 1; }
        int main(void) { int v[2] = {2, 1};
          for (int i = 0; i < 99; i++) qsort(v, 2, 4, order), own(v); }"""
    flags = ("-O1", "-falign-functions=64", "-fuse-ld=lld", written(tmp_path, "a.c", source))
    options = ("-m", 64, "--strategy", "input", "--train", "{}")
    said = pager("link", *options, "--", system_clang(), *flags, cwd=tmp_path).stdout
    called = re.findall(r" call .* of (\w+)\(\)$", said, re.MULTILINE)
    assert "own" in called and not {"order", "_init", "main"} & set(called)


def test_a_server_that_a_run_leaves_behind_is_ended(tmp_path):
    tool("valgrind")
    source = """#include <stdio.h>\n#include <unistd.h>
        int main(void) { int child = fork(); if (!child) { setsid(); pause(); }
          fprintf(fopen("pid", "w"), "%d", child); sleep(1); return 1; }"""
    command = (system_clang(), written(tmp_path, "a.c", source))
    pager("link", "--train", "{}", "--", *command, cwd=tmp_path, status=1)
    assert has_ended((tmp_path / "pid").read_text())
