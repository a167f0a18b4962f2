"""`--profile` with a run of an ordinary build: from `measure`, `perf`, BOLT, or an order file."""

import json
import os
import re
import sys
from itertools import pairwise

import pytest

from tests.link.support import both, compiled_blocks, is_split, link, symbols, system_clang, written
from tests.support import SAMPLES, pager, run, tool

CALLS = """#include <stdlib.h>
    static volatile int total;
    #define APART __attribute__((noinline))
    APART static void odd(int n) { total += n; }
    APART static void even(int n) { total -= n; }
    APART void never(void) { total = 9; }
    APART void work(int n) { %s
      if (n %% 3) { odd(n); total++; } else { even(n); total--; total *= 3; } }
    int main(int n, char **v) { for (int i = atoi(v[1]); i > 0; i--) work(i); }"""


@pytest.fixture
def command(tmp_path):
    """It has been linked to `plain`."""
    words = (system_clang(), "-O2", "-fuse-ld=lld", written(tmp_path, "a.c", CALLS % "").name)
    run(*words, "-o", "plain", cwd=tmp_path)
    return words


def entries(report):
    return {b["function"]: b["count"] for b in report["blocks"] if b["id"].endswith(":0")}


def jumps(report, kind):
    """By the functions at both ends."""
    found = {}
    for jump in (jump for jump in report["jumps"] if jump["kind"] == kind and jump["count"]):
        ends = jump["from"].rpartition(":")[0], jump["to"].rpartition(":")[0]
        found[ends] = found.get(ends, 0) + jump["count"]
    return found


def refusal(folder, command, profile):
    return pager("link", "--profile", profile, "--", *command, cwd=folder, status=1).stderr


@pytest.mark.parametrize("flags", [[], ["-flto=thin"]], ids=["own sections", "lto"])
def test_a_measured_run_gives_the_counts_that_training_does(tmp_path, flags):
    """Without LTO, the ordinary build has shorter tail calls than the link with maps."""
    tool("valgrind")
    command = (system_clang(), "-O2", "-fuse-ld=lld", *flags, SAMPLES / "vm.c")
    run(*command, "-o", "plain", cwd=tmp_path)
    pager("measure", "--save-startup", "run.json", "--", "./plain", cwd=tmp_path)
    _, trained = link(tmp_path, *command, options=("-m", 256, "--startup", "{}"))
    _, report = link(tmp_path, *command, options=("-m", 256, "--profile", "run.json"))
    assert report["notes"][0].startswith("100% ") and report["counts"] == "measured"
    for key in ("jumps", "startup", "crossings"):
        assert report[key] == trained[key]


def test_a_measured_run_of_a_library(tmp_path):
    tool("valgrind")
    library = (system_clang(), "-O2", "-fPIC", "-shared", written(tmp_path, "a.c", CALLS % ""))
    run(*library, "-o", "liba.so", cwd=tmp_path)
    host = written(tmp_path, "b.c", "void work(int); int main(void) { work(1), work(2), work(3); }")
    run(system_clang(), host, "./liba.so", "-o", "host", cwd=tmp_path)
    pager("measure", "--in", "liba.so", "--save-profile", "run.json", "--", "./host", cwd=tmp_path)
    _, report = link(tmp_path, *library, name="liba.so", options=("--profile", "run.json"))
    assert [entries(report)[name] for name in ("work", "odd", "even")] == [3, 2, 1]
    assert "startup" not in report


def test_a_stale_run_says_how_much_is_used_and_another_programs_is_refused(tmp_path, command):
    tool("valgrind")
    pager("measure", "--save-profile", "run.json", "--", "./plain", 900, cwd=tmp_path)
    written(tmp_path, "a.c", CALLS % "if (total == 123456) never();")
    _, report = link(tmp_path, *command, options=("--profile", "run.json"))
    assert "changed: 1;" in report["notes"][0] and not report["notes"][0].startswith("100%")
    assert (entries(report)["odd"], entries(report)["even"]) == (600, 300)
    other = (system_clang(), "-O2", SAMPLES / "tiny.c")
    assert "mostly a run of other code" in refusal(tmp_path, other, "run.json")


def test_the_branches_of_a_changed_function_are_inferred_and_called_so(tmp_path):
    """`call` is the interpreter's loop, and has most of the counts."""
    tool("valgrind")
    command, text = (system_clang(), "-O2", "vm.c"), (SAMPLES / "vm.c").read_text()
    written(tmp_path, "vm.c", text)
    run(*command, "-o", "plain", cwd=tmp_path)
    pager("measure", "--save-profile", "run.json", "--", "./plain", cwd=tmp_path)
    edit = r'\g<0> if (getenv("TRACE")) puts("call");'
    written(tmp_path, "vm.c", re.sub(r"(?m)^static .* call\(.*{$", edit, text))
    *programs, report = both(tmp_path, *command, options=("-m", "1K", "--profile", "run.json"))
    before, after = (
        json.loads(pager("measure", "-m", "1K", "--json", "-", "--", own).stdout)["crossings"]
        for own in programs
    )
    assert report["counts"] == "sampled" and "changed: 1;" in report["notes"][0]
    assert after < before / 2 and report["crossings"]["before"] == pytest.approx(before, rel=0.5)


