"""`--prefetch` and `--time`."""

import json
import os
import re
import shutil
import tempfile
from pathlib import Path

import pytest

from pager.link.prefetching.ranges import merged
from pager.model.link_facts import Times
from pager.runs.timing import Start, compared, dropped
from tests.link.support import both, link, readelf, symbols, system_clang, written
from tests.support import pager, run, tool

KIB = 1024
# It reads one byte in the middle of a table of 4 MiB.
PROGRAM = """#include <errno.h>
#include <stdio.h>
const char table[4 << 20] = {1};
volatile int middle = 2 << 20;
__attribute__((constructor(101))) static void first(void) { printf("first %d ", errno); }
__attribute__((constructor)) static void second(void) { printf("second "); }
int main(void) { printf("%d %p\\n", table[middle], table + middle); }"""


def asked(said):
    """The pages of each request that strace or qemu printed."""
    rows = re.findall(r"madvise\((\w+), ?(\d+), ?(?:MADV_WILLNEED|3)\b", said)
    assert all(0 < int(size) <= 128 * KIB for _, size in rows)
    return {page for at, size in rows for page in range(int(at, 16), int(at, 16) + int(size), 4096)}


def require_requests(program):
    """Its code and the byte that it reads are asked for, and a refusal changes nothing."""
    refused = ("-e", "trace=madvise", "-e", "inject=madvise:error=EPERM")
    done = run(tool("strace"), *refused, program)
    *words, read = done.stdout.split()
    assert words == ["first", "0", "second", "0"]
    pages, at = asked(done.stderr), symbols(program)
    bias = int(read, 16) - (2 << 20) - at["table"]
    assert {int(read, 16) & -4096, (bias + at["main"]) & -4096} <= pages
    assert (int(read, 16) - (1 << 20)) & -4096 not in pages


@pytest.mark.parametrize(
    "flags",
    [
        ("-fuse-ld=lld", "-Wl,--gc-sections"),
        ("-fuse-ld=lld", "-static-pie", "-fcf-protection"),
        ("-fuse-ld=bfd", "-no-pie"),
    ],
    ids=" ".join,
)
def test_a_program_asks_for_its_code_and_the_data_that_it_reads(tmp_path, flags):
    tool("valgrind")
    command = (system_clang(), "-O1", *flags, written(tmp_path, "a.c", PROGRAM))
    options = ("--prefetch", "--startup", "{}")
    plain, paged, report = both(tmp_path, *command, options=options)
    require_requests(paged)
    assert 0 < report["prefetched"] < 2 << 20
    names = (re.findall(r"\w+(?:@.*)?$", readelf(p, "--dyn-syms"), re.M) for p in (plain, paged))
    assert sorted(next(names)) == sorted(next(names))


def test_whole_functions_from_the_native_tracer_and_the_kept_files(tmp_path):
    run(
        tool("gcc"),
        "-O1",
        "-ffunction-sections",
        "-c",
        written(tmp_path, "a.c", PROGRAM),
        cwd=tmp_path,
    )
    options = ("--prefetch", "--startup", "{}", "--tracer", "native", "--keep", "kept")
    paged, _ = link(tmp_path, "gcc", "-Wl,--build-id=none", "a.o", options=options)
    require_requests(paged)
    made = paged.read_bytes()
    run("kept/commands.sh", cwd=tmp_path)
    assert paged.read_bytes() == made


def test_a_stripped_library_from_an_order_file(tmp_path):
    text = PROGRAM.replace("4 << 20", "1 << 20").replace("2 << 20", "9").replace("main", "work")
    command = (system_clang(), "-O1", "-shared", "-fPIC", "-s", written(tmp_path, "a.c", text))
    written(tmp_path, "order", "work\n")
    link(tmp_path, *command, options=("--prefetch", "--profile", "order"), name="liba.so")
    host = written(tmp_path, "host.c", "void work(void); int main(void) { work(); }")
    run(system_clang(), host, tmp_path / "liba.so", "-o", tmp_path / "host")
    done = run(tool("strace"), "-e", "trace=madvise", tmp_path / "host")
    assert done.stdout.startswith("first 0 second 0")
    assert int(done.stdout.split()[-1], 16) + (1 << 19) & -4096 in asked(done.stderr)


def test_aarch64(tmp_path):
    tool("aarch64-linux-gnu-gcc", "g++-aarch64-linux-gnu")
    flags = ("--target=aarch64-linux-gnu", "-fuse-ld=lld", "-O1", "-mbranch-protection=bti")
    source = written(tmp_path, "a.c", PROGRAM.replace("4 << 20", "1 << 20").replace("2 << 20", "9"))
    written(tmp_path, "order", "main\n")
    paged, _ = link(
        tmp_path, system_clang(), *flags, source, options=("--prefetch", "--profile", "order")
    )
    done = run(tool("qemu-aarch64", "qemu-user"), "-L", "/usr/aarch64-linux-gnu", "-strace", paged)
    assert done.stdout.startswith("first 0 second 0")
    table = int(done.stdout.split()[-1], 16) & -4096
    assert set(range(table, table + (1 << 20), 4096)) <= asked(done.stderr)


