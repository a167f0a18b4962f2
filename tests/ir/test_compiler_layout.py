import json
from dataclasses import replace

import pytest

from pager import PagerError, lay_out, read
from tests.support import SAMPLES, X86, bare_clang, layout_json, pager, read_ir, run, tool

# The compiler lets `entry` fall into `often`, and starts `g` at a multiple of 16.
UNLIKELY_FIRST = """define i32 @f(i32 %x) !prof !0 {
    entry: %zero = icmp eq i32 %x, 0                 ; 4 bytes
      br i1 %zero, label %seldom, label %often, !prof !1
    seldom: call void asm sideeffect ".rept 20;nop;.endr", ""() ; 26
      ret i32 7
    often: call void asm sideeffect "nop", ""()       ; 7
      ret i32 9
    }
    define void @g() !prof !0 { ret void }
    !0 = !{!"function_entry_count", i64 100}
    !1 = !{!"branch_weights", i32 10, i32 90}"""


def test_the_compilers_layout_worked_by_hand(tmp_path):
    layout = lay_out(read_ir(tmp_path, X86 + UNLIKELY_FIRST), 16, "compiler")
    assert layout.addresses == (0, 11, 4, 48)
    # There `seldom` spans three pages. In the IR's order it spans two, and so does `often`,
    # which the jump to it must cross to.
    assert (layout.crossings.compiler, layout.crossings.before) == (2 * 10, 10 + 90 + 90)


def test_the_text_leads_with_it_and_the_json_keeps_before(tmp_path):
    (tmp_path / "a.ll").write_text(X86 + UNLIKELY_FIRST)
    said = pager("layout", "a.ll", "-m", 16, "--strategy", "input", "--json", "r", cwd=tmp_path)
    assert "pages: 20 → 190 (170 more" in said.stdout and "the IR, 190 jumps" in said.stdout
    crossings = json.loads((tmp_path / "r").read_text())["crossings"]
    assert crossings == {"before": 190, "after": 190, "compiler": 20, "avoided": 0}
    rows = json.loads(pager("compare", tmp_path / "r", "-m", 16, "--json", "-").stdout)["results"]
    assert [row["crossings"] for row in rows if row["strategy"] == "compiler"] == [20]


@pytest.mark.parametrize("page_size", [16, 64, 4096])
def test_refined_is_never_worse(page_size):
    crossings = lay_out(read(SAMPLES / "ledger.ll"), page_size).crossings
    assert crossings.after <= crossings.compiler


@pytest.mark.outside_tool
@pytest.mark.parametrize("sample", ["vm.ll", "ledger.ll"])
def test_functions_lie_where_lld_puts_them(tmp_path, sample):
    as_it_is = ("-O2", "-fPIE", "-Xclang", "-disable-llvm-passes")
    run(*bare_clang("x86_64-pc-linux-gnu"), *as_it_is, "-c", SAMPLES / sample, "-o", tmp_path / "o")
    linker = (tool("ld.lld-22", "lld-22"), "-emain", "--unresolved-symbols=ignore-all")
    run(*linker, "--no-call-graph-profile-sort", tmp_path / "o", "-o", tmp_path / "app")
    rows = map(str.split, run(tool("llvm-nm-22", "llvm-22"), tmp_path / "app").stdout.splitlines())
    linked = {row[2]: int(row[0], 16) for row in rows if len(row) == 3}
    ours = {}
    for block in layout_json(SAMPLES / sample)["blocks"]:
        ours.setdefault(block["function"], block["compiler_address"])
    assert len({linked[name] - address for name, address in ours.items()}) == 1 < len(ours)


def test_a_graph_has_none():
    with pytest.raises(PagerError, match="strategy compiler needs IR"):
        lay_out(read(SAMPLES / "lecture.json"), 10, "compiler")


def test_a_program_whose_blocks_a_user_has_changed_is_still_laid_out():
    program = read(SAMPLES / "tiny.ll")
    doubled = replace(program, blocks=tuple(replace(b, size=2 * b.size) for b in program.blocks))
    assert lay_out(doubled, 32, "compiler").padding < 16
    assert lay_out(replace(program, blocks=program.blocks[:1], jumps=())).crossings.compiler is None
