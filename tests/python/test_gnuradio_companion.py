"""The files for GNU Radio Companion, through its compiler."""

import ast
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import rslist
from flowgraphs import need

need("gnuradio.grc")

GRCC = "from gnuradio.grc.compiler import main; main()"
AWKWARD = 'x\'), print("${1 + 1}") # \\ %s\n% if é'
BLOCKS = {
    "plain_encoder": ("encoder", {}),
    "plain_decoder": ("decoder", {}),
    "plain_receiver": ("receiver", {}),
    "custom": ("encoder", {"custom_code": "rslist.Code.cyclic(16, 15, 9)", "length": "10 + 2"}),
    "soft": ("decoder", {"code": "dvb", "kind": "llr", "positive": "0", "crc": "crc32"}),
    "link": (
        "receiver",
        {
            "depth": "5",
            "inner": "ccsds-uninverted",
            "rate": "3/4",
            "marker": "00123456",
            "randomiser": "ccsds-17",
            "qpsk": "True",
            "keywords": "{'mode': 'unique'}",
        },
    ),
    "awkward": ("receiver", {"code": AWKWARD, "marker": AWKWARD, "crc": AWKWARD}),
}


def python(*arguments, **environment):
    variables = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
    command = [sys.executable, *map(str, arguments)]
    return subprocess.check_output(command, env=variables | environment, text=True, timeout=300)


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    """A folder with the scripts of the example, and of a flowgraph that has all of BLOCKS."""
    folder = tmp_path_factory.mktemp("companion")
    path = python("-m", "rslist.gnuradio").strip()

    def entry(name, kind, parameters):
        return {"name": name, "id": kind, "parameters": parameters, "states": {"state": "enabled"}}

    entries = [entry(name, f"rslist_{kind}", values) for name, (kind, values) in BLOCKS.items()]
    entries.append(entry("zeros", "blocks_null_source", {"type": "float"}))
    entries.append(entry("strobe", "blocks_message_strobe", {}))
    graph = {
        "options": {
            "parameters": {"id": "every_block", "generate_options": "no_gui"},
            "states": {"state": "enabled"},
        },
        "blocks": entries,
        "connections": [
            ["zeros", "0", name, "0"] if kind == "receiver" else ["strobe", "strobe", name, "in"]
            for name, (kind, _) in BLOCKS.items()
        ],
        "metadata": {"file_format": 1},
    }
    (folder / "every_block.grc").write_text(json.dumps(graph))
    graphs = [Path(path, "receive_recording.grc"), folder / "every_block.grc"]
    # It keeps a cache in the home folder.
    python("-c", GRCC, "-o", folder, *graphs, GRC_BLOCKS_PATH=path, HOME=str(folder))
    return folder


def call_that_makes(name, compiled):
    script = ast.parse((compiled / "every_block.py").read_text(encoding="utf-8"))
    [call] = [
        node.value
        for node in ast.walk(script)
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == f"self.{name}"
    ]
    return call


def evaluated(expression, **names):
    return eval(ast.unparse(expression), {"rslist": rslist, **names})


def arguments_of(name, compiled):
    call = call_that_makes(name, compiled)
    assert evaluated(call).delivered == 0
    call.func = ast.Name("record")
    return evaluated(call, record=lambda code, **keywords: {"nk": (code.n, code.k), **keywords})


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("plain_encoder", {"nk": (255, 223), "depth": 1}),
        ("plain_decoder", {"kind": "samples", "positive": 1, "effort": 2, "crc": None}),
        ("plain_receiver", {"inner": "ccsds", "marker": "1acffc1d", "differential": False}),
        ("custom", {"nk": (12, 6)}),
        ("soft", {"nk": (204, 188), "kind": "llr", "positive": 0, "crc": "crc32"}),
        ("link", {"depth": 5, "rate": "3/4", "marker": "00123456", "qpsk": True, "mode": "unique"}),
    ],
)
def test_parameters_reach_the_blocks(compiled, name, expected):
    arguments = arguments_of(name, compiled)
    assert {key: arguments[key] for key in expected} == expected


def test_text_stays_text(compiled):
    call = call_that_makes("awkward", compiled)
    keywords = {keyword.arg: keyword.value for keyword in call.keywords}
    assert ast.literal_eval(call.args[0].args[0]) == AWKWARD
    assert ast.literal_eval(keywords["marker"]) == AWKWARD
    assert evaluated(keywords["crc"]) == AWKWARD


def test_the_example_receives_its_recording(compiled, shared):
    output = compiled / "frames.bin"
    python(compiled / "receive_recording.py", "-i", shared / "links/by70-1.i8", "-o", output)
    written = output.read_bytes()
    messages = {written[i : i + 114].hex() for i in range(0, len(written), 114)}
    frames = json.loads((shared / "links/by70-1.json").read_text())["frames"]
    assert {frame["message"] for frame in frames if frame["by"]} <= messages
