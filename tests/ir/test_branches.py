"""The static estimate. Without a profile, a function that others can call is entered 1000 times."""

import math

import pytest

from tests.support import counts, read_ir


def estimate(folder, body):
    program = read_ir(
        folder,
        f"""declare void @abort() noreturn
        declare void @log() cold
        define void @f(i1 %c) {{ {body} }}""",
    )
    assert program.counts == "estimated"
    return {name.removeprefix("f:"): count for name, count in counts(program).items()}


def test_nested_loops_run_ten_times_each(tmp_path):
    found = estimate(
        tmp_path,
        """entry: br label %outer
        outer: br label %inner
        inner: br i1 %c, label %inner, label %next
        next: br i1 %c, label %done, label %outer
        done: ret void""",
    )
    assert found == {"entry": 1000, "outer": 10_000, "inner": 100_000, "next": 10_000, "done": 1000}


def test_a_loop_with_two_ways_in_is_a_loop(tmp_path):
    found = estimate(
        tmp_path,
        """entry: br i1 %c, label %a, label %b
        a: br i1 %c, label %b, label %done
        b: br i1 %c, label %a, label %done
        done: ret void""",
    )
    assert found == {"entry": 1000, "a": 5000, "b": 5000, "done": 1000}


@pytest.mark.parametrize(
    ("path", "likelihood"),
    [
        ("call void @log()\n ret void", 0.01),
        ("call void @abort()\n unreachable", 1e-4),
        ("unreachable", 0),
    ],
)
def test_a_branch_that_leads_only_to_a_cold_end_is_unlikely(tmp_path, path, likelihood):
    found = estimate(
        tmp_path,
        f"""entry: br i1 %c, label %towards, label %done
        towards: br label %end
        end: {path}
        done: ret void""",
    )
    assert found["towards"] == pytest.approx(1000 * likelihood / (1 + likelihood), abs=1e-6)


def test_an_endless_loop_repeats_4096_times(tmp_path):
    found = estimate(tmp_path, "entry: br label %a\n a: br label %b\n b: br label %a")
    assert found == {"entry": 1000, "a": 4_096_000, "b": 4_096_000}


def test_four_hundred_nested_loops_give_finite_counts(tmp_path):
    depth = 400
    heads = [f"h{i}: br label %h{i + 1}" for i in range(depth)]
    tails = [f"t{i + 1}: br i1 %c, label %h{i}, label %t{i}" for i in range(depth)]
    lines = ["entry: br label %h0", *heads, f"h{depth}: br label %t{depth}", *tails, "t0: ret void"]
    found = estimate(tmp_path, "\n".join(lines))
    assert all(math.isfinite(count) and count >= 0 for count in found.values())
    assert max(found.values()) > 1e9
