"""The large programs: CPython and CMake from Debian's sources, and clang's cc1 from its libraries.

usage: python benchmarks/projects.py [PROJECT...]     builds them, which the other scripts also do
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from programs import CLANG, WORK, Arguments, Unseen, reseeded, run, scripts, source, workload

JOBS = f"-j{os.cpu_count()}"


@dataclass(frozen=True)
class Runs:
    startup: tuple[Arguments, ...]
    other_startups: tuple[Arguments, ...]  # which no build is trained on
    train: tuple[Arguments, ...]
    unseen: Unseen
    alike: Callable[[], Arguments] | None = None  # gives a workload like the training one


PYTHON_RUNS = Runs(
    startup=(
        ("-c", "pass"),
        ("-c", "import json, re; print(json.dumps([1]))"),
        ("-m", "calendar", "2020", "1"),
    ),
    other_startups=(
        ("-c", "import math; print(f'{math.pi:.3f}')"),
        ("-c", "import pathlib; print(pathlib.Path('/usr').is_dir())"),
        ("-m", "zipfile", "--help"),
        ("-c", "import datetime; print(datetime.date(2020, 1, 1).isoweekday())"),
        ("-c", "import logging; logging.warning('%d left', 3)"),
        ("-m", "base64", workload("bare.c")),
    ),
    train=((workload("python-train.py"),),),
    unseen=Unseen(
        scripts("python-{}.py", "mixed objects formats"), scripts("python-{}.py", "games tools")
    ),
    alike=reseeded("python-train.py", "1103515245 + 12345", "1103515245 + 54321"),
)
PYTHON_TESTS = """array ast base64 bigmem binascii bisect bool builtin bytes call class cmath codecs
    collections compile complex contextlib copy coroutines csv dataclasses deque descr dict dis enum
    exceptions float fractions fstring functools gc generators grammar hashlib heapq int iter
    itertools json list long marshal math memoryview operator patma pickle pyexpat random range re
    set sort statistics string struct sys_settrace textwrap traceback tuple types typing unicode
    xml_etree zlib"""


def _configuring(name: str) -> Arguments:
    return "--fresh", "-S", workload(f"cmake-{name}"), "-B", str(WORK / f"configured-{name}")


CMAKE_RUNS = Runs(
    startup=(
        ("-E", "true"),
        ("--version",),
        ("-E", "copy_if_different", workload("bare.c"), str(WORK / "copy.c")),
    ),
    other_startups=(
        ("-E", "echo", "hello"),
        ("-E", "sha256sum", workload("bare.c")),
        ("-E", "make_directory", str(WORK / "made")),
        ("-E", "touch", str(WORK / "touched")),
        ("-E", "compare_files", workload("bare.c"), workload("bare.c")),
        ("-E", "capabilities"),
    ),
    train=(
        ("-P", workload("cmake-train.cmake")),
        (*_configuring("project"), "-GNinja"),
    ),
    unseen=Unseen(
        (
            ("-P", workload("cmake-modules.cmake")),
            ("-P", workload("cmake-lists.cmake")),
            _configuring("targets"),
        ),
        (("-P", workload("cmake-text.cmake")), _configuring("packages")),
    ),
    alike=lambda: ("-P", *reseeded("cmake-train.cmake", "RANGE 1 400", "RANGE 101 460")()),
)
CMAKE_TESTS = """block cmake_language cmake_parse_arguments cmake_path configure_file continue
    File_Archive foreach function get_filename_component get_property if include list load_cache
    math message option PrintHelpers return separate_arguments set set_property string Syntax
    variable_watch while"""


@dataclass(frozen=True)
class Project:
    """A finished plain build, with the command by which its build system linked the program."""

    name: str
    folder: Path  # in which that command runs
    program: Path
    link: tuple[str, ...]
    runs: Runs
    relink: Callable[[Sequence[str]], list[object]]  # the build command, with words before the link
    passed: Callable[[], set[str]]  # runs a selection of the project's own tests

    def beside(self, name: str) -> Path:
        """For another build of the program, which finds its files by where it lies."""
        return self.program.with_name(f"{self.program.name}-{name}")


def _configured_cpython(folder: Path, *options: str, is_pie: bool = False) -> None:
    """With the standard library's modules in the one binary, as Debian has them."""
    folder.mkdir(parents=True, exist_ok=True)
    tools = [f"CC={CLANG}", "LLVM_PROFDATA=/usr/bin/llvm-profdata-22", "AR=llvm-ar-22"]
    tools += ["LLVM_AR=/usr/bin/llvm-ar-22", "MODULE_BUILDTYPE=static"]
    flags = ("CFLAGS=-fno-pic -g0 -w", "LDFLAGS=-no-pie -fuse-ld=lld")
    if is_pie:
        flags = ("CFLAGS=-fPIE -g0 -w", "LDFLAGS=-fuse-ld=lld")
    configure = source("python3.11") / "configure"
    cache = f"--cache-file={WORK / ('cpython-pie.cache' if is_pie else 'cpython.cache')}"
    run(configure, cache, "--enable-optimizations", *options, *tools, *flags, cwd=folder)
    modules = (folder / "Modules/Setup.stdlib").read_text()
    # This one does not link into the interpreter that CPython's build makes first.
    modules = modules.replace("\n_testinternalcapi", "\n#_testinternalcapi")
    (folder / "Modules/Setup.local").write_text(modules)


