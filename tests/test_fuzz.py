"""The readers that we wrote raise nothing but PagerError.

These runs are seeded and short. For a long one: pytest tests/test_fuzz.py --hypothesis-profile=long
"""

import gzip
import json
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pager import PagerError, lay_out, read
from pager.binary import archives, block_map, elf, link_map, unwind
from pager.binary.targets import TARGETS
from pager.files import File
from pager.ir import bitcode, llvm, numbering, parsing, upgrade
from pager.ir.branches import branch_probabilities
from pager.ir.line_table import pieces
from pager.ir.linking import read_module
from pager.report import document, dot, html, text
from pager.runs import profiles, trace
from pager.runs.profiles import perf
from tests.support import CASES, ROOT, SAMPLES, bare_clang, run, wheel

EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), st.binary(max_size=4)), max_size=4)


def damaged(data, edits):
    for where, length, replacement in edits:
        at = int(where * len(data))
        data = data[:at] + replacement + data[at + length :]
    return data


@cache
def printed(name):
    return read_module([File(name, (CASES / name).read_bytes())])


@cache
def tiny_object():
    flags = ("-fbasic-block-address-map", "-mllvm", "-pgo-analysis-map=all")
    return run(
        *bare_clang(), "-O1", *flags, "-c", SAMPLES / "tiny.ll", "-o", "-", text=False
    ).stdout


def through_a_file(reader, data):
    with TemporaryDirectory() as folder:
        (Path(folder) / "input").write_bytes(data)
        return reader(Path(folder) / "input")


@given(st.sampled_from(["terminators.ll", "names.ll", "calls.ll"]), EDITS)
def test_ir_text(name, edits):
    source = damaged("\n".join(printed(name).lines).encode(), edits).decode(errors="replace")
    with suppress(PagerError):
        for function in parsing.parse(
            upgrade.with_named_labels(upgrade.upgraded(source)), name, "", True
        ).functions:
            assert len(branch_probabilities(function)) == len(function.blocks)


ANY = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=3),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=2), inner, max_size=2)
    ),
    max_leaves=3,
)
AMOUNTS = st.sampled_from([0, 1, 7, "8", 1e-300, 0.5, 10**29])
IDS = st.sampled_from(["a", "b", 3, "\ud800", ""])
BLOCKS = st.fixed_dictionaries(
    {"id": IDS, "size": st.sampled_from([0, 1, 7, "8", 10**29])},
    optional={"count": AMOUNTS, "function": IDS, "input_address": st.integers(0, 10**20)},
)


@st.composite
def graphs(draw):
    """Mostly sound, with extreme values; at times with one value of any kind at all."""
    blocks = draw(st.lists(BLOCKS, min_size=1, unique_by=lambda block: block["id"]))
    ids = st.sampled_from([block["id"] for block in blocks])
    kinds = st.sampled_from(["branch", "call", "return"])
    jump = st.fixed_dictionaries(
        {"from": ids, "to": ids, "count": AMOUNTS},
        optional={"kind": kinds, "cost": AMOUNTS | st.just(-3)},
    )
    graph = {"format": 1, "counts": "profile", "blocks": blocks, "jumps": draw(st.lists(jump))}
    if draw(st.integers(0, 2)) == 0:
        record = draw(st.sampled_from([graph, *blocks, *graph["jumps"]]))
        record[draw(st.sampled_from(sorted(record)))] = draw(ANY)
    return graph


@given(graphs(), st.sampled_from(["refined", "exact", "kernighan", "ext-tsp", "pettis-hansen"]))
def test_json_graphs_through_to_every_report(graph, strategy):
    try:
        program = through_a_file(read, json.dumps(graph).encode())
    except PagerError as error:
        assert "input" in str(error)
        return
    layout = lay_out(program, 8, "ocp" if any(j.cost < 0 for j in program.jumps) else strategy)
    for render in (text.report, text.order, document.layout_json, html.layout_page, dot.graph):
        assert render(layout).encode()


