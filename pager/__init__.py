"""Lay out programs in pages, by Misra and Tarjan's optimal chain partition.

The names here are the public interface. The modules behind them may change. They load when one of
the names is first used, since the command may stand before every compiler call of a build.
"""

TYPE_CHECKING = False  # even `typing` takes milliseconds to load
if TYPE_CHECKING:
    from pager.public import (
        Block,
        Jump,
        Layout,
        PagerError,
        Program,
        compare,
        lay_out,
        link_in_pages,
        lower_bound,
        maximum_arborescence,
        measure,
        optimal_chain_partition,
        pack,
        page_faults,
        read,
    )

__all__ = [
    "Block",
    "Jump",
    "Layout",
    "PagerError",
    "Program",
    "compare",
    "lay_out",
    "link_in_pages",
    "lower_bound",
    "maximum_arborescence",
    "measure",
    "optimal_chain_partition",
    "pack",
    "page_faults",
    "read",
]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'pager' has no attribute {name!r}")
    from pager import public

    return getattr(public, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
