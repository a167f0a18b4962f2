"""`!prof` as LLVM reads it, and guesses that never outweigh it."""

import re

import pytest

from pager import read
from tests.support import X86, counts, jumps, read_ir, run, tool

DECLARED = """declare void @g()
    declare void @log() cold
    declare i32 @personality(...)
    declare void @llvm.experimental.deoptimize.isVoid(...)"""


def profiled(folder, body, *nodes, entries=1):
    """The counts of a function by label. `nodes` are !1, !2 and so on."""
    listed = "\n".join(f"!{n} = !{{{node}}}" for n, node in enumerate(nodes, 1))
    text = f"""{X86}{DECLARED}
        define void @f(i1 %c, i32 %n, ptr %p, float %x) personality ptr @personality !prof !0 {{
          {body}
        }}
        !0 = !{{!"function_entry_count", i64 {entries}}}
        {listed}"""
    return {name[2:]: count for name, count in counts(read_ir(folder, text)).items()}


def weights(*numbers):
    return ", ".join(['!"branch_weights"', *(f"i32 {number}" for number in numbers)])


PAD = "pad: %e = landingpad {ptr, i32} cleanup\n ret void"


@pytest.mark.parametrize(
    "on_the_call",
    ['!"VP", i32 0, i64 200000, i64 7, i64 200000', weights(200_000), '!"unknown", !"x"'],
)
def test_a_call_without_weights_does_not_drain_a_counted_loop(tmp_path, on_the_call):
    body = f"""entry: br label %loop
        loop: invoke void %p() to label %next unwind label %pad, !prof !2
        next: br i1 %c, label %loop, label %done, !prof !1
        done: ret void
        {PAD}"""
    found = profiled(tmp_path, body, weights(199_999, 1), on_the_call)
    assert found == {"entry": 1, "loop": 200_000, "next": 200_000, "done": 1, "pad": 0}


def test_a_loop_that_only_an_exception_ends_makes_the_trips_that_were_counted(tmp_path):
    body = f"""entry: br label %loop
        loop: invoke void %p() to label %loop unwind label %pad, !prof !1
        {PAD}"""
    found = profiled(tmp_path, body, '!"VP", i32 0, i64 900, i64 7, i64 900', entries=3)
    assert found == {"entry": 3, "loop": 900, "pad": 3}


def test_a_loop_that_is_left_from_within_a_call_makes_the_trips_that_were_counted(tmp_path):
    body = """entry: br label %loop
        loop: br i1 %c, label %loop, label %rest, !prof !1
        rest: call void @g()
          br label %loop"""
    assert profiled(tmp_path, body, weights(60, 20))["loop"] == 80


def test_an_exit_whose_weight_was_scaled_to_nothing_is_still_taken(tmp_path):
    body = """entry: br label %loop
        loop: br i1 %c, label %loop, label %done, !prof !1
        done: ret void"""
    found = profiled(tmp_path, body, weights(2_500_000_000, 0), entries=2)
    assert found == pytest.approx({"entry": 2, "loop": 2 << 31, "done": 2}, rel=1e-6)


ENDS = "a: call void @g()\n ret void\n b: ret void"
TWO_WAYS = {  # a branch, and what of 3,200 entries reaches block a
    "weights of zero": ("br i1 %c, label %a, label %b, !prof !1", [weights(0, 0)], 1600),
    "expected": (
        "br i1 %c, label %a, label %b, !prof !1",
        ['!"branch_weights", !"expected", i32 3, i32 1'],
        2400,
    ),
    "null": ("%t = icmp eq ptr %p, null\n br i1 %t, label %a, label %b", [], 1200),
    "not zero": ("%t = icmp ne i32 %n, 0\n br i1 %t, label %a, label %b", [], 2000),
    "negative": ("%t = icmp slt i32 %n, 0\n br i1 %t, label %a, label %b", [], 1200),
    "ten": ("%t = icmp slt i32 %n, 10\n br i1 %t, label %a, label %b", [], 1600),
    "a bit": (
        "%m = and i32 %n, 4\n %t = icmp eq i32 %m, 0\n br i1 %t, label %a, label %b",
        [],
        1600,
    ),
    "floats": ("%t = fcmp une float %x, 1.0\n br i1 %t, label %a, label %b", [], 2000),
    "cold": (
        "br i1 %c, label %a, label %z\n z: call void @log()\n br label %b",
        [],
        3200 * 16 / 17,
    ),
    "undefined": ("br i1 %c, label %a, label %z, !prof !1\n z: unreachable", [weights(1, 9)], 3200),
    "deoptimised": (
        'br i1 %c, label %a, label %z\n z: call void (...) @llvm.experimental.deoptimize.isVoid() ["deopt"()]\n ret void',  # noqa: E501
        [],
        3200,
    ),
}


