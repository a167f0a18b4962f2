import json
import random
from dataclasses import astuple, replace
from functools import cache

import pytest

from pager import Layout, PagerError, Program, lay_out, page_faults, read
from tests.support import CASES, SAMPLES, counts, jumps, layout_json, pager, program

LECTURE = SAMPLES / "lecture.json"


def faults(trace, frames, policy):
    """Each block fills a page."""
    blocks = replace(program([1] * (max(trace) + 1), []), trace=trace)
    return [row.after for row in page_faults(lay_out(blocks, 1, "input"), frames, policy).values()]


@pytest.mark.parametrize(
    ("policy", "expected"), [("fifo", [9, 10]), ("lru", [10, 8]), ("opt", [7, 6])]
)
def test_the_textbooks_string_for_beladys_anomaly(policy, expected):
    assert faults((1, 2, 3, 4, 1, 2, 5, 1, 2, 3, 4, 5), [3, 4], policy) == expected


@pytest.mark.parametrize("seed", range(10))
def test_no_choice_of_pages_beats_the_optimal_policy(seed):
    trace = tuple(random.Random(seed).choices(range(5), k=16))

    @cache
    def fewest(at, held, frames):
        if at == len(trace):
            return 0
        if trace[at] in held:
            return fewest(at + 1, held, frames)
        choices = [held - {page} for page in held] if len(held) == frames else [held]
        return 1 + min(fewest(at + 1, own | {trace[at]}, frames) for own in choices)

    assert faults(trace, [2, 3], "opt") == [fewest(0, frozenset(), frames) for frames in (2, 3)]


def graph(folder, content):
    (folder / "graph").write_text(content if isinstance(content, str) else json.dumps(content))
    return read(folder / "graph")


@pytest.mark.parametrize("seed", range(10))
def test_one_frame_gives_the_crossings_and_enough_the_pages(tmp_path, seed):
    draw = random.Random(seed)
    blocks = [{"id": n, "size": draw.choice([0, 3, 7, 25]), "function": n // 3} for n in range(9)]
    made = graph(tmp_path, {"blocks": blocks, "trace": draw.choices(range(8), k=200)})
    layout = Layout.from_order(made, 10, draw.sample(range(9), 9))
    touched = {
        byte // 10
        for at, block in zip(layout.addresses[:8], made.blocks, strict=False)
        for byte in range(at, at + max(block.size, 1))
    }
    for policy in ("lru", "fifo", "opt"):
        one, enough = page_faults(layout, [1, 99], policy).values()
        assert (one.before, one.after) == (layout.crossings.before + 1, layout.crossings.after + 1)
        assert enough.after == len(touched)


def test_jumps_and_counts_follow_from_a_trace(tmp_path):
    blocks = [
        {"id": name, "size": 1, "function": f} for name, f in zip("ABxy", "ffgg", strict=True)
    ]
    made = graph(tmp_path, {"blocks": blocks, "trace": list("AxyAxAB")})
    assert counts(made) == {"A": 1, "B": 1, "x": 2, "y": 1} and made.counts == "measured"
    assert jumps(made, "call") == {("A", "x"): 2}
    assert jumps(made, "return") == {("y", "A"): 1, ("x", "A"): 1}
    assert jumps(made, "branch") == {("x", "y"): 1, ("A", "B"): 1}
    assert made.trace == (0, 2, 3, 0, 2, 0, 1) and made.only("f").trace == (0, 1)


def test_a_trace_is_read_from_every_form_and_listed_jumps_stay(tmp_path):
    for text in ('trace="a b, a"', 'graph [trace="a b a"]'):
        made = graph(tmp_path, f"digraph {{ {text}; node [size=1]; a -> b [label=7] }}")
        assert made.trace == (0, 1, 0) and jumps(made) == {("a", "b"): 7}
    lecture = read(LECTURE)
    assert Program.from_networkx(lecture.to_networkx()).trace == lecture.trace
    again = graph(tmp_path, layout_json(LECTURE))
    assert (again.trace, again.blocks) == (lecture.trace, lecture.blocks)
    with pytest.raises(PagerError, match="\"trace\": no block has the id 'z'"):
        graph(tmp_path, {"blocks": [{"id": "a", "size": 1}], "trace": ["a", "z"]})


def test_the_commands_give_the_librarys_figures():
    words = (LECTURE, "-m", 10, "--frames", "2,1", "--policy", "opt")
    rows = page_faults(lay_out(read(LECTURE), 10), [1, 2], "opt").values()
    assert [astuple(row)[:3] for row in rows] == [(1, 36, 13), (2, 12, 5)]
    report = layout_json(*words)
    assert [tuple(row.values()) for row in report["faults"]] == [(1, 36, 13), (2, 12, 5)]
    assert "2 12 5" in " ".join(pager("layout", *words).stdout.split())
    done = pager("compare", *words, "--strategy", "input", "--json", "-")
    assert "faults in 2 frames" in done.stderr and "(OPT)" in done.stderr
    assert json.loads(done.stdout)["results"][0]["faults"][1] == {"frames": 2, "faults": 12}


@pytest.mark.parametrize("command", ["layout", "compare", "explain"])
def test_without_a_trace_the_error_says_how_to_get_one(command):
    said = pager(command, CASES / "six-blocks.json", "--frames", 2, status=1).stderr
    assert "six-blocks.json" in said and "--run ''" in said and '"trace"' in said


@pytest.mark.parametrize(
    ("size", "trace", "frames", "policy"),
    [
        (1, (0,), [0], "lru"),
        (1, (0,), [1.5], "lru"),
        (1, (0,), [1], "clock"),
        (1, (1,), [1], "lru"),
        (10**20, (0,), [1], "lru"),
    ],
)
def test_what_cannot_be_replayed(size, trace, frames, policy):
    layout = Layout.from_order(replace(program([size], []), trace=trace), 1, [0])
    with pytest.raises(PagerError):
        page_faults(layout, frames, policy)
