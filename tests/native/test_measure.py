import json

import pytest

from tests.native.support import PROGRAMS, plainly_linked, written
from tests.support import pager, run, tool


@pytest.fixture(autouse=True)
def _valgrind():
    tool("valgrind")


def measured(*command):
    return json.loads(pager("measure", "-m", 256, "--json", "-", "--", *command).stdout)


@pytest.mark.parametrize("mode", [["-fPIE", "-pie"], ["-fno-pic", "-no-pie"]], ids=["pie", "fixed"])
def test_returns_are_inferred_through_tail_calls_callbacks_and_longjmp(tmp_path, mode):
    result = measured(plainly_linked(tmp_path, PROGRAMS / "detours.c", *mode))
    pairs = {(pair["from"], pair["to"]): pair["crossings"] for pair in result["pairs"]}
    assert {pair: count for pair, count in pairs.items() if count > 2} == {
        ("tail_calls", "middle"): 1000,
        ("middle", "leaf"): 1000,
        ("leaf", "tail_calls"): 1000,
        ("callbacks", "compare"): 300,
        ("compare", "callbacks"): 300,
        ("leaps", "leap"): 70,
        ("leap", "leaps"): 70,
    }
    assert result["crossings"] == sum(pairs.values()) and result["page_size"] == 256


def test_a_stripped_program_gives_the_same_count(tmp_path):
    program = plainly_linked(tmp_path, PROGRAMS / "detours.c")
    whole = measured(program)
    run(tool("strip", "binutils"), program)
    stripped = measured(program)
    assert (stripped["crossings"], stripped["pages"]) == (whole["crossings"], whole["pages"])


def test_a_child_does_not_count_its_parents_past_again_and_a_status_is_reported(tmp_path):
    program = plainly_linked(tmp_path, PROGRAMS / "detours.c")
    forking = measured(program, "fork")
    assert forking["status"] == 1 and forking["pairs"][0]["crossings"] == 1000
    assert "exit status 1" in pager("measure", "--", program, "fork").stdout


def test_the_programs_output_stays_out_of_the_json():
    done = pager("measure", "--json", "-", "--", "echo", "-n", "hello")
    assert json.loads(done.stdout)["pages"] > 0 and done.stderr.startswith("hello")


def test_what_cannot_be_measured_is_named(tmp_path):
    script, junk = written(tmp_path, "script", "#!/bin/sh\n"), written(tmp_path, "junk", "junk")
    script.chmod(0o755), junk.chmod(0o755)
    crash = plainly_linked(tmp_path, written(tmp_path, "a.c", "int main() { __builtin_abort(); }"))
    for program, cause in [
        (script, "a script"),
        (junk, "not an ELF"),
        (tmp_path / "none", "no such program"),
        (crash, "aborted"),
    ]:
        assert cause in pager("measure", "--", program, status=1, cwd=tmp_path).stderr


def test_a_missing_valgrind_names_its_package():
    done = pager("measure", "--", tool("true", "coreutils"), status=1, env={"PATH": "/nowhere"})
    assert "install the package `valgrind`" in done.stderr
