"""The package gives the values of Java and of the command."""

from pathlib import Path

import jpype
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import chanfield as cf

XY = np.random.default_rng(1).uniform(20, 200, (300, 2)).round(2)
CUTS = ("HORIZONTAL", "VERTICAL")
UMI = "--scenario UMi --frequency 3.5GHz --sites site.csv "
COLUMNS = "gain_db path_loss_db penetration_loss_db sf_db k_db asd_deg asa_deg zsd_deg zsa_deg z_m floor distance_m"


@pytest.fixture
def files(command):
    Path("site.csv").write_text("id,x,y,z\nmast,0,0,10\n")
    np.savetxt("xy.csv", XY, "%.2f", ",", header="x,y", comments="")


@pytest.mark.parametrize("provider", ["sos", "filter", "sos:sinusoids=64"])
def test_fields_and_banks_have_the_bits_of_java(provider):
    field = cf.field("exponential", 10, seed=42, provider=provider)
    api = jpype.JPackage("io.chanfield.api")
    own, spec = api.SpatialConsistency.provider(provider), api.FieldSpec.planar(api.Acf.exponential(10), 42)
    grid = XY[:6].reshape(2, 3, 2)
    assert field.normal(grid)[1, 2] == own.source(spec).normal(*XY[5], 0)
    assert field.uniform(XY[0]) == own.source(spec).uniform(*XY[0], 0)
    bank = cf.bank("exponential", 10, variables=4, seed=42, provider=provider).normal(grid)
    assert_array_equal(bank[:, 1, 2], own.bank(spec, 4).normal(*XY[5], 0.0))


def test_a_link_field_may_be_reciprocal_and_have_a_measured_acf():
    field = cf.link_field(([0, 10, 40], [1, 0.3, 0]), reciprocal=True, law="sum")
    assert_array_equal(field.normal(XY, (1, 2)), field.normal((1, 2), XY))
    assert len(set(field.uniform(XY, (1, 2)))) == len(XY)


@pytest.mark.parametrize("threads", [1, 3])
def test_links_and_clusters_are_those_of_the_command(command, table, files, threads):
    Path("own.csv").write_text("parameter,value\nPL_intercept,30\nPL_slope,31\nrho_sites_SF,0.4\n")
    Path("acf.csv").write_text("distance,correlation\n0,1\n10,0.6\n20,0.36\n40,0.13\n80,0.02\n")
    flags = "--seed 5 --indoor-share 0.3 --parameters own.csv --shadowing-acf acf.csv --soft-los"
    command(f"channel {UMI} --terminals xy.csv {flags} --fading --bandwidth 20MHz --out out")
    settings = dict(seed=5, indoor_share=0.3, parameters=Path("own.csv"), shadowing_acf="acf.csv", soft_los=True)
    links = cf.Model("UMi", 3.5e9, threads=threads, **settings).site("mast", (0, 0)).links(XY)
    rows, clusters = table("out/links.csv"), table("out/clusters.csv")
    for name in COLUMNS.split():
        assert_allclose(getattr(links, name), rows[name], atol=1e-4, err_msg=name)
    assert_allclose(links.faded_gain_db(20e6), rows["faded_gain_db"], atol=1e-4)
    assert_allclose(links.ds_s, rows["ds_s"], rtol=1e-6)
    assert_array_equal(links.los, rows["los"])
    assert_array_equal(links.state, rows["state"])
    assert_array_equal(links.clusters.link + 1, clusters["link"])
    assert_allclose(links.clusters.aoa_deg, clusters["aoa_deg"], atol=1e-4)


