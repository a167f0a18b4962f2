"""The objects and archives of an -flto build."""

import sys

import pytest

from tests.link.support import (
    both,
    build,
    compiled,
    compiled_blocks,
    functions,
    is_split,
    link,
    objects,
    readelf,
    symbols,
    system_clang,
    written,
)
from tests.support import SAMPLES, layout_json, run, tool, wheel_clang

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


def mixed(folder, lto):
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
    made = mixed(tmp_path, lto)
    run(tool("ar", "binutils"), mode, "libparts.a", *(f"{n}.o" for n in [*made][1:]), cwd=tmp_path)
    program, report = build(tmp_path, made["main"], link=[lto, "-L", tmp_path, "-lparts"])
    assert run(program).stdout == "plugin\n42\n"
    paged = {block["function"] for block in compiled_blocks(report)}
    assert paged - {"scaled"} == {"main", "called_back"} and (
        lto != "-flto" or "scaled" not in paged
    )


def test_optimised_ir_is_not_optimised_again_even_beside_lto_objects(tmp_path):
    made = mixed(tmp_path, "-flto")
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


VM = {"vm.c": (SAMPLES / "vm.c").read_text(encoding="utf-8")}
LLD = "-fuse-ld=lld"

# Runs each job of lld's description in turn, as a build farm would on many machines.
DISTRIBUTOR = """import json, subprocess, sys
work = json.load(open(sys.argv[-1]))
for job in work["jobs"]:
    subprocess.run(work["common"]["args"] + job["args"], check=True)
open("distributed", "a").write("ran")
"""


@pytest.mark.parametrize("linker", ["-fuse-ld=bfd", LLD])
@pytest.mark.parametrize("lto", [["-flto"], ["-flto=thin"], ["-flto", "-ffat-lto-objects"]])
def test_each_kind_of_lto_is_split_by_the_users_own_linker(tmp_path, lto, linker):
    command = (system_clang(), *lto, linker, *objects(tmp_path, VM, *lto))
    plain, paged, report = both(tmp_path, *command, options=("-m", 256))
    assert run(paged).stdout == run(plain).stdout and is_split(paged)
    assert ("LLD" in readelf(paged, "-p", ".comment")) == (linker == LLD)
    assert "llvm_bb_addr_map" not in readelf(paged, "-S") and not report["layout_notes"]


def test_lld_links_the_lto_objects_that_gnu_ld_fails_on(tmp_path):
    """GNU ld does not look back into an archive."""
    sources = {"a.c": "int f(void); int main(void) { return f(); }", "f.c": "int f() { return 7; }"}
    main, member = objects(tmp_path, sources, "-flto")
    run("llvm-ar-22", "rcs", "libf.a", member, cwd=tmp_path)
    command = (system_clang(), "-flto", "-fuse-ld=bfd", "libf.a", main)
    run(*command, cwd=tmp_path, status=1)
    paged, report = link(tmp_path, *command)
    run(paged, status=7)
    assert "so lld links it" in report["layout_notes"][0]


def test_with_flto_build_takes_ir_in_its_turn_as_the_plain_command_does(tmp_path):
    text = """int printf(const char *, ...);
        __attribute__((constructor)) static void start(void) { printf("%d ", N); }
        __attribute__((weak)) int main(void) { printf("main%d", N); }"""
    first = objects(tmp_path, {"a.c": text}, "-DN=1", "-flto")[0]
    objects(tmp_path, {"b.c": text}, "-DN=2", "-emit-llvm")
    run(system_clang(), "-O2", "-flto", LLD, first, "b.bc", "-o", "plain", cwd=tmp_path)
    paged, _ = build(tmp_path, first, "b.bc", link=["-flto", LLD], cwd=tmp_path)
    assert run(paged).stdout == run(tmp_path / "plain").stdout == "1 2 main1"


