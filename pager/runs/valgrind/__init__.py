"""The exact tracer. `tracer.c` is built here, against the Valgrind that is installed.

Callgrind would need no building, but it records neither returns nor the order of pages, so
crossings could only be inferred and page faults not at all.
"""

import hashlib
import os
import platform
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from pager import tools
from pager.binary.elf import Elf
from pager.errors import PagerError
from pager.runs.trace import Trace

_SOURCE = Path(__file__).with_name("tracer.c")
_PLATFORM = "amd64-linux"
_PRELOAD, _CORE = f"vgpreload_core-{_PLATFORM}.so", f"libcoregrind-{_PLATFORM}.a"
_COMPILERS = ("cc", "gcc", "clang", "clang-22")
# A tool runs without a C library, at the address that Valgrind keeps free for it.
_FLAGS = (
    *("-O2", "-w", "-fno-builtin", "-fno-stack-protector", "-fno-strict-aliasing", "-fno-pie"),
    *("-DVGA_amd64=1", "-DVGO_linux=1", "-DVGP_amd64_linux=1", "-DVGPV_amd64_linux_vanilla=1"),
    *("-static", "-no-pie", "-nostdlib", "-u", "_start", "-Wl,-Ttext-segment=0x58000000"),
    "-Wl,--build-id=none,--strip-debug,--wrap=vgPlain_di_notify_mmap,--wrap=vgPlain_getenv",
)
MOST_THREADS = 2048
_LARGEST_STACK = 1 << 30  # Valgrind sets its addresses aside, and by itself no more than 16 MiB
# What Valgrind's own `cpuid` leaves out, by the names of /proc/cpuinfo.
_HIDDEN = {"avx512f": "AVX-512", "sha_ni": "SHA", "vaes": "VAES", "gfni": "GFNI", "amx_tile": "AMX"}


def is_usable() -> bool:
    return platform.machine() == "x86_64" and bool(shutil.which("valgrind"))


def warnings(trace: Trace) -> Iterator[str]:
    if "cpuid" in trace.remarks:
        flags = set(Path("/proc/cpuinfo").read_text(errors="replace").split())
        if hidden := [name for flag, name in _HIDDEN.items() if flag in flags]:
            yield (
                "The program asked what the processor can do, and Valgrind hid "
                f"{', '.join(hidden)}. If it has code for those, link --tracer native sees it run."
            )


def require() -> str:
    if not (path := shutil.which("valgrind")):
        raise PagerError("this needs Valgrind: install the package `valgrind`")
    return path


def command(
    words: Sequence[str], file: Path, elf: Elf, folder: Path, page_size: int, reuse: bool = False
) -> list[str]:
    """Runs `words`, and leaves in `folder` what `file` did in it. Give it `environment`."""
    import resource  # which Windows lacks

    status, stack = file.stat(), resource.getrlimit(resource.RLIMIT_STACK)[0]
    last = [segment for segment in elf.segments if segment.kind == "PT_LOAD"][-1]
    return [
        require(),
        "--command-line-only=yes",  # VALGRIND_OPTS and .valgrindrc are for the user's own tools
        *("--tool=tracer", "--quiet", "--trace-children=yes", "--vgdb=no"),
        *("--sigill-diagnostics=yes", f"--max-threads={MOST_THREADS}"),
        f"--main-stacksize={stack if 0 < stack < _LARGEST_STACK else _LARGEST_STACK}",
        f"--log-file={str(folder).replace('%', '%%')}/%p.log",
        f"--folder={folder}",
        f"--file={status.st_dev}:{status.st_ino}",
        *(f"--section={s.offset}:{s.size}:{s.address}" for s in elf.own_code),
        *(f"--data={pages.start}:{pages.stop}" for pages in elf.data_pages),
        f"--anchor={last.offset}:{last.address}",
        f"--page-size={page_size}",
        f"--reuse={'yes' if reuse else 'no'}",
        "--",
        *words,
    ]


def environment(spare: Path) -> dict[str, str]:
    """Tells Valgrind where the tool is: in the user's cache, or else built in `spare`."""
    core, preload, headers = map(_installed, (_CORE, _PRELOAD, "pub_tool_tooliface.h"))
    origin = _SOURCE.read_bytes() + repr((_FLAGS, core, core.stat().st_mtime_ns)).encode()
    name = f"tracer-{hashlib.sha256(origin).hexdigest()[:16]}"
    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "ocp-pager")
    try:
        folder = _built(cache.absolute() / name, core, preload, headers.parent)
    except OSError:
        folder = _built(spare / name, core, preload, headers.parent)
    return {"VALGRIND_LIB": str(folder)}


def _installed(name: str) -> Path:
    """One of Valgrind's own files, beside the command or else in the usual places."""
    for prefix in (Path(require()).resolve().parent.parent, Path("/usr")):
        for folder in ("include", "lib*", "lib/*"):
            if found := sorted(prefix.glob(f"{folder}/valgrind/{name}")):
                return found[0]
    raise PagerError(
        f"Valgrind's {name} is missing: install its files for building tools on x86-64 "
        "(they are in Debian's `valgrind`, and in Fedora's `valgrind-tools-devel`)"
    )


def _built(folder: Path, core: Path, preload: Path, headers: Path) -> Path:
    tool = folder / f"tracer-{_PLATFORM}"
    if tool.exists():
        return folder
    if not (compiler := next(filter(None, map(shutil.which, _COMPILERS)), None)):
        raise PagerError("the first run under Valgrind needs a C compiler: install `gcc`")
    libraries = [core, core.with_name(f"libvex-{_PLATFORM}.a")]
    libraries += core.parent.glob(f"libgcc-sup-{_PLATFORM}.a")
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=folder) as name:  # several links may come here at once
        new = Path(name)
        build: tools.Command = [compiler, *_FLAGS, "-I", headers, _SOURCE, *libraries, "-lgcc"]
        status, output = tools.attempt([*build, "-o", new / tool.name], {"TMPDIR": name})
        if status:
            said = f"({tools.ending(status)}){tools.quoted(output)}"
            raise PagerError(f"cannot build the tracer for this Valgrind {said}")
        (new / preload.name).symlink_to(preload)
        (new / preload.name).replace(folder / preload.name)
        (new / tool.name).replace(tool)
    return folder
