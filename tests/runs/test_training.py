import json
from dataclasses import replace

import pytest

from pager.link.counts import blended
from tests.link.support import build, compiled, compiled_blocks, link, system_clang, written
from tests.support import SAMPLES, pager, program, run, tool


@pytest.fixture(autouse=True)
def _valgrind():
    tool("valgrind")


def between_functions(report, kind):
    found = {}
    for jump in report["jumps"]:
        if jump["kind"] == kind and jump["count"] > 4:
            pair = jump["from"].partition(":")[0], jump["to"].partition(":")[0]
            found[pair] = found.get(pair, 0) + jump["count"]
    return found


def test_runs_add_up_with_calls_through_pointers_and_returns_through_tail_calls(tmp_path):
    module = compiled(tmp_path, "detours.c")
    _, report = build(tmp_path, module, "--train", "{}", "--train", "sh -c '{} || true'")
    assert report["counts"] == "measured"
    assert between_functions(report, "call") == {
        ("tail_calls", "middle"): 2000,
        ("middle", "leaf"): 2000,
        ("callbacks", "compare"): 600,
        ("leaps", "leap"): 140,
    }
    assert between_functions(report, "return") == {
        ("leaf", "tail_calls"): 2000,
        ("compare", "callbacks"): 600,
        ("leap", "leaps"): 140,
    }


def test_a_run_is_planned_with_a_fifth_of_the_irs_profile():
    measured = replace(program([1, 1, 1], [(0, 1, 100), (0, 2, 0)]), counts="measured")
    profiled = program([1, 1, 1], [(0, 1, 3), (0, 2, 1)]).jumps
    jumps = blended(measured, profiled)
    assert [(jump.count, jump.cost) for jump in jumps] == [(100, 80 + 15), (0, 5)]


def test_a_block_runs_as_often_as_branches_and_calls_enter_it(tmp_path):
    _, report = build(tmp_path, SAMPLES / "vm.ll", "--train", "{}")
    flow = {block["id"]: [block["count"], 0] for block in compiled_blocks(report)}
    for jump in (jump for jump in report["jumps"] if jump["to"] in flow):
        flow[jump["to"]][1] += jump["count"] if jump["kind"] != "return" else 0
    assert flow["main:0"] == [1, 1]
    assert all(count == entering for count, entering in flow.values())


def test_the_prediction_is_what_measure_finds_and_a_saved_run_gives_the_same_program(tmp_path):
    vm, saved = (SAMPLES / "vm.ll", "-m", 512), tmp_path / "run.json"
    paged, report = build(tmp_path, *vm, "--train", "{}", "--save-profile", saved)
    found = json.loads(pager("measure", "-m", 512, "--json", "-", "--", paged).stdout)
    assert report["crossings"]["after"] == pytest.approx(found["crossings"], abs=10)
    again, _ = build(tmp_path, *vm, "--profile", saved, name="again")
    assert again.read_bytes() == paged.read_bytes()
    other = pager("build", SAMPLES / "tiny.ll", "-o", paged, "--profile", saved, status=1)
    assert "a run of other code" in other.stderr and "stale" not in other.stderr


def test_a_failing_command_stops_the_build_with_its_output(tmp_path):
    script = written(tmp_path, "script", "fn main() { oops")
    words = (SAMPLES / "vm.ll", "-o", tmp_path / "vm", "--train", f"{{}} /dev/stdin < {script}")
    done = pager("build", *words, status=1)
    assert "exit status 1" in done.stderr and "line 1:" in done.stderr
    assert not (tmp_path / "vm").exists()


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--train", "./vm"], "write {}"),
        (["--train", "{} | wc"], "sh -c"),
        (["--train", "{} 'open"], "quotation"),
        (["--train", "echo {}"], "ran none"),
        (["--profile", SAMPLES / "tiny.c"], "not a saved run"),
    ],
)
def test_a_mistaken_run_is_explained(tmp_path, words, cause):
    done = pager("build", SAMPLES / "tiny.ll", "-o", tmp_path / "a", *words, status=1)
    assert cause in done.stderr