@pytest.mark.parametrize("case", TWO_WAYS)
def test_a_branch_is_shared_as_worked_out_by_hand(tmp_path, case):
    branch, nodes, expected = TWO_WAYS[case]
    found = profiled(tmp_path, f"entry: {branch}\n{ENDS}", *nodes, entries=3200)
    assert found["a"] == pytest.approx(expected)


@pytest.mark.outside_tool
@pytest.mark.parametrize("case", TWO_WAYS)
def test_and_as_opt_shares_it(tmp_path, case):
    branch, nodes, _ = TWO_WAYS[case]
    found = profiled(tmp_path, f"entry: {branch}\n{ENDS}", *nodes, entries=3200)
    words = ("-passes=print<block-freq>", "-disable-output", tmp_path / "module.ll")
    printed = run(tool("opt-22", "llvm-22"), *words).stderr
    theirs = {name: int(count) for name, count in re.findall(r"- (\w+): .*count = (\d+)", printed)}
    assert found == pytest.approx(theirs, abs=1)


def test_a_synthetic_entry_count_is_no_profile(tmp_path):
    text = (
        'define void @f() !prof !0 { ret void }\n!0 = !{!"synthetic_function_entry_count", i64 9}'
    )
    assert read_ir(tmp_path, text).counts == "estimated"


@pytest.mark.parametrize(
    "use",
    [
        "call void @take(ptr noundef nonnull @inner)",
        "call void @take(ptr align 8 dereferenceable(8) @inner)",
        "%same = icmp eq ptr %p, @inner",
        "%either = select i1 true, ptr %p, ptr @inner",
        "call void @take(ptr no_cfi @inner)",
    ],
)
def test_a_function_whose_address_is_used_may_be_called_from_outside(tmp_path, use):
    text = f"""declare void @take(ptr)
        define internal void @inner() {{ ret void }}
        define void @f(ptr %p) {{ {use}
          call void @inner()
          ret void }}"""
    assert counts(read_ir(tmp_path, text))["inner:0"] == 2000
    assert counts(read_ir(tmp_path, text.replace(use, "")))["inner:0"] == 1000


@pytest.mark.parametrize(
    "call",
    [
        "%q = bitcast ptr @g to ptr\n call void %q()",
        "%n = ptrtoint ptr @second to i64\n %q = inttoptr i64 %n to ptr\n call void %q()",
        "call void @second()",
        "call void dso_local_equivalent @g()",
        "call addrspace(1) void addrspacecast (ptr @g to ptr addrspace(1))()",
    ],
)
def test_a_call_through_casts_and_aliases_is_direct(tmp_path, call):
    text = f"""@first = alias i8, ptr @g
        @second = alias i8, ptr @first
        define void @g() {{ ret void }}
        define void @f() {{ {call}
          ret void }}"""
    assert jumps(read_ir(tmp_path, text), "call") == {("f:0", "g:0"): 1000}


def test_a_tail_call_that_the_convention_guarantees_does_not_come_back(tmp_path):
    text = """define internal tailcc void @h() { ret void }
        define internal tailcc void @g() { tail call tailcc void @h()
          ret void }
        define void @f() { call tailcc void @g()
          ret void }"""
    assert jumps(read_ir(tmp_path, text), "return") == {("h:0", "f:0"): 1000}


def test_files_with_different_module_flags_are_one_program(tmp_path):
    for name, size in (("f", 2), ("g", 4)):
        (tmp_path / name).write_text(
            f"define void @{name}() {{ ret void }}\n!llvm.module.flags = !{{!0}}\n"
            f'!0 = !{{i32 1, !"wchar_size", i32 {size}}}'
        )
    assert list(read(tmp_path / "f", tmp_path / "g").functions()) == ["f", "g"]
