import shlex

from tests.support import CASES, SAMPLES, pager


def test_the_steps_are_those_worked_by_hand():
    told = " ".join(pager("explain", SAMPLES / "lecture.json", "-m", 10).stdout.split())
    at = 0
    for step in [
        "With 2 frames, the run has 18 faults",
        "E → B 6 dropped",
        "f(3) = 9, h(3) = 2",
        "s = 13",
        "13 − 9 + 5 = 9",
        "(2, 18, 14). G = 14 > m = 10: it is thrown out",
        "f(6) = 17, h(6) = 4",
        "A → C → F 10 8",
        "35 → 12",
        "the new layout has 7 faults, where the old layout has 12 even under OPT",
    ]:
        at = told.index(step, at)
    assert told.count("thrown out") == 1


def test_without_a_trace_no_faults_are_made_up():
    told = " ".join(pager("explain", CASES / "six-blocks.json", "-m", "10,16").stdout.split())
    assert told.count("page faults need a trace") == told.count("Why pages matter") == 2
    assert "the run has" not in told and "even under OPT" not in told


def test_a_large_input_suggests_a_function_that_works():
    refusal = pager("explain", SAMPLES / "vm.ll", status=1).stderr
    assert "452 blocks" in refusal
    suggestion = shlex.split(refusal.splitlines()[1])[:2]
    assert "The chains" in pager("explain", SAMPLES / "vm.ll", *suggestion, "-m", 32).stdout
