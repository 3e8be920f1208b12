#!/usr/bin/python3
"""Runs the examples of the README and the manual, and follows their relative links.

docs/contributing.md says how to write an example.
"""

import argparse
import os
import re
import select
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from urllib.parse import unquote

ROOT = Path(__file__).resolve().parent.parent
PYTHON = "/usr/bin/python3"
PATIENCE_SECONDS = 300

BLOCK = re.compile(
    r"^(?: *<!-- check: (?P<mark>[^\n]*?) -->\n+)?"
    r"(?P<indent> *)```(?P<language>[^\n]*)\n(?P<text>.*?)^ *```$",
    re.MULTILINE | re.DOTALL,
)
CHANGES_THE_MACHINE = re.compile(r"\b(sudo|apt|apt-get|micromamba|pip3? install)\s")
COMPILERS = {"c": ["cc", "-std=c99", "-pedantic"], "cpp": ["c++", "-std=c++20"]}
WARNINGS = ["-Wall", "-Wextra", "-Werror", "-Wno-unused", "-Wno-unused-result"]

# Each loop reads the name of a file, runs it in one lasting namespace, writes what it printed to
# NAME.out, and answers with its status. In the shell, the first failure of an `sh` block ends it.
SHELL_LOOP = """
while read -r _file; do
    [[ $_file == *.sh ]] && set -e
    source "$_file" >"$_file.out" 2>&1 </dev/null
    echo $?
    set +e
done
"""
PYTHON_LOOP = """
import os, sys, traceback
answers, namespace = os.fdopen(os.dup(1), "w"), {"__name__": "__main__"}
for name in map(str.strip, sys.stdin):
    with open(name + ".out", "w") as output, open(name) as source:
        os.dup2(output.fileno(), 1)
        os.dup2(output.fileno(), 2)
        try:
            exec(compile(source.read(), name, "exec"), namespace)
            print(0, file=answers, flush=True)
        except BaseException:
            traceback.print_exc()
            print(1, file=answers, flush=True)
"""


class ExampleError(Exception):
    """An example did not do what its page says."""


@dataclass(frozen=True)
class Block:
    line: int
    language: str
    mark: str
    text: str


def blocks_of(page: Path) -> Iterator[Block]:
    text = page.read_text()
    for match in BLOCK.finditer(text):
        yield Block(
            text.count("\n", 0, match.start("language")) + 1,
            match["language"],
            match["mark"] or "",
            re.sub(f"(?m)^{match['indent']}", "", match["text"]),
        )


def prose_of(page: Path) -> str:
    """The page with its blocks blanked, so that lines keep their numbers."""
    return BLOCK.sub(lambda match: "\n" * match[0].count("\n"), page.read_text())


@cache
def anchors_of(page: Path) -> set[str]:
    """As GitHub derives them from the headings."""
    anchors: set[str] = set()
    for heading in re.findall(r"(?m)^#+ (.*)", prose_of(page)):
        stem = re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
        anchor, repeats = stem, 0
        while anchor in anchors:
            repeats += 1
            anchor = f"{stem}-{repeats}"
        anchors.add(anchor)
    return anchors


def broken_links(page: Path) -> Iterator[str]:
    prose = re.sub(r"`[^`\n]*`", "", prose_of(page))
    for match in re.finditer(r"\]\((?![a-z]+:)([^)#]*)(?:#([^)]*))?\)", prose):
        target = page.parent / unquote(match[1]) if match[1] else page
        if not target.exists() or (match[2] and match[2] not in anchors_of(target)):
            line = prose.count("\n", 0, match.start()) + 1
            yield f"{line}: the link {match[0][1:]} leads nowhere"


def compare(shown: str, printed: str) -> None:
    """Spaces at the ends of lines do not count, and `...` stands for any text."""
    shown, printed = (re.sub(r"(?m) +$", "", text).strip() for text in (shown, printed))
    if not re.fullmatch(".*".join(map(re.escape, shown.split("..."))), printed, re.DOTALL):
        raise ExampleError(f"the page shows\n{shown}\nbut the example prints\n{printed}")


class Interpreter:
    """A shell or a Python that keeps its variables from one block of a page to the next."""

    def __init__(self, command: list[str], folder: Path) -> None:
        self.folder = folder
        self.process = subprocess.Popen(
            command,
            cwd=folder,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            start_new_session=True,
        )

    def run(self, text: str, suffix: str, *, may_fail: bool = False) -> str:
        assert self.process.stdin and self.process.stdout
        source = self.folder / f".block{suffix}"
        source.write_text(text)
        self.process.stdin.write(f"{source}\n".encode())
        if not select.select([self.process.stdout], [], [], PATIENCE_SECONDS)[0]:
            raise ExampleError(f"it did not end within {PATIENCE_SECONDS} s")
        status = self.process.stdout.readline().strip()
        printed = Path(f"{source}.out").read_text(errors="replace")
        if not status or (status != b"0" and not may_fail):
            raise ExampleError(f"it failed:\n{text}\n{printed}")
        return printed

    def close(self) -> None:
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.communicate()


