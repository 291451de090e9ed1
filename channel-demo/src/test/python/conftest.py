"""The tests use the installed package, and the distribution in CHANFIELD_HOME."""

import os
import subprocess
from pathlib import Path

import numpy as np
import pytest


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Runs chanfield in a folder of its own, which the test is in too."""
    monkeypatch.chdir(tmp_path)
    launcher = Path(os.environ["CHANFIELD_HOME"], "bin/chanfield")
    return lambda line: subprocess.run([launcher, *line.split()], check=True)


@pytest.fixture
def table():
    return lambda name: np.genfromtxt(name, delimiter=",", names=True, dtype=None, encoding="utf-8")
