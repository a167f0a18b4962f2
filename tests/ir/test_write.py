import pytest

from pager import read
from tests.support import CASES, SAMPLES, bare_clang, jumps, layout_json, pager, run, run_ir


def emitted_order(report):
    """Functions by their entry's address; within each, the entry and then the layout's order."""
    entry, function = {}, {block["id"]: block["function"] for block in report["blocks"]}
    for block in report["blocks"]:
        entry.setdefault(block["function"], block["id"])
    place = {block: index for index, block in enumerate(report["order"])}
    return sorted(
        place, key=lambda b: (place[entry[function[b]]], b != entry[function[b]], place[b])
    )


@pytest.mark.parametrize(
    "source",
    [SAMPLES / "vm.ll", CASES / "numbered.ll", CASES / "names.ll", CASES / "terminators.ll"],
)
def test_emitted_ir_has_the_same_jumps_in_the_new_order(tmp_path, source):
    report = layout_json(source, "-m", 64, "--emit-ir", tmp_path / "out.ll")
    emitted = read(tmp_path / "out.ll")
    assert [block.id for block in emitted.blocks] == emitted_order(report)
    assert jumps(emitted) == pytest.approx(jumps(read(source)))


@pytest.mark.parametrize(
    ("sample", "output"), [("tiny.ll", "a.ll"), ("vm.ll", "a.bc"), ("ledger.ll", "a.ll")]
)
def test_emitted_ir_runs_like_the_original(tmp_path, sample, output):
    pager("layout", SAMPLES / sample, "-m", 128, "--emit-ir", tmp_path / output)
    printed = [run_ir(source).stdout for source in (SAMPLES / sample, tmp_path / output)]
    assert printed[0] == printed[1] != ""


def test_debug_data_numbered_types_and_unnamed_functions_survive(tmp_path):
    source = """%0 = type { i32 }
    @where = global ptr blockaddress(@1, %2)
    define internal void @0() !prof !0 { %1 = alloca %0
      ret void }
    define void @1(i1) !prof !1 { br i1 %0, label %2, label %3, !prof !2
    2: call void @0()
       ret void
    3: ret void }
    !0 = !{!"function_entry_count", i64 0}
    !1 = !{!"function_entry_count", i64 9}
    !2 = !{!"branch_weights", i32 0, i32 9}"""
    pager("layout", "-", "--emit-ir", tmp_path / "out.ll", input=source)
    assert [block.id for block in read(tmp_path / "out.ll").blocks] == ["1:1", "1:3", "1:2", "0:0"]

    source = "int f(int n) { int sum = 0; while (n--) sum += n * sum + 1; return sum; }"
    run(
        *bare_clang(),
        "-O2",
        "-g",
        "-emit-llvm",
        "-S",
        "-xc",
        "-",
        "-o",
        tmp_path / "g.ll",
        input=source,
    )
    emitted = pager("layout", tmp_path / "g.ll", "-m", 32, "--emit-ir", "-").stdout
    assert emitted.count("#dbg_value") == (tmp_path / "g.ll").read_text().count("#dbg_value") > 0


def test_with_one_function_chosen_the_others_stay_as_they_were(tmp_path):
    pager("layout", SAMPLES / "vm.ll", "--function", "call", "--emit-ir", tmp_path / "out.ll")
    before, after = (
        [b.id for b in read(p).blocks] for p in (SAMPLES / "vm.ll", tmp_path / "out.ll")
    )
    moved = {old.partition(":")[0] for old, new in zip(before, after, strict=True) if old != new}
    assert moved == {"call"}
