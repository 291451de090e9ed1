"""Sionna's layout, against steering vectors from its documented geometry. Sionna itself is not run."""

import numpy as np
from numpy.testing import assert_allclose

import chanfield as cf

WAVELENGTH = 299_792_458 / 3.5e9
TERMINALS = np.array([(60.0, 35, 1.5), (50, -40, 20)])
SITE = np.array((0, 0, 10))


def direct_rays(tmp_path):
    """Links whose K-factor leaves the direct ray alone."""
    (tmp_path / "k.csv").write_text("state,parameter,value\nLOS,mu_K,90\nLOS,sigma_K,0\n")
    return cf.Model("UMi", 3.5e9, state="los", parameters=tmp_path / "k.csv").site("mast", SITE).links(TERMINALS)


def steering(rows, columns, way):
    """Column by column, and in each from the top. The elements are half a wavelength apart."""
    column, row = np.divmod(np.arange(rows * columns), rows)
    return np.exp(1j * np.pi * (column * way[1] - row * way[2]) / np.linalg.norm(way))


def test_both_arrays_follow_their_steering_vectors(tmp_path):
    arrays = dict(site_array=cf.Panel(4, 3, 2), terminal_array=cf.Panel(2, 3, 2))
    a, tau = direct_rays(tmp_path).cir(**arrays, layout="sionna")
    assert a.shape == (2, 1, 12, 1, 24, tau.shape[-1], 1) and tau.shape[:3] == (2, 1, 1)
    for link, way in enumerate(TERMINALS - SITE):
        expected = np.outer(steering(2, 3, -way), steering(4, 3, way))
        for polarisation in (slice(0, 12), slice(12, 24)):
            found = a[link, 0, :6, 0, polarisation, :, 0].sum(-1)
            assert_allclose(found / found[0, 0], expected, atol=0.01)


def test_each_link_turns_at_the_doppler_shift_of_its_own_velocity(tmp_path):
    velocities = np.array([(10.0, 0, 0), (0, 25, 0)])
    a, _ = direct_rays(tmp_path).cir(velocity=velocities, steps=14, rate=14e3, layout="sionna")
    ways = SITE - TERMINALS
    shifts = (ways * velocities).sum(1) / np.linalg.norm(ways, axis=1) / WAVELENGTH
    h = a.sum(-2).reshape(2, 14)
    assert_allclose(h / h[:, :1], np.exp(2j * np.pi * np.outer(shifts, np.arange(14) / 14e3)), atol=0.01)