def test_the_wheel_alone_compiles_and_links_with_lto(tmp_path):
    folder = tmp_path / "bin"  # a PATH without clang or lld
    folder.mkdir()
    (folder / "ld").symlink_to(tool("ld", "binutils"))
    command = (*wheel_clang(), "-O2", "-flto=thin", LLD, SAMPLES / "tiny.c")
    paged, _ = link(tmp_path, *command, options=("-m", 64), env={"PATH": str(folder)})
    assert run(paged).stdout and is_split(paged)


def test_thin_lto_keeps_its_modules_apart_and_its_cache_clean(tmp_path):
    made = objects(
        tmp_path,
        {f"{n}.c": SOURCES[n] for n in ("main", "scaled", "native", "plugin")},
        "-flto=thin",
    )
    command = (system_clang(), "-flto=thin", LLD, "-Wl,--thinlto-cache-dir=cache,-Map=map", *made)
    run(*command, "-o", "plain", cwd=tmp_path)
    cached = {path.name: path.read_bytes() for path in (tmp_path / "cache").iterdir()}
    assert run(link(tmp_path, *command)[0]).stdout == "plugin\n42\n"
    assert "paged.lto.plugin.o" in (tmp_path / "map").read_text()
    assert cached == {path.name: path.read_bytes() for path in (tmp_path / "cache").iterdir()}


def test_a_warm_cache_does_not_hand_back_unsplit_code(tmp_path):
    made = objects(tmp_path, VM, "-flto=thin")
    _, paged, _ = both(
        tmp_path, system_clang(), "-flto=thin", LLD, "-Wl,--thinlto-cache-dir=c", *made
    )
    assert is_split(paged)


def test_distributed_thin_lto(tmp_path):
    made = objects(tmp_path, VM, "-flto=thin")
    farm = (f"-fthinlto-distributor={sys.executable}", "-Xthinlto-distributor=farm.py")
    written(tmp_path, "farm.py", DISTRIBUTOR)
    plain, paged, _ = both(
        tmp_path, system_clang(), "-flto=thin", LLD, *farm, *made, options=("-m", 256)
    )
    assert run(paged).stdout == run(plain).stdout and is_split(paged)
    assert (tmp_path / "distributed").read_text().count("ran") >= 3


def test_split_lto_units_are_read_and_paged(tmp_path):
    text = """struct Shape { virtual int sides() { return 0; } };
        struct Square : Shape { int sides() override { return 4; } };
        int main(int n, char **) { Shape a; Square b;
          Shape *volatile s = n ? &b : &a; return s->sides(); }"""
    flags = ("-flto=thin", "-fwhole-program-vtables", "-fvisibility=hidden")
    made = objects(tmp_path, {"a.cpp": text}, *flags)
    assert "main" in functions(layout_json(tmp_path / made[0]))
    run(link(tmp_path, system_clang("clang++-22"), *flags, LLD, *made)[0], status=4)


def test_a_coroutine_that_awaits_the_link_as_text(tmp_path):
    source = SAMPLES.parent / "benchmarks" / "workloads" / "coroutine.cpp"
    clang = (system_clang("clang++-22"), "-std=c++20", "-O2", source)
    run(*clang, "-flto=thin", "-S", "-o", tmp_path / "a.ll")
    run(*clang, "-o", tmp_path / "plain")
    plain, paged = (
        run(p, status=None) for p in (tmp_path / "plain", build(tmp_path, tmp_path / "a.ll")[0])
    )
    assert (paged.returncode, paged.stdout) == (plain.returncode, plain.stdout)


@pytest.mark.parametrize("lto", [[], ["-flto"]])
def test_code_generation_flags_of_the_link_take_effect_beside_finished_ir(tmp_path, lto):
    made = objects(
        tmp_path, {"a.c": "__thread int n; int get(void) { return n; }"}, "-flto", "-fPIC"
    )
    other = compiled(tmp_path, written(tmp_path, "b.c", "int one(void) { return 1; }"), "-fPIC")
    flags = [*lto, "-shared", "-femulated-tls"]
    library, _ = build(tmp_path, *made, other, link=flags, cwd=tmp_path)
    assert "__emutls_v.n" in symbols(library, "-D")
