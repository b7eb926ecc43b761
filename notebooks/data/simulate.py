"""Make the simulated length files of this folder: `python simulate.py NEW_FOLDER`."""

import sys
from pathlib import Path

import numpy as np
import pandas as pd


def catch(
    rng: np.random.Generator, n: int, L_inf: float, K: float, M: float, F: float, L50: float, L75: float
) -> np.ndarray:
    """Lengths of n fish caught from a steady stock. L_inf varies among fish with a CV of 0.1."""
    born = 100 * n
    own_L_inf = rng.normal(L_inf, 0.1 * L_inf, born)
    age, caught = np.zeros(born), []
    while age.size:  # each fish meets dangers at the rate M + F, but slips through the net if it is small
        age += rng.exponential(1 / (M + F), age.size)
        L = own_L_inf * (1 - np.exp(-K * age))
        net = rng.random(age.size) < F / (M + F)
        held = rng.random(age.size) < 1 / (1 + 3 ** ((L50 - L) / (L75 - L50)))
        caught.append(L[net & held])
        age, own_L_inf = age[net & ~held], own_L_inf[net & ~held]
    return rng.choice(np.concatenate(caught), n, replace=False)


def main(folder: Path) -> None:
    folder.mkdir()
    rng = np.random.default_rng(1)
    bream = {"L_inf": 32, "K": 0.5, "M": 1.1, "F": 1.65, "L50": 13, "L75": 14}
    snapper = {"L_inf": 60, "K": 0.2, "M": 0.3, "F": 0.2, "L50": 30, "L75": 33}

    dates = np.repeat([f"2024-{month:02}-15" for month in range(1, 13)], 250)
    fish = pd.DataFrame({"date": dates, "length_cm": catch(rng, 3000, **bream).round(1)})
    fish.to_csv(folder / "simulated_trawl.csv", index=False)

    edges = np.arange(4, 31, 2)
    table = pd.DataFrame(index=[f"{L}-{L + 2}" for L in edges[:-2]] + [f"{edges[-2]}+"])
    for month in ("Jan", "Feb", "Mar"):
        table[month] = np.histogram(catch(rng, 300, **bream), [*edges[:-1], np.inf])[0]
    table["Total"] = table.sum(axis=1)
    table.loc["Total"] = table.sum()
    with pd.ExcelWriter(folder / "simulated_by_month.xlsx") as book:
        table.to_excel(book, sheet_name="Lengths", index_label="Length (cm)", startrow=2)
        book.sheets["Lengths"]["A1"] = "Simulated trawl catch (not field data)"
        book.sheets["Lengths"].column_dimensions["A"].width = 14

    mids = np.arange(4.5, 36)
    counts = np.histogram(catch(rng, 800, **bream), np.arange(4, 37))[0]
    classes = pd.DataFrame({"Talla (cm)": mids, "Frecuencia": counts})
    classes.to_csv(folder / "simulated_classes.csv", sep=";", decimal=",", index=False)

    lengths = 10 * np.append(catch(rng, 60, **bream), catch(rng, 40, **snapper))
    mixed = pd.DataFrame(
        {"species": ["bream"] * 60 + ["snapper"] * 40, "length_mm": lengths.round().astype(int)}
    )
    mixed.to_csv(folder / "simulated_two_species.csv", index=False)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
