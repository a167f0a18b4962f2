"""Profiles mean what their own tools mean by them, and saved runs can be kept."""

import gzip
import json
import os
from dataclasses import replace
from types import SimpleNamespace

import pytest

from pager import PagerError, files, read
from pager.binary.functions import Function
from pager.binary.symbols import SymbolKey, Symbols
from pager.errors import BadRun
from pager.model import compact
from pager.report import document
from pager.runs import matching, profiles
from pager.runs.profiles import perf
from tests.link.support import link, system_clang, written
from tests.link.test_checks_alone import OBJECT, symbol
from tests.support import SAMPLES, pager, run, tool


def names(*listed, data=()):
    """Functions of 16 bytes from address 256 on. A static one is written FILE:NAME."""
    rows = [(*name.rpartition(":")[::2], 256 + 16 * n) for n, name in enumerate(listed)]
    own = [symbol(name, at, 16)._replace(file=file) for file, name, at in rows]
    symbols = Symbols(SimpleNamespace(symbols=own + [symbol(d, 9, kind=OBJECT) for d in data]))
    functions = [
        Function(f"{file}{name}", SymbolKey(name, file), at, 16, bool(file), [], None)
        for file, name, at in rows
    ]
    return matching.Names(functions, symbols)


def numbers(addresses):
    return [(address - 256) // 16 for address in addresses]


def profile(folder, text):
    return profiles.read(str(written(folder, "profile", text)))


RUST = [f"_ZN3app4step17h{hash_ * 16}E" for hash_ in "abc"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("g\nT(struct { u8 }).f\n", [1, 0]),
        ("arm64:a.o:_g # hot\nlib.a(b.o):_work\n", [1, 2, 3]),
        (".text.hot.g\ntable\nnumbers\n", [1]),
        (f"{RUST[1]}\n", [5]),
        (f"{RUST[2]}\n", [4, 5]),  # either instance may be the one
        ("_RNvCs1a_3app3run\n", [6]),
    ],
)
def test_the_forms_of_an_order_file(tmp_path, text, expected):
    listed = ("T(struct { u8 }).f", "g", "a.c:work", "b.c:work", *RUST[:2], "_RNvCsxyz_3app3run")
    found = profile(tmp_path, text).run(names(*listed, data=("table", "numbers")))
    assert numbers(found.trace.addresses()) == expected
    assert ("66.7% of data" in found.notes[-1]) == ("table" in text)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("work/1", 0),
        ("work/2", 1),
        ("work/b.c/1", 1),
        ("x/y.f", 2),
        ("x/y.g/1", 3),
        (r"a\ z", 4),
        ("a z", 4),
    ],
)
def test_bolts_names(tmp_path, name, expected):
    text = f"1 {name} 2 1 {name} 8 0 30\n0 [unknown] 0 1 {name} 0 0 6\n4 {name} 3 3 [heap] ff 4\n"
    listed = names("a.c:work", "b.c:work", "x/y.f", "c.go:x/y.g", "a z")
    found = matching.moved(profile(tmp_path, text), listed, {})
    assert found.trace.steps == {tuple(256 + 16 * expected + at for at in (2, 3, 8)): 30}
    assert "15.0% outside the program, 10.0% of loads from memory" in found.notes[-1]


def test_only_a_run_whose_functions_are_there_is_called_stale(tmp_path):
    for name, is_stale in (("f", True), ("g", False)):
        saved = {
            "functions": [{"name": name, "size": 99}],
            "stretches": [[0, 0, 9, 5]],
            "steps": [],
        }
        with pytest.raises(BadRun) as error:
            matching.moved(profile(tmp_path, json.dumps(saved)), names("f"), {})
        assert ("stale" in str(error.value)) == is_stale


def test_a_sample_is_read_by_the_mapping_that_its_own_process_had_then():
    def mapped(process, start):
        return (
            f"{process} PERF_RECORD_MMAP2 {process}/{process}: [{start}(0x3000) @ 0 <ab>]: r-xp /a"
        )

    lines = [mapped(1, "0x5000"), "1 PERF_RECORD_FORK(2:2):(1:1)", mapped(1, "0x4000")]
    lines += [
        "1 30 cycles: 5010 (/a)",
        "2 10 cycles: 5010 (/a)",
        "2 10 cycles: ff ([kernel.kallsyms])",
    ]
    found, others = perf._sampled(lines)
    assert found["cycles", "/a"].periods == {0x1010: 30, 0x10: 10} and others == {
        "in the kernel": 1
    }


BUSY = """#include <string.h>
    char room[1 << 20]; volatile int sum;
    #define LOOP(name) __attribute__((noinline)) void name(void) { \\
      for (int i = 0; i < 20000000; i++) sum += i; }
    LOOP(first) LOOP(second) LOOP(idle)
    int main(int n, char **v) { n > 1 ? second() : first();
      for (int i = 0; i < 5000; i++) memset(room, i + sum, sizeof room), sum += room[n]; }"""


