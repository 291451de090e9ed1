"""The channel model, with its sites and satellites."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Floats, PathName, fitted, located, numbers, points, whole
from ._java import Java, doubles, java, java_class, java_list, say
from ._links import Links
from ._panel import ISOTROPIC, Panel, to_java

Setting: TypeAlias = PathName | float | bool | Sequence[float] | datetime | None

_FILES = ("map", "parameters", "shadowing_acf", "plugins", "satellites")


@dataclass(frozen=True)
class Coverage:
    """What ``chanfield coverage`` writes.

    Attributes
    ----------
    x, y : ndarray
        The cells' centres in metres, rising.
    power, sinr : ndarray of shape (y, x)
        From the best sector, in dBm and dB.
    serving : ndarray of int, of shape (y, x)
        That sector, counted from 0 through the sites and their sectors.
    los : ndarray of bool, of shape (y, x)
        Whether it is in line of sight.
    """

    x: Floats
    y: Floats
    power: Floats
    sinr: Floats
    serving: NDArray[np.int32]
    los: NDArray[np.bool_]


class Model:
    """3GPP's channel model in one scenario, at one carrier. It can be pickled, and shared between threads.

    Parameters
    ----------
    scenario : str
        Such as "UMi", "V2V-Urban" or "NTN-Rural".
    frequency : float
        The carrier in Hz.
    threads : int, optional
        How many a large batch uses; by default one for each core. The values are the same for any.
    **flags
        The flags that ``chanfield channel`` has for its model and its map, with _ for -, as in ``seed=7``,
        ``procedure="anchored"``, ``soft_los=True``, ``map="city.osm"``, ``origin=(48.1, 11.6)`` or ``plugins="jars"``.

    Raises
    ------
    ValueError
        For a wrong flag or file, with the command's message.

    Warns
    -----
    ModelWarning
        For each warning and note that the command would print.
    """

    def __init__(self, scenario: str, frequency: float, *, threads: int | None = None, **flags: Setting) -> None:
        if threads is not None and threads < 1:
            raise ValueError(f"threads must be 1 or more, but is {threads}")
        self._threads = threads
        self._words = _words(scenario=scenario, frequency=frequency, **flags)
        self._said = self._build()
        if flags.get("detail") is not None:
            self._said.append("detail has no effect here, where each result is computed as far as it needs")
        say(self._said)

    def __repr__(self) -> str:
        return f"<chanfield.Model {' '.join(self._words)}>"

    def __getstate__(self) -> tuple[list[str], list[str], int | None]:
        return self._words, self._said, self._threads

    def __setstate__(self, state: tuple[list[str], list[str], int | None]) -> None:
        """Build the model anew from its flags. Its files must still be there."""
        self._words, self._said, self._threads = state
        self._build()

    def site(self, name: str, position: ArrayLike) -> "Site":
        """Place a base station.

        Parameters
        ----------
        name : str
            It chooses the site's random fields, so each site needs its own.
        position : array_like of shape (2,) or (3,)
            In metres. Without a height, the site has the scenario's usual one.

        Returns
        -------
        Site
        """
        with java():
            xyz = points("position", position, float(self._host.siteHeight()))
        if xyz.shape != (3,):
            raise ValueError(f"a site has one position, but this has the shape {xyz.shape}")
        return Site(self, str(name), (float(xyz[0]), float(xyz[1]), float(xyz[2])))

    def pairs(
        self,
        first: ArrayLike,
        second: ArrayLike,
        *,
        los: ArrayLike = np.nan,
        indoor: ArrayLike = np.nan,
        first_indoor: ArrayLike = np.nan,
    ) -> Links:
        """Link terminals to each other. A swap of the ends gives the same channel.

        Parameters
        ----------
        first, second : array_like of shape (..., 2) or (..., 3)
            The two ends in metres, which are broadcast against each other.
        los, indoor : array_like, optional
            As for `Site.links`; `indoor` is of the second end.
        first_indoor : array_like, optional

        Returns
        -------
        Links
        """
        ends = np.broadcast_arrays(points("first", first, np.nan), points("second", second, np.nan))
        shape = ends[0].shape[:-1]
        known = _known(shape, los=los, indoor=indoor, first_indoor=first_indoor, time=np.nan)
        with java():
            return self._links(self._host.pairLinks(doubles(ends[0]), doubles(ends[1]), doubles(known)), shape)

    def satellites(
        self, orbits: PathName, *, start: str | datetime | None = None, min_elevation: float | None = None
    ) -> "Satellites":
        """Put satellites over a model of an NTN scenario. All but fixed ones need the model's `origin`.

        Parameters
        ----------
        orbits : str or path
            A TLE or OMM file, "walker:53:1584/72/17:550km", "geo:19.2" or "fixed:180,30,600km".
        start : str or datetime, optional
            Time 0 in UTC, as "2026-01-01T22:32:20Z". By default it is the newest epoch.
        min_elevation : float, optional
            From which a satellite is linked; 10 degrees by default.

        Returns
        -------
        Satellites
        """
        model = Model.__new__(Model)
        model._words = self._words + _words(satellites=orbits, start=start, min_elevation=min_elevation)
        model._threads = self._threads
        model._said = model._build()
        say([message for message in model._said if message not in self._said])
        return Satellites(model)

    def coverage(
        self,
        sites: "Sequence[Site]",
        power: float,
        *,
        area: ArrayLike = (),
        cell: float = np.nan,
        height: float = np.nan,
        site_array: Panel = ISOTROPIC,
        sectors: int = 1,
        bandwidth: float = 100e6,
        noise_figure: float = 9,
    ) -> Coverage:
        """Map the received power and the SINR, as ``chanfield coverage`` does.

        Parameters
        ----------
        sites : sequence of Site
        power : float
            Of each sector, in dBm.
        area : (xmin, ymin, xmax, ymax), optional
            In metres. By default it is the map's, or else that about the sites.
        cell, height : float, optional
            The side of a cell and the terminals' height, in metres.
        site_array : Panel
            Of a sector that faces +x. Without `ports`, the whole array is one port.
        sectors : int
            For each site. Three face 30, 150 and 270 degrees.
        bandwidth, noise_figure : float
            In Hz and dB.

        Returns
        -------
        Coverage
        """
        port = replace(site_array, ports=site_array.ports or (site_array.rows, site_array.columns))
        with java():
            around = java_class("demo.network.Sector").around
            masts = java_list([site._java() for site in sites])
            budget = doubles(numbers("power, bandwidth and noise_figure", [power, bandwidth, noise_figure]))
            where = doubles(numbers("area", area)), float(cell), float(height)
            antenna = to_java(port, self._host, at_site=True)
            arrays = self._host.coverage(list(around(masts, whole("sectors", sectors))), antenna, *where, budget)
            x, y, *layers = (np.array(values) for values in arrays)
            say(self._host.takeMessages())
        received, sinr, serving, los = (layer.reshape(len(y), len(x)) for layer in layers)
        return Coverage(x, y, received, sinr, serving.astype(np.int32), los == 1)

    def to_metres(self, latitude: ArrayLike, longitude: ArrayLike) -> Floats:
        """Bring places into the metres of a model that has an `origin`, or a map in degrees.

        Parameters
        ----------
        latitude, longitude : array_like
            In degrees.

        Returns
        -------
        ndarray of shape (..., 2)
        """
        places = np.broadcast(numbers("latitude", latitude), numbers("longitude", longitude))
        with java():
            return np.array([list(self._host.toMetres(*place)) for place in places]).reshape(*places.shape, 2)

    def _build(self) -> list[str]:
        with java():
            self._host = java_class("demo.host.HostModel").of(self._words)
            return [str(message) for message in self._host.takeMessages()]

    def _links(self, batch: Java, shape: tuple[int, ...]) -> Links:
        return Links(self._host, batch, shape, self._threads or os.cpu_count() or 1)


@dataclass(frozen=True)
class Site:
    """A base station, as `Model.site` returns it."""

    model: Model
    name: str
    position: tuple[float, float, float]

    def links(
        self, xyz: ArrayLike, *, los: ArrayLike = np.nan, indoor: ArrayLike = np.nan, time: ArrayLike = np.nan
    ) -> Links:
        """Link terminals to this site.

        Parameters
        ----------
        xyz : array_like of shape (..., 2) or (..., 3)
            The terminals in metres. Without a height, they have the scenario's usual one.
        los, indoor : array_like, optional
            What you know of each link, as truths. NaN leaves it to the map, or to chance. In V2V a blocked link is
            NLOSv, and the value 2 for `los` makes it NLOS.
        time : array_like, optional
            In seconds. Only the blockers of ``blockage`` move with it.

        Returns
        -------
        Links
        """
        terminals = points("xyz", xyz, np.nan)
        shape = terminals.shape[:-1]
        known = _known(shape, los=los, indoor=indoor, first_indoor=np.nan, time=time)
        with java():
            batch = self.model._host.siteLinks(self._java(), doubles(terminals), doubles(known))
            return self.model._links(batch, shape)

    def _java(self) -> Java:
        return java_class("demo.model.Site")(self.name, *self.position)


@dataclass(frozen=True)
class Satellites:
    """The satellites over a model, as `Model.satellites` returns them."""

    model: Model

    def links(
        self, xyz: ArrayLike, time: ArrayLike = 0, *, los: ArrayLike = np.nan, indoor: ArrayLike = np.nan
    ) -> Links:
        """Link terminals to every satellite that they see.

        Parameters
        ----------
        xyz : array_like of shape (..., 2) or (..., 3)
            The terminals, in metres east and north of the model's origin.
        time : array_like
            In seconds since the start. It is broadcast against the positions.
        los, indoor : array_like, optional
            As for `Site.links`.

        Returns
        -------
        Links
            A flat batch, position by position. Its `position` and `satellite` tell the links apart.
        """
        terminals = points("xyz", xyz, np.nan)
        shape = np.broadcast_shapes(terminals.shape[:-1], numbers("time", time).shape)
        known = _known(shape, los=los, indoor=indoor, first_indoor=np.nan, time=time)
        with java():
            batch = self.model._host.satelliteLinks(doubles(fitted("xyz", terminals, (*shape, 3))), doubles(known))
            say(self.model._host.takeMessages())
            return self.model._links(batch, (int(batch.size()),))


def _known(shape: tuple[int, ...], **figures: ArrayLike) -> Floats:
    """Return the four figures of each link in Java's order, or none if nothing is known."""
    known = np.stack([fitted(name, values, shape) for name, values in figures.items()], -1)
    return np.empty(0) if np.isnan(known).all() else known


def _words(**flags: Setting) -> list[str]:
    given = {name: value for name, value in flags.items() if value is not None and value is not False}
    return [f"--{name.replace('_', '-')}={_word(name, value)}" for name, value in given.items()]


def _word(name: str, value: Setting) -> str:
    if isinstance(value, (str, os.PathLike)):
        return located(value) if name in _FILES else os.fspath(value)
    if isinstance(value, datetime):
        return value.isoformat()
    return ",".join(str(each).lower() for each in np.ravel(np.asarray(value)))
