"""Where the public names of `pager` come from."""

from pager.errors import PagerError as PagerError
from pager.inputs import read as read
from pager.model.faults import page_faults as page_faults
from pager.model.layout import Layout as Layout
from pager.model.program import Block as Block
from pager.model.program import Jump as Jump
from pager.model.program import Program as Program
from pager.report.html import notebook
from pager.strategies import lay_out as lay_out
from pager.strategies.bound import lower_bound as lower_bound
from pager.trees.graphs import maximum_arborescence as maximum_arborescence
from pager.trees.graphs import optimal_chain_partition as optimal_chain_partition

# A layout draws itself in a notebook. It is set here, since the model does not import the reports.
Layout._repr_html_ = notebook  # type: ignore[attr-defined]