def run_session(shell: Interpreter, text: str) -> None:
    """A command may fail only if the page shows what it then says."""
    before, *parts = re.split(r"(?m)^\$ (.*\n(?:> .*\n)*)", text)
    if before:
        raise ExampleError("a console block must start with `$ `")
    for command, shown in zip(parts[::2], parts[1::2], strict=True):
        compare(shown, shell.run(command.replace("\n> ", "\n"), ".console", may_fail=bool(shown)))


def program_of(page: Path, blocks: list[Block]) -> str:
    """One main() of all the fragments. Each sees the names of those before, and may hide them."""
    includes = [line for block in blocks for line in re.findall(r"(?m)^#include.*\n", block.text)]
    body = "".join(
        f'{{\n#line {block.line + 1} "{page}"\n' + re.sub(r"(?m)^#include.*", "", block.text)
        for block in blocks
    )
    start = "#include <rslist/rslist.hpp>\n" if blocks[0].language == "cpp" else ""
    return f"{start}{''.join(includes)}int main(void) {{\n{body}{'}' * len(blocks)}}}\n"


def run_program(shell: Interpreter, language: str, text: str) -> str:
    (shell.folder / f".program.{language}").write_text(text)
    compiler = " ".join(COMPILERS[language] + WARNINGS)
    flags = "$(pkg-config --cflags --libs rslist)"
    return shell.run(f"{compiler} .program.{language} {flags} -o .program\n./.program\n", ".sh")


def reason_to_skip(block: Block, folder: Path) -> str | None:
    if block.mark == "long":
        return "it is long"
    if block.language in ("sh", "console") and CHANGES_THE_MACHINE.search(block.text):
        return "it installs packages"
    if (block.mark == "shared" or "../shared" in block.text) and not (
        folder / "../shared"
    ).exists():
        return "../shared is absent"
    return None


def failed_examples(page: Path, folder: Path) -> Iterator[str]:
    """Stops at the first failure, as later blocks may need what it should have made."""
    folder.mkdir()
    (folder / "apps").symlink_to(ROOT / "apps")
    fragments: dict[str, list[Block]] = {language: [] for language in COMPILERS}
    printed: str | None = ""
    with (
        closing(Interpreter(["bash", "-c", SHELL_LOOP], folder)) as shell,
        closing(Interpreter([PYTHON, "-u", "-c", PYTHON_LOOP], folder)) as python,
    ):
        try:
            for block in blocks_of(page):
                if not re.fullmatch(r"|long|shared|output|file \S+", block.mark):
                    raise ExampleError(f"`{block.mark}` is no mark")
                if block.mark == "output":
                    if printed is not None:
                        compare(block.text, printed)
                elif reason := reason_to_skip(block, folder):
                    print(f"SKIPPED: {page}:{block.line}: {reason}")
                    printed = None
                elif block.mark.startswith("file "):
                    (folder / block.mark.removeprefix("file ")).write_text(block.text)
                elif block.language == "sh":
                    printed = shell.run(block.text, ".sh")
                elif block.language == "console":
                    run_session(shell, block.text)
                elif block.language == "python":
                    printed = python.run(block.text, ".py")
                elif block.language in COMPILERS and "int main(" in block.text:
                    printed = run_program(shell, block.language, block.text)
                elif block.language in COMPILERS:
                    fragments[block.language].append(block)
                elif block.language not in ("", "text", "json", "yaml"):
                    raise ExampleError(f"a block in `{block.language}` needs the mark file or long")
            for language, blocks in fragments.items():
                if blocks:
                    block = blocks[0]
                    run_program(shell, language, program_of(page, blocks))
        except ExampleError as error:
            yield f"{block.line}: {error}"


def install(build: Path, home: Path) -> None:
    """Sets up `home` and the environment as those of a user who has installed in ~/.local."""
    prefix = home / ".local"
    subprocess.run(
        ["cmake", "--install", build, "--prefix", prefix], check=True, stdout=subprocess.DEVNULL
    )
    (prefix / "bin/python3").symlink_to(PYTHON)
    setting = re.search(r"(?m)^RSLIST_SHARED_DIR:\w+=(.*)", (build / "CMakeCache.txt").read_text())
    (home / "shared").symlink_to(ROOT / (setting[1] if setting else "../shared"))
    os.environ.update(
        HOME=str(home),
        PATH=f"{prefix}/bin:{os.environ['PATH']}",
        LD_LIBRARY_PATH=f"{prefix}/lib",
        PKG_CONFIG_PATH=f"{prefix}/lib/pkgconfig",
        CMAKE_PREFIX_PATH=str(prefix),
        PYTHONPATH=str(build / "apps/python"),
        PYTHONDONTWRITEBYTECODE="1",
        MPLBACKEND="Agg",
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="a finished build, such as build/release")
    parser.add_argument("pages", type=Path, nargs="*", help="by default, all")
    arguments = parser.parse_args()
    everything = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
    pages = arguments.pages or [Path(os.path.relpath(page)) for page in everything]
    faults = 0
    with tempfile.TemporaryDirectory() as home:
        install(arguments.build.resolve(), Path(home))
        for number, page in enumerate(pages):
            for fault in (*broken_links(page), *failed_examples(page, Path(home, f"page{number}"))):
                print(f"FAILED: {page}:{fault}", flush=True)
                faults += 1
    print(f"Pages: {len(pages)}. Faults: {faults}.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
