"""Random fields over one position, or over both ends of a link."""

from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Floats, PathName, located, numbers, points, whole
from ._java import Java, doubles, java, java_class

Acf: TypeAlias = str | tuple[ArrayLike, ArrayLike]

_NAMED = ("exponential", "gaussian", "combined")
_SPECS = {1: "linear", 2: "planar", 3: "spatial"}


class _Source:
    def __init__(self, source: Java, axes: tuple[int, ...]) -> None:
        self._source = source
        self._axes = axes

    def _read(self, kind: str, **ends: ArrayLike) -> Floats:
        arrays = np.broadcast_arrays(*(points(name, xyz, 0) for name, xyz in ends.items()))
        with java():
            positions = java_class("api.Positions")
            batches = [positions.of(*map(doubles, xyz.reshape(-1, 3).T)) for xyz in arrays]
            values = np.array(getattr(self._source, kind)(*batches), np.float64)
        return values.reshape(self._axes + arrays[0].shape[:-1])


class Field(_Source):
    """A random field over position, as `field` returns it."""

    def normal(self, xyz: ArrayLike) -> Floats:
        """Read standard normal values.

        Parameters
        ----------
        xyz : array_like of shape (..., 2) or (..., 3)
            Positions in metres. Without a third coordinate, z is 0.

        Returns
        -------
        ndarray of shape (...), or (variables, ...) for a bank
        """
        return self._read("normal", xyz=xyz)

    def uniform(self, xyz: ArrayLike) -> Floats:
        """Read the same field as uniform values between 0 and 1. See `normal`."""
        return self._read("uniform", xyz=xyz)


class Bank(Field):
    """Many independent fields, as `bank` returns them. The first axis of their values counts the variables."""


class LinkField(_Source):
    """A random field over the positions of both ends of a link, as `link_field` returns it."""

    def normal(self, first: ArrayLike, second: ArrayLike) -> Floats:
        """Read standard normal values.

        Parameters
        ----------
        first, second : array_like of shape (..., 2) or (..., 3)
            The two ends in metres, which are broadcast against each other.

        Returns
        -------
        ndarray of shape (...)
        """
        return self._read("normal", first=first, second=second)

    def uniform(self, first: ArrayLike, second: ArrayLike) -> Floats:
        """Read the same field as uniform values between 0 and 1. See `normal`."""
        return self._read("uniform", first=first, second=second)


def field(
    acf: Acf,
    distance: float | None = None,
    *,
    seed: int = 1,
    dimensions: int = 2,
    provider: str = "sos",
    plugins: PathName | None = None,
) -> Field:
    """Make a spatially consistent random field.

    Parameters
    ----------
    acf : {"exponential", "gaussian", "combined"} or (distances, correlations)
        The autocorrelation, by its name or as two arrays that start with 0 m and 1.
    distance : float, optional
        Where the correlation falls to 1/e, in metres. A named ACF needs it, and it stretches a measured one.
    seed : int
        Each seed gives an independent field.
    dimensions : {1, 2, 3}
        The field varies with x, with x and y, or with the height too.
    provider : str
        A name with any options, such as "filter" or "sos:sinusoids=256".
    plugins : path, optional
        A folder of jars with further providers.

    Returns
    -------
    Field

    Raises
    ------
    ValueError
        For a wrong argument, with its cause.
    """
    with java():
        return Field(_provider(provider, plugins).source(_spec(acf, distance, seed, dimensions)), ())


def bank(
    acf: Acf,
    distance: float | None = None,
    *,
    variables: int,
    seed: int = 1,
    dimensions: int = 2,
    provider: str = "sos",
    plugins: PathName | None = None,
) -> Bank:
    """Make many independent fields, which are read together at far less cost than one by one.

    Parameters
    ----------
    variables : int
        The number of fields.
    acf, distance, seed, dimensions, provider, plugins
        As for `field`.

    Returns
    -------
    Bank
    """
    variables = whole("variables", variables)
    with java():
        return Bank(_provider(provider, plugins).bank(_spec(acf, distance, seed, dimensions), variables), (variables,))


def link_field(
    acf: Acf,
    distance: float | None = None,
    *,
    law: Literal["product", "sum"] = "product",
    reciprocal: bool = False,
    seed: int = 1,
    dimensions: int = 2,
    provider: str = "sos",
    plugins: PathName | None = None,
) -> LinkField:
    """Make a field that varies with both ends of a link.

    Parameters
    ----------
    law : {"product", "sum"}
        Whether a link's correlation is the product or the mean of those of its two ends.
    reciprocal : bool
        Whether a link has the same value both ways.
    acf, distance, seed, dimensions, provider, plugins
        As for `field`, but `dimensions` is 2 or 3.

    Returns
    -------
    LinkField
    """
    if law not in ("product", "sum") or dimensions not in (2, 3):
        raise ValueError(f"law must be product or sum, and dimensions 2 or 3, but they are {law!r} and {dimensions!r}")
    with java():
        curve = _acf(acf, distance)
        spec = getattr(java_class("api.LinkSpec"), _SPECS[dimensions])(curve, curve, whole("seed", seed, 64))
        spec = spec.withLaw(java_class("api.JointLaw").valueOf(law.upper()))
        return LinkField(_provider(provider, plugins).link(spec.reciprocal() if reciprocal else spec), ())


def _provider(selector: str, plugins: PathName | None) -> Java:
    return java_class("demo.host.Models").provider(selector, [] if plugins is None else [located(plugins)])


def _spec(acf: Acf, distance: float | None, seed: int, dimensions: int) -> Java:
    if dimensions not in _SPECS:
        raise ValueError(f"dimensions must be 1, 2 or 3, but is {dimensions!r}")
    return getattr(java_class("api.FieldSpec"), _SPECS[dimensions])(_acf(acf, distance), whole("seed", seed, 64))


def _acf(acf: Acf, distance: float | None) -> Java:
    if not isinstance(acf, str):
        distances, correlations = (doubles(numbers("acf", values)) for values in acf)
        curve = java_class("api.Acf").sampled(distances, correlations)
        return curve if distance is None else curve.withDecorrelationDistance(float(distance))
    if acf not in _NAMED:
        raise ValueError(f"acf must be two arrays or one of {', '.join(_NAMED)}, but is {acf!r}")
    if distance is None:
        raise ValueError(f"the {acf} ACF needs its distance in metres")
    return getattr(java_class("api.Acf"), acf)(float(distance))
