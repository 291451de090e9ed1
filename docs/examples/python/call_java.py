"""Calls Chanfield's jars from Python. It needs JPype and NumPy. Set CHANFIELD_HOME to the folder that holds bin and lib."""

import os
from pathlib import Path

import jpype
import numpy as np

jars = [*Path(os.environ["CHANFIELD_HOME"], "lib").glob("*.jar")]
jars += Path("/usr/share/java").glob("org.jpype.jar")  # Debian's JPype does not find its own jar.
jpype.startJVM(classpath=[str(jar) for jar in jars])
api, model, mimo = (jpype.JPackage("io.chanfield." + name) for name in ("api", "demo.model", "demo.mimo"))
doubles = jpype.JArray(jpype.JDouble)

sos = api.SpatialConsistency.provider("sos")
x = 100 + 0.02 * np.arange(200)
track = api.Positions.of(doubles(x), doubles(np.full_like(x, 20)), doubles(np.full_like(x, 1.5)))

# Fields. A bank's result becomes an array of [variable, position].
spec = api.FieldSpec.planar(api.Acf.exponential(50), 42)
print("one value:", sos.source(spec).normal(120, 35, 1.5))
print("a bank:", np.array(sos.bank(spec, 3).normal(track)).shape)

# The channel along the track, as [position, terminal element, site element, subcarrier].
builder = model.ChannelModel.builder(model.Scenario.UMI, 3.5e9, sos)
site = builder.procedure(model.Procedure.ANCHORED).detail(model.Detail.RAYS).build().site(model.Site("mast", 0, 0, 25))
panel = mimo.AntennaArray.panel(4, 8, mimo.Polarisation.SLANTED, mimo.Element.SECTOR)
phone = mimo.AntennaArray.panel(1, 2, mimo.Polarisation.CROSSED, mimo.Element.ISOTROPIC)
floats = [np.array(taps.response(100e6, 64).toArray()) for taps in mimo.Taps.of(site, track, panel, phone)]
h = np.stack(floats).view(np.complex64).reshape(len(x), phone.size(), panel.size(), 64)
print("a channel:", h.shape, h[0, 0, 0, 32])
