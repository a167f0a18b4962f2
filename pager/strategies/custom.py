"""A strategy of the user's own: found by its name, called, and its result made a `Layout`."""

import importlib
import os
import runpy
import sys
import traceback
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from numbers import Integral
from typing import Any, TypeVar

from pager.errors import PagerError
from pager.limits import require_page_size
from pager.model.layout import Layout
from pager.model.program import Program
from pager.strategies import packing

T = TypeVar("T")
Strategy = Callable[[Program, int], Layout | Iterable[int] | Iterable[Sequence[int]]]


def loaded(place: str, name: str) -> Strategy:
    """From a file, whose name ends in .py, or from a module."""
    is_file = place.endswith(".py")
    if is_file and not os.path.isfile(place):
        raise PagerError(f"{place}: there is no such file")
    sys.path.append(os.path.dirname(os.path.abspath(place)) if is_file else os.getcwd())
    try:
        names = (
            _users(runpy.run_path, place)
            if is_file
            else vars(_users(importlib.import_module, place))
        )
    except ModuleNotFoundError as error:
        if not f"{place}.".startswith(f"{error.name}."):
            raise
        raise PagerError(f"{place}: there is no such module") from None
    if not callable(function := names.get(name)):
        raise PagerError(f"{place}: it has no function {name!r}")
    return function  # type: ignore[no-any-return]


def called(strategy: Strategy, name: str, program: Program, page_size: int) -> Layout:
    try:
        return _users(lambda: _as_layout(strategy(program, page_size), program, page_size))
    except PagerError as error:
        error.args = (f"strategy {name}: {error}",)
        raise


def pack(chains: Iterable[Iterable[int]], program: Program, page_size: int) -> Layout:
    """The paper's last step, on chains of your own: each goes whole into a page."""
    require_page_size(page_size)
    listed = list(filter(None, map(indices, chains)))
    blocks = [block for chain in listed for block in chain]
    Layout.from_order(program, page_size, blocks)  # which requires each once
    for chain in listed:
        if len(chain) > 1 and (size := sum(program.blocks[b].size for b in chain)) > page_size:
            first = program.blocks[chain[0]].id
            raise PagerError(f"the chain from block {first!r} has {size:,} bytes, more than a page")
    layout = Layout.from_pages(program, page_size, packing.pack(listed, program, page_size))
    return replace(layout, chains=tuple(map(tuple, listed)))


def is_users(error: BaseException) -> bool:
    """Whether it came from the user's strategy, or from what that gave."""
    return any(
        frame.f_code is _users.__code__ for frame, _ in traceback.walk_tb(error.__traceback__)
    )


def _users(function: Callable[..., T], *arguments: object) -> T:
    """Its frame marks where the user's code begins."""
    return function(*arguments)


def _as_layout(result: Any, program: Program, page_size: int) -> Layout:
    if isinstance(result, Layout):
        if (result.page_size, len(result.addresses)) != (page_size, len(program.blocks)):
            raise PagerError("its layout is of another program, or at another page size")
        return result
    if not isinstance(result, Iterable):
        raise PagerError(f"it gives {result!r}, not an order, a list of pages or a Layout")
    items = list(result)
    if not all(isinstance(item, Iterable) and not isinstance(item, str) for item in items):
        return Layout.from_order(program, page_size, indices(items))
    pages = [indices(page) for page in items]
    layout = Layout.from_pages(program, page_size, pages)
    for page in filter(None, pages):
        # Only a block that is larger than a page may run on, and it must come first.
        if beyond := [b for b in page if layout.spans[b][-1] > layout.spans[page[0]][-1]]:
            raise PagerError(f"block {program.blocks[beyond[0]].id!r} does not fit into its page")
    return layout


def indices(blocks: Iterable[Any]) -> list[int]:
    found = list(blocks)
    for block in found:
        if not isinstance(block, Integral):
            raise PagerError(f"{block!r} is not the index of a block")
    return list(map(int, found))
