"""Outside data and the command. A test that needs one is skipped where it is absent."""

import os
import shlex
import subprocess
from pathlib import Path

import numpy as np
import pytest


@pytest.fixture(scope="session")
def shared():
    default = Path(__file__).resolve().parents[3] / "shared"
    folder = Path(os.environ.get("RSLIST_SHARED_DIR", default))
    if not (folder / "frames").is_dir():
        pytest.skip(f"there is no outside data in {folder}")
    return folder


@pytest.fixture(scope="session")
def command():
    program = os.environ.get("RSLIST_COMMAND")
    if not program:
        pytest.skip("RSLIST_COMMAND does not name the command")

    def run(arguments, data=b""):
        line = [program, *shlex.split(arguments)]
        return subprocess.run(line, input=data, capture_output=True, check=False)

    return run


@pytest.fixture
def rng():
    """Its numbers are the same in every release of NumPy."""
    return np.random.RandomState(1)
