"""Pages for a browser. Each is one file, with its style, script and data inside."""

from collections.abc import Sequence
from dataclasses import asdict

from pager.model.comparison import Comparison
from pager.model.layout import Layout, LinkFacts, against_compiler, input_places
from pager.names import demangled, printable
from pager.report import chart, link_words, page_map, story, words
from pager.report.tally import tally
from pager.report.templating import render
from pager.trees.ocp import Recording

WORST = 15  # crossings listed


def layout_page(layout: Layout, link: LinkFacts | None = None) -> str:
    shown = against_compiler(layout)
    program, figures = shown.program, tally(shown)
    functions = {name: number for number, name in enumerate(program.functions())}
    chain_of = {block: number for number, chain in enumerate(layout.chains) for block in chain}
    blocks = [
        (
            functions[b.function],
            words.label(b),
            b.count,
            chain_of.get(i, -1),
            *before,
            after,
            b.size,
            words.source(b),
        )
        for i, (b, before, after) in enumerate(
            zip(program.blocks, input_places(program), layout.addresses, strict=True)
        )
    ]
    names = [(words.function_name(f), printable(demangled(f)), printable(f)) for f in functions]
    data = {
        "pageSize": layout.page_size,
        # Each function's short name, then whatever other spellings a search should find.
        "functions": [list(dict.fromkeys(spellings)) for spellings in names],
        "blocks": blocks,
    }
    worst = link_words.worst(layout, figures, link) if link else figures.remaining
    told = [link_words.verdict(layout, figures, link), link_words.moved(link.moved)] if link else []
    return render(
        "layout.html",
        figures=figures,
        link=told,
        worst=worst and worst[:WORST],
        data=data,
        **_maps(layout),
    )


def notebook(layout: Layout) -> str:
    """The headline and the maps alone: notebooks may not run scripts."""
    return render("notebook.html", **_maps(layout))


def comparison_page(result: Comparison) -> str:
    return render("compare.html", result=result, chart=chart.chart(result), frame=chart)


def story_page(frames: Sequence[story.Frame], layout: Layout, recording: Recording) -> str:
    program, names, edges = layout.program, words.block_names(layout.program), set(layout.tree)
    number = {block: i + 1 for i, block in enumerate(recording.vertex)}
    chain_of = {block: at for at, chain in enumerate(layout.chains) for block in chain}
    vertices = [
        {
            "name": names[block],
            "size": program.blocks[block].size,
            "chain": chain_of[block],
            "page": layout.spans[block][0],
        }
        for block in recording.vertex
    ]
    jumps = [
        {
            "from": number[jump.source],
            "to": number[jump.target],
            "cost": story.exact(jump.cost),
            "inTree": jump.kind == "branch" and (jump.source, jump.target) in edges,
            "crosses": layout.spans[jump.source][-1] != layout.spans[jump.target][0],
        }
        for jump in program.jumps
    ]
    data = {"vertices": vertices, "jumps": jumps, "frames": [asdict(frame) for frame in frames]}
    return render("explain.html", layout=layout, data=data)


def _maps(layout: Layout) -> dict[str, object]:
    before, layout = words.before(layout), against_compiler(layout)
    maps, bounds = page_map.page_maps(layout), page_map.heat_bounds(layout)
    return {"layout": layout, "before": before, "maps": maps, "bounds": bounds, "frame": page_map}
