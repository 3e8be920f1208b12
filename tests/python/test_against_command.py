"""The package gives what the command gives, on recorded frames above all."""

import json
from collections import defaultdict

import numpy as np
import pytest

import rslist
from rslist import Code, Decoder, Field
from words import CODES, SMALL, damaged, random_messages


def recorded_groups(shared):
    """The recorded frames, by the flags of their code."""
    groups = defaultdict(list)
    for path in sorted((shared / "frames").glob("*.jsonl")):
        for r in map(json.loads, path.read_text().splitlines()):
            field = Field.prime(r["p"]) if "p" in r else Field.binary(r["bits"], r["poly"])
            n, k, alpha, depth = (
                r["n"],
                r["n"] - r["nroots"],
                r.get("alpha", 2),
                r.get("interleave", 1),
            )
            code = Code.cyclic(
                field,
                n,
                k,
                first_root=r["fcr"],
                root_step=r["prim"],
                alpha=alpha,
                dual_basis=r["dual_basis"],
            )
            flags = (
                f"--field {field.size} -n {n} -k {k} --fcr {r['fcr']} --prim {r['prim']} "
                f"--alpha {alpha} --interleave {depth} --threads 1"
                + f" --poly {field.polynomial}" * (field.polynomial != 0)
                + " --dual-basis" * r["dual_basis"]
            )
            groups[code, depth, flags].append(r)
    return groups.items()


def numbers(text):
    return [[int(word) for word in line.split()] for line in text.splitlines()]


def lines(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows).encode()


def test_recorded_words(shared, command):
    decoded = 0
    for (code, depth, flags), records in recorded_groups(shared):
        words = [record["received"] for record in records]
        result = Decoder(code, depth=depth).decode(words)
        theirs = command(f"decode {flags} --format dec", lines(words))
        assert result.messages.tolist() == numbers(theirs.stdout), flags
        assert bool(result) == (theirs.returncode == 0)
        for record, ok, word in zip(records, result.ok, result.words.tolist()):
            assert ok or "expect" in record
            assert not ok or record["codeword"] in (word, None)
        decoded += result.ok.sum()
    assert decoded > 300


@pytest.mark.parametrize(("key", "kind"), [("soft", "samples"), ("symbol_powers", "powers")])
def test_recorded_soft_values(shared, command, key, kind):
    rescued = 0
    for (code, depth, flags), records in recorded_groups(shared):
        records = [record for record in records if key in record]
        if not records:
            continue
        values = np.array([np.fromfile(shared / "frames" / each[key], "<f4") for each in records])
        result = Decoder(code, depth=depth, effort=1).decode_soft(values, kind)
        line = f"decode {flags} --soft {kind} --effort 1 --write words --output-format dec"
        assert result.words.tolist() == numbers(command(line, values.tobytes()).stdout), flags
        rescued += sum(ok and "expect" in record for record, ok in zip(records, result.ok))
    assert rescued >= 3


@pytest.mark.parametrize(
    ("name", "n", "link", "least"),
    [
        ("meteor-m2-2", 255, {"depth": 4, "inner": "ccsds-uninverted"}, 20),
        ("by70-1", 146, {"inner": "ccsds"}, 18),
    ],
)
def test_recorded_links(shared, command, name, n, link, least):
    values = np.fromfile(shared / "links" / f"{name}.i8", np.int8)
    code = Code.named("ccsds-conventional").shortened(n)
    receiver = rslist.Receiver(code, differential=True, **link)
    frames = receiver.push(values) + receiver.flush()
    flags = json.loads((shared / "links" / f"{name}.json").read_text())["flags"]
    theirs = [
        json.loads(line)
        for line in command(f"receive --json {flags}", values.tobytes()).stdout.splitlines()
    ]
    assert [(frame.offset, frame.ok) for frame in frames] == [
        (line["offset"], line["status"] == "decoded") for line in theirs
    ]
    assert [(frame.message.tolist(), list(frame.errors)) for frame in frames if frame] == [
        (line["message"], line["errors"]) for line in theirs if line["status"] == "decoded"
    ]
    assert receiver.frames_decoded >= least


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("omitting", "--puncture 0,19 --zero 3"),
        ("masked data", "--mask " + ",".join(["0x96"] * 11)),
        ("reversed", "--order reversed"),
        ("blocks", "--message-order blocks"),
    ],
)
def test_layouts_with_lost_words(rng, command, name, flags):
    code = CODES[name]
    sent = code.encode(random_messages(rng, code, 4, depth=2), depth=2)
    words = np.concatenate([damaged(rng, code, sent, errors, 2) for errors in (3, 9)])
    theirs = command(f"decode --field 256 -n 20 -k 10 --interleave 2 {flags}", words.tobytes())
    assert Decoder(code, depth=2).decode(words).messages.tobytes() == theirs.stdout


@pytest.mark.parametrize(("code", "depth"), [(SMALL, 1), (Code.cyclic(256, 12, 10), 2)], ids=str)
def test_a_stream_that_is_cut_anywhere(rng, command, code, depth):
    data = rng.bytes(17 * depth)
    flags = f"--field 256 -n {code.n} -k 10 --interleave {depth}"
    stream = rslist.Encoder(code, depth=depth).encode_stream(data)
    assert stream.tobytes() == command(f"encode {flags}", data).stdout
    stream[depth * code.n] ^= 1
    whole = depth * code.n
    for size in range(whole, stream.size + 1):
        result = Decoder(code, depth=depth).decode_stream(stream[:size])
        theirs = command(f"decode {flags}", stream[:size].tobytes())
        assert result.cut_off == (theirs.returncode == 2) == (not result)
        if result.cut_off:
            assert bytes(result.words[whole:]) == bytes(stream[whole:size])
        assert bytes(result.messages[: 10 * depth if result.cut_off else None]) == theirs.stdout


def test_plans(command):
    plan = rslist.plan("jt65", radius=33, erasures=2)
    theirs = json.loads(command("plan --code jt65 --radius 33 --erasures 0,1 --json").stdout)
    assert vars(plan) == pytest.approx({key: theirs[key] for key in vars(plan)})
