"""A batch of links, whose results Java writes straight into arrays."""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Floats, fitted, whole
from ._java import Java, buffer, doubles, java, java_class, leave_thread, say
from ._panel import ISOTROPIC, Panel, is_dish, sionna_order, to_java

_T = TypeVar("_T")

# A part has at least so many links, since a smaller one is not worth a thread. A buffer of Java's holds 2 GB.
_FEWEST_LINKS = 128
_MOST_BYTES = 1 << 30
_TRUTHS = ("los", "in_range")
_WHOLE = ("floor", "position")


@dataclass(frozen=True)
class Clusters:
    """The clusters of all links, one after the other, named as in clusters.csv.

    Attributes
    ----------
    link : ndarray of int
        The place of each cluster's link in the flattened batch, from 0.
    cluster, delay_s, power, aod_deg, aoa_deg, zod_deg, zoa_deg, power_with_direct_ray, weak : ndarray
    """

    link: NDArray[np.int64]
    cluster: NDArray[np.int64]
    delay_s: Floats
    power: Floats
    aod_deg: Floats
    aoa_deg: Floats
    zod_deg: Floats
    zoa_deg: Floats
    power_with_direct_ray: Floats
    weak: NDArray[np.bool_]


class Links:
    """A batch of links. Each result is computed when it is asked for.

    The columns of links.csv are attributes, as arrays in the shape of the positions. An empty cell is NaN.

    Attributes
    ----------
    shape : tuple of int
    gain_db : ndarray
        Between isotropic antennas, with path loss, shadowing and walls, and without fast fading.
    los, in_range : ndarray of bool
    path_loss_db, penetration_loss_db, sf_db, k_db, ds_s, asd_deg, asa_deg, zsd_deg, zsa_deg, soft_los : ndarray
    x_m, y_m, z_m, site_x_m, site_y_m, site_z_m, distance_m, floor, indoor_distance_m : ndarray
    direct_aod_deg, direct_aoa_deg, direct_zod_deg, direct_zoa_deg : ndarray
    position, elevation_deg, azimuth_deg, doppler_hz : ndarray
        Of satellites' links. `position` is the place of each link's terminal among the flattened positions.
    """

    def __init__(self, host: Java, batch: Java, shape: tuple[int, ...], threads: int) -> None:
        self.shape = shape
        self._host = host
        self._batch = batch
        self._size = math.prod(shape)
        self._threads = threads
        self._parts: dict[int, list[tuple[slice, Java]]] = {}

    def __len__(self) -> int:
        return self._size

    def __getattr__(self, name: str) -> NDArray[Any]:
        if name.startswith("_"):
            raise AttributeError(name)
        try:
            values = self._joined(lambda part: part.column(name))
        except ValueError as error:
            if "no column" in str(error):
                raise AttributeError(str(error)) from None
            raise
        column = values.astype(bool if name in _TRUTHS else np.int64 if name in _WHOLE else np.float64, copy=False)
        setattr(self, name, column)
        return column

    @cached_property
    def state(self) -> NDArray[np.str_]:
        """ndarray of str: "LOS", "NLOS", "O2I" or "NLOSv"."""
        with java():
            labels = np.array([str(state.label()) for state in java_class("demo.model.LinkState").values()])
        return np.asarray(labels[self._joined(lambda part: part.states()).astype(np.intp)])

    @cached_property
    def satellite(self) -> NDArray[np.str_]:
        """ndarray of str: the name of each link's satellite."""
        with java():
            return np.array([str(name) for name in self._batch.satellites()], np.str_)

    @cached_property
    def clusters(self) -> Clusters:
        """Clusters: those of all links."""

        def rows(links: slice, part: Java) -> Floats:
            table = np.array(part.clusters(), np.float64).reshape(-1, 10)
            table[:, 0] += links.start
            return table

        link, index, delay, power, aod, aoa, zod, zoa, direct, weak = np.concatenate(self._each(rows)).T
        counts = link.astype(np.int64), index.astype(np.int64)
        return Clusters(*counts, delay, power, aod, aoa, zod, zoa, direct, weak == 1)

    def faded_gain_db(self, bandwidth: float) -> Floats:
        """Compute the gains with the fast fading of a packet.

        Parameters
        ----------
        bandwidth : float
            In Hz. The result is the mean power over it.

        Returns
        -------
        ndarray of shape (...)
        """
        return self._joined(lambda part: part.fadedGainDb(float(bandwidth)))

    def response(
        self,
        bandwidth: float,
        subcarriers: int,
        *,
        site_array: Panel = ISOTROPIC,
        terminal_array: Panel = ISOTROPIC,
        fast: bool = False,
    ) -> NDArray[np.complex64]:
        """Compute the frequency responses, with the links' gains in them.

        Parameters
        ----------
        bandwidth : float
            The number of subcarriers times their spacing, in Hz.
        subcarriers : int
        site_array, terminal_array : Panel
            At the site, the satellite or a pair's first end, and at the other end.
        fast : bool
            As --fast: sooner for anchored links that follow each other closely along a track, and within 1e-3.

        Returns
        -------
        ndarray of complex64, of shape (..., terminal element, site element, subcarrier)
        """
        channel, elements = self._between(site_array, terminal_array, fast)
        if not 1 <= whole("subcarriers", subcarriers) <= 1 << 20:
            raise ValueError(f"subcarriers must be from 1 to {1 << 20}, but is {subcarriers}")
        h = np.empty((self._size, *elements, subcarriers), np.complex64)

        def fill(links: slice, part: Java) -> None:
            channel(part).response(float(bandwidth), subcarriers, buffer(h[links]).asFloatBuffer())

        if self._size:
            self._each(fill, h[0].nbytes)
        return h.reshape(self.shape + h.shape[1:])

    def cir(
        self,
        *,
        site_array: Panel = ISOTROPIC,
        terminal_array: Panel = ISOTROPIC,
        velocity: ArrayLike = (0, 0, 0),
        site_velocity: ArrayLike = (0, 0, 0),
        steps: int = 1,
        rate: float | None = None,
        layout: Literal["chanfield", "sionna"] = "chanfield",
        fast: bool = False,
    ) -> tuple[NDArray[np.complex64], Floats]:
        """Compute the impulse responses over a short time, in which the rays turn by their Doppler shifts.

        Parameters
        ----------
        site_array, terminal_array, fast
            As for `response`.
        velocity, site_velocity : array_like of shape (3,) or (..., 3)
            Of the terminals and of the other ends, in m/s.
        steps : int
            The number of times, of which the first is 0.
        rate : float, optional
            The times a second. Several steps need it.
        layout : {"chanfield", "sionna"}
            Sionna's has its axes and its order of elements, with the site transmitting and one link a batch entry.

        Returns
        -------
        a : ndarray of complex64
            Of shape (..., terminal element, site element, tap, time), or for Sionna
            (batch, 1, terminal element, 1, site element, tap, time). Links with fewer taps are padded with zeros.
        tau : ndarray
            The delays in seconds, of shape (..., tap), or for Sionna (batch, 1, 1, tap).
        """
        if layout not in ("chanfield", "sionna"):
            raise ValueError(f"layout must be chanfield or sionna, but is {layout!r}")
        if whole("steps", steps) < 1 or (steps > 1 and rate is None):
            raise ValueError(f"steps must be 1, or more with a rate in Hz, but is {steps}")
        of_sites = fitted("site_velocity", site_velocity, (*self.shape, 3)).reshape(-1, 3)
        of_terminals = fitted("velocity", velocity, (*self.shape, 3)).reshape(-1, 3)
        channel, elements = self._between(site_array, terminal_array, fast)
        with java():
            taps = int(channel(self._batch).maxTaps())
        a = np.empty((self._size, steps, *elements, taps), np.complex64)
        tau = np.empty((self._size, taps))

        def fill(links: slice, part: Java) -> None:
            velocities = doubles(of_sites[links]), doubles(of_terminals[links])
            outputs = buffer(a[links]).asFloatBuffer(), buffer(tau[links]).asDoubleBuffer()
            channel(part).taps(*velocities, steps, 1.0 if rate is None else float(rate), *outputs)

        if self._size:
            self._each(fill, a[0].nbytes)
        if layout == "sionna":
            ordered = a[:, :, sionna_order(terminal_array)[:, None], sionna_order(site_array)]
            return np.moveaxis(ordered, 1, -1)[:, None, :, None], tau[:, None, None]
        return np.moveaxis(a, 1, -1).reshape(*self.shape, *elements, taps, steps), tau.reshape(*self.shape, taps)

    def _between(self, site: Panel, terminal: Panel, fast: bool) -> tuple[Callable[[Java], Java], tuple[int, int]]:
        """Return the way from a part to its channel, and the numbers of the terminal's and the site's elements."""
        with java():
            first, second = to_java(site, self._host, at_site=True), to_java(terminal, self._host, at_site=False)
            say(self._host.takeMessages())
            sizes = int(second.size()), int(first.size())
        return lambda part: part.between(first, second, is_dish(terminal), bool(fast)), sizes

    def _joined(self, values: Callable[[Java], Java]) -> Floats:
        return np.concatenate(self._each(lambda _, part: np.array(values(part), np.float64))).reshape(self.shape)

    def _each(self, work: Callable[[slice, Java], _T], bytes_each: int = 1) -> list[_T]:
        """Do some work on each part of the batch. Java runs without Python's lock, so threads use every core."""
        shared = self._size if self._threads == 1 else max(_FEWEST_LINKS, self._size // (4 * self._threads))
        step = max(1, min(shared, _MOST_BYTES // bytes_each))
        with java():
            if step not in self._parts:
                cuts = [slice(at, min(at + step, self._size)) for at in range(0, max(1, self._size), step)]
                self._parts[step] = [(cut, self._batch.part(cut.start, cut.stop)) for cut in cuts]
            parts = self._parts[step]
            if len(parts) == 1 or self._threads == 1:
                return [work(*part) for part in parts]

        def in_thread(part: tuple[slice, Java]) -> _T:
            try:
                with java():
                    return work(*part)
            finally:
                leave_thread()

        with ThreadPoolExecutor(self._threads) as pool:
            return list(pool.map(in_thread, parts))
