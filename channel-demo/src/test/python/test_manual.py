"""The Python in the manual runs, without a warning. The blocks of a page make one program."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

PROJECT = Path(__file__).parents[4]
EXAMPLES = PROJECT / "docs/examples/python"
PAGES = [page for page in [PROJECT / "README.md", *PROJECT.glob("docs/*.md")] if "```python" in page.read_text()]


def run(folder, *words):
    result = subprocess.run([sys.executable, *words], cwd=folder, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    assert "ModelWarning" not in result.stderr
    return result.stdout


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_runs(page, tmp_path):
    printed = run(tmp_path, "-c", "".join(re.findall(r"```python\n(.*?)```", page.read_text(), re.S)))
    if page.name == "python.md":
        first, *_, last = map(float, re.findall(r"off by ([\d.]+)", printed))
        assert last < first / 2


def test_the_data_set_scores_what_its_page_shows(tmp_path):
    printed = run(tmp_path, EXAMPLES / "data_set.py", "data", "--absolute-delays")
    assert f"```text\n{printed}```" in (PROJECT / "docs/data-sets.md").read_text()


def test_the_plot_is_drawn(tmp_path):
    run(tmp_path, EXAMPLES / "plot_channel.py", "channel.png")
    assert (tmp_path / "channel.png").read_bytes().startswith(b"\x89PNG")
