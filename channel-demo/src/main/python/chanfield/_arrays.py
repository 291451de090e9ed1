"""Brings the user's positions and paths into the forms that Java takes."""

import os
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = NDArray[np.float64]
PathName: TypeAlias = str | os.PathLike[str]


def numbers(name: str, values: ArrayLike) -> Floats:
    try:
        return np.asarray(values, np.float64)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{name} must be numbers: {error}") from None


def whole(name: str, value: int, bits: int = 32) -> int:
    if not isinstance(value, (int, np.integer)) or not -(2 ** (bits - 1)) <= value < 2 ** (bits - 1):
        raise ValueError(f"{name} must be a whole number that fits {bits} bits, but is {value!r}")
    return int(value)


def points(name: str, xyz: ArrayLike, height: float) -> Floats:
    """Return an array of shape (..., 3), with a height for positions that have none."""
    given = numbers(name, xyz)
    if given.shape[-1:] not in ((2,), (3,)):
        raise ValueError(f"{name} must have the shape (..., 2) or (..., 3), but has {given.shape}")
    if np.isnan(given).any():
        raise ValueError(f"{name} must be finite, but has NaN")
    return given if given.shape[-1] == 3 else np.concatenate([given, np.full((*given.shape[:-1], 1), height)], -1)


def fitted(name: str, values: ArrayLike, shape: tuple[int, ...]) -> Floats:
    """Broadcast to a shape."""
    given = numbers(name, values)
    try:
        return np.broadcast_to(given, shape)
    except ValueError:
        raise ValueError(f"{name} has the shape {given.shape}, which does not fit {shape}") from None


def located(name: PathName) -> str:
    """Make a file's name absolute, since Java does not follow Python's working folder. Other words stay."""
    return os.path.abspath(name) if os.path.exists(name) and name != "bundled" else os.fspath(name)
