"""Where the public names of `pager` come from."""

from collections.abc import Iterable

from pager import fields, tools
from pager.errors import PagerError as PagerError
from pager.inputs import read as read
from pager.limits import require_page_size
from pager.linking import Words
from pager.linking import link_in_pages as link_in_pages
from pager.model.comparison import Comparison
from pager.model.faults import page_faults as page_faults
from pager.model.layout import Layout as Layout
from pager.model.measurement import Measurement
from pager.model.program import Block as Block
from pager.model.program import Jump as Jump
from pager.model.program import Program as Program
from pager.report import html
from pager.runs.measure import measure as measured
from pager.strategies import lay_out as lay_out
from pager.strategies.bound import lower_bound as lower_bound
from pager.strategies.comparing import compare as compare
from pager.strategies.custom import pack as pack
from pager.trees.graphs import maximum_arborescence as maximum_arborescence
from pager.trees.graphs import optimal_chain_partition as optimal_chain_partition

# These draw themselves in a notebook. It is set here, since the model does not import the reports.
Layout._repr_html_ = html.notebook  # type: ignore[attr-defined]
Comparison._repr_html_ = html.notebook_chart  # type: ignore[attr-defined]


def measure(command: Words, *, page_size: int = 4096, frames: Iterable[int] = ()) -> Measurement:
    """Run a program under Valgrind, and count its crossings, pages and faults."""
    require_page_size(page_size)
    counts = [fields.whole(count, "a number of frames") for count in frames]
    return measured(tools.words_of(command, "the command"), page_size, counts)[0]
