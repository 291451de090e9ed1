"""Compares the ns-3 model with the command. CHANFIELD_HOME is the distribution."""

import csv
import os
import subprocess
from pathlib import Path

import pytest

HOME = Path(os.environ["CHANFIELD_HOME"])
HERE = Path(__file__).parent
UMI = "--scenario UMi --frequency 3.5GHz"
ATTRIBUTE = "--ns3::ChanfieldPropagationLossModel::"


@pytest.fixture(scope="module")
def probe(tmp_path_factory):
    program = tmp_path_factory.mktemp("ns3") / "probe"
    subprocess.run(["sh", HOME / "ns3/compile", HERE / "probe.cc", "-o", program, "-Werror"], check=True)

    def run(flags, lines, *attributes, **variables):
        words = [program, *(ATTRIBUTE + each for each in (f"Flags={flags}", *attributes))]
        return subprocess.run(words, input=lines, env=os.environ | variables, capture_output=True, text=True)

    return run


@pytest.mark.parametrize("bandwidth", [0, 10e6])
@pytest.mark.parametrize(
    "flags",
    [
        UMI + " --map bundled --soft-los --seed 7",
        UMI + " --pairs",
        "--scenario V2V-Urban --frequency 6GHz --map bundled",
    ],
)
def test_gains_are_those_of_the_command_both_ways(probe, tmp_path, flags, bandwidth):
    more = ["--fading", "--bandwidth", "10MHz", "--detail", "lsp", "--out", tmp_path]
    subprocess.run([HOME / "bin/chanfield", "channel", *flags.split(), *more], check=True)
    with open(tmp_path / "links.csv") as file:
        rows = list(csv.DictReader(file))
    ends = ("site_x_m", "site_y_m", "site_z_m", "x_m", "y_m", "z_m")
    pairs = "--pairs" in flags or "V2V" in flags
    lines = "\n".join(" ".join(["-" if pairs else row["site"], *map(row.get, ends)]) for row in rows)
    result = probe(flags, lines, f"Bandwidth={bandwidth}")
    there, back = zip(*(map(float, line.split()) for line in result.stdout.splitlines()))
    assert there == back
    assert there == pytest.approx([float(row["faded_gain_db" if bandwidth else "gain_db"]) for row in rows], abs=1e-4)


def test_a_node_on_the_ground_takes_the_usual_height_with_one_warning(probe):
    result = probe(UMI, "a 0 0 0 90 5 0\na 0 0 10 90 5 1.5\na 0 0 0 90 5 1.5\n")
    assert len(set(result.stdout.splitlines())) == 1
    assert result.stderr.count("warning: a node is at z = 0") == 1


def test_the_attribute_home_goes_before_the_variable(probe):
    assert probe(UMI, "a 0 0 10 90 5 1.5", f"Home={HOME}", CHANFIELD_HOME="/nowhere").returncode == 0


@pytest.mark.parametrize(
    "flags, line, variables, cause",
    [
        (UMI + " --procedure c", "a 0 0 10 9 9 1", {}, "--procedure must be"),
        (UMI + " --map 'no such.osm'", "a 0 0 10 9 9 1", {}, "no such.osm"),
        (UMI, "a 0 0 10 1e30 9 1", {}, "IllegalArgumentException"),
        (UMI, "a 0 0 10 9 9 1", {"JAVA_HOME": "/nowhere"}, "cannot load the JVM"),
        (UMI, "a 0 0 10 9 9 1", {"JAVA_HOME": "", "PATH": ""}, "cannot find Java"),
        (UMI, "a 0 0 10 9 9 1", {"CHANFIELD_HOME": ""}, "CHANFIELD_HOME"),
    ],
)
def test_a_failure_stops_with_its_cause(probe, flags, line, variables, cause):
    result = probe(flags, line, **variables)
    assert result.returncode != 0
    assert cause in result.stderr


def test_the_example_prints_what_the_manual_shows():
    strict = os.environ | {"CXXFLAGS": "-Werror"}
    table = subprocess.run([HOME / "ns3/examples/run"], env=strict, capture_output=True, text=True, check=True)
    assert table.stderr == ""
    # The column of ns-3's own model depends on its version.
    shown = [line.split() for line in (HERE.parents[3] / "docs/ns-3.md").read_text().splitlines()]
    rows = [line.split() for line in table.stdout.splitlines()[1:]]
    assert len(rows) == 6
    for row in rows:
        assert row[:4] + row[6:] in [each[:4] + each[6:] for each in shown]