@pytest.mark.parametrize(
    "form", [[], ["--threads", "-g", "-e", "page-faults"]], ids=["plain", "folder"]
)
def test_perf_data_of_two_copies_that_are_mostly_in_libc(tmp_path, form):
    env = {**os.environ, "HOME": str(tmp_path)}
    flags = ("-O1", "-fuse-ld=lld", "-Wl,--build-id=fast")
    command = (system_clang(), *flags, written(tmp_path, "a.c", BUSY))
    for name in ("one", "two"):
        run(*command, "-o", name, cwd=tmp_path)
    record = (tool("perf", "linux-perf"), "record", "-o", "data", "-e", "cpu-clock", *form)
    if run(*record, "sh", "-c", "./one; ./two x", cwd=tmp_path, env=env, status=None).returncode:
        pytest.skip("needs kernel.perf_event_paranoid at 2 or less")
    if not form:  # as after a rebuild that gives the same bytes
        os.utime(tmp_path / "one")
    _, report = link(tmp_path, *command, options=("--profile", "data"), env=env)
    ran = {block["function"] for block in report["blocks"] if block["count"] > 1000}
    assert {"first", "second"} <= ran and "idle" not in ran
    assert "% in libc.so.6" in " ".join(report["notes"])


def test_a_compact_run_holds_the_same_graph(tmp_path, monkeypatch):
    tool("valgrind")
    options = ("--startup", "{} -d", "--train", "{}", "--save-profile", "run.json")
    command = (system_clang(), "-O2", "-fuse-ld=lld", SAMPLES / "vm.c")
    first, _ = link(tmp_path, *command, options=("-m", 256, *options))
    content, graph = json.loads((tmp_path / "run.json").read_text()), read(tmp_path / "run.json")
    monkeypatch.setattr(compact, "FEWEST_BLOCKS", 1)
    text = document.profile_json(graph, code=content["code"], shapes=content["shapes"])
    small = tmp_path / "small.json.gz"
    small.write_bytes(files.packed(small.name, text))
    assert (
        json.loads(text)["format"] == 2 and 4 * len(text) < (tmp_path / "run.json").stat().st_size
    )
    assert replace(read(small), name=graph.name) == graph
    again, _ = link(tmp_path, *command, options=("-m", 256, "--profile", small), name="again")
    assert again.read_bytes() == first.read_bytes()


def test_json_may_be_packed_and_the_limit_holds_for_what_it_unpacks_to(tmp_path, monkeypatch):
    for name in ("a.json", "a.json.gz"):
        pager("layout", SAMPLES / "lecture.json", "--json", tmp_path / name)
    packed = (tmp_path / "a.json.gz").read_bytes()
    assert gzip.decompress(packed) == (tmp_path / "a.json").read_bytes() and packed[4:8] == bytes(4)
    assert read(tmp_path / "a.json.gz").blocks == read(SAMPLES / "lecture.json").blocks
    (tmp_path / "cut.gz").write_bytes(packed[:-9])
    with pytest.raises(PagerError, match=r"cut\.gz: .* cut short"):
        read(tmp_path / "cut.gz")
    monkeypatch.setattr(files, "LARGEST_INPUT", len(packed))
    with pytest.raises(PagerError, match="unpacked, it is above the limit"):
        read(tmp_path / "a.json.gz")


@pytest.mark.parametrize("saving", ["measure", "link"])
def test_a_saved_run_outlives_rusts_hashes_and_tells_instances_apart(tmp_path, saving):
    tool("valgrind")
    text = """#![no_std]
        #[inline(never)] fn mix<const N: u32>(x: u32) -> u32 {
            (0..N).fold(x, |x, n| (x ^ x >> 3).wrapping_mul(1001 + 2 * n)) }
        #[no_mangle] pub extern "C" fn main(n: u32) -> u32 {
            (if n > 1 { mix::<2>(n) + mix::<6>(n) } else { mix::<4>(n) } == 0) as u32 }"""
    rustc = (tool("rustc"), "-O", "-Cpanic=abort", "--crate-type=lib", "--emit=obj")
    command, source = (system_clang(), "-fuse-ld=lld", "a.o"), written(tmp_path, "a.rs", text)
    run(*rustc, "-Cmetadata=one", source, cwd=tmp_path)
    _, old = link(tmp_path, *command, options=("--train", "{}", "--save-profile", "link.json"))
    run(*command, "-o", "plain", cwd=tmp_path)
    pager("measure", "--save-profile", "measure.json", "--", "./plain", cwd=tmp_path)
    run(*rustc, "-Cmetadata=two", source, cwd=tmp_path)
    _, new = link(tmp_path, *command, options=("--profile", f"{saving}.json"))
    (was,), (now,) = (
        [b for b in report["blocks"] if "mix" in b["id"] and b["count"]] for report in (old, new)
    )
    assert was["id"] != now["id"] and was["size"] == now["size"]
