"""The pass told as a sequence of frames, which the terminal prints and the page steps through.

Vertices are numbered from 1 here, as in the paper.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from pager.model.layout import Layout, each_crossing
from pager.model.program import total
from pager.report import words
from pager.report.tally import avoided
from pager.trees.ocp import OcpStep, Recording


@dataclass(frozen=True)
class Entry:
    """An element of a queue."""

    I: int  # noqa: E741  (the paper's name)
    F: str
    G: str
    state: str  # "", "over" m, "discarded" or "chosen"


@dataclass(frozen=True)
class Frame:
    stage: str  # as `explain.html` lists them
    title: str
    text: str
    rows: Sequence[Sequence[str]] = ()  # a table, whose first row is its head
    line: str = ""  # the rest is for the stage `ocp`
    vertex: int = 0
    queue: Sequence[Entry] = ()
    focus: int = 0  # the other vertex that the step concerns


def frames(layout: Layout, recording: Recording, names: list[str]) -> list[Frame]:
    return [
        _graph(layout, names),
        _tree(layout, names),
        _postorder(layout, recording, names),
        *_steps(layout, recording, names),
        _chains(layout, names),
        _pages(layout, names),
        _result(layout, names),
    ]


def exact(amount: float) -> str:
    """With three figures at least, and no separators, so that a reader can follow the sums."""
    return f"{amount:.3g}" if abs(amount) < 100 else str(round(amount))


def _graph(layout: Layout, names: list[str]) -> Frame:
    program, out = layout.program, [list[str]() for _ in names]
    sign = "at " if program.has_costs else "×"
    for jump in program.jumps:
        kind = "" if jump.kind == "branch" else f"{jump.kind} "
        out[jump.source].append(f"{kind}{names[jump.target]} {sign}{exact(jump.cost)}")
    rows = [(names[i], str(b.size), ", ".join(out[i])) for i, b in enumerate(program.blocks)]
    text = (
        f"Each block has a size in bytes, c1. Each jump has a cost, c2"
        f"{'' if program.has_costs else ': how often it is taken'}. The "
        f"task is to put the blocks in pages of m = {layout.page_size} bytes so that the jumps "
        "between pages cost little. On a graph that is NP-complete."
    )
    if any(jump.cost != int(jump.cost) for jump in program.jumps):
        text += " Some costs are fractions, and are shown rounded."
    if program.size <= layout.page_size and program.size > 2:
        smaller = max(program.size // 3, *(block.size for block in program.blocks))
        text += f" Here all {program.size} bytes fit in one page: try -m {smaller}."
    return Frame("graph", "The control-flow graph", text, [("block", "c1", "jumps to"), *rows])


def _tree(layout: Layout, names: list[str]) -> Frame:
    jumps, edges = layout.program.jumps, set(layout.tree)
    kept = [j.kind == "branch" and (j.source, j.target) in edges for j in jumps]
    rows = [
        (
            f"{names[j.source]} → {names[j.target]}",
            words.jump_figure(j.count, j.cost, exact),
            "kept" if k else "dropped",
        )
        for k, j in sorted(zip(kept, jumps, strict=True), key=lambda pair: not pair[0])
    ]
    weight = total(jump.count for jump, is_kept in zip(jumps, kept, strict=True) if is_kept)
    text = (
        "On a tree the task is easy. So every block but an entry keeps one branch into it, chosen "
        "so that all hang from the entry and the kept branches weigh most. They carry "
        f"{exact(weight)} of the {exact(total(jump.count for jump in jumps))} jumps taken."
    )
    return Frame("tree", "The maximum arborescence", text, [("jump", "taken", ""), *rows])


def _postorder(layout: Layout, recording: Recording, names: list[str]) -> Frame:
    rows = [
        (str(i + 1), names[v], exact(recording.c1[i]), exact(recording.c2[i]))
        for i, v in enumerate(recording.vertex)
    ]
    text = (
        "Sons are numbered before their fathers, and OCP takes the vertices in that order. The "
        "queue Q(i) has an element (I, F, G) for each chain from i down to a vertex I: F is the "
        "most cost kept below i if that chain is used, and G is the chain's size."
    )
    if any(block.size > layout.page_size for block in layout.program.blocks):
        text += " A block that is larger than m is cut out of the tree, and counts as m."
    return Frame(
        "postorder", "The postorder", text, [("i", "block", "c1", "c2 from father"), *rows]
    )


def _steps(layout: Layout, recording: Recording, names: list[str]) -> Iterator[Frame]:
    f: dict[int, float] = {}
    for step in recording.steps:
        text = _told(step, recording, f, layout.page_size)
        elements = [(x, "over" if x[2] > layout.page_size else "") for x in step.queue]
        if step.x and step.line == "discard":
            elements.insert(0, (step.x, "discarded"))
        elif step.x:
            f[step.i] = step.x[1]
            elements = [(x, "chosen" if x[0] == step.x[0] else state) for x, state in elements]
        yield Frame(
            "ocp",
            f"Vertex {step.i + 1}, block {names[recording.vertex[step.i]]}",
            text,
            line=step.line,
            vertex=step.i + 1,
            queue=[Entry(i + 1, exact(F), exact(G), state) for (i, F, G), state in elements],
            focus=1 + (step.x or step.son or (step.i,))[0],
        )


def _told(step: OcpStep, recording: Recording, f: dict[int, float], m: int) -> str:
    i, s = step.i + 1, exact(step.s)
    if step.son:
        j, added = step.son
        return (
            f"The chain may go on to son {j + 1}. ADDF adds s − f({j + 1}) + c2 = {s} − "
            f"{exact(f[j])} + {exact(recording.c2[j])} = {exact(added)} to every F in Q({j + 1}), "
            f"and QUNION moves them into Q({i})."
        )
    if step.x:
        end, value, size = step.x[0] + 1, exact(step.x[1]), exact(step.x[2])
        if step.line == "discard":
            return f"MAXF gives ({end}, {value}, {size}). G = {size} > m = {m}: it is thrown out."
        return f"MAXF gives ({end}, {value}, {size}), which fits. f({i}) = {value}, h({i}) = {end}."
    if step.line == "addg":
        return f"ADDG adds c1({i}) = {exact(recording.c1[step.i])} to every G."
    return f"s = {s}, the sum of f over the sons. INSERT ({i}, {s}, 0): the chain may end at {i}."


def _chains(layout: Layout, names: list[str]) -> Frame:
    program = layout.program
    cost = {(j.source, j.target): j.cost for j in program.jumps if j.kind == "branch"}
    kept = [total(cost[a, b] for a, b in pairwise(c)) for c in layout.chains]
    rows = [
        (
            " → ".join(names[b] for b in chain),
            str(sum(program.blocks[b].size for b in chain)),
            exact(k),
        )
        for chain, k in zip(layout.chains, kept, strict=True)
    ]
    text = (
        "From the root down, each vertex that is on no chain yet starts one, which ends at its h. "
        "A jump within a chain cannot cross, so its cost is kept. "
        f"The chains keep {exact(total(kept))}; no other chains of this tree keep more."
    )
    return Frame("chains", "The chains", text, [("chain", "bytes", "cost kept"), *rows])


def _pages(layout: Layout, names: list[str]) -> Frame:
    rows = [
        (
            str(page),
            " ".join(names[b] for b in on_page),
            str(sum(layout.program.blocks[b].size for b in on_page)),
        )
        for page, on_page in layout.pages.items()
    ]
    text = (
        "Whole chains are packed into pages, first those with the most jumps between them for "
        "their size. Here the jumps that the tree dropped count again."
    )
    return Frame("pages", "The pages", text, [("page", "blocks", "bytes"), *rows])


def _result(layout: Layout, names: list[str]) -> Frame:
    before, after = (
        {(c.source, c.target, c.kind): c.cost for c in each_crossing(layout.program, spans)}
        for spans in (layout.spans_before, layout.spans)
    )
    rows = [
        (
            f"inside {names[a]}" if kind == "inside" else f"{names[a]} → {names[b]}",
            *(exact(crossings.get((a, b, kind), 0)) for crossings in (before, after)),
        )
        for a, b, kind in before | after
    ]
    by = avoided(layout)
    text = (
        f"{'. '.join(words.headlines(layout))}. Before, the blocks lay back to back in input "
        f"order. The chains avoid {exact(by.chains)} of the jumps that crossed then, in either "
        f"direction, and {exact(-by.new)} jumps cross that did not."
    )
    if layout.crossings.compiler is not None:
        text += f" In the compiler's own layout, {words.number(layout.crossings.compiler)} cross."
    head = ("cost of crossing" if layout.program.has_costs else "crossing", "before", "after")
    return Frame("result", "The jumps avoided", text, [head, *rows])