def _cpython_profile() -> Path:
    """From CPython's own PGO training task. Both LTO builds use it."""
    folder = WORK / "cpython-profile"
    if not (folder / "code.profclangd").exists():
        _configured_cpython(folder)
        task = f"PROFILE_TASK=-m test --pgo {JOBS}"
        run("make", JOBS, "profile-run-stamp", task, cwd=folder)
    return folder / "code.profclangd"


def cpython(lto: str, is_pie: bool = False) -> Project:
    folder = WORK / f"cpython-{'pie' if is_pie else lto}"
    if not (folder / "make.log").exists():
        profile = _cpython_profile()
        _configured_cpython(folder, f"--with-lto={lto}", is_pie=is_pie)
        shutil.copy(profile, folder)
        (folder / "profile-run-stamp").touch()
        log = run("make", JOBS, "CFLAGS_NODIST=-g0", cwd=folder)
        library = ("-q", "-x", "/tests?/", source("python3.11") / "Lib")
        run(folder / "python", "-m", "compileall", *library)  # or a first run would do it
        (folder / "make.log").write_text(log)
    lines = (folder / "make.log").read_text().splitlines()
    link = shlex.split(next(line for line in reversed(lines) if " -o python " in line))

    def relink(words: Sequence[str]) -> list[object]:
        (folder / "python").unlink(missing_ok=True)
        return ["make", "-C", folder, "python", f"LINKCC={shlex.join([*words, CLANG])}"]

    def passed() -> set[str]:
        names = [f"test_{name}" for name in PYTHON_TESTS.split()]
        said = _printed(folder, "./python", "-m", "test", JOBS, *names)
        return set(re.findall(r"\] (test_\w+) passed", said))

    return Project(folder.name, folder, folder / "python", tuple(link), PYTHON_RUNS, relink, passed)


