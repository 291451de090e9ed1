"""Plots the first link of a run with --interval and --coefficients response. It needs NumPy and Matplotlib.

Usage: python3 plot_channel.py FOLDER PICTURE.png
"""

import csv
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

folder, picture = Path(sys.argv[1]), sys.argv[2]

# Row i of links.csv belongs to response[i]. Take the rows of one site and one terminal.
with open(folder / "links.csv", encoding="utf-8", newline="") as file:
    links = [(row["site"], row["terminal"], float(row["time_s"])) for row in csv.DictReader(file)]
rows = [i for i, link in enumerate(links) if link[:2] == links[0][:2]]
time = np.array([links[i][2] for i in rows])

# The axes are link, terminal element, site element and subcarrier. Mapping reads only what is used.
h = np.load(folder / "response.npy", mmap_mode="r")[rows, 0, 0, :]

doppler = np.fft.fftshift(np.fft.fftfreq(len(time), time[1] - time[0]))
spectrum = np.mean(np.abs(np.fft.fft(h * np.hanning(len(time))[:, None], axis=0)) ** 2, axis=1)

figure, (left, right) = plt.subplots(1, 2, figsize=(11, 4), layout="constrained")
mesh = left.pcolormesh(time, np.arange(h.shape[1]), 20 * np.log10(np.abs(h.T)))
left.set(title="Frequency response", xlabel="time (s)", ylabel="subcarrier")
figure.colorbar(mesh, label="gain (dB)")
right.plot(doppler, 10 * np.log10(np.fft.fftshift(spectrum) / spectrum.sum()))
right.set(title="Doppler spectrum", xlabel="shift (Hz)", ylabel="share of the power (dB)")
figure.savefig(picture)