def test_a_run_of_another_main_is_refused(tmp_path, command):
    tool("valgrind")
    text = "int main(void) { for (volatile int n = 0; n < 9999; n++); }"
    run(system_clang(), "-O2", written(tmp_path, "b.c", text), "-o", "other", cwd=tmp_path)
    pager("measure", "--save-profile", "run.json", "--", "./other", cwd=tmp_path)
    assert "mostly a run of other code" in refusal(tmp_path, command, "run.json")


def test_a_run_that_fails_does_not_replace_a_saved_one(tmp_path):
    tool("valgrind")
    run(system_clang(), written(tmp_path, "a.c", "int main(void) { return 3; }"), cwd=tmp_path)
    saved = written(tmp_path, "run.json", "{}")
    done = pager("measure", "--save-profile", saved, "--", "./a.out", cwd=tmp_path, status=1)
    assert "no run is saved" in done.stderr and saved.read_text() == "{}"


def test_a_stripped_program_is_refused_before_it_runs(tmp_path, command):
    tool("valgrind")
    run(*command, "-s", "-o", "bare", cwd=tmp_path)
    done = pager("measure", "--save-profile", "run.json", "--", "./bare", cwd=tmp_path, status=1)
    assert "stripped" in done.stderr and not (tmp_path / "run.json").exists()


def test_perf_data_of_several_processes_outlives_the_program_that_it_was_of(tmp_path, command):
    env = {**os.environ, "HOME": str(tmp_path)}  # where perf keeps its copies
    record = (
        tool("perf", "linux-perf"),
        "record",
        "-o",
        "perf.data",
        "-e",
        "cpu-clock",
        "-F",
        20000,
    )
    os.rename(tmp_path / "plain", tmp_path / "paged")
    if run(
        *record,
        "sh",
        "-c",
        "./paged 20000000 & ./paged 20000000; wait",
        cwd=tmp_path,
        env=env,
        status=None,
    ).returncode:
        pytest.skip("needs kernel.perf_event_paranoid at 2 or less")
    options = ("-m", 64, "--profile", "perf.data")
    first, second = (link(tmp_path, *command, options=options, env=env)[1] for _ in range(2))
    assert first == second and first["counts"] == "sampled"
    assert jumps(first, "call")["work", "odd"] > 1000 < jumps(first, "return")["odd", "work"]
    assert not entries(first)["never"]
    done = pager(
        "link", *options, "--", *command, cwd=tmp_path, status=1, env={**env, "HOME": "/none"}
    )
    assert "has changed since it was recorded" in done.stderr


FAKE_PERF = """#!{python}
import sys
said = {{"evlist": "cycles: sample_type: IP|BRANCH_STACK", "script": open("script").read()}}
print(said.get(sys.argv[1], ""))
"""


def test_branch_records_made_from_an_exact_trace(tmp_path, command):
    """gdb steps through the program, and its taken branches are written as `perf script` does."""
    script = ["tbreak work", "run", "info proc mappings", "set $n = 0", "while $n++ < 600"]
    script += ['printf "at %lx\\n", $pc', "x/2i $pc", "stepi", "end"]
    written(tmp_path, "steps", "\n".join(script) + "\n")
    said = run(
        tool("gdb"), "-batch", "-nx", "-x", "steps", "--args", "./plain", 900, cwd=tmp_path
    ).stdout
    plain, rows = tmp_path / "plain", [line.split() for line in said.splitlines()]
    start, _, size, offset = next(row[:4] for row in rows if row[-2:] == ["r-xp", str(plain)])
    steps = [
        (int(row[1], 16), int(rows[n + 2][0].rstrip(":"), 16))
        for n, row in enumerate(rows)
        if row[:1] == ["at"]
    ]
    taken = [(at, to) for (at, end), (to, _) in pairwise(steps) if to != end]
    records = "".join(f" {a:#x}({plain})/{b:#x}({plain})/P/-/-/0 " for a, b in reversed(taken))
    mapping = f"7 PERF_RECORD_MMAP2 7/7: [{start}({size}) @ {offset} fe:00 1 0]: r-xp {plain}"
    written(tmp_path, "script", f"{mapping}\n 7 cycles:    {taken[-1][1]:x} ({plain}){records}\n")
    written(tmp_path, "perf", FAKE_PERF.format(python=sys.executable)).chmod(0o755)
    written(tmp_path, "perf.data", "PERFILE2")
    env = {**os.environ, "PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}"}
    _, report = link(tmp_path, *command, options=("--profile", "perf.data"), env=env)
    for name in ("odd", "even"):
        calls = sum(to % 4096 == symbols(plain)[name] % 4096 for _, to in taken)
        assert jumps(report, "call")["work", name] == calls > 5
        assert calls - 1 <= jumps(report, "return")[name, "work"] <= calls
    assert report["counts"] == "sampled"


