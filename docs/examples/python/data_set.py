"""Makes a data set at two carriers, and scores a locator and a beam guess on it. It needs NumPy, and chanfield on the PATH.

Usage: python3 data_set.py FOLDER [further flags of chanfield channel, such as --absolute-delays]
"""

import csv
import subprocess
import sys
from pathlib import Path

import numpy as np

POSITIONS = 6000
TRAINING = slice(0, 5000)
TEST = slice(5000, None)
BEAMS = 32


def make(folder, flags):
    """One mast faces a square of 60 m, whose middle is 40 m away. Both runs have the paths of 3.5 GHz."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "sites.csv").write_text("id,x,y,z\nmast,0,0,10\n")
    positions = np.random.default_rng(1).uniform((10, -30), (70, 30), (POSITIONS, 2))
    np.savetxt(folder / "terminals.csv", positions, "%.3f", ",", header="x,y", comments="")
    for carrier, array, subcarriers in (("3.5GHz", "1x16x1", "64"), ("28GHz", f"1x{BEAMS}x1", "16")):
        subprocess.run(
            ["chanfield", "channel", "--scenario", "UMi", "--frequency", carrier, "--reference-frequency", "3.5GHz"]
            + ["--sites", folder / "sites.csv", "--terminals", folder / "terminals.csv", "--procedure", "anchored"]
            + ["--detail", "lsp", "--coefficients", "response", "--site-array", array, "--subcarriers", subcarriers]
            + ["--out", folder / carrier, *flags],
            check=True,
            stdout=subprocess.DEVNULL,
        )


def load(run):
    """Returns the channels as [link, site element, subcarrier], their positions, and whether each is in line of sight."""
    with open(run / "links.csv", encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    positions = np.array([(float(row["x_m"]), float(row["y_m"])) for row in rows])
    return np.load(run / "response.npy")[:, 0], positions, np.array([row["los"] == "1" for row in rows])


def best_beams(h):
    """Of the DFT beams, the one with the most power over the band. Any array gets the same directions."""
    return (np.abs(np.fft.fft(h, BEAMS, axis=1)) ** 2).sum(axis=2).argmax(axis=1)


def fingerprints(h):
    """The magnitudes over beam and delay, scaled to length 1, so that neither phase nor received power counts."""
    magnitudes = np.abs(np.fft.fft2(h, (BEAMS, 2 * h.shape[2]))).reshape(len(h), -1).astype(np.float32)
    return magnitudes / np.linalg.norm(magnitudes, axis=1, keepdims=True)


def score(folder):
    low, positions, los = load(folder / "3.5GHz")
    high, _, _ = load(folder / "28GHz")
    labels = best_beams(high)
    np.savez(folder / "data_set.npz", channel=low, position_m=positions, los=los, best_beam_28ghz=labels)

    features = fingerprints(low)
    similarity = features[TEST] @ features[TRAINING].T
    nearest = similarity.argmax(axis=1)
    metres = np.linalg.norm(positions[TEST, None] - positions[None, TRAINING], axis=2)
    errors = metres[np.arange(len(nearest)), nearest]
    states = {"LOS": los[TEST], "NLOS": ~los[TEST]}
    for state, links in states.items():
        median, most = np.percentile(errors[links], (50, 90))
        print(f"locator, {links.sum()} links in {state}: off by {median:.1f} m in the median and {most:.1f} m at 90 %")

    # A chart can be learnt as far as nearer positions look more alike.
    blocked = ~los[TEST, None] & ~los[None, TRAINING]
    alike = [similarity[blocked & (np.abs(metres - apart) < 0.25)].mean() for apart in (0.5, 2, 5, 10)]
    print("NLOS fingerprints 0.5, 2, 5 and 10 m apart are alike by", ", ".join(f"{each:.2f}" for each in alike))

    guesses = {
        "the best beam at 3.5 GHz": best_beams(low[TEST]),
        "the neighbour's beam": labels[TRAINING][nearest],
        "the commonest beam": np.bincount(labels[TRAINING]).argmax(),
    }
    for name, guess in guesses.items():
        off = (guess - labels[TEST]) % BEAMS
        near = np.minimum(off, BEAMS - off) <= 1
        shares = ", ".join(f"{100 * near[links].mean():.0f} % in {state}" for state, links in states.items())
        print(f"{name} is within one of the best at 28 GHz: {shares}")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    make(Path(sys.argv[1]), sys.argv[2:])
    score(Path(sys.argv[1]))
