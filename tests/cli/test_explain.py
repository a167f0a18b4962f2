import shlex

from tests.support import SAMPLES, pager


def test_the_steps_are_those_worked_by_hand():
    told = " ".join(pager("explain", SAMPLES / "lecture.json", "-m", 10).stdout.split())
    at = 0
    for step in [
        "E → B 4 dropped",
        "f(3) = 9, h(3) = 2",
        "s = 13",
        "13 − 9 + 6 = 10",
        "(2, 19, 13). G = 13 > m = 10: it is thrown out",
        "f(6) = 17, h(6) = 4",
        "A → C → F 10 8",
        "32 → 11",
    ]:
        at = told.index(step, at)
    assert told.count("thrown out") == 1


def test_a_large_input_suggests_a_function_that_works():
    refusal = pager("explain", SAMPLES / "vm.ll", status=1).stderr
    assert "452 blocks" in refusal
    suggestion = shlex.split(refusal.splitlines()[1])[:2]
    assert "The chains" in pager("explain", SAMPLES / "vm.ll", *suggestion, "-m", 32).stdout
