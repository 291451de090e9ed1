"""Makes a data set at two carriers, and scores a locator and a beam guess on it."""

import argparse
from pathlib import Path

import numpy as np

import chanfield as cf

POSITIONS = 6000
TRAINING = slice(0, 5000)
TEST = slice(5000, None)
BEAMS = 32


def draw(positions, carrier, elements, subcarriers, flags):
    """Returns the channels as [link, site element, subcarrier], and whether each is in line of sight."""
    model = cf.Model("UMi", carrier, reference_frequency=3.5e9, procedure="anchored", **flags)
    links = model.site("mast", (0, 0, 10)).links(positions)
    return links.response(100e6, subcarriers, site_array=cf.Panel(1, elements))[:, 0], links.los


def best_beams(h):
    """Of the DFT beams, the one with the most power over the band. Any array gets the same directions."""
    return (np.abs(np.fft.fft(h, BEAMS, axis=1)) ** 2).sum(axis=2).argmax(axis=1)


def fingerprints(h):
    """The magnitudes over beam and delay, scaled to length 1, so that neither phase nor received power counts."""
    magnitudes = np.abs(np.fft.fft2(h, (BEAMS, 2 * h.shape[2]))).reshape(len(h), -1).astype(np.float32)
    return magnitudes / np.linalg.norm(magnitudes, axis=1, keepdims=True)


def score(folder, **flags):
    # The mast faces a square of 60 m, whose middle is 40 m away. Both carriers have the paths of 3.5 GHz.
    positions = np.random.default_rng(1).uniform((10, -30), (70, 30), (POSITIONS, 2)).round(3)
    low, los = draw(positions, 3.5e9, 16, 64, flags)
    high, _ = draw(positions, 28e9, BEAMS, 16, flags)
    folder.mkdir(parents=True, exist_ok=True)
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
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="for data_set.npz")
    parser.add_argument("--absolute-delays", action="store_true")
    parser.add_argument("--anchor-spacing", type=float)
    parser.add_argument("--seed", type=int)
    score(**vars(parser.parse_args()))
