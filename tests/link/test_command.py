"""`link` in front of any command: it pages what it can, and breaks nothing."""

import sys

import pytest

from pager import PagerError
from pager.link.command import toolchain
from pager.link.command.workspace import Workspace
from tests.link.support import (
    both,
    functions,
    is_split,
    link,
    objects,
    readelf,
    symbols,
    system_clang,
    written,
)
from tests.support import SAMPLES, pager, run, tool

SEVEN = "int main(void) { return 7; }"


def test_the_users_words_run_first_untouched_and_then_with_only_flags_added(tmp_path):
    log = "import os, sys\nprint(sys.argv[1:], file=open('log', 'a'), flush=True)\n"
    written(tmp_path, "wrapper.py", log + "os.execv(sys.argv[1], sys.argv[1:])")
    words = [
        system_clang(),
        "-O2",
        "-Werror",
        "-ffunction-sections",
        str(SAMPLES / "tiny.c"),
        "-o",
        "paged",
    ]
    link(tmp_path, sys.executable, "wrapper.py", *words[:-2])
    runs = [line for line in (tmp_path / "log").read_text().splitlines() if "-###" not in line]
    assert len(runs) == 3 and runs[0] == str(words)
    assert all(line.startswith(str(words)[:-1]) for line in runs)


@pytest.mark.parametrize(
    ("source", "flags", "reason"),
    [
        (SEVEN, ["-mcmodel=large"], "large code model"),
        ('int main(void) { asm(".data\\n.long 1\\n.text"); return 7; }', [], "inline assembly"),
        (SEVEN, ["-c"], "all machine code"),
    ],
)
def test_with_nothing_to_page_it_gives_the_plain_program_and_says_why(
    tmp_path, source, flags, reason
):
    written(tmp_path, "a.c", source)
    words = objects(tmp_path, {"a.c": source}) if flags == ["-c"] else [*flags, "a.c"]
    run(system_clang(), *words, "-o", "plain", cwd=tmp_path)
    done = pager("link", "--", system_clang(), *words, cwd=tmp_path)
    assert reason in done.stderr and not done.stdout
    assert (tmp_path / "a.out").read_bytes() == (tmp_path / "plain").read_bytes()


def test_a_partial_link_is_left_alone(tmp_path):
    written(tmp_path, "a.c", SEVEN)
    done = pager("link", "--", system_clang(), "-r", "a.c", "-o", "a.o", cwd=tmp_path)
    assert "not paged" in done.stderr and "main" in symbols(tmp_path / "a.o")


def test_a_failing_link_shows_the_linkers_words_and_keeps_the_earlier_output(tmp_path):
    written(tmp_path, "a.c", "int lost(void); int main(void) { return lost(); }")
    earlier = written(tmp_path, "a.out", "earlier")
    assert "lost" in pager("link", "--", system_clang(), "a.c", cwd=tmp_path, status=1).stderr
    assert earlier.read_text() == "earlier" and len(list(tmp_path.iterdir())) == 2


def test_warnings_and_what_the_linker_prints_come_through_once(tmp_path):
    written(tmp_path, "a.c", f"#warning mind the gap\n{SEVEN}")
    done = pager("link", "--", system_clang(), "a.c", "-Wl,--print-map", cwd=tmp_path)
    assert done.stderr.count("warning: mind the gap") == 1
    assert done.stdout.count("Linker script and memory map") == 1


def test_a_source_on_standard_input_and_odd_names(tmp_path):
    name = 'a, "b" $c\\'
    program, report = link(tmp_path, system_clang(), "-x", "c", "-", name=name, input=SEVEN)
    run(program, status=7)
    assert "main" in functions(report)


@pytest.mark.parametrize("linker", ["-fuse-ld=bfd", "-fuse-ld=lld"])
def test_a_stripped_program_is_checked_and_stays_stripped(tmp_path, linker):
    command = (system_clang(), "-O2", linker, SAMPLES / "tiny.c")
    plain, paged, report = both(tmp_path, *command, "-s")
    assert run(paged).stdout == run(plain).stdout and ".symtab" not in readelf(paged, "-S")
    entry = next(block for block in report["blocks"] if block["id"] == "_start:+0")
    assert f" {entry['address']:#x}\n" in readelf(paged, "-h").lower()


def test_what_is_kept_serves_a_build_of_its_own(tmp_path):
    command = (system_clang(), "-O2", "-ffunction-sections", "-fuse-ld=lld", SAMPLES / "vm.c")
    paged, _ = link(tmp_path, *command, options=("-m", 1024, "--keep", "kit"))
    link_inputs = ("-fbasic-block-sections=list=kit/clusters.txt", "kit/pages.o")
    run(
        *command,
        *link_inputs,
        "-Wl,--symbol-ordering-file=kit/symbol-order.txt",
        "-o",
        "own",
        cwd=tmp_path,
    )
    assert run(tmp_path / "own").stdout == run(paged).stdout
    ours, theirs = (symbols(p, "-n") for p in (paged, tmp_path / "own"))
    parts = [name for name in ours if ".__part." in name]
    assert parts and [name for name in theirs if ".__part." in name] == parts
    starts = [name for name in ours if ours[name] % 1024 == 0 and ".__part." in name]
    assert starts and all(theirs[name] % 1024 == 0 for name in starts)


