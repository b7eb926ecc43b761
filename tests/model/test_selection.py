"""Ogives against one cohort, integrated numerically, and against the knife edge."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad, solve_ivp

from bhteach.model import relative, selection
from bhteach.model.selection import METHODS, Ogive

pytestmark = pytest.mark.filterwarnings("error")
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=50)

CURVES = ["yield_per_recruit", "biomass_per_recruit", "marginal_yield"]
POINTS = ["e_max", "e_marginal", "e_at_f_marginal", "e_at_biomass"]
TABLE = Ogive(range(1, 11), [0, 0.1, 0.2, 0.4, 0.6, 0.8, 0.9, 1, 1], 10)
rates, ratios = st.floats(0.01, 0.99), st.floats(0.3, 6)


@st.composite
def ogives(draw):
    edges = sorted(draw(st.sets(st.integers(0, 50), min_size=2, max_size=10)))
    chances = st.sampled_from([0, 1]) | st.floats(0.001, 1)
    return Ogive(
        edges, draw(st.lists(chances, min_size=len(edges) - 1, max_size=len(edges) - 1).filter(any)), 50
    )


def exploitable(E, ogive, M_over_K):
    """∫ P N W dt, with K = 1 and W_inf = 1."""
    starts = -np.log1p(-ogive.edges[:-1] / ogive.L_inf)
    N, total = math.exp(-M_over_K * starts[0]), 0
    for P, start, end in zip(ogive.P, starts, [*starts[1:], math.inf], strict=True):
        Z = M_over_K * (1 + P * E / (1 - E))
        span = min(end - start, 70 / Z)
        part = quad(
            lambda s, Z, t: math.exp(-Z * s) * -(math.expm1(-t - s) ** 3), 0, span, (Z, start), epsabs=0
        )
        total, N = total + P * N * part[0], N * math.exp(-Z * (end - start))
    return total


@pytest.mark.parametrize(
    ("P", "method", "values", "e_max"),
    [
        ([0, 0, 0, 0, 1, 1, 1, 1, 1], "exact", [0.028571, 0.032524, 0.033044, 0.351648], 0.7928),
        ([0, 0, 0, 0, 1, 1, 1, 1, 1], "pauly-soriano", [0.028571, 0.032524, 0.033044, 0.351648], 0.7928),
        ([0, 0, 0.1, 0.3, 0.7, 0.9, 1, 1, 1], "exact", [0.027270, 0.026417, 0.030283, 0.347700], 0.7074),
        (
            [0, 0, 0.1, 0.3, 0.7, 0.9, 1, 1, 1],
            "pauly-soriano",
            [0.021996, 0.009394, 0.022096, 0.274113],
            0.5344,
        ),
        (TABLE.P, "exact", [0.025792, 0.020650, 0.027852, 0.345096], 0.6608),
        (TABLE.P, "pauly-soriano", [0.018435, 0.005355, 0.018463, 0.231270], 0.4816),
    ],
)
def test_reference_values(P, method, values, e_max):
    ogive = Ogive(range(1, 11), P, 10)
    peak = selection.e_max(ogive, 2, method)
    yields = selection.yield_per_recruit([0.5, 0.9, peak], ogive, 2, method)
    assert peak == pytest.approx(e_max, abs=5e-5)
    assert [*yields, selection.biomass_per_recruit(0.5, ogive, 2, method)] == pytest.approx(values, abs=5e-7)


@seeded
@given(rates, ogives(), ratios)
def test_the_exact_method_equals_the_integral(E, ogive, M_over_K):
    B, unfished, F = exploitable(E, ogive, M_over_K), exploitable(0, ogive, M_over_K), M_over_K * E / (1 - E)
    assert selection.yield_per_recruit(E, ogive, M_over_K) == pytest.approx(F * B, rel=1e-8, abs=0)
    assert selection.biomass_per_recruit(E, ogive, M_over_K) == pytest.approx(B / unfished, rel=1e-8, abs=0)


@seeded
@given(rates, ogives(), ratios)
def test_the_published_method_is_equation_11_term_by_term(E, ogive, M_over_K):
    c = np.r_[ogive.edges[:-1] / 50, 1]
    G = np.r_[1, np.cumprod(((1 - c[1:]) / (1 - c[:-1])) ** (M_over_K * ogive.P * E / (1 - E)))]
    y = relative.yield_per_recruit(E, c, M_over_K)
    expected = max(np.sum(ogive.P * (y[:-1] * G[:-1] - y[1:] * G[1:])), 0)
    assert selection.yield_per_recruit(E, ogive, M_over_K, "pauly-soriano") == pytest.approx(expected)


@seeded
@given(rates, ogives(), ratios, st.sampled_from(METHODS))
def test_marginal_yield_is_the_slope(E, ogive, M_over_K, method):
    below, above = selection.yield_per_recruit([E - 1e-6, E + 1e-6], ogive, M_over_K, method)
    slope = selection.marginal_yield(E, ogive, M_over_K, method)
    assert slope == pytest.approx((above - below) / 2e-6, rel=1e-5, abs=1e-8)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("L_c", [0, 3, 5, 6, 7])
def test_a_step_is_the_knife_edge(method, L_c):
    E, M_over_K = np.array([0, 1e-9, 0.5, 0.99999, 1]), np.array([[0.5], [2]])
    for ogive in Ogive.knife_edge(L_c, 10), Ogive(range(11), np.arange(10) >= L_c, 10):
        for name in CURVES:
            expected = getattr(relative, name)(E, L_c / 10, M_over_K)
            found = getattr(selection, name)(E, ogive, M_over_K, method)
            assert found == pytest.approx(
                expected, rel=1e-9, abs=1e-14 if name == "marginal_yield" else 1e-99
            )
        for name in POINTS:
            found, expected = (
                getattr(selection, name)(ogive, 2, method=method),
                getattr(relative, name)(L_c / 10, 2),
            )
            assert (
                type(found) is float and found == pytest.approx(expected) and (found == 1) == (expected == 1)
            )


@seeded
@given(ogives(), ratios, st.sampled_from(METHODS))
def test_yield_is_never_negative_and_no_E_beats_e_max(ogive, M_over_K, method):
    E = np.r_[np.linspace(0, 1, 300), 1 - np.geomspace(1e-7, 0.01, 100)]
    yields = selection.yield_per_recruit(E, ogive, M_over_K, method)
    best = selection.yield_per_recruit(selection.e_max(ogive, M_over_K, method), ogive, M_over_K, method)
    assert yields.min() >= 0 and best >= yields.max() * (1 - 1e-9)
    assert np.isfinite(selection.marginal_yield(E, ogive, M_over_K, method)).all()


@seeded
@given(ogives(), ratios)
def test_biomass_falls_from_1_to_0_through_e_at_biomass(ogive, M_over_K):
    B = selection.biomass_per_recruit(np.linspace(0, 1, 50), ogive, M_over_K)
    assert B[0] == pytest.approx(1) and B[-1] == 0 and (np.diff(B) < 0).all()
    E = selection.e_at_biomass(ogive, M_over_K, 0.37)
    assert selection.biomass_per_recruit(E, ogive, M_over_K) == pytest.approx(0.37)


@pytest.mark.parametrize(
    ("edges", "P", "M_over_K"),
    [([0, 1, 5, 10], [0.001, 0.5, 0.01], 1), ([0, 6, 10], [0.3, 0.001], 2), ([0, 2, 10], [0.1, 0.001], 4)],
)
def test_e_max_is_the_higher_of_two_peaks(edges, P, M_over_K):
    ogive, E = Ogive(edges, P, 10), np.linspace(0, 1, 2001)
    y = selection.yield_per_recruit(E, ogive, M_over_K, "pauly-soriano")
    assert np.count_nonzero((y[1:-1] > y[:-2]) & (y[1:-1] > y[2:])) == 2
    assert selection.e_max(ogive, M_over_K, "pauly-soriano") == pytest.approx(E[y.argmax()], abs=5e-4)


@pytest.mark.parametrize(("L50", "L75"), [(5, 6), (2, 3), (3, 3.1), (8, 8.3), (6, 9)])
@pytest.mark.parametrize(("E", "M_over_K"), [(0.05, 0.5), (0.5, 2), (0.95, 4), (0.99, 1)])
def test_logistic_steps_are_within_1e_4_of_the_smooth_curve(L50, L75, E, M_over_K):
    def cohort(t, state):
        size = -math.expm1(-t)
        F = M_over_K * E / (1 - E) / (1 + 3 ** ((L50 - 10 * size) / (L75 - L50)))
        return [-F - M_over_K, F * math.exp(min(state[0], 0)) * size**3]

    smooth = solve_ivp(cohort, (0, 30 / M_over_K), [0, 0], "LSODA", rtol=1e-9, atol=1e-13).y[1, -1]
    steps = selection.yield_per_recruit(E, Ogive.logistic(L50, L75, 10), M_over_K)
    assert steps == pytest.approx(smooth, rel=1e-4)


def test_a_dome_is_its_formula():
    formula = Ogive.from_function(lambda L: math.exp(-((L - 5) ** 2) / 2), 10)
    expected = selection.yield_per_recruit(0.5, formula, 2)
    assert selection.yield_per_recruit(0.5, Ogive.dome(5, 1, 10), 2) == pytest.approx(expected, rel=1e-4)


def test_calling_an_ogive():
    assert Ogive([2, 4, 6], [0.5, 0.8], 10)([0, 2, 3.9, 4, 10]).tolist() == [0, 0.5, 0.5, 0.8, 0.8]
    assert Ogive.knife_edge([3, 6], 10)([[2], [5]]).tolist() == [[0, 0], [1, 0]]
    assert pytest.approx([3, 5], abs=1e-4) == Ogive.logistic([3, 5], [4, 5.2], 10).L50


@pytest.mark.parametrize("method", METHODS)
def test_many_ogives_at_once_equal_one_at_a_time(method):
    L50, E = np.array([0, 2, 5, 9, 10]), np.array([0, 0.4, 1])
    each = [TABLE.with_L50(L) for L in L50]
    expected = np.array([selection.yield_per_recruit(E, ogive, 2, method) for ogive in each])
    assert selection.isopleth(E, L50, TABLE, 2, method) == pytest.approx(expected)
    for f in (getattr(selection, name) for name in POINTS):
        expected = np.array([[f(ogive, ratio, method=method) for ogive in each] for ratio in (1, 3)])
        assert f(TABLE.with_L50(L50), [[1], [3]], method=method) == pytest.approx(expected)


def test_a_net_that_catches_nothing():
    for ogive in Ogive([1, 5], [0], 10), Ogive.knife_edge(10, 10):
        assert selection.yield_per_recruit([0, 0.5, 1], ogive, 2).tolist() == [0, 0, 0]
        assert selection.biomass_per_recruit(0.5, ogive, 2) == 1
        assert [getattr(selection, name)(ogive, 2) for name in POINTS] == [1] * 4


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: selection.biomass_per_recruit(0.5, Ogive.dome(5, 1, 10), 2, "pauly-soriano"), "last P"),
        (
            lambda: selection.e_at_biomass(Ogive([1, 5], [0.99], 10), 2, method="pauly-soriano"),
            "last P is 0.99",
        ),
        (lambda: selection.yield_per_recruit(0.5, TABLE, 2, "pauly"), "method is 'pauly'"),
        (lambda: selection.yield_per_recruit(50, TABLE, 2), "E is 50.*percent"),
        (lambda: selection.e_max(0.5, 2), "must be an Ogive"),
        (lambda: selection.isopleth(0.5, 5, 0.5, 2), "must be an Ogive"),
        (lambda: Ogive([1, 2], [0.5, 1], 10), "one more edge"),
        (lambda: Ogive([1, 3, 2], [0.5, 1], 10), "edges must rise, but 2 follows 3"),
        (lambda: Ogive([1, 2, 3], [50, 100], 10), "P is 50.*percent"),
        (lambda: Ogive([20, 40, 60], [0.5, 1], 10), "edges.*20.*mm"),
        (lambda: Ogive.logistic(5, 4, 10), "L75 is 4"),
        (lambda: Ogive.logistic(50, 60, 10), "L50 is 50.*mm"),
        (lambda: Ogive.dome(5, 0, 10), "spread is 0"),
        (lambda: Ogive.dome(5, 1, 10, classes=0), "classes is 0"),
    ],
)
def test_impossible_input_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()
