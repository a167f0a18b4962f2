import re

import pytest

from pager.ir.upgrade import upgraded
from tests.support import X86, bare_clang, pager, run, run_ir

OLD = """declare extern_weak void @absent(i8*)
@words = global [2 x i32] [i32 5, i32 40], align 8
@text = constant [22 x i8] c" and (i32 1, inrange i"
define i32 @main() {
  br i1 icmp eq (void (i8*)* @absent, void (i8*)* null), label %1, label %3
1:
  %2 = load i32, i32* getelementptr ([2 x i32], [2 x i32]* @words, i64 0, inrange i64 or (i64 and (i64 ptrtoint ([2 x i32]* @words to i64), i64 7), i64 1))
  br label %3
3:
  %4 = phi i32 [ %2, %1 ], [ zext (i1 icmp ne (void (i8*)* @absent, void (i8*)* null) to i32), %0 ]
  %5 = add i32 %4, select (i1 icmp ne (i8* bitcast (void (i8*)* @absent to i8*), i8* null), i32 1, i32 2)
  ret i32 %5
}
"""  # noqa: E501


def test_old_constant_expressions_compute_the_same(tmp_path):
    pager("layout", "-", "--emit-ir", tmp_path / "new.ll", input=X86 + OLD)
    assert run_ir(tmp_path / "new.ll", status=None).returncode == 40 + 2


def test_lines_keep_their_numbers_and_strings_their_text():
    new = upgraded(OLD).splitlines()
    assert len(new) == len(OLD.splitlines()) and new[2] == OLD.splitlines()[2]


LABEL = """
static __attribute__((noinline)) int trace(void *place, int n) { return (long)place == n; }
volatile int v;
int main(int n, char **words) { if (n > 3) v = 1; here: return 5 + trace(&&here, n); }"""


@pytest.mark.parametrize("form", ["-S", "-c"])
def test_the_address_of_a_numbered_block_may_stand_in_a_later_function(tmp_path, form):
    flags = ("-O2", "-emit-llvm", "-xc", "-")
    printed = run(*bare_clang(), *flags, "-S", "-o", "-", input=LABEL).stdout
    assert re.search(r"(?s)define[^\n]*@trace.*blockaddress\(@main, %\d", printed)
    run(*bare_clang(), *flags, form, "-o", tmp_path / "a", input=LABEL)
    pager("layout", tmp_path / "a", "--emit-ir", tmp_path / "new.bc")
    run_ir(tmp_path / "new.bc", status=5)