def test_the_program_trains_in_its_own_place_and_counts_once_across_system(tmp_path):
    written(tmp_path, "hook.c", "int hook(void) { return 0; }")
    run(system_clang(), "-shared", "hook.c", "-o", "libhook.so", cwd=tmp_path)
    text = """int hook(void), system(const char *);
        int main(void) { return system("test -x paged") + hook(); }"""
    words = (written(tmp_path, "main.c", text), "-L.", "-lhook", "-Wl,-rpath,$ORIGIN")
    _, report = link(tmp_path, system_clang(), *words, options=("--train", "{}"))
    assert [block["count"] for block in compiled_blocks(report)] == [1]


def test_a_library_is_trained_by_a_program_that_loads_it(tmp_path):
    library = (system_clang(), "-shared", written(tmp_path, "f.c", "int f(void) { return 0; }"))
    run(*library, "-o", "libf.so", cwd=tmp_path)
    host = written(tmp_path, "host.c", "int f(void); int main(void) { return f() + f() + f(); }")
    run(system_clang(), host, "-L.", "-lf", "-Wl,-rpath,$ORIGIN", "-o", "host", cwd=tmp_path)
    _, report = link(tmp_path, *library, name="libf.so", options=("--train", "./host"))
    assert [block["count"] for block in compiled_blocks(report)] == [3]


def test_a_failed_run_keeps_the_earlier_output_and_its_side_files(tmp_path):
    earlier = [written(tmp_path, name, "earlier") for name in ("a.out", "map", "deps")]
    command = (system_clang(), SAMPLES / "tiny.c", "-Wl,-Map=map,--dependency-file=deps")
    pager("link", "--train", "sh -c '{}; false'", "--", *command, cwd=tmp_path, status=1)
    assert {path: path.read_text() for path in tmp_path.iterdir()} == dict.fromkeys(
        earlier, "earlier"
    )


def test_a_runs_input_is_not_taken_for_the_output(tmp_path):
    data = written(tmp_path, "data", "precious")
    words = ("--train", "{} data", "--", system_clang(), SAMPLES / "tiny.c", "-o", "data")
    assert "is an input" in pager("link", *words, cwd=tmp_path, status=1).stderr
    assert data.read_text() == "precious"


def test_two_labels_at_one_address_stay_together_since_a_run_cannot_tell_them_apart(tmp_path):
    source = """
        #include <stdio.h>
        volatile int cell;
        int main(void) {
          static void *const table[] = {&&alias, &&step, &&last, &&done};
          static volatile unsigned char code[] = {0, 2, 3};
          int left = 5000;
          goto *table[code[0]];
        alias: asm volatile("");
        step: cell++; goto *table[code[--left ? 0 : 2]];
        last: printf("%d %d %d %d\\n", cell, cell, cell, cell); goto *table[code[2]];
        done: return 0;
        }"""
    command = (system_clang(), "-O2", written(tmp_path, "labels.c", source))
    paged, report = link(tmp_path, *command, options=("-m", 64, "--train", "{}"))
    found = json.loads(pager("measure", "-m", 64, "--json", "-", "--", paged).stdout)
    assert found["crossings"] - report["crossings"]["after"] in range(10)  # those of .init, .fini


def test_a_library_is_found_by_its_soname_before_the_build_has_made_that(tmp_path):
    source = written(tmp_path, "f.c", "int f(void) { return 0; }")
    library = (system_clang(), "-shared", "-Wl,-soname,libf.so.1", source)
    (tmp_path / "installed").mkdir()
    run(*library, "-o", "installed/libf.so.1", cwd=tmp_path)
    host = written(tmp_path, "host.c", "int f(void); int main(void) { return f() + f(); }")
    run(system_clang(), host, "installed/libf.so.1", "-o", "host", cwd=tmp_path)
    options = ("--train", "env LD_LIBRARY_PATH=.:installed ./host")
    _, report = link(tmp_path, *library, name="libf.so.1.0", options=options)
    assert [block["count"] for block in compiled_blocks(report)] == [2]
    assert not (tmp_path / "libf.so.1").is_symlink()
    words = ("--train", "env LD_LIBRARY_PATH=installed ./host", "--", *library, "-o", "libf.so.1.0")
    assert "another libf.so.1" in pager("link", *words, cwd=tmp_path, status=1).stderr
