import runpy
import sys
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).resolve().parents[2] / "apps/examples/error_rate_curve.py"


def test_the_curve_is_drawn(tmp_path, monkeypatch, capsys):
    pytest.importorskip("matplotlib")
    picture = tmp_path / "curve.png"
    monkeypatch.setattr(sys, "argv", [str(EXAMPLE), str(picture), "--frames", "30"])
    runpy.run_path(str(EXAMPLE), run_name="__main__")
    assert picture.read_bytes().startswith(b"\x89PNG")
    rates = [float(line.split()[-1]) for line in capsys.readouterr().out.splitlines()]
    assert sum(rates[0::3]) > sum(rates[1::3]) > sum(rates[2::3]) > 0