def test_backtraces_name_a_split_part_as_the_docs_say(tmp_path):
    tool("llvm-symbolizer-22", "llvm-22")
    command = (system_clang(), "-O2", "-rdynamic", "-fuse-ld=lld", SAMPLES / "vm.c")
    paged, report = link(tmp_path, *command, options=("-m", 256))
    name, address = next(pair for pair in symbols(paged).items() if ".__part." in pair[0])
    assert run("llvm-symbolizer-22", f"--obj={paged}", hex(address)).stdout.split()[0] == name
    assert not any("__part" in name for name in symbols(paged, "-D"))
    assert "--keep-whole" in report["layout_notes"][0]


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        (["a.c", "-fuse-ld=gold"], "use bfd or lld"),
        (["a.c", "-fuse-ld=mold"], "mold cannot be told the pages; use bfd or lld"),
        (["a.c", "-fuse-ld=lld", "-Wl,@flags"], "in pages failed"),
        (["-x", "c", "/dev/stdin"], "only once"),
    ],
)
def test_a_link_that_cannot_be_paged_still_gives_its_program(tmp_path, words, reason):
    tool("ld.gold", "binutils"), tool("mold")
    written(tmp_path, "flags", "--call-graph-ordering-file=calls")
    written(tmp_path, "a.c", SEVEN), written(tmp_path, "calls", "main main 1\n")
    assert reason in pager("link", "--", system_clang(), *words, cwd=tmp_path, input=SEVEN).stderr
    run(tmp_path / "a.out", status=7)


def test_an_order_by_calls_gives_way_to_ours(tmp_path):
    written(tmp_path, "calls", "main collatz 100\n")
    flags = ("-O2", "-fuse-ld=lld", "-Wl,--call-graph-ordering-file=calls", SAMPLES / "tiny.c")
    plain, paged, _ = both(tmp_path, system_clang(), *flags)
    assert run(paged).stdout == run(plain).stdout and is_split(paged)


@pytest.mark.parametrize("spelling", ["-Wl,-opaged", "-Wl,--output=paged", "-Wl,@flags"])
def test_an_output_that_only_the_linker_is_told_of_is_paged_and_a_out_stays(tmp_path, spelling):
    other, _ = written(tmp_path, "a.out", "mine"), written(tmp_path, "flags", "-o paged")
    pager("link", "-m", 64, "--", system_clang(), SAMPLES / "tiny.c", spelling, cwd=tmp_path)
    assert is_split(tmp_path / "paged") and other.read_text() == "mine"


def test_gcc_with_a_response_file_is_understood_as_with_its_words(tmp_path):
    tool("valgrind")
    gcc, source = tool("gcc", "build-essential"), (SAMPLES / "tiny.c").read_text()
    (made,) = objects(tmp_path, {"a.c": source}, compiler=gcc)
    written(tmp_path, "objects", made)
    reports = [
        link(tmp_path, gcc, word, options=("--train", "{}"))[1] for word in (made, "@objects")
    ]
    assert reports[0] == reports[1]
    done = pager("link", "--json", made, "--", gcc, "@objects", cwd=tmp_path, status=1)
    assert "is an input" in done.stderr


def test_a_static_link_with_musl(tmp_path):
    tool("valgrind")
    command = (tool("musl-gcc", "musl-tools"), "-O2", "-static", SAMPLES / "tiny.c")
    plain, paged, report = both(tmp_path, *command, options=("-m", 256, "--startup", "{}"))
    (pages,) = (run["pages"] for run in report["startup_pages"])
    assert run(paged).stdout == run(plain).stdout and pages["after"] < pages["before"]


@pytest.mark.parametrize("linker", ["-fuse-ld=bfd", "-fuse-ld=lld"])
def test_discarding_local_symbols_moves_no_less_code(tmp_path, linker):
    command = (system_clang(), "-O2", linker, SAMPLES / "tiny.c")
    reports = [link(tmp_path, *command, *flag, options=("-m", 64))[1] for flag in ([], ["-Wl,-x"])]
    assert reports[0]["blocks"] == reports[1]["blocks"] and not is_split(tmp_path / "paged")


def test_the_command_that_is_recorded_in_the_program_is_the_users(tmp_path):
    flags = ("-O2", "-g", "-frecord-command-line", "-grecord-command-line", SAMPLES / "tiny.c")
    run(system_clang(), *flags, "-o", "paged", cwd=tmp_path)
    expected = readelf(tmp_path / "paged", "-p", ".GCC.command.line")
    paged, _ = link(tmp_path, system_clang(), *flags, options=("-m", 64))
    assert readelf(paged, "-p", ".GCC.command.line") == expected and "tiny.c" in expected
    assert b"ocp-pager-" not in paged.read_bytes() and is_split(paged)


def test_without_a_new_lld_the_advice_names_lld(monkeypatch, tmp_path):
    monkeypatch.setattr(toolchain, "_candidates", lambda *_: ())
    with pytest.raises(PagerError, match="needs lld 22: install lld-22"):
        toolchain.lld_flags(22, Workspace(tmp_path))
