"""Spatially consistent random fields and 3GPP radio channels, as NumPy arrays.

Every value is computed by Chanfield's Java library, which starts on first use. Lengths are in metres, times in
seconds, frequencies in Hz and angles in degrees. The axes x and y point east and north, and z is the height.

Examples
--------
>>> import chanfield as cf
>>> links = cf.Model("UMi", 3.5e9).site("mast", (0, 0, 10)).links([(100, 20), (101, 20)])
>>> links.gain_db.shape
(2,)
"""

from ._fields import Bank, Field, LinkField, bank, field, link_field
from ._java import ModelWarning
from ._links import Clusters, Links
from ._model import Coverage, Model, Satellites, Site
from ._panel import Panel

__all__ = [
    "Bank",
    "Clusters",
    "Coverage",
    "Field",
    "LinkField",
    "Links",
    "Model",
    "ModelWarning",
    "Panel",
    "Satellites",
    "Site",
    "bank",
    "field",
    "link_field",
]
