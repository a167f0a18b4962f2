"""Checks on the values in a graph or a saved profile. `where` names the value in the error."""

import reprlib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from numbers import Real
from typing import Any, TypeVar

from pager.errors import PagerError

T = TypeVar("T")

# Far above any real count or size, and small enough that no sum or product of them overflows.
LARGEST = 1e30


def records(owner: Mapping[str, Any], key: str) -> list[Mapping[str, Any]]:
    value = owner.get(key)
    if not isinstance(value, list):
        raise _wrong(value, f'"{key}"', "a list")
    for at, record in enumerate(value):
        if not isinstance(record, Mapping):
            raise _wrong(record, f"{key}[{at}]", "an object")
    return value


def name(value: object, where: str) -> str:
    """A string, or a number that serves as one: 7, 7.0 and "7" are the same name."""
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise _wrong(value, where, "a string or a number")
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def number(value: Any, where: str, least: float = -LARGEST) -> float:
    """A finite number, perhaps written as a string."""
    found = value
    if isinstance(value, str):
        with suppress(ValueError):
            found = int(value) if value.strip().removeprefix("-").isdecimal() else float(value)
    if isinstance(found, bool) or not isinstance(found, Real) or found != found:
        raise _wrong(value, where, "a number")
    if found < least or not found <= LARGEST:
        raise _wrong(value, where, f"between {least:g} and {LARGEST:g}")
    exact: Any = found
    return int(exact) if int(exact) == exact else float(exact)


def amount(value: object, where: str) -> float:
    return number(value, where, least=0)


def whole(value: object, where: str) -> int:
    found = amount(value, where)
    if not isinstance(found, int):
        raise _wrong(value, where, "a whole number")
    return found


def choice(value: object, choices: Sequence[T], where: str) -> T:
    for known in choices:
        if value == known:
            return known
    raise _wrong(value, where, f"one of {', '.join(map(str, choices))}")


def _wrong(value: object, where: str, expected: str) -> PagerError:
    if value is None:
        return PagerError(f"{where} is missing")
    return PagerError(f"{where} must be {expected}, not {reprlib.repr(value)}")
