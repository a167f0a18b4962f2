"""Graphs as people write them: in DOT, in networkx's JSON, in any order, and with costs."""

import json
from collections import Counter

import networkx as nx
import pytest

from pager import PagerError, Program, lay_out, lower_bound, read
from tests.support import SAMPLES, jumps, layout_json, pager, run, tool


def saved(folder, content):
    (folder / "graph").write_text(
        content if isinstance(content, str) else json.dumps(content), "utf-8"
    )
    return folder / "graph"


def graph(ids, *edges, size=4):
    listed = [{"from": source, "to": target, **rest} for source, target, rest in edges]
    return {"blocks": [{"id": name, "size": size} for name in ids], "jumps": listed}


def test_dot_is_read_as_graphviz_reads_it(tmp_path):
    text = """// a comment, and defaults, chains, subgraphs, ports and parallel edges
        digraph "my graph" {
          node [size=4]; edge [weight=2]
          z -> "é b":n -> c; c [size="9", function=""]
          subgraph cluster { node [size=1]; z -> { d e } [count=7, label=99] }
          edge [weight=""]; c -> z [label=" 2.5"]; c -> z [label=1]; d -> e [cost=-1, label=no]
        }"""
    program = read(saved(tmp_path, text))
    sizes = [(block.id, block.size) for block in program.blocks]
    assert sizes == [("z", 4), ("é b", 4), ("c", 9), ("d", 1), ("e", 1)]
    counted = {("z", "é b"): 2, ("é b", "c"): 2, ("z", "d"): 7, ("z", "e"): 7, ("c", "z"): 3.5}
    assert jumps(program) == counted and program.jumps[-1].cost == -1


@pytest.mark.outside_tool
@pytest.mark.parametrize("strict", ["", "STRICT"])
def test_dot_means_the_same_once_graphviz_has_spelled_it_out(tmp_path, strict):
    text = f"""{strict} digraph {{ a [size=1]; NODE [size=2]; edge [weight=3]; "node" -> a:p:n
        {{ node [size=5]; b; a; "q\\"r" -> {{ b c }} [weight=4] }} -> d; "b" -> d [weight=7]
        subgraph s {{ edge [weight=8]; d -> e -> 1.5 }} e -> a /* weight=9 */
        subgraph s {{ f }} -> {{ a -> g [weight=9; label="[;"] }} -> c; {{ a -> g }} -> b }}"""
    ours = read(saved(tmp_path, text))
    spelled = json.loads(run(tool("dot", "graphviz"), "-Tdot_json", input=text).stdout)
    nodes = {node["_gvid"]: node for node in spelled["objects"] if "size" in node}
    assert {b.id: b.size for b in ours.blocks} == {
        n["name"]: int(n["size"]) for n in nodes.values()
    }
    expected = Counter()
    for edge in spelled["edges"]:
        expected[nodes[edge["tail"]]["name"], nodes[edge["head"]]["name"]] += int(edge["weight"])
    assert jumps(ours) == expected


@pytest.mark.parametrize("key", ["edges", "links"])
def test_node_link_json_reads_back_as_the_program(tmp_path, key):
    program = read(SAMPLES / "tiny.ll")
    again = read(saved(tmp_path, nx.node_link_data(program.to_networkx(), edges=key)))
    assert (again.blocks, again.jumps) == (program.blocks, program.jumps)
    assert again.compiler_addresses == program.compiler_addresses


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("digraph {\n a -> \n}", "graph:2: not DOT"),
        ("digraph { a [size=1] } digraph { b [size=1] }", "2 graphs"),
        ("digraph " + "{" * 400 + "}" * 400, "nested too deeply"),
        ("graph { a -- b }", "jumps have a direction"),
        ("digraph { a -> b [weight=1] }", "block 'a': \"size\" is missing"),
        ("digraph { node [size=1]; a -> b [label=yes] }", "'a' to 'b'.*\"count\" is missing"),
        ("digraph { a -> b [weight=1e3] }", "graph: not DOT: 'e3' has no value"),
        ("digraph {}", "no blocks"),
        ({"nodes": [{"id": 1, "size": 1}], "edges": [{"source": 1}]}, '"target" is missing'),
        ({"nodes": [{"id": 1}, {"id": "1"}], "edges": []}, "the same id"),
    ],
)
def test_a_bad_graph_is_refused_with_its_cause(tmp_path, capfd, content, cause):
    with pytest.raises(PagerError, match=cause):
        read(saved(tmp_path, content))
    assert not capfd.readouterr().err


