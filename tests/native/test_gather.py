"""The objects and archives of an -flto build."""

import pytest

from pager import PagerError
from pager.files import File, load
from pager.native import archives
from tests.native.support import build, compiled, written
from tests.support import pager, run, tool

SOURCES = {
    "main": """#include <stdio.h>
        int scaled(int), native(int), anchor(void);
        int unused(void) { return anchor(); }
        int main(int argc, char **argv) { printf("%d\\n", native(scaled(argc))); }""",
    "scaled": "int scaled(int n) { return 20 * n; } int called_back(int n) { return n + 2; }",
    "native": "int called_back(int); int native(int n) { return called_back(2 * n); }",
    "plugin": """#include <stdio.h>
        int anchor(void) { return 0; }
        __attribute__((constructor)) static void hello(void) { puts("plugin"); }""",
    "unwanted": "int missing(void); __attribute__((constructor)) void never(void) { missing(); }",
}


def objects(folder, lto):
    return {
        name: compiled(
            folder,
            written(folder, f"{name}.c", text),
            "-fPIE",
            *([] if name in ("native", "plugin") else [lto]),
            suffix=".o",
        )
        for name, text in SOURCES.items()
    }


@pytest.mark.parametrize(("lto", "mode"), [("-flto", "rcS"), ("-flto=thin", "rcST")])
def test_members_are_chosen_as_a_linker_would_and_optimised_together(tmp_path, lto, mode):
    made = objects(tmp_path, lto)
    run(tool("ar", "binutils"), mode, "libparts.a", *(f"{n}.o" for n in [*made][1:]), cwd=tmp_path)
    program, report = build(tmp_path, made["main"], link=[lto, "-L", tmp_path, "-lparts"])
    assert run(program).stdout == "plugin\n42\n"
    assert {block["function"] for block in report["blocks"]} == {"main", "called_back"}


def test_optimised_ir_is_not_optimised_again_even_beside_lto_objects(tmp_path):
    made = objects(tmp_path, "-flto")
    module = written(
        tmp_path,
        "scaled.ll",
        """define internal i32 @twenty() { ret i32 20 }
        define i32 @scaled(i32 %n) { %r = call i32 @twenty()
          ret i32 %r }
        define i32 @called_back(i32 %n) { ret i32 %n }""",
    )
    program, report = build(tmp_path, made["main"], module, made["native"], made["plugin"])
    assert run(program).stdout == "plugin\n40\n"
    assert "twenty" in {block["function"] for block in report["blocks"]}


def test_machine_code_alone_is_refused(tmp_path):
    native = compiled(tmp_path, "tangle.c", suffix=".o")
    assert "-flto" in pager("build", native, "-o", tmp_path / "a", status=1).stderr


def test_archives_agree_with_ar(tmp_path):
    contents = {"a.o": b"odd", "a name longer than sixteen bytes.o": b"even"}
    for name, data in contents.items():
        (tmp_path / name).write_bytes(data)
    run(tool("ar", "binutils"), "rc", "x.a", *contents, cwd=tmp_path)
    found = list(archives.contents(load(tmp_path / "x.a")))
    assert [(m.name.partition("(")[2][:-1], m.data) for m in found] == list(contents.items())
    (tmp_path / "y.a").write_bytes(archives.packed([File("p", b"odd"), File("q", b"ones")]))
    assert run("ar", "p", tmp_path / "y.a").stdout == "oddones"
    with pytest.raises(PagerError, match="cut short"):
        list(archives.contents(File("x.a", (tmp_path / "x.a").read_bytes()[:-2])))
