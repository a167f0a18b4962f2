"""The recipes of docs/recipes.md, on small projects that their own build systems build."""

import os
import re
import shutil
import sys
from pathlib import Path

import pytest

from tests.link.support import is_split, symbols, system_clang, written
from tests.support import SAMPLES, run, tool

PROJECTS = Path(__file__).parent / "projects"
TEXT = SAMPLES / "tiny.c"


@pytest.fixture
def shell(tmp_path):
    """Runs a command in a copy of the projects, which share the sources of samples/words."""
    system_clang(), tool("valgrind"), tool("llvm-ar-22", "llvm-22")
    ignored = shutil.ignore_patterns("*.[ao]", "words", "words-paged", "paged")
    shutil.copytree(SAMPLES / "words", tmp_path, ignore=ignored, dirs_exist_ok=True)
    shutil.copytree(PROJECTS, tmp_path, dirs_exist_ok=True)
    shutil.copy(TEXT, tmp_path / "input")
    path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
    return lambda *words: run(*words, cwd=tmp_path, env={**os.environ, "PATH": path}).stdout


def launcher(folder, only, train, compiler):
    """The script of the recipes."""
    options = f"-m 64 --strategy refined --only '{only}'" + (f" --train '{train}'" if train else "")
    script = written(
        folder, "paged-cc", f'#!/bin/sh\nexec ocp-pager link {options} -- {compiler} "$@"\n'
    )
    script.chmod(0o755)
    return script


def require_paged_words(program, shell, split=True):
    shell("clang-22", "-O2", "main.c", "scan.c", "table.c", "-o", "reference")
    assert run(program, TEXT).stdout == shell("./reference", TEXT) != ""
    assert not split or is_split(program)


def test_make(tmp_path, shell):
    tool("make")
    shell("make", "words", "LINK=ocp-pager link -m 64 --train '{} input' --")
    require_paged_words(tmp_path / "words", shell)


def test_cmake_with_response_files_and_a_target_that_has_nothing_to_page(tmp_path, shell):
    tool("cmake"), tool("ninja", "ninja-build")
    settings = ["C_COMPILER=clang-22", "C_FLAGS=-O2", "NINJA_FORCE_RESPONSE_FILE=1"]
    settings.append("C_LINKER_LAUNCHER=ocp-pager;link;-m;64;--strategy;refined;--")
    shell("cmake", "-S.", "-Bb", "-GNinja", *(f"-DCMAKE_{setting}" for setting in settings))
    assert "native is linked but not paged" in shell("ninja", "-Cb")
    require_paged_words(tmp_path / "b" / "words", shell)
    assert "no work to do" in shell("ninja", "-Cb")


@pytest.mark.parametrize("compiler", ["clang-22", "gcc"])
def test_meson_keeps_the_answers_of_its_checks(tmp_path, shell, compiler):
    tool("meson"), tool("ninja", "ninja-build")
    flags = ["-Db_lto=true"] if compiler != "gcc" else ["-Dc_args=-ffunction-sections"]
    setup = ("meson", "setup", "b", "-Dbuildtype=release", *flags)
    said = shell(
        "env", f"CC={launcher(tmp_path, 'words', '{} ../input', compiler)}", "AR=llvm-ar-22", *setup
    )
    assert re.findall(r'function "(\w+)" : (\w+)', said) == [("puts", "YES"), ("no_such", "NO")]
    assert "counted on 1 run" in shell("ninja", "-Cb")
    require_paged_words(tmp_path / "b" / "words", shell, split=compiler != "gcc")
    assert "no work to do" in shell("ninja", "-Cb")


def test_autotools_with_a_libtool_library(tmp_path, shell):
    tool("autoreconf", "autoconf"), tool("automake"), tool("libtoolize", "libtool")
    (tmp_path / "Makefile").unlink()
    shell("autoreconf", "--install")
    compiler = launcher(tmp_path, "libparts.so*", None, "clang-22")
    said = shell("./configure", f"CC={compiler}", "CFLAGS=-O2 -flto=thin", "--disable-static")
    assert "whether to build shared libraries... yes" in said and "Inter-page" not in said
    assert shell("make").count("Inter-page jumps") == 1
    assert is_split(tmp_path / ".libs" / "libparts.so") and not is_split(
        tmp_path / ".libs" / "words"
    )
    require_paged_words(tmp_path / "words", shell, split=False)


def test_cargo(tmp_path, shell):
    tool("cargo")
    flags = ("-Clinker=./paged-link", "-Clinker-plugin-lto", "-Clink-arg=-fuse-ld=lld")
    shell("cargo", "rustc", "--offline", "--release", "--target-dir=target", "--", *flags)
    program = tmp_path / "target" / "release" / "collatz"
    assert run(program).stdout == "871 takes 178 steps\n"
    assert ": paged. Its run touches" in (tmp_path / "paged.txt").read_text("utf-8")
    assert any("collatz" in name and ".__part." in name for name in symbols(program))
