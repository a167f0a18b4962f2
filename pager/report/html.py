"""Pages for a browser. Each is one file, with its style, script and data inside."""

from collections.abc import Sequence

from pager.model.comparison import Comparison
from pager.model.faults import FaultTable
from pager.model.layout import Layout, against_compiler, input_places
from pager.model.link_facts import LinkFacts
from pager.names import demangled, printable
from pager.report import chart, lecture, link_words, page_map, words
from pager.report.lecture import Talk
from pager.report.tally import tally
from pager.report.templating import render

WORST = 15  # crossings listed


def layout_page(
    layout: Layout, link: LinkFacts | None = None, faults: FaultTable | None = None
) -> str:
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
        times=link_words.start_times(layout, link) if link else [],
        faults=faults,
        chart=faults and chart.of_faults(faults.rows),
        worst=worst and worst[:WORST],
        data=data,
        **_maps(layout),
    )


def notebook(layout: Layout) -> str:
    """The headline and the maps alone: notebooks may not run scripts."""
    return render("notebook.html", **_maps(layout))


def notebook_chart(result: Comparison) -> str:
    return render("notebook_chart.html", result=result, chart=chart.of_costs(result))


def comparison_page(result: Comparison) -> str:
    return render("compare.html", result=result, chart=chart.of_costs(result))


def lecture_page(
    talks: Sequence[Talk], optima: Sequence[Layout], listings: Sequence[Sequence[str]]
) -> str:
    charts = [t.lesson and chart.of_faults(t.lesson.faults, t.lesson.more) for t in talks]
    data = lecture.data(talks, optima, listings)
    return render("explain.html", talks=talks, charts=charts, data=data)


def _maps(layout: Layout) -> dict[str, object]:
    before, layout = words.before(layout), against_compiler(layout)
    maps, bounds = page_map.page_maps(layout), page_map.heat_bounds(layout)
    return {"layout": layout, "before": before, "maps": maps, "bounds": bounds, "frame": page_map}
