import json
from dataclasses import replace

import pytest

from pager.native.machine import Machine
from pager.native.targets import X86_64
from tests.native.support import build, compiled, written
from tests.support import SAMPLES, pager, program, tool


@pytest.fixture(autouse=True)
def _valgrind():
    tool("valgrind")


def between_functions(report, kind):
    found = {}
    for jump in report["jumps"]:
        if jump["kind"] == kind and jump["count"] > 2:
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
    jumps = Machine(X86_64, [], measured, (), "", profiled).jumps_to_plan()
    assert [(jump.count, jump.cost) for jump in jumps] == [(100, 80 + 15), (0, 5)]


def test_a_block_runs_as_often_as_branches_and_calls_enter_it(tmp_path):
    _, report = build(tmp_path, SAMPLES / "vm.ll", "--train", "{}")
    flow = {block["id"]: [block["count"], 0] for block in report["blocks"]}
    for jump in report["jumps"]:
        flow[jump["to"]][1] += jump["count"] if jump["kind"] != "return" else 0
    assert flow.pop("main:0") == [1, 0]
    assert all(count == entering for count, entering in flow.values())


def test_the_prediction_is_what_measure_finds_and_a_saved_run_gives_the_same_program(tmp_path):
    vm, saved = (SAMPLES / "vm.ll", "-m", 512), tmp_path / "run.json"
    paged, report = build(tmp_path, *vm, "--train", "{}", "--save-profile", saved)
    found = json.loads(pager("measure", "-m", 512, "--json", "-", "--", paged).stdout)
    assert report["crossings"]["after"] == pytest.approx(found["crossings"], rel=0.01)
    again, _ = build(tmp_path, *vm, "--profile", saved, name="again")
    assert again.read_bytes() == paged.read_bytes()
    stale = pager("build", SAMPLES / "tiny.ll", "-o", paged, "--profile", saved, status=1)
    assert "stale" in stale.stderr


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