@pytest.mark.parametrize(
    "content",
    [
        "a b 3\nb c 4",
        "from,to,count\na,b,3",
        "<graphml></graphml>",
        "graph [\n node [ id 1 ] ]",
        "\0\1",
        [1],
        {"v": 1},
    ],
)
def test_any_other_file_is_told_the_forms_that_are_read(tmp_path, content):
    with pytest.raises(
        PagerError, match=r"(?s)graph: .*LLVM IR as text or bitcode.*node-link.*DOT"
    ):
        read(saved(tmp_path, content))


POSTORDER = (3, 1, {"count": 9}), (3, 2, {"count": 1})


@pytest.mark.parametrize("ids", [[1, 2, 3], [1, 2, 3, "apart"]])
def test_the_entry_may_stand_last_and_before_is_still_the_order_given(tmp_path, ids):
    report = layout_json(saved(tmp_path, graph(ids, *POSTORDER)), "-m", 8, "--strategy", "ocp")
    assert (
        report["tree"] == [["3", "1"], ["3", "2"]] and "The entry is block 3" in report["notes"][0]
    )
    assert (report["crossings"]["before"], report["crossings"]["after"]) == (10, 1)
    assert layout_json(saved(tmp_path, report), "-m", 8, "--strategy", "ocp") == report


def test_networkx_finds_the_entry_too_and_a_loop_to_the_first_block_changes_nothing():
    tree = nx.DiGraph()
    tree.add_nodes_from("abc", size=1)
    tree.add_edges_from(["ca", "ab"], weight=1)
    assert Program.from_networkx(tree).only("").functions() == {"": [2, 0, 1]}
    tree.add_edge("b", "c", weight=1)
    assert Program.from_networkx(tree).functions() == {"": [0, 1, 2]}


PRICED = graph("ABC", ("A", "B", {"count": 6, "cost": 1}), ("A", "C", {"count": 4, "cost": 40}))


def test_the_report_and_the_drawings_show_the_cost(tmp_path):
    outputs = ("--json", "json", "--dot", "dot", "--html", "html")
    said = pager("layout", saved(tmp_path, PRICED), "-m", 8, *outputs, cwd=tmp_path).stdout
    assert said.splitlines()[1:3] == [
        "Cost of inter-page jumps at 8 B pages: 40 → 1 (39 saved, 97.5%)",
        "Inter-page jumps at 8 B pages: 4 → 6 (2 more, 50.0%)",
    ]
    assert json.loads((tmp_path / "json").read_text())["cost"] == {"before": 40, "after": 1}
    assert '"4, cost 40"' in (tmp_path / "dot").read_text()
    assert "pages 0 and 1: 40 in cost" in (tmp_path / "html").read_text("utf-8")


def test_compare_ranks_by_cost(tmp_path):
    said = pager("compare", saved(tmp_path, PRICED), "-m", 8).stdout
    assert "Least cost of inter-page jumps: 1 at 8 B (refined)" in said
    assert [line.split()[1:3] for line in said.splitlines() if "  input" in line] == [["40", "4"]]
    assert "+3900.0%" in said


NEGATIVE = graph("ABC", ("A", "B", {"cost": 2.5}), ("B", "C", {"cost": -2}))


def test_a_negative_cost_parts_blocks_that_would_fit_in_a_page(tmp_path):
    path = saved(tmp_path, NEGATIVE)
    for strategy in ("ocp", "kernighan"):
        layout = lay_out(read(path), 12, strategy)
        assert (list(layout.pages.values()), layout.cost.after) == ([[0, 1], [2]], -2)
    assert "+ c2 = 0 − 0 + -2 = -2" in pager("explain", path, "-m", 12).stdout


def test_what_cannot_take_a_negative_cost_says_why(tmp_path):
    path = saved(tmp_path, NEGATIVE)
    assert "refined takes no negative cost, since" in pager("layout", path, status=1).stderr
    with pytest.raises(PagerError, match="not negative"):
        lower_bound(read(path))
    said = pager("compare", path, "-m", "4,12", "--html", tmp_path / "html").stdout
    assert "-2 at 12 B (ocp)" in said and "Left out: refined, pettis-hansen, ext-tsp, exact" in said


def test_the_tree_goes_by_cost_where_there_is_no_count(tmp_path):
    edges = [("A", "B", 1), ("A", "C", -5), ("B", "C", -1), ("A", "D", 2), ("B", "D", 3)]
    path = saved(tmp_path, graph("ABCD", *((a, b, {"cost": cost}) for a, b, cost in edges)))
    assert sorted(lay_out(read(path), 8, "ocp").tree) == [(0, 1), (1, 2), (1, 3)]