@pytest.mark.parametrize("fast", [False, True])
def test_coefficients_have_the_bits_of_the_command(command, files, fast):
    Path("element.msi").write_text(
        "NAME e\nGAIN 5 dBi\n"
        + "".join(f"{cut} 360\n" + "".join(f"{a} {min(a, 360 - a) / 9}\n" for a in range(360)) for cut in CUTS)
    )
    arrays = "--site-array 4x2x2 --site-ports 2x1 --electrical-tilt 6 --downtilt 3 --site-element element.msi"
    run = f"channel {UMI} --terminals xy.csv --procedure anchored {arrays} --terminal-array 1x2x2 --detail lsp"
    for kind in ("taps", "response --subcarriers 8"):
        command(f"{run} --coefficients {kind} --out out {'--fast' * fast}")
    site_array = cf.Panel(4, 2, 2, ports=(2, 1), electrical_tilt=6, downtilt=3, element="element.msi")
    given = dict(site_array=site_array, terminal_array=cf.Panel(1, 2, 2), fast=fast)
    links = cf.Model("UMi", 3.5e9, procedure="anchored").site("mast", (0, 0, 10)).links(XY)
    assert_array_equal(links.response(100e6, 8, **given), np.load("out/response.npy"))
    a, tau = links.cir(**given)
    taps = np.load("out/taps.npy")
    assert_array_equal(a[..., : taps.shape[-1], 0], taps)
    assert_array_equal(tau[:, : taps.shape[-1]], np.load("out/delays.npy"))


def test_pairs_are_those_of_the_command_both_ways(command, table):
    command("channel --scenario V2V-Urban --frequency 5.9GHz --map bundled --detail lsp --out out")
    rows = table("out/links.csv")
    first, second = (np.stack([rows[end + axis + "_m"] for axis in "xyz"], -1) for end in ("site_", ""))
    model = cf.Model("V2V-Urban", 5.9e9, map="bundled")
    assert_allclose(model.pairs(second, first).gain_db, rows["gain_db"], atol=1e-4)
    assert_array_equal(model.pairs(first, second).state, rows["state"])


def test_what_the_user_knows_goes_before_chance():
    los = np.arange(len(XY)) % 2 == 0
    site = cf.Model("UMi", 3.5e9).site("mast", (0, 0, 10))
    assert_array_equal(site.links(XY, los=los).los, los)
    assert_array_equal(site.links(XY, indoor=los).state == "O2I", los)
    assert site.links(np.empty((0, 2))).response(1e6, 4).shape == (0, 1, 1, 4)


def test_satellites_are_those_of_the_command(command, table):
    Path("here.csv").write_text("x,y\n30,40\n")
    orbits, dish = "walker:53:1584/72/17:550km", "--site-element aperture:2m --circular right"
    run = f"--satellites {orbits} --origin 48.1,11.6 --terminals here.csv --duration 9s --interval 1s {dish}"
    command(f"channel --scenario NTN-Urban --frequency 2GHz {run} --coefficients response --subcarriers 4 --out out")
    rows = table("out/links.csv")
    links = cf.Model("NTN-Urban", 2e9, origin=(48.1, 11.6)).satellites(orbits).links((30, 40), np.arange(10))
    assert_array_equal(links.satellite, rows["site"])
    assert_array_equal(links.position, rows["time_s"])
    for name in ("elevation_deg", "doppler_hz", "sf_db", "path_loss_db"):
        assert_allclose(getattr(links, name), rows[name], atol=1e-4)
    h = links.response(100e6, 4, site_array=cf.Panel(element="aperture:2m", circular="right"))
    assert_array_equal(h, np.load("out/response.npy"))


def test_coverage_is_that_of_the_command(command, files):
    command(f"coverage {UMI} --map bundled --sectors 3 --site-array 4x1x1 --power 30dBm --cell 10 --out out")
    model = cf.Model("UMi", 3.5e9, map="bundled")
    found = model.coverage([model.site("mast", (0, 0, 10))], 30, cell=10, sectors=3, site_array=cf.Panel(4, 1))
    for name in ("x", "y", "power", "sinr", "serving", "los"):
        assert_allclose(getattr(found, name), np.load(f"out/{name}.npy"), atol=1e-4, err_msg=name)
