import json

import pytest

from tests.native.support import build, compiled, written
from tests.support import SAMPLES, pager, tool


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


def test_a_block_runs_as_often_as_branches_and_calls_enter_it(tmp_path):
    _, report = build(tmp_path, SAMPLES / "vm.ll", "--train", "{}")
    flow = {block["id"]: [block["count"], 0] for block in report["blocks"]}
    for jump in report["jumps"]:
        flow[jump["to"]][1] += jump["count"] if jump["kind"] != "return" else 0
    assert flow.pop("main:0") == [1, 0]
    assert all(count == entering for count, entering in flow.values())


def test_the_prediction_is_what_measure_finds_and_a_saved_run_gives_the_same_program(tmp_path):
    vm, saved = (SAMPLES / "vm.ll", "-m", 512), tmp_path / "run.json"
    program, report = build(tmp_path, *vm, "--train", "{}", "--save-profile", saved)
    found = json.loads(pager("measure", "-m", 512, "--json", "-", "--", program).stdout)
    assert report["crossings"]["after"] == pytest.approx(found["crossings"], rel=0.01)
    again, _ = build(tmp_path, *vm, "--profile", saved, name="again")
    assert again.read_bytes() == program.read_bytes()
    stale = pager("build", SAMPLES / "tiny.ll", "-o", program, "--profile", saved, status=1)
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
