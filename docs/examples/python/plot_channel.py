"""Plots the channel of a car over two seconds. It needs Matplotlib.

Usage: python3 plot_channel.py PICTURE.png
"""

import sys

import matplotlib.pyplot as plt
import numpy as np

import chanfield as cf

time = np.arange(0, 2, 0.002)
track = np.stack([100 + 10 * time, np.full_like(time, 20)], -1)
site = cf.Model("UMi", 3.5e9, procedure="anchored").site("mast", (0, 0, 10))

# The axes are position, terminal element, site element and subcarrier.
h = site.links(track).response(100e6, 64, fast=True)[:, 0, 0]

doppler = np.fft.fftshift(np.fft.fftfreq(len(time), time[1] - time[0]))
spectrum = np.mean(np.abs(np.fft.fft(h * np.hanning(len(time))[:, None], axis=0)) ** 2, axis=1)

figure, (left, right) = plt.subplots(1, 2, figsize=(11, 4), layout="constrained")
mesh = left.pcolormesh(time, np.arange(h.shape[1]), 20 * np.log10(np.abs(h.T)))
left.set(title="Frequency response", xlabel="time (s)", ylabel="subcarrier")
figure.colorbar(mesh, label="gain (dB)")
right.plot(doppler, 10 * np.log10(np.fft.fftshift(spectrum) / spectrum.sum()))
right.set(title="Doppler spectrum", xlabel="shift (Hz)", ylabel="share of the power (dB)")
figure.savefig(sys.argv[1])
