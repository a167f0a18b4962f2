"""Loads an object file with llvmlite's JIT, and becomes that program. usage: jit.py FOLDER

The folder has `request`, `program.o` and `record`. If the program cannot be loaded, `failure` says
why. This runs as a plain script, and imports nothing from `pager`.
"""

import ctypes
import json
import locale
import mmap
import os
import re
import signal
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

_STANDARD_LIBRARIES = ("libm.so.6", "libgcc_s.so.1", "libstdc++.so.6", "libc++.1.dylib")
_MISSING = re.compile(r"Symbols not found: \[ (.*) \]")
_STACK = 120 << 20  # unoptimised code takes more. Linux leaves at least 128 MiB free below a stack
_PR_SET_PDEATHSIG = 1


def main(folder: Path) -> None:
    request = json.loads((folder / "request").read_text())
    sys.path[:] = request["path"]
    libc = ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None)
    if sys.platform == "linux":
        libc.prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL))
    for library in (*_STANDARD_LIBRARIES, *request["libraries"]):
        with suppress(OSError):  # the program may not need it
            ctypes.CDLL(library, ctypes.RTLD_GLOBAL)
    with open(folder / "record", "r+b") as file:
        record = mmap.mmap(file.fileno(), 0)
    _jit, program = _loaded(folder, _imports(libc, record))
    _as_a_new_process(libc, program["__ocp_forked"])
    os.environ.pop("LC_CTYPE", None)  # which Python may have set
    os.environ.update(request["variables"])
    variables = (f"{name}={value}" for name, value in os.environ.items())
    start = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_int, ctypes.c_void_p, ctypes.c_void_p)
    arguments = len(request["words"]), _strings(request["words"]), _strings(variables)
    libc.exit(start(program["__ocp_start"])(*arguments))


def _imports(libc: Any, record: mmap.mmap) -> dict[str, Any]:
    """What `recorder.ll` declares."""
    if sys.platform == "win32":
        thread, at_exit = ctypes.windll.kernel32.GetCurrentThreadId, libc._crt_atexit
    else:
        thread, at_exit = libc.pthread_self, libc["__cxa_atexit"]
    functions = {"__ocp_thread": thread, "__ocp_cxa_atexit": at_exit, "__ocp_abandon": libc._exit}
    addresses = {name: ctypes.cast(f, ctypes.c_void_p).value for name, f in functions.items()}
    return addresses | {"__ocp_record": ctypes.addressof(ctypes.c_char.from_buffer(record))}


def _loaded(folder: Path, imports: dict[str, Any]) -> tuple[Any, Any]:
    """The JIT, which must stay alive, and the program's addresses by name."""
    import llvmlite.binding as llvm

    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    jit = llvm.create_lljit_compiler(use_jit_link=sys.platform != "win32")
    library = llvm.JITLibraryBuilder().add_object_file(str(folder / "program.o"))
    for name, address in imports.items():
        library.import_symbol(name, address)
    library.add_current_process().export_symbol("__ocp_start").export_symbol("__ocp_forked")
    errors = os.dup(2)
    try:
        with open(folder / "said", "wb") as said:  # LLVM prints the cause, and raises without it
            os.dup2(said.fileno(), 2)
        return jit, library.link(jit, "program")
    except RuntimeError as error:
        text = (folder / "said").read_text(errors="replace").strip() or str(error)
        missing = [name for names in _MISSING.findall(text) for name in names.split(", ")]
        (folder / "failure").write_text(json.dumps({"missing": missing, "said": text.splitlines()}))
        os._exit(1)
    finally:
        os.dup2(errors, 2)
        os.close(errors)


def _as_a_new_process(libc: Any, forked: int) -> None:
    """Undo what Python has set."""
    locale.setlocale(locale.LC_ALL, "C")
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if sys.platform != "win32":
        import resource

        for number in (signal.SIGPIPE, signal.SIGXFSZ):
            signal.signal(number, signal.SIG_DFL)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        soft, hard = resource.getrlimit(resource.RLIMIT_STACK)
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_STACK, (_STACK if 0 < soft < _STACK else soft, hard))
        at_fork = getattr(libc, "__register_atfork", None) or libc.pthread_atfork
        at_fork(None, None, ctypes.c_void_p(forked), None)


def _strings(words: Iterable[str]) -> Any:
    """Copies, since a program may write to them."""
    copies: list[Any] = [ctypes.create_string_buffer(os.fsencode(word)) for word in words]
    return (ctypes.POINTER(ctypes.c_char) * (len(copies) + 1))(*copies)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
