"""Antenna arrays."""

from dataclasses import KW_ONLY, dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from ._arrays import PathName, located, whole
from ._java import Java, java_class


@dataclass(frozen=True)
class Panel:
    """A rectangular antenna array, as --site-array and --terminal-array describe one.

    Its elements have the numbers ``(row * columns + column) * polarisations + p``, with rows counted upwards.

    Parameters
    ----------
    rows, columns : int
    polarisations : {1, 2}
        One is vertical. Two are at +45 and -45 degrees on a site, and at 0 and 90 degrees on a terminal.
    element : {"sector", "isotropic", "aperture:2m"} or path, optional
        The pattern of an element, or a file with one. It is "sector" on a site and "isotropic" on a terminal.
    bearing, downtilt, slant : float
        The orientation in degrees. The bearing counts from +x towards +y.
    spacing : (float, float)
        Between rows and between columns, in wavelengths.
    ports : (int, int), optional
        The rows and columns of elements in a port. The coefficients are then those of the ports.
    electrical_tilt : float
        How far down the ports are steered, in degrees.
    circular : {"right", "left"}, optional
        Makes the one polarisation circular.
    """

    rows: int = 1
    columns: int = 1
    polarisations: int = 1
    _: KW_ONLY
    element: PathName | None = None
    bearing: float = 0
    downtilt: float = 0
    slant: float = 0
    spacing: tuple[float, float] = (0.5, 0.5)
    ports: tuple[int, int] | None = None
    electrical_tilt: float = 0
    circular: Literal["right", "left"] | None = None

    def __post_init__(self) -> None:
        for count in (self.rows, self.columns, *(self.ports or ())):
            whole("a number of rows or columns", count)
        if self.polarisations not in (1, 2):
            raise ValueError(f"polarisations must be 1 or 2, but is {self.polarisations!r}")
        if self.circular not in (None, "right", "left") or (self.circular and self.polarisations == 2):
            raise ValueError(f"circular must be right or left, with one polarisation, but is {self.circular!r}")
        if self.electrical_tilt and self.ports is None:
            raise ValueError(f"electrical_tilt steers ports; add ports=({self.rows}, 1)")


ISOTROPIC = Panel(element="isotropic")


def to_java(panel: Panel, host: Java, *, at_site: bool) -> Java:
    """Build the array at the carrier of a model."""
    dual = "SLANTED" if at_site else "CROSSED"
    kind = f"{panel.circular.upper()}_HAND" if panel.circular else dual if panel.polarisations == 2 else "VERTICAL"
    element = host.element(located(panel.element or ("sector" if at_site else "isotropic")))
    polarisation = java_class("demo.mimo.Polarisation").valueOf(kind)
    array = java_class("demo.mimo.AntennaArray").panel(panel.rows, panel.columns, polarisation, element)
    array = array.spaced(*map(float, panel.spacing)).oriented(0.0, float(panel.downtilt), float(panel.slant))
    if panel.ports is not None:
        array = array.ports(*panel.ports, float(panel.electrical_tilt), 0.0)
    return array.turned(float(panel.bearing))


def is_dish(panel: Panel) -> bool:
    return str(panel.element).lower().startswith("aperture:")


def sionna_order(panel: Panel) -> NDArray[np.intp]:
    """Return our number of each of Sionna's elements, which go by polarisation, then column, then row from the top."""
    rows, columns = panel.ports or (1, 1)
    shape = (panel.rows // rows, panel.columns // columns, panel.polarisations)
    return np.arange(np.prod(shape)).reshape(shape)[::-1].transpose(2, 1, 0).ravel()
