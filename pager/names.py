"""Names from the user's program: demangled, searched for, and made safe to print."""

import difflib
import re
from collections.abc import Collection, Iterable
from functools import lru_cache

import pycxxfilt

from pager.errors import PagerError

SUGGESTIONS = 5

# rustc's legacy mangling is Itanium's, with a hash as last component and its own escapes.
_RUST = re.compile(r"_R[A-Z]|_ZN.*17h[0-9a-f]{16}E")
_RUST_HASH = re.compile(r"::h[0-9a-f]{16}\b")
_RUST_ESCAPE = re.compile(r"(?:(?<![\w$])_)?\$(SP|BP|RF|LT|GT|LP|RP|C|u[0-7][0-9a-f])\$")
_RUST_SIGNS = dict(zip(["SP", "BP", "RF", "LT", "GT", "LP", "RP", "C"], "@*&<>(),", strict=True))
# What LTO, and -funique-internal-linkage-names, add to a local name to make it the only one.
_DECORATION = re.compile(r"\.(llvm|__uniq|lto_priv)\.\d+|\.\d+(?=$|\.)")


def undecorated(name: str) -> str:
    return _DECORATION.sub("", name)


def lasting(name: str) -> str:
    """What stays of a symbol from one build to the next. Rust's have hashes that change with any
    dependency, and without which the instances of a generic function may share a name.
    """
    name = undecorated(name)
    return demangled(name) if _RUST.match(name) else name


@lru_cache(maxsize=1 << 16)
def demangled(name: str) -> str:
    """The source-level name of a C++ or Rust symbol; any other name as it is."""
    try:
        # LLVM marks with \1 a name that it must not decorate.
        plain = pycxxfilt.demangle(name.lstrip("\1")) if name.lstrip("\1")[:1] in "_?" else None
    except ValueError:
        return name
    if plain and _RUST_HASH.search(plain):
        plain = _RUST_HASH.sub("", plain).replace("..", "::")
        return _RUST_ESCAPE.sub(lambda m: _RUST_SIGNS.get(m[1]) or chr(int(m[1][1:], 16)), plain)
    return plain or name


def printable(text: str) -> str:
    """`text` on one line, with what a terminal would obey or hide spelled as LLVM's \\XX."""
    if text.isprintable():
        return text
    return "".join(
        c if c.isprintable() else "".join(f"\\{b:02X}" for b in c.encode(errors="surrogatepass"))
        for c in text
    )


def block_ids(names: Iterable[tuple[str, object]]) -> list[str]:
    """`function:block` for each pair. Where two pairs spell one id, the later gets `#2`."""
    ids: dict[str, None] = {}
    for function, block in names:
        unique, copy = f"{function}:{block}", 1
        while unique in ids:
            copy += 1
            unique = f"{function}:{block}#{copy}"
        ids[unique] = None
    return list(ids)


def find_function(wanted: str, functions: Collection[str], source: str) -> str:
    """The one function called `wanted`: mangled, demangled, or demangled with parts left off."""
    if wanted in functions:
        return wanted
    for spelling in (demangled, bare_name, lambda name: bare_name(name).rpartition("::")[2]):
        names = ((f, spelling(g)) for f in functions for g in {f, undecorated(f)})
        found = [f for f, name in names if name.replace(" ", "") == wanted.replace(" ", "")]
        found = list(dict.fromkeys(found))
        found = [f for f in found if "." not in f] or found  # before the parts that LLVM split off
        if len(found) == 1:
            return found[0]
        if found:
            raise PagerError(f"{source}: {wanted!r} names {len(found)} functions:{_listed(found)}")
    by_name = {bare_name(function): function for function in functions}
    near = [f for f in functions if wanted.lower() in demangled(f).lower()]
    near += [by_name[name] for name in difflib.get_close_matches(wanted, by_name, SUGGESTIONS)]
    hint = f"; did you mean:{_listed(list(dict.fromkeys(near)))}" if near else ""
    raise PagerError(f"{source}: no function {wanted!r} is defined{hint}")


def bare_name(function: str) -> str:
    """The qualified name alone: no result type, template arguments or parameters."""
    name = demangled(function)
    if name == function:
        return name
    name = name.replace("(anonymous namespace)::", "")
    if "operator" in name:  # whose brackets need not pair
        while (shorter := re.sub(r"(?<=\w)(?<!operator)<[^<>]*>", "", name)) != name:
            name = shorter
        return re.split(r"(?<!operator)\(", name)[0]
    return _outside_brackets(name)


def _outside_brackets(name: str) -> str:
    """Rust's `<Type as Trait>` stays, and so does `{closure}`: they are parts of the path."""
    kept, closers = "", list[bool]()  # for each open bracket, whether its content is kept
    for token in re.findall(r"->|::<(?!impl )|.", name):
        if token == "(" and not closers:
            break
        if token in ("<", "::<", "{"):
            is_path = token == "{" or not re.search(r"\w$", kept)
            closers.append(is_path and all(closers))
        kept = "" if token == " " and not closers else kept + token * all(closers)
        if token in (">", "}") and closers:
            closers.pop()
    return kept


def _listed(functions: list[str]) -> str:
    lines = [
        printable(f if demangled(f) == f else f"{demangled(f)}  [{f}]")
        for f in functions[:SUGGESTIONS]
    ]
    if len(functions) > SUGGESTIONS:
        lines.append(f"and {len(functions) - SUGGESTIONS} more")
    return "".join(f"\n  {line}" for line in lines)