@given(st.data())
def test_node_link_graphs(data):
    nodes = [{"id": "a", "size": 1}, {"id": [1, 2], "size": 2}]
    edges = [{"source": "a", "target": [1, 2], "weight": 3, "key": 0, "parallel": [{"count": 1}]}]
    graph = {"directed": True, "graph": {"name": "g"}, "nodes": nodes, "edges": edges}
    record = data.draw(st.sampled_from([graph, *nodes, *edges]))
    record[data.draw(st.sampled_from(sorted(record)))] = data.draw(ANY)
    with suppress(PagerError):
        assert through_a_file(read, json.dumps(graph).encode()).blocks


@pytest.mark.parametrize("path", [SAMPLES / "lecture.json", CASES / "six-blocks.json"])
@given(EDITS)
def test_json_text(path, edits):
    with suppress(PagerError):
        content = File("graph", damaged(path.read_bytes(), edits)).json()
        assert isinstance(content, dict)


@given(EDITS)
def test_block_address_maps(edits):
    sections = through_a_file(elf.read, tiny_object()).sections
    table = next(section.data for section in sections if section.kind == block_map.SECTION_TYPE)
    with suppress(PagerError):
        assert all(function.ranges[0][1] for function in block_map.functions(damaged(table, edits)))


@given(st.lists(st.tuples(st.floats(0, 1), st.just(1), st.binary(min_size=1, max_size=1))))
def test_elf_files(edits):
    with suppress(PagerError):
        assert through_a_file(elf.read, damaged(tiny_object(), edits)).machine is not None


@cache
def line_table():
    calls = printed("calls.ll")
    numbered = numbering.numbered(calls, calls.functions, apart=False, with_asm=True)
    return llvm.run(
        "emit",
        numbered,
        calls.triple,
        {"codemodel": "small"},
        ["-disable-auto-upgrade-debug-info"],
        about="calls.ll",
    )[0]


@given(EDITS)
def test_line_tables(edits):
    with suppress(PagerError):
        assert all(p.size > 0 for own in pieces(damaged(line_table(), edits)).values() for p in own)


@cache
def linked_tiny():
    with TemporaryDirectory() as folder:
        flags = ("-O1", "-fPIC", "-ffunction-sections", "-c", SAMPLES / "ledger.ll")
        run(*bare_clang(), *flags, "-o", "a.o", cwd=folder)
        run(*wheel("ld.lld"), "-shared", "-Bsymbolic", "a.o", "-o", "a.so", cwd=folder)
        return elf.read(Path(folder) / "a.so")


@given(EDITS)
def test_unwind_tables(edits):
    program = linked_tiny()
    (table,) = (section for section in program.sections if section.name == ".eh_frame")
    spoilt = replace(
        program, sections=[replace(table, view=memoryview(damaged(table.data, edits)))]
    )
    starts = [symbol.value for symbol in program.symbols if symbol.is_function and symbol.size]
    assert any(unwind.Unwind(program).rows(start)[1] for start in starts)
    with suppress(PagerError):
        rules = unwind.Unwind(spoilt)
        assert all(len(offsets) == len(rows) for offsets, rows in map(rules.rows, starts))


@given(st.binary(min_size=1, max_size=200), st.sampled_from(list(TARGETS.values())))
def test_the_ends_of_machine_code(code, target):
    assert target.ending(code) in ("stops", "call", "goes on")