def test_the_fdata_that_bolt_writes(tmp_path, command):
    tool("valgrind")
    command = (*command, "-no-pie", "-fno-pic")
    run(*command, "-Wl,--emit-relocs", "-o", "plain", cwd=tmp_path)
    counting = ("-instrument", f"-instrumentation-file={tmp_path / 'a.fdata'}", "-o", "counting")
    run(tool("llvm-bolt-22", "bolt-22"), "plain", *counting, cwd=tmp_path)
    run("./counting", 900, cwd=tmp_path)
    _, report = link(tmp_path, *command, options=("--profile", "a.fdata"))
    _, trained = link(tmp_path, *command, options=("--train", "{} 900"))
    ours, exact = ({b["id"]: b["count"] for b in compiled_blocks(r)} for r in (report, trained))
    assert ours == exact and ours["odd:0"] == 600
    assert jumps(report, "return")["even", "work"] == 300 and report["counts"] == "sampled"


def test_fdata_of_samples(tmp_path, command):
    written(
        tmp_path, "a.fdata", "no_lbr cpu-clock:\n1 work 1 500\n1 odd/a.c/1 0 300\n0 [unknown] 0 9\n"
    )
    _, report = link(tmp_path, *command, options=("--profile", "a.fdata"))
    assert entries(report)["odd"] > entries(report)["even"] and not entries(report)["never"]
    assert "Samples: 800. With so few" in report["notes"][-1]


def test_what_the_timer_missed_has_run_if_the_compilers_profile_says_so(tmp_path, command):
    tool("llvm-profdata-22", "llvm-22")
    written(tmp_path, "a.c", CALLS % "if (__builtin_expect(n == 7, 0)) never();")
    run(*command, "-fprofile-generate=raw", "-o", "counting", cwd=tmp_path)
    run("./counting", 900, cwd=tmp_path)
    run("llvm-profdata-22", "merge", "raw", "-o", "a.profdata", cwd=tmp_path)
    written(tmp_path, "a.fdata", "no_lbr cpu-clock:\n1 odd/a.c/1 0 300\n")
    for flags, calls in (([], None), (["-fprofile-use=a.profdata"], 1)):
        _, report = link(tmp_path, *command, *flags, options=("--profile", "a.fdata"))
        assert jumps(report, "call").get(("work", "never")) == calls


def test_an_order_file_is_a_start_up_run_of_whole_functions(tmp_path, command):
    written(tmp_path, "order", "# first use\nmain # the entry\n\n.text.even\nwork\nnot_here\n")
    paged, report = link(tmp_path, *command, options=("-m", 64, "--profile", "order"))
    (blocks,) = report["startup"]
    assert list(dict.fromkeys(name.partition(":")[0] for name in blocks)) == [
        "main",
        "even",
        "work",
    ]
    assert {b["id"] for b in report["blocks"] if b["function"] == "work"} <= set(blocks)
    assert (
        report["counts"] == "estimated" and "not found: 1" in report["notes"][0] and is_split(paged)
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\xfflprofi\x81" + bytes(40), "-fprofile-use"),
        (b"1 work 1 1 odd 0 0 5\n1 work 1 1 odd\n", "bad:2: not a line of BOLT's"),
        (b"int main(void)\n", "bad: not a saved run, perf.data"),
        (b"some\nother\nmain\n", "2 of its 3 functions are not here"),
        (b"\x7fELF" + bytes(40), "not a saved run, perf.data"),
        (b"PERFILE2" + bytes(200), "perf cannot read it"),
        (
            json.dumps({"functions": [], "stretches": [[0, 0, 1, 1]], "steps": []}).encode(),
            "not list",
        ),
        (json.dumps({"functions": [], "stretches": [[0]]}).encode(), "rows, each of 4"),
    ],
)
def test_a_bad_profile_is_named_with_the_cause(tmp_path, command, content, cause):
    tool("perf", "linux-perf")
    (tmp_path / "bad").write_bytes(content)
    said = refusal(tmp_path, command, "bad")
    assert said.startswith("ocp-pager: bad") and cause in said
