"""Opens results in the programs that users open them in. CHANFIELD_HOME is the distribution."""

import os
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest

LAUNCHER = Path(os.environ["CHANFIELD_HOME"], "bin/chanfield")
SITE = (48.137, 11.575)


def run(*words):
    return subprocess.run(words, check=True, capture_output=True, text=True, timeout=120).stdout


@pytest.fixture(scope="module")
def coverage(tmp_path_factory):
    folder = tmp_path_factory.mktemp("coverage")
    (folder / "site.csv").write_text("id,lat,lon\n<b>mast,%s,%s\n" % SITE)
    flags = "--scenario UMi --frequency 3.5GHz --power 30dBm --cell 4 --sectors 3 --site-element sector"
    run(LAUNCHER, "coverage", *flags.split(), "--sites", folder / "site.csv", "--out", folder)
    return folder


def test_gdal_finds_each_cell_at_its_place_on_the_earth(coverage):
    # The command's own projection of these places is in links.csv.
    places = np.array(SITE) + np.random.default_rng(1).uniform(-0.0015, 0.0015, (12, 2))
    np.savetxt(coverage / "places.csv", places, "%.7f", ",", header="lat,lon", comments="")
    files = ["--sites", coverage / "site.csv", "--terminals", coverage / "places.csv", "--out", coverage / "links"]
    run(LAUNCHER, "channel", "--scenario", "UMi", "--frequency", "3.5GHz", "--origin", "48.1,11.6", *files)
    links = np.genfromtxt(coverage / "links/links.csv", delimiter=",", names=True)
    x, y, power, sinr = (np.load(coverage / f"{name}.npy") for name in ("x", "y", "power", "sinr"))
    for (latitude, longitude), link in zip(places, links):
        cell = np.abs(y - link["y_m"]).argmin(), np.abs(x - link["x_m"]).argmin()
        bands = run("gdallocationinfo", "-valonly", "-wgs84", coverage / "coverage.tif", str(longitude), str(latitude))
        assert [float(band) for band in bands.split()[:2]] == pytest.approx([power[cell], sinr[cell]])


@pytest.mark.parametrize("width", [1280, 375])
def test_the_map_zooms_and_reads_its_values_and_no_script_fails(coverage, width):
    page = (coverage / "report.html").read_text()
    listener = "<script>const failures = []; onerror = message => failures.push(message);</script>"
    user = (Path(__file__).parent / "user.js").read_text()
    frame = page.replace("<head>", "<head>" + listener).replace("</body>", f"<script>{user}</script></body>")
    (coverage / "frame.html").write_text(frame)
    # A window cannot be as narrow as a phone, but a frame can.
    relay = "<script>onmessage = event => { document.title = event.data; };</script>"
    (coverage / "window.html").write_text(f'{relay}<iframe src="frame.html" width="{width}" height="900"></iframe>')
    browser = ["chromium", "--headless", "--no-sandbox", "--disable-background-networking", "--window-size=1400,1000"]
    own = [f"--user-data-dir={coverage / 'profile'}", "--virtual-time-budget=5000"]
    dom = run(*browser, *own, "--dump-dom", (coverage / "window.html").as_uri())
    seen = dict(item.split("=", 1) for item in re.search("<title>(.*)</title>", dom)[1].split("|"))
    assert seen["failures"] == ""
    assert int(seen["overflow"]) <= 0
    assert float(seen["zoom"]) > 1.2
    value, x, y = map(float, re.findall(r"-?\d+\.?\d*", seen["reading"].replace("−", "-")))
    xs, ys, power = (np.load(coverage / f"{name}.npy") for name in ("x", "y", "power"))
    near = power[np.ix_(np.abs(ys - y) <= 3, np.abs(xs - x) <= 3)]
    assert np.abs(near - value).min() < 1
