"""Of a large program, only what ran and what is likely to run is planned."""

import pytest

from tests.link.support import both, functions, objects, symbols, system_clang, written
from tests.support import SAMPLES, pager, run, tool

COUNT, SIZE = 1500, 2000  # 3 MB, of which one may be planned


def source():
    """`main` runs f700, which could call f1400. `empty` has no code, and so f700's address."""
    lines = []
    for n in range(COUNT):
        if n == 700:
            lines.append('.section .text.empty,"ax"\n.type empty,@function\nempty:')
        call = "test %rsp, %rsp\njnz 1f\ncall f1400\n1:" * (n == 700)
        lines.append(
            f'.section .text.f{n},"ax"\n.p2align 4\n.globl f{n}\n.type f{n},@function\n'
            f"f{n}: {call} ret\n.fill {SIZE}\n.size f{n},.-f{n}"
        )
    return "\n".join([*lines, '.section .note.GNU-stack,""\n'])


@pytest.mark.parametrize("linker", ["-fuse-ld=bfd", "-fuse-ld=lld"])
def test_other_code_follows_in_its_order_without_padding(tmp_path, linker):
    tool("valgrind")
    main = written(tmp_path, "m.c", "void f700(void); int main(void) { f700(); }")
    command = (system_clang(), linker, main, *objects(tmp_path, {"f.s": source()}))
    plain, paged, report = both(tmp_path, *command, options=("--startup", "{}"))
    run(paged)
    at, planned = symbols(paged), functions(report)
    assert {"f699", "f700", "f701", "f1400"} <= planned and len(planned) < (1 << 20) / SIZE + 20
    assert at["f700"] // 4096 == at["main"] // 4096 and not report["layout_notes"]
    others = [at[f"f{n}"] for n in range(COUNT) if f"f{n}" not in planned]
    assert others == list(range(others[0], others[0] + 2016 * len(others), 2016))
    assert report["file_size"] == {"before": plain.stat().st_size, "after": paged.stat().st_size}
    assert paged.stat().st_size < 1.01 * plain.stat().st_size


def test_the_report_says_what_its_figures_are_worth(tmp_path):
    tool("valgrind")
    command = ("--", system_clang(), "-O2", SAMPLES / "tiny.c")
    guessed, trained = (
        pager("link", "-m", 64, *option, *command, cwd=tmp_path).stdout.splitlines()
        for option in ([], ["--train", "{}"])
    )
    assert guessed[1].endswith("by an estimate") and guessed[2].startswith("Next: give a real run")
    assert "estimate" not in " ".join(trained) and "trained runs only" in " ".join(trained)
    assert "not known" in guessed[0] and "Worst" not in " ".join(guessed)
    assert trained[1].endswith("counted on 1 run") and "Worst" in " ".join(trained)
    counted = pager("measure", "-m", 64, "--", "./a.out", cwd=tmp_path).stdout
    pages = int(counted.partition("It lies in ")[2].split()[0])
    assert trained[0].startswith(f"a.out: paged. Its run touches {pages} pages of code, ")
