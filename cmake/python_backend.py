"""The hooks by which pip builds the Python package. docs/python-wheel.md is the guide.

CMake builds the package and installs it in a temporary folder, which setuptools then packs. So
nothing is written in the source tree. scikit-build-core does the same, but Debian 12 lacks it.
"""

from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import metadata
from pathlib import Path

from setuptools import build_meta

ROOT = Path(__file__).resolve().parent.parent
NOTICE = "docs/python-wheel.md"
SOURCES = ["CMakeLists.txt", "README.md", "pyproject.toml", NOTICE]
SOURCE_FOLDERS = ["apps/python", "cmake", "include", "lib"]

# The terms of the libraries whose headers put code in the module, where Debian keeps them.
DEBIAN_TERMS = {
    "pybind11": Path("/usr/share/doc/pybind11-dev/copyright"),
    "NTL": Path("/usr/share/doc/libntl-dev/copyright"),
    "LGPL-2.1": Path("/usr/share/common-licenses/LGPL-2.1"),
}

SETUP_SCRIPT = """
from glob import glob
from setuptools import Distribution, find_namespace_packages, setup

class Compiled(Distribution):
    def has_ext_modules(self):
        return True

setup(
    version={version!r},
    distclass=Compiled,
    packages=find_namespace_packages(include=["rslist*"]),
    package_data={{"": ["*"]}},
    data_files=[("share/gnuradio/grc/blocks", glob("rslist/gnuradio/grc/*.block.yml"))],
)
"""

NEEDS = """\
rslist could not be built; the cause is above. It needs a C++20 compiler, NTL, GF-Complete,
Boost's headers and Python's. On Debian or Ubuntu:
    apt install build-essential libntl-dev libgf-complete-dev libboost-dev python3-dev
With --no-build-isolation it also needs:
    apt install cmake ninja-build pybind11-dev python3-setuptools python3-wheel"""


def _from_cmake_lists(pattern: str) -> str:
    return str(re.findall(pattern, (ROOT / "CMakeLists.txt").read_text(encoding="utf-8"))[0])


def _version() -> str:
    return _from_cmake_lists(r"project\(rslist\s+VERSION\s+([\d.]+)")


def _major_and_minor(text: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", text)[:2]]


def _copy_notices(folder: Path) -> None:
    folder.mkdir()
    shutil.copyfile(ROOT / NOTICE, folder / "NOTICE.md")
    terms = dict(DEBIAN_TERMS)
    with suppress(metadata.PackageNotFoundError):
        for file in metadata.files("pybind11") or []:
            if file.name == "LICENSE":
                terms["pybind11"] = Path(file.locate())
    for name, path in terms.items():
        if path.is_file():
            shutil.copyfile(path, folder / f"{name}.txt")


@contextmanager
def _staged_project() -> Iterator[Path]:
    """Enters a temporary setuptools project that lacks only the package."""
    origin = Path.cwd()
    with tempfile.TemporaryDirectory() as name:
        stage = Path(name)
        (stage / "setup.py").write_text(SETUP_SCRIPT.format(version=_version()))
        for file in ("pyproject.toml", "README.md"):
            shutil.copyfile(ROOT / file, stage / file)
        os.chdir(stage)
        try:
            yield stage
        finally:
            os.chdir(origin)


def _build_package(build: Path, prefix: Path) -> None:
    options = [
        "-DCMAKE_BUILD_TYPE=Release",
        "-DBUILD_TESTING=OFF",
        "-DRSLIST_BUILD_COMMAND=OFF",
        "-DRSLIST_INSTALL=OFF",
        "-DRSLIST_BUILD_PYTHON=ON",
        f"-DPython_EXECUTABLE={sys.executable}",
    ]
    with suppress(ImportError):  # CMake then looks for the system's
        import pybind11

        options.append(f"-Dpybind11_DIR={pybind11.get_cmake_dir()}")
    options += shlex.split(os.environ.get("CMAKE_ARGS", ""))
    steps = [
        # A kept cache would name the tools of an isolated environment that is gone.
        ["--fresh", "-G", "Ninja", "-S", str(ROOT), "-B", str(build), *options],
        ["--build", str(build), "--target", "rslist_python"],
        ["--install", str(build), "--component", "python", "--strip", "--prefix", str(prefix)],
    ]
    try:
        for arguments in steps:
            subprocess.run(["cmake", *arguments], check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"{error}\n{NEEDS}")


def get_requires_for_build_wheel(config_settings: dict[str, str] | None = None) -> list[str]:
    """Asks for CMake and Ninja only where the system's will not do."""
    with _staged_project():
        needs = list(build_meta.get_requires_for_build_wheel())
    oldest = _from_cmake_lists(r"cmake_minimum_required\(VERSION ([\d.]+)")
    installed = subprocess.getoutput("cmake --version") if shutil.which("cmake") else ""
    if not installed.startswith("cmake") or _major_and_minor(installed) < _major_and_minor(oldest):
        needs.append(f"cmake>={oldest}")
    if not shutil.which("ninja"):
        needs.append("ninja")
    return needs


def prepare_metadata_for_build_wheel(
    metadata_directory: str, config_settings: dict[str, str] | None = None
) -> str:
    target = Path(metadata_directory).resolve()
    with _staged_project():
        return str(build_meta.prepare_metadata_for_build_wheel(str(target)))


def build_wheel(
    wheel_directory: str,
    config_settings: dict[str, str] | None = None,
    metadata_directory: str | None = None,
) -> str:
    """The setting `build-dir` keeps the objects in a folder, named from the source's top."""
    target = Path(wheel_directory).resolve()
    kept = (config_settings or {}).get("build-dir")
    with _staged_project() as stage:
        _build_package(ROOT / kept if kept else stage / "objects", stage)
        _copy_notices(stage / "rslist/notices")
        return str(build_meta.build_wheel(str(target)))


def build_sdist(sdist_directory: str, config_settings: dict[str, str] | None = None) -> str:
    def without_caches(entry: tarfile.TarInfo) -> tarfile.TarInfo | None:
        return None if "__pycache__" in entry.name else entry

    name = f"rslist-{_version()}"
    path = Path(sdist_directory, f"{name}.tar.gz")
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch, tarfile.open(path, "w:gz") as archive:
        information = Path(scratch, prepare_metadata_for_build_wheel(scratch))
        archive.add(information / "METADATA", f"{name}/PKG-INFO")
        for source in SOURCES + SOURCE_FOLDERS:
            archive.add(ROOT / source, f"{name}/{source}", filter=without_caches)
    return path.name