def test_without_a_start_up_run_it_says_so(tmp_path):
    command = (system_clang(), written(tmp_path, "a.c", "int main(void) {}"))
    said = pager("link", "--prefetch", "--strategy", "ocp", "--", *command, cwd=tmp_path).stderr
    assert "there is no start-up run" in said and "__ocp_prefetch" not in symbols(
        tmp_path / "a.out"
    )
    assert "give --startup" in pager("link", "--time", "--", *command, status=2).stderr


def test_no_page_is_asked_for_twice_and_gaps_are_joined_as_needed():
    stages = [[(0, 10), (8 * KIB, 1), (512 * KIB, 4097)], [(4 * KIB, 12 * KIB), (3 << 30, 1)]]
    assert merged(stages, 0, 9, 4 * KIB) == [
        (0, 12 * KIB),
        (512 * KIB, 8 * KIB),
        (12 * KIB, 4 * KIB),
    ]
    assert merged(stages, 0, 2, 4 * KIB) == [(0, 520 * KIB)]


def test_many_relocations_are_the_next_step(tmp_path):
    text = "int x; int *volatile table[] = {[0 ... 9999] = &x}; int main(void) { return !*table; }"
    written(tmp_path, "order", "main\n")
    command = ("--", system_clang(), "-fuse-ld=lld", written(tmp_path, "a.c", text))
    words = ("link", "--strategy", "ocp", "--profile", "order", *command)
    said = pager(*words, cwd=tmp_path).stdout
    assert "-z,pack-relative-relocs" in said and "2.36" in said and " 58 pages" in said
    assert "relocs" not in pager(*words, "-Wl,-z,pack-relative-relocs", cwd=tmp_path).stdout


def times(shares):
    return compared([[Start(0, 2, 0, 0), Start(0, 2 * share, 0, 0)] for share in shares], 1)


def test_the_spread_is_the_sign_tests():
    assert times([0.5] * 7) == Times(2, 1, None)  # 1 in 64 that all seven lie on one side
    assert times([0.25, *[0.5] * 6, 0.625]) == Times(2, 1, 0.5)
    assert times([0.125, 0.25, *[0.5] * 9, 2]).spread == 0.5  # of twelve, one may lie outside
    assert times([0.5] * 8).differ and not times([*[0.5] * 7, 1.25]).differ


@pytest.mark.parametrize("is_in_memory", [False, True])
def test_both_programs_are_timed_at_the_outputs_path_and_one_is_left(tmp_path, is_in_memory):
    """The program sleeps unless it has the mark of a paged one."""
    tool("valgrind")
    script = 'grep -q "ocp-pager 0" "$1" || sleep 0.05; "$1"'
    folder = Path(tempfile.mkdtemp(dir="/dev/shm")) if is_in_memory else tmp_path
    try:
        written(folder, "run.sh", script)
        command = (system_clang(), written(folder, "a.c", "int main(void) {}"), "-o", "app")
        options = ("--time", "--startup", "sh run.sh {}", "--strategy", "ocp", "--json", "r.json")
        said = pager("link", *options, "--", *command, cwd=folder).stdout.splitlines()
        (timed,) = json.loads((folder / "r.json").read_text())["start_time"]
        assert sorted(os.listdir(folder)) == ["a.c", "app", "r.json", "run.sh"]
        assert b"ocp-pager 0" in (folder / "app").read_bytes()
        assert timed["cache"]["before"] >= 0.05 and said[1].startswith("`sh run.sh app` from disk")
        assert ("cannot drop" in said[1]) == (timed["disk"] is None) != dropped(folder / "a.c")
        assert timed["disk"] is None or not is_in_memory
    finally:
        shutil.rmtree(folder)


@pytest.mark.parametrize(
    ("test", "words"),
    [("mkdir once", "fails when it is run again"), ('! grep -q "ocp-pager 0" $0', "not paged")],
)
def test_a_run_that_fails_when_it_is_timed(tmp_path, test, words):
    tool("valgrind")
    options = ("--time", "--startup", f"sh -c '$0 && {test}' {{}}", "--strategy", "ocp")
    command = (system_clang(), written(tmp_path, "a.c", "int main(void) {}"))
    done = pager("link", *options, "--", *command, cwd=tmp_path)
    assert words in done.stdout + done.stderr and not list(tmp_path.glob(".ocp*"))
    assert (b"ocp-pager 0" in (tmp_path / "a.out").read_bytes()) == (words != "not paged")
