"""The program that stays is never worse than the reference, unless a strategy was named."""

import json
from dataclasses import replace

import pytest

from pager import Layout
from pager.link.verdict import regression
from tests import checker
from tests.link.support import system_clang, written
from tests.support import SAMPLES, pager, program, run, tool

KIB = 1024


def moved(before, after, edges=(), page_size=4 * KIB, startup=()):
    """Blocks of one byte, at these addresses."""
    code = replace(
        program([1] * len(before), edges), places=tuple((a, 1) for a in before), startup=startup
    )
    return Layout(
        code, page_size, tuple(sorted(range(len(after)), key=after.__getitem__)), tuple(after)
    )


@pytest.mark.parametrize(
    ("layout", "expected"),
    [
        (moved([0, 4096], [0, 1], [(0, 1, 5)]), None),
        (moved([0, 1], [0, 1]), None),
        (moved([0, 1], [0, 4096]), "touch 2 pages, not 1"),  # within the slack, but for no gain
        (moved([0, 4096, 4097], [0, 1, 4096 * 2], [(0, 1, 5)]), None),
        (moved([0, 4096, 4097, 4098], [0, 1, 4096, 8192], [(0, 1, 5)]), None),  # one more page
        (
            moved([0, 4096, 4097, 4098, 4099], [0, 1, 4096, 8192, 12288], [(0, 1, 5)]),
            "4 pages, not 2",
        ),
        (moved([0, 8192, 8193, 8194], [0, 1, 8192, 16384], [(0, 1, 5)], 8192), "3 pages, not 2"),
        (moved([0, 4096, 8192], [0, 1, 65536], [(0, 1, 5)]), "2 windows, not 1"),
        (moved([0, 1, 4096, 8192], [0, 4096, 1, 4097], [(0, 1, 1), (1, 2, 100)]), None),
        (moved([0, 1, 4096, 8192], [0, 4096, 1, 4097], [(0, 1, 2), (1, 2, 100)]), "102 inter-page"),
        (
            moved([0, 1, 65536], [0, 65536, 1], [(0, 2, 5)], startup=((0, 1),)),
            "windows at start-up",
        ),
    ],
)
def test_the_rule_worked_by_hand(layout, expected):
    found = regression(layout, None)
    assert expected in str(found) if expected else found is None


def test_without_a_run_all_code_counts():
    layout = moved([0, 4096], [0, 1], [(0, 1, 5)])
    assert regression(layout, ([(0, 200 * 4096)], [(0, 202 * 4096)])) is None
    assert "203 pages, not 200" in str(regression(layout, ([(0, 200 * 4096)], [(0, 203 * 4096)])))


def awkward(folder):
    """Twelve functions of a little over half a page, all of which run."""
    body = "".join(f"sink += sink * {2 * k + 11};" for k in range(140))
    lines = [
        f"__attribute__((noinline)) void f{n}(void) {{ sink = {n}; {body} }}" for n in range(12)
    ]
    calls = "".join(f"f{n}();" for n in range(12))
    source = "\n".join(["volatile unsigned sink;", *lines, f"int main(void) {{ {calls} }}"])
    return system_clang(), "-O2", "-fuse-ld=lld", written(folder, "a.c", source)


def touched(program, *options):
    return json.loads(pager("measure", *options, "--json", "-", "--", program).stdout)["pages"]


@pytest.mark.parametrize("options", [(), ("--startup", "{}", "--save-profile", "run")])
def test_the_files_that_were_asked_for_describe_a_program_that_is_no_worse(tmp_path, options):
    tool("valgrind")
    command = awkward(tmp_path)
    run(*command, "-o", "plain", cwd=tmp_path)
    pager("link", *options, "--json", "json", "--html", "html", "--", *command, cwd=tmp_path)
    report = json.loads((tmp_path / "json").read_text())
    checker.check(report)
    assert report["pages"]["hot"] == touched(tmp_path / "a.out") <= touched(tmp_path / "plain") + 1
    assert (tmp_path / "html").exists() and (tmp_path / "run").exists() == bool(options)
    is_plain = (tmp_path / "a.out").read_bytes() == (tmp_path / "plain").read_bytes()
    assert report["paged"] != is_plain


def test_a_named_strategy_is_delivered_with_a_warning(tmp_path):
    tool("valgrind")
    words = ("link", "--train", "{}", "--strategy", "refined", "--", *awkward(tmp_path))
    assert "a.out is worse than the plain link" in pager(*words, cwd=tmp_path).stderr
    assert touched(tmp_path / "a.out") >= 12


@pytest.mark.parametrize("linker", ["lld", "bfd"])
def test_a_program_in_one_huge_page_is_paged_without_padding(tmp_path, linker):
    tool("valgrind")
    command = (system_clang(), "-O2", f"-fuse-ld={linker}", SAMPLES / "tiny.c")
    said = pager("link", "-m", "2M", "--train", "{}", "--", *command, cwd=tmp_path).stdout
    assert "Linked without padding" in said and touched(tmp_path / "a.out", "-m", "2M") == 1
    assert (tmp_path / "a.out").stat().st_size < 20_000


def test_before_is_true_of_a_command_that_splits_functions_itself(tmp_path):
    tool("valgrind")
    bulk = "".join(f"sink += sink * {2 * k + 11};" for k in range(300))
    source = f"""volatile unsigned sink, loud;
        __attribute__((noinline)) void step(void) {{ if (loud) {{ {bulk} }} sink++; }}
        int main(void) {{ for (int i = 0; i < 1000; i++) step(); }}"""
    written(tmp_path, "clusters", "v1\nf step\nc 0\n")
    command = (
        system_clang(),
        "-O2",
        "-fbasic-block-sections=list=clusters",
        written(tmp_path, "a.c", source),
    )
    run(*command, "-o", "plain", cwd=tmp_path)
    report = json.loads(
        pager("link", "--train", "{}", "--json", "-", "--", *command, cwd=tmp_path).stdout
    )
    real = json.loads(pager("measure", "--json", "-", "--", tmp_path / "plain").stdout)["crossings"]
    assert report["crossings"]["before"] == pytest.approx(real, abs=4) and real > 1000