def cmake() -> Project:
    folder = WORK / "cmake"
    if not (folder / "built").exists():
        flags = "-O2 -DNDEBUG -fno-pic -flto=thin -w"
        settings = {
            "CMAKE_BUILD_TYPE": "Release",
            "CMAKE_C_COMPILER": CLANG,
            "CMAKE_CXX_COMPILER": CLANG.replace("clang", "clang++"),
            "CMAKE_C_FLAGS_RELEASE": flags,
            "CMAKE_CXX_FLAGS_RELEASE": flags,
            "CMAKE_EXE_LINKER_FLAGS": "-no-pie -fuse-ld=lld",
            "CMAKE_USE_OPENSSL": "OFF",
            "BUILD_CursesDialog": "OFF",
        }
        options = (f"-D{name}={value}" for name, value in settings.items())
        run("cmake", "-S", source("cmake"), "-B", folder, "-G", "Ninja", *options)
        run("ninja", JOBS, "cmake", cwd=folder)
        (folder / "built").touch()
    program, line = (
        folder / "bin/cmake",
        run("ninja", "-t", "commands", "-s", "bin/cmake", cwd=folder),
    )
    words = shlex.split(line.split("&&")[1])
    link = words[next(n for n, word in enumerate(words) if "clang++" in word) :]

    def relink(words: Sequence[str]) -> list[object]:
        run("cmake", folder, f"-DCMAKE_CXX_LINKER_LAUNCHER={';'.join(words)}")
        program.unlink(missing_ok=True)
        return ["ninja", "-C", folder, "bin/cmake"]

    def passed() -> set[str]:
        names = rf"^CMake\.|^RunCMake\.({'|'.join(CMAKE_TESTS.split())})$"
        said = _printed(folder, "ctest", JOBS, "-R", names, "--timeout", "60")
        return set(re.findall(r": (\S+) \.* +Passed", said))

    return Project("cmake", folder, program, tuple(link), CMAKE_RUNS, relink, passed)


def _compiling(name: str, *flags: str) -> Arguments:
    return *flags, workload(f"cc1-{name}"), "-o", "-"


CC1_RUNS = Runs(
    startup=(_compiling("line.c", "-emit-obj", "-O2"), _compiling("loop.c", "-emit-obj")),
    other_startups=(
        _compiling("class.cpp", "-emit-obj", "-O2"),
        _compiling("class.cpp", "-fsyntax-only", "-Wall"),
        _compiling("switch.c", "-emit-obj", "-debug-info-kind=constructor", "-dwarf-version=5"),
        _compiling("switch.c", "-E"),
        _compiling("switch.c", "-emit-llvm", "-O1"),
        _compiling("loop.c", "-S", "-O2"),
    ),
    train=(),
    unseen=Unseen((), ()),
)


def cc1() -> Project:
    """A PIE of machine code alone, with a section for each function."""
    folder, clang = WORK / "cc1", CLANG.replace("clang", "clang++")
    if not (folder / "main.o").exists():
        folder.mkdir(parents=True, exist_ok=True)
        flags = run("llvm-config-22", "--cxxflags").split()
        run(clang, "-O2", *flags, "-c", workload("cc1-main.cpp"), "-o", folder / "main.o")
    libraries = sorted(Path(run("llvm-config-22", "--libdir").strip()).glob("libclang[A-Z]*.a"))
    libraries += map(Path, run("llvm-config-22", "--link-static", "--libfiles", "all").split())
    program, others = folder / "cc1", ("-lz", "-lzstd", "-lz3", "-lxml2", "-ledit")
    inputs = map(str, (folder / "main.o", *libraries))
    link = (clang, "-fuse-ld=lld", *inputs, *others, "-o", str(program))

    def passed() -> set[str]:
        """What it writes for each input."""
        runs = CC1_RUNS.startup + CC1_RUNS.other_startups
        return {f"{shlex.join(words)}: {hash(run(program, *words))}" for words in runs}

    return Project("cc1", folder, program, link, CC1_RUNS, lambda words: [*words, *link], passed)


def _printed(folder: Path, *command: str) -> str:
    """Of a test run, in which some tests may fail."""
    return subprocess.run(
        command, cwd=folder, capture_output=True, text=True, errors="replace"
    ).stdout


PROJECTS = {
    "cpython-full": lambda: cpython("full"),
    "cpython-thin": lambda: cpython("thin"),
    "cpython-pie": lambda: cpython("thin", is_pie=True),
    "cmake": cmake,
    "cc1": cc1,
}


def built(names: list[str]) -> list[Project]:
    if unknown := set(names) - set(PROJECTS):
        sys.exit(f"no project named {', '.join(sorted(unknown))}; there are {', '.join(PROJECTS)}")
    return [PROJECTS[name]() for name in names or PROJECTS]


if __name__ == "__main__":
    for project in built(sys.argv[1:]):
        print(project.program)
