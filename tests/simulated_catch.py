"""A fishery played out fish by fish in time. It shares no code and no formula for the catch with bhteach."""

import numpy as np


def catch(n, E, L50=40.0, L75=44.0, L_inf=100.0, M_over_K=1.5, cv=0.1, seed=0, retained=None):
    """The lengths of n caught fish. Each meets the gear at random times until it is kept or dies."""
    rng = np.random.default_rng(seed)
    K = 0.4
    M = M_over_K * K
    F = M * E / (1 - E)
    retained = retained or (lambda length: 1 / (1 + 3.0 ** ((L50 - length) / (L75 - L50))))
    kept = []
    while sum(map(len, kept)) < n:
        own_L_inf = rng.normal(L_inf, cv * L_inf, min(10 * n, 50_000))
        lifespan = rng.exponential(1 / M, own_L_inf.size)
        age = np.zeros(own_L_inf.size)
        while age.size:
            age = age + rng.exponential(1 / F, age.size)
            length = own_L_inf * (1 - np.exp(-K * age))
            alive = age < lifespan
            caught = alive & (rng.random(age.size) < retained(length))
            kept.append(length[caught])
            free = alive & ~caught
            own_L_inf, lifespan, age = own_L_inf[free], lifespan[free], age[free]
    return rng.permutation(np.concatenate(kept))[:n]


def tally(lengths, width=2.0):
    """Class edges from zero, and the fish between them."""
    edges = np.arange(0, lengths.max() + 2 * width, width)
    return edges, np.histogram(lengths, edges)[0].astype(float)
