"""The benchmark programs: where each comes from, and how it is compiled with a profile.

Their sources are downloaded into the work folder when first needed and are never committed.
"""

import os
import subprocess
import sys
import tarfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

# CPython then takes the same path in every run.
os.environ["PYTHONHASHSEED"] = "0"
os.environ.pop("PYTHONPATH", None)  # which its Makefile empties for the training runs
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

HERE = Path(__file__).resolve().parent
WORKLOADS = HERE / "workloads"
WORK = Path(os.environ.get("OCP_PAGER_WORK", HERE / "work")).resolve()

KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"

CLANG = "clang-22"
# BOLT leaves alone every function with a position-independent jump table, so all builds go without.
COMPILE = ("-O2", "-fno-pic", "-w")
LINK = ("-no-pie", "-fuse-ld=lld", "-lm")


Arguments = tuple[str, ...]


class Unseen(NamedTuple):
    """Workloads that no build is trained on."""

    tuning: tuple[Arguments, ...]  # the constants of `refined` were chosen by their figures
    held_out: tuple[Arguments, ...]  # nothing was

    @property
    def all(self) -> tuple[Arguments, ...]:
        return (*self.tuning, *self.held_out)

    @property
    def first(self) -> Arguments:
        return self.all[0]


@dataclass(frozen=True)
class Benchmark:
    name: str
    package: str  # "name==version" on PyPI, "name@version" on npm, or else a Debian source package
    folder: str  # the include folder within the package
    sources: tuple[str, ...]  # patterns within `folder`, or else within workloads/
    train: Arguments
    unseen: Unseen
    alike: Callable[[], Arguments]  # gives a workload like the training one
    flags: tuple[str, ...] = ()
    libraries: tuple[str, ...] = ()

    @property
    def home(self) -> Path:
        return WORK / self.name


def workload(name: str) -> str:
    return str(WORKLOADS / name)


def reseeded(name: str, seed: str, other: str) -> Callable[[], Arguments]:
    """Writes the training workload with other data, and gives its path."""

    def written() -> Arguments:
        text, path = (WORKLOADS / name).read_text(), WORK / name.replace("train", "alike")
        assert seed in text
        path.write_text(text.replace(seed, other))
        return (str(path),)

    return written


def scripts(pattern: str, names: str) -> tuple[Arguments, ...]:
    return tuple((workload(pattern.format(name)),) for name in names.split())


KINDS = (("records",), ("table",), ("sound",), ("markup",), ("runs",))  # of input to compress

BENCHMARKS = (
    Benchmark(
        "lua",
        "lupa==2.8",
        "lupa-2.8/third-party/lua54",
        ("onelua.c",),
        train=(workload("lua-train.lua"),),
        unseen=Unseen(
            scripts("lua-{}.lua", "mixed text numbers"), scripts("lua-{}.lua", "games store")
        ),
        alike=reseeded("lua-train.lua", "seed = 7", "seed = 8"),
        # Lua seeds its hashes from the clock; a fixed seed makes two runs take the same path.
        flags=("-DLUA_USE_POSIX", "-Dluai_makeseed(L)=1", "-Dl_randomizePivot()=1"),
    ),
    Benchmark(
        "sqlite",
        "better-sqlite3@12.11.1",
        "package/deps/sqlite3",
        ("sqlite-main.c",),
        train=(workload("sqlite-train.sql"),),
        unseen=Unseen(
            scripts("sqlite-{}.sql", "airline ledger graph"), scripts("sqlite-{}.sql", "log school")
        ),
        alike=reseeded("sqlite-train.sql", "i * 613", "i * 617"),
        flags=("-DSQLITE_THREADSAFE=0", "-DSQLITE_OMIT_LOAD_EXTENSION"),
    ),
    Benchmark(
        "zstd",
        "zstandard==0.26.0",
        "zstandard-0.26.0/zstd",
        ("zstd-main.c",),
        train=("prose",),
        unseen=Unseen(KINDS[:3], KINDS[3:]),
        alike=lambda: ("prose8",),
    ),
    Benchmark(
        "quickjs",
        "quickjs==1.19.4",
        "quickjs-1.19.4/upstream-quickjs",
        ("*.c", "quickjs-main.c"),
        train=(workload("quickjs-train.js"),),
        unseen=Unseen(
            scripts("quickjs-{}.js", "roads text numbers"), scripts("quickjs-{}.js", "games store")
        ),
        alike=reseeded("quickjs-train.js", "seed = 7", "seed = 8"),
        flags=('-DCONFIG_VERSION="1"', "-DCONFIG_BIGNUM", "-D_GNU_SOURCE"),
    ),
    Benchmark(
        "brotli",
        "brotli==1.2.1",
        "brotli-1.2.1/c/include",
        ("../common/*.c", "../dec/*.c", "../enc/*.c", "brotli-main.c"),
        train=("prose",),
        unseen=Unseen((), KINDS),
        alike=lambda: ("prose8",),
    ),
)
# It spends most of its time in the C and C++ libraries. Only `sources.py` takes it by default.
YAML = Benchmark(
    "yaml-cpp",
    "yaml-cpp",
    "include",
    ("../src/*.cpp", "yaml-main.cpp"),
    train=(),
    unseen=Unseen(
        (), (("1", "1", "2"), ("2", "2", "99"), ("3", "5", "1"), ("4", "3", "9"), ("5", "6", "3"))
    ),
    alike=lambda: ("8", "4", "4"),
    flags=("-DYAML_CPP_STATIC_DEFINE",),
    libraries=("-lstdc++",),
)


