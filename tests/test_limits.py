import resource

import pytest

from pager import PagerError, limits, read
from tests.support import SAMPLES, bare_clang, pager, read_ir, run


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


PAST_A_LIMIT = {
    "deep.json": (lambda: '{"blocks": ' + "[" * 100_000, "nested too deeply"),
    "deep.ll": (lambda: "@x = external global " + "[1 x " * 100_000 + "i8", "nested too deeply"),
    "many.json": (lambda: '{"blocks": [' + '{"size": 1},' * 2_000_001, "2,000,001 blocks"),
    "many.ll": (lambda: "define void @f() {\n" + "  ret void\n" * 2_000_001, "2,000,001 blocks"),
}


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_past_a_limit_the_refusal_needs_little_memory_and_time(tmp_path, name):
    text, cause = PAST_A_LIMIT[name]
    (tmp_path / name).write_text(text())
    message = pager("layout", tmp_path / name, status=1, preexec_fn=capped).stderr
    assert name in message and cause in message


def test_a_huge_file_is_refused_unread(tmp_path):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(limits.LARGEST_INPUT + 1)
    assert "limit of 1 GiB" in pager("layout", file.name, status=1, preexec_fn=capped).stderr


def test_blocks_in_bitcode_count_too(tmp_path, monkeypatch):
    run(*bare_clang(), "-c", "-emit-llvm", SAMPLES / "vm.ll", "-o", tmp_path / "vm.bc")
    monkeypatch.setattr(limits, "MOST_BLOCKS", 400)
    with pytest.raises(PagerError, match="above the limit of 400"):
        read(tmp_path / "vm.bc")


def test_brackets_in_strings_and_comments_are_not_nesting(tmp_path):
    signs = "(" * 600
    text = f'; {signs}\n@s = constant [600 x i8] c"{signs}"\ndefine void @f() {{ ret void }}'
    assert len(read_ir(tmp_path, text).blocks) == 1


def test_a_huge_function_is_measured_in_haste_and_says_so(monkeypatch):
    exact = read(SAMPLES / "vm.ll")
    monkeypatch.setattr("pager.ir.sizes._HUGE_FUNCTION", 40)
    hasty = read(SAMPLES / "vm.ll")
    assert "approximate" in hasty.notes[0] and hasty.size == pytest.approx(exact.size, rel=0.05)
    assert [b.size for b in hasty.blocks if b.function == "sort"] == pytest.approx(
        [b.size for b in exact.blocks if b.function == "sort"], abs=15
    )
