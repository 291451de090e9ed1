"""Times a batch of 1,000 links from Python, beside one call in which Java does the same work for itself."""

import time

import jpype
import numpy as np

import chanfield as cf

BANDWIDTH, SUBCARRIERS = 100e6, 64
PANEL, PHONE = cf.Panel(4, 4, 2), cf.Panel(1, 1, 2)
xyz = np.random.default_rng(1).uniform((20, 20, 1.5), (200, 200, 1.5), (1000, 3))
one, every = (cf.Model("UMi", 3.5e9, threads=threads).site("mast", (0, 0, 10)) for threads in (1, None))

host, model, mimo = (jpype.JPackage("io.chanfield.demo." + name) for name in ("host", "model", "mimo"))
own = host.HostModel.of("--scenario", "UMi", "--frequency", "3.5GHz")
batch = own.siteLinks(model.Site("mast", 0, 0, 10), xyz.ravel(), np.empty(0))
panel = mimo.AntennaArray.panel(4, 4, mimo.Polarisation.SLANTED, mimo.Element.SECTOR)
phone = mimo.AntennaArray.panel(1, 1, mimo.Polarisation.CROSSED, mimo.Element.ISOTROPIC)
channel = batch.between(panel, phone, False, False)

work = {
    "Java": lambda: channel.response(BANDWIDTH, SUBCARRIERS),
    "Python": lambda: one.links(xyz).response(BANDWIDTH, SUBCARRIERS, site_array=PANEL, terminal_array=PHONE),
    "every core": lambda: every.links(xyz).response(BANDWIDTH, SUBCARRIERS, site_array=PANEL, terminal_array=PHONE),
}
best = dict.fromkeys(work, np.inf)
for _ in range(30):
    for name, call in work.items():
        start = time.perf_counter()
        call()
        best[name] = min(best[name], time.perf_counter() - start)
for name, seconds in best.items():
    print(f"{name}: {1e3 * seconds:.0f} ms, which is {seconds / best['Java']:.2f} times Java's own time")
