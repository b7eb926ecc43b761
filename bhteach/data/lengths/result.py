"""A length-frequency table, with a record of how it was read."""

from dataclasses import dataclass
from textwrap import fill

import numpy as np
from numpy.typing import ArrayLike, NDArray


@dataclass(frozen=True, eq=False, repr=False)
class Lengths:
    """Numbers of fish by length class, all samples pooled.

    edges       class limits, rising; one more than `counts`; widths may differ
    counts      fish in each class; a class that the file skips holds zero
    mean        mean length: of the fish themselves if they were listed, else of the mid-lengths
    notes       what was read and assumed, in sentences
    name        the file's name, and any group chosen from it
    unit        "mm" or "cm" if the file says so, else None
    plus_group  True if the last class is open-ended; its upper edge is then only nominal
    """

    edges: NDArray[np.float64]
    counts: NDArray[np.float64]
    mean: float
    notes: tuple[str, ...] = ()
    name: str = "lengths"
    unit: str | None = None
    plus_group: bool = False

    @classmethod
    def from_counts(
        cls,
        edges: ArrayLike,
        counts: ArrayLike,
        name: str = "lengths",
        *,
        unit: str | None = None,
        plus_group: bool = False,
    ) -> "Lengths":
        """Make a table from class limits and the number of fish between them.

        >>> Lengths.from_counts([10, 12, 14], [3, 1], name="trawl", unit="cm")
        trawl: 4 fish in 2 classes from 10 to 14 cm, mean length 11.5 cm
        """
        L, N = np.array(edges, dtype=float), np.array(counts, dtype=float)
        if L.ndim != 1 or N.shape != (L.size - 1,):
            raise ValueError(f"edges needs one more value than counts, not {L.size} against {N.size}.")
        if not (np.isfinite(L).all() and (L >= 0).all() and (np.diff(L) > 0).all()):
            raise ValueError(f"edges must be lengths of zero or more in rising order, not {L}.")
        if not (np.isfinite(N).all() and (N >= 0).all() and N.sum() > 0):
            raise ValueError(f"counts must be zero or more, with at least one fish, not {N}.")
        mean = float(np.average((L[:-1] + L[1:]) / 2, weights=N))
        return cls(L, N, mean, (), name, unit, plus_group)

    @property
    def n(self) -> float:
        """The number of fish (not a whole number if the counts were raised or are shares)."""
        return float(self.counts.sum())

    @property
    def mids(self) -> NDArray[np.float64]:
        """The mid-length of each class."""
        return (self.edges[:-1] + self.edges[1:]) / 2

    def __repr__(self) -> str:
        unit = f" {self.unit}" if self.unit else ""
        fish = f"{self.n:,.2f}".rstrip("0").rstrip(".")
        top = f"{self.edges[-2]:g}{unit} and over" if self.plus_group else f"{self.edges[-1]:g}{unit}"
        head = (
            f"{self.name}: {fish} fish in {self.counts.size} class{'es' * (self.counts.size != 1)} "
            f"from {self.edges[0]:g} to {top}, mean length {self.mean:.5g}{unit}"
        )
        notes = (fill(note, 100, initial_indent="- ", subsequent_indent="  ") for note in self.notes)
        return "\n".join([head, *notes])
