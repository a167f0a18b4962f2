import json
import re

import pytest

from pager import PagerError, read
from tests.support import CASES, SAMPLES, X86, bare_clang, counts, jumps, read_ir, run, tool

EXPECTED = json.loads((CASES / "expected.json").read_text("utf-8"))


@pytest.mark.parametrize("case", EXPECTED)
def test_known_cases_have_their_known_jumps(case):
    assert jumps(read(CASES / case)) == {(a, b): count for a, b, count in EXPECTED[case]}


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ("bad-dominance.ll", "bad-dominance.ll:8: Instruction does not dominate"),
        ("bad-no-terminator.ll", "bad-no-terminator.ll:4: expected instruction"),
    ],
)
def test_bad_ir_raises_and_leaves_this_process_alive(case, message):
    with pytest.raises(PagerError, match=message):
        read(CASES / case)


def test_of_several_files_the_bad_one_is_named():
    with pytest.raises(PagerError, match=r"^\S*bad-dominance\.ll:8"):
        read(SAMPLES / "tiny.ll", CASES / "bad-dominance.ll")


def test_modules_that_clash_are_named():
    with pytest.raises(PagerError, match=r"switch\.ll: .*'f': symbol multiply defined"):
        read(CASES / "calls.ll", CASES / "switch.ll")


def test_modules_for_different_machines_are_not_linked(tmp_path):
    (tmp_path / "arm.ll").write_text('target triple = "aarch64-linux-gnu"')
    with pytest.raises(PagerError, match=r"arm\.ll: its target is aarch64"):
        read(SAMPLES / "tiny.ll", tmp_path / "arm.ll")


def test_calls_cross_from_one_file_to_another(tmp_path):
    (tmp_path / "g.ll").write_text("define void @g(i32) { ret void }")
    program = read(CASES / "switch.ll", tmp_path / "g.ll")
    calls = {("f:shared", "g:1"): 500, ("f:alone", "g:1"): 400, ("f:other", "g:1"): 400}
    assert jumps(program, "call") == calls
    assert (program.counts, counts(program)["g:1"]) == ("mixed", 1301)  # and once from outside
    assert "1 of 2 functions" in program.notes[0] and "-fprofile-use" in program.notes[0]


def test_bitcode_is_told_by_content_and_reads_like_text(tmp_path):
    run(
        *bare_clang("x86_64-pc-linux-gnu"),
        "-O0",
        "-emit-llvm",
        "-c",
        SAMPLES / "tiny.ll",
        "-o",
        tmp_path / "a.ll",
    )
    assert read(tmp_path / "a.ll").blocks == read(SAMPLES / "tiny.ll").blocks


def test_the_tiny_sample_has_the_counts_of_the_collatz_sequence_of_27():
    found = counts(read(SAMPLES / "tiny.ll"))
    assert (found["collatz:if.then"], found["collatz:if.else"]) == (41, 70)


def test_one_function_alone_keeps_its_sizes_and_counts():
    whole, alone = read(SAMPLES / "ledger.ll"), read(SAMPLES / "ledger.ll", function="add")
    assert alone.blocks == tuple(b for b in whole.blocks if b.function == "_ZN4bank7Account3addEl")


@pytest.mark.outside_tool
def test_counts_agree_with_llvms_block_frequencies():
    printed = run(
        tool("opt-22", "llvm-22"), "-passes=print<block-freq>", "-disable-output", SAMPLES / "vm.ll"
    )
    expected = [int(count) for count in re.findall(r"count = (\d+)", printed.stderr)]
    found = [block.count for block in read(SAMPLES / "vm.ll").blocks]
    assert found == pytest.approx(expected, rel=0.01, abs=1)


def test_windows_exception_handling_terminators(tmp_path):
    program = read_ir(
        tmp_path,
        """target triple = "x86_64-pc-windows-msvc"
        declare void @g()
        declare i32 @__CxxFrameHandler3(...)
        define void @f() personality ptr @__CxxFrameHandler3 !prof !0 {
        entry: invoke void @g() to label %done unwind label %clean, !prof !1
        clean: %c = cleanuppad within none []
               cleanupret from %c unwind label %switch
        switch: %s = catchswitch within none [label %catch] unwind to caller
        catch: %p = catchpad within %s [ptr null, i32 64, ptr null]
               catchret from %p to label %done
        done: ret void
        }
        !0 = !{!"function_entry_count", i64 10}
        !1 = !{!"branch_weights", i32 7, i32 3}""",
    )
    path = ["f:entry", "f:clean", "f:switch", "f:catch", "f:done"]
    assert jumps(program) == {("f:entry", "f:done"): 7} | {
        (path[i], path[i + 1]): 3 for i in range(4)
    }
    assert not program.notes  # so the sizes were measured


def test_value_profiles_name_the_targets_of_indirect_calls(tmp_path):
    # The hashes are the first eight bytes, little-endian, of `printf a | md5sum` and the like.
    program = read_ir(
        tmp_path,
        """define void @a() { ret void }
        define internal void @renamed() !PGOFuncName !2 { ret void }
        define void @f(ptr %p) !prof !0 { call void %p(), !prof !1
          ret void }
        !0 = !{!"function_entry_count", i64 100}
        !1 = !{!"VP", i32 0, i64 50, i64 -6289574019528802036, i64 30,
                                      i64 -1427730249719747694, i64 15}
        !2 = !{!"b"}""",
    )
    assert jumps(program, "call") == {("f:0", "a:0"): 60, ("f:0", "renamed:0"): 30}
    assert "10 calls through pointers" in program.notes[-1]


def test_aliases_are_followed_and_bodies_that_are_not_emitted_are_not_code(tmp_path):
    program = read_ir(
        tmp_path,
        """@other = alias void (), ptr @g
        define void @g() { ret void }
        define available_externally void @inline() { ret void }
        define void @f() { call void @other()
          call void @inline()
          ret void }""",
    )
    assert (list(counts(program)), list(jumps(program, "call"))) == (
        ["g:0", "f:0"],
        [("f:0", "g:0")],
    )


def test_weights_above_two_to_the_31_are_not_negative(tmp_path):
    program = read_ir(
        tmp_path,
        X86
        + """define void @f(i1 %c) !prof !0 { br i1 %c, label %a, label %b, !prof !1
        a: ret void
        b: ret void }
        !0 = !{!"function_entry_count", i64 4}
        !1 = !{!"branch_weights", i32 3000000000, i32 1000000000}""",
    )
    assert counts(program) == {"f:0": 4, "f:a": 3, "f:b": 1}


@pytest.mark.outside_tool
@pytest.mark.parametrize("flags", [["-O0"], ["-O2", "-g"]])
@pytest.mark.parametrize("version", [14, 22])
def test_real_compiler_output_has_the_blocks_that_llvm_counts(tmp_path, version, flags):
    for form in ("-S", "-c"):
        run(
            tool(f"clang-{version}"),
            *flags,
            "-emit-llvm",
            form,
            SAMPLES / "ledger.cpp",
            cwd=tmp_path,
        )
    opt = tool("opt-22", "llvm-22")
    printed = run(opt, "-passes=print<block-freq>", "-disable-output", tmp_path / "ledger.bc")
    text, bitcode = read(tmp_path / "ledger.ll"), read(tmp_path / "ledger.bc")
    assert len(text.blocks) == printed.stderr.count("float =")
    assert counts(text) == counts(bitcode)