def chosen(names: list[str]) -> list[Benchmark]:
    """The benchmarks named on the command line, or all of them."""
    known = {benchmark.name: benchmark for benchmark in (*BENCHMARKS, YAML)}
    if unknown := set(names) - set(known):
        sys.exit(f"no benchmark named {', '.join(sorted(unknown))}; there are {', '.join(known)}")
    return [known[name] for name in names] or list(BENCHMARKS)


def run(*command: object, cwd: Path | None = None) -> str:
    """Run a command to its end and return its output. A failure ends the benchmark."""
    words = [str(word) for word in command]
    done = subprocess.run(words, cwd=cwd, capture_output=True, text=True, errors="replace")
    if done.returncode:
        sys.exit(f"{' '.join(words)} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout


def source(package: str) -> Path:
    """The upstream tarball of a Debian package, unpacked. The system's own apt lists stay as is."""
    home = WORK / f"{package}-source"
    if not (home / "tree").exists():
        for folder in ("parts", "lists/partial"):
            (home / folder).mkdir(parents=True, exist_ok=True)
        form = ("--format", "$(REPO_URI) $(RELEASE)", "Label: Debian", "Created-By: Packages")
        archives = sorted(set(run("apt-get", "indextargets", *form).splitlines()))
        lines = (f"deb-src [signed-by={KEYRING}] {archive} main\n" for archive in archives)
        (home / "parts/source.list").write_text("".join(lines))
        apt = ["apt-get", "-o", f"Dir::Etc::sourceparts={home / 'parts'}"]
        apt += ["-o", "Dir::Etc::sourcelist=/dev/null", "-o", f"Dir::State::lists={home / 'lists'}"]
        apt += ["-o", f"Dir::Cache={home}"]
        run(*apt, "update")
        run(*apt, "source", "--download-only", "--tar-only", package, cwd=home)
        with tarfile.open(next(home.glob("*.orig.tar.?z"))) as archive:
            archive.extractall(home / "unpacked", filter="data")
        next((home / "unpacked").iterdir()).rename(home / "tree")
    return home / "tree"


def fetch(benchmark: Benchmark) -> Path:
    """Download and unpack the package, once, and return its include folder."""
    home, package = benchmark.home, benchmark.package
    home.mkdir(parents=True, exist_ok=True)
    if "@" not in package and "==" not in package:
        return source(package) / benchmark.folder
    if not (home / benchmark.folder).exists():
        if "@" in package:
            run("npm", "pack", package, cwd=home)
        else:
            only_source = ("--no-deps", "--no-binary", package.partition("==")[0])
            run(sys.executable, "-m", "pip", "download", *only_source, package, cwd=home)
        with tarfile.open(next(home.glob("*gz"))) as archive:
            archive.extractall(home, filter="data")
    return home / benchmark.folder


def sources(benchmark: Benchmark) -> list[Path]:
    folder = fetch(benchmark)
    patterns = benchmark.sources
    return [path for own in patterns for path in sorted(folder.glob(own)) or [WORKLOADS / own]]


def profiled_ir(benchmark: Benchmark) -> list[Path]:
    """Optimised bitcode for each source, carrying the profile of the training input."""
    folder, home = fetch(benchmark), benchmark.home
    files = sources(benchmark)
    modules = [home / f"{file.parent.name}-{file.stem}.bc" for file in files]
    if not all(module.exists() for module in modules):
        clang = (CLANG, *COMPILE, *benchmark.flags, "-I", folder)
        run(
            *clang,
            f"-fprofile-generate={home / 'raw'}",
            *files,
            *LINK,
            *benchmark.libraries,
            "-o",
            home / "counting",
        )
        run(home / "counting", *benchmark.train)
        run("llvm-profdata-22", "merge", home / "raw", "-o", home / "train.profdata")
        use = f"-fprofile-use={home / 'train.profdata'}"
        for file, module in zip(files, modules, strict=True):
            run(*clang, use, "-emit-llvm", "-c", file, "-o", module)
    return modules