DOT = b'digraph { node [size=4]; a:p -> { b "c d" } [label=3]; subgraph s { b -> a [cost=-1] } }'
RUN = json.loads((ROOT / "tests/released/startup-run.json").read_text())
PROFILES = [
    b"1 main 4 1 work/a.c/1 0 0 12\n1 work/a.c/1 8 1 main 9 1 12\n",
    b"no_lbr cycles:\n1 main 4 12\n",
    b"# an order\nmain\n_Z1fv\n",
    json.dumps(RUN).encode(),
    b'{"functions": [{"name": "f", "size": 9}], "is_startup": true, '
    b'"stretches": [[0, 0, 4, 2]], "steps": [[0, 2, 2, 0, 0, 1]]}',
    b'{"format": 2, "counts": "measured", "code": "0", "startup": [[0, 1]], "functions": [{"name": '
    b'"f", "shape": "9", "blocks": [0, 4, 2, 0, 5, 2], "falls": [0], "branch": [1, -1, 1]}]}',
    gzip.compress(json.dumps(RUN).encode(), mtime=0),
]


@given(EDITS)
def test_dot_graphs(edits):
    with suppress(PagerError):
        assert through_a_file(read, damaged(DOT, edits)).blocks


@given(st.sampled_from(PROFILES), EDITS)
def test_profiles_of_every_form(data, edits):
    def profile(path):
        return profiles.read(str(path))

    assert through_a_file(profile, data)
    with suppress(PagerError):
        assert through_a_file(profile, damaged(data, edits))


PERF_SCRIPT = b"""7 PERF_RECORD_MMAP2 7/7: [0x5000(0x9000) @ 0 fe:00 23 0]: r-xp /app
7 PERF_RECORD_FORK(8:8):(7:7)
8 1000 cycles: AT (/app) 0xAT(/app)/0xAT(/app)/P/-/-/0  0xAT(/app)/0x10(/lib)/P/-/-/0"""


@given(st.sampled_from(["", "BRANCH_STACK"]), EDITS)
def test_what_perf_prints(events, edits):
    program = linked_tiny()
    script = PERF_SCRIPT.replace(b"AT", b"%x" % (0x5000 + program.own_code[0].offset))

    def traced(script):
        printed = {
            "evlist": [events],
            "buildid-list": [],
            "script": script.decode(errors="replace").splitlines(),
        }
        stand_ins = {"_perf": lambda _, verb, *__: printed[verb], "_profiled": lambda *_: program}
        with mock.patch.multiple(perf, shutil=mock.Mock(), **stand_ins):
            return perf.read("perf.data").run({s.name for s in program.symbols}).trace

    assert program.own_code[0].address in traced(script).addresses()
    with suppress(PagerError):
        traced(damaged(script, edits))


RECORD = b"open\nstretch 16 24 3 9\nstep 20 24 16 8\nreuse 0 1\nreuse 2 7\nclose\n"


@given(EDITS)
def test_trace_records(edits):
    with suppress(PagerError):
        ran = trace.parse(damaged(RECORD, edits).decode(errors="replace").splitlines(), "run")
        assert ran.size() >= 0


LLD_MAP = b"".join(
    b"\n%16x %16x %8x %5d %s" % (16, 16, 32, 16, what)
    for what in (b".text", b"        a.o:(.text.f)")
)
GNU_MAP = b"""\nLinker script and memory map\n.text 0x10 0x20\n .text.f\n  0x10 0x20 a.o\n"""


@given(st.sampled_from([LLD_MAP, GNU_MAP]), EDITS)
def test_link_maps(text, edits):
    with suppress(PagerError):
        assert all(s.size for s in link_map.read(damaged(text, edits), {".text"}).sections)
    assert link_map.read(text, {".text"}).sections == [(".text.f", "a.o", ".text", 16, 32, 16)]


@given(EDITS)
def test_bitcode_files(edits):
    block = bytes([8 << 2 | 1, 12, 0, 0, 1, 0, 0, 0]) + b"body"
    assert bitcode.modules(damaged(b"BC\xc0\xde" + 2 * block, edits))


@given(EDITS)
def test_archives(edits):
    parts = (f"{name:48}{len(text):<10}`\n{text}" for name, text in [("/", "xy"), ("a/", "abcd")])
    data = damaged(b"!<arch>\n" + "".join(parts).encode(), edits)
    with suppress(PagerError):
        assert all(len(member) <= len(data) for member in archives.members("x.a", data))
