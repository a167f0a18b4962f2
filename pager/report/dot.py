"""A layout for Graphviz: pages as clusters, chains in bold, crossings dashed and red."""

from itertools import pairwise

from pager.model.layout import Layout, against_compiler
from pager.report import words
from pager.report.templating import render

_LONGEST_LABEL = 200


def graph(layout: Layout) -> str:
    return render(
        "layout.dot",
        layout=layout,
        names=words.block_names(layout.program),
        chained={pair for chain in layout.chains for pair in pairwise(chain)},
        title=[words.subject(layout.program), *words.headlines(against_compiler(layout))],
        label=_label,
    )


def _label(*lines: str) -> str:
    """A quoted string that Graphviz shows as it is. It would obey \\ escapes and & entities."""
    signs = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})
    return '"' + "\\n".join(line[:_LONGEST_LABEL].translate(signs) for line in lines if line) + '"'
