"""The relative model against the textbook's form in exact fractions, and against the age-based model."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bhteach.model import age, relative
from bhteach.model.stock import Stock

pytestmark = pytest.mark.filterwarnings("error")
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=100)

shares = st.sampled_from([0, 1e-6, 0.99999, 1]) | st.floats(0.001, 0.999)
ratios = st.floats(-1.3, 1.3).map(lambda x: 10**x)
CURVES = [
    relative.yield_per_recruit,
    relative.biomass_per_recruit,
    relative.marginal_yield,
    relative.mean_length,
]
POINTS = [relative.e_max, relative.e_marginal, relative.e_at_f_marginal, relative.e_at_biomass]


def Q(E, c, M_over_K):
    U, m = 1 - Fraction(c), (1 - Fraction(E)) / Fraction(M_over_K)
    return 1 - 3 * U / (1 + m) + 3 * U**2 / (1 + 2 * m) - U**3 / (1 + 3 * m)


def slope(E, c, M_over_K):
    E, h = Fraction(E), Fraction(1, 10**30)
    return ((E + h) * Q(E + h, c, M_over_K) - E * Q(E, c, M_over_K)) / h


@pytest.mark.parametrize(
    ("c", "M_over_K", "curves", "points"),
    [
        (0.5, 2, [0.028571, 0.351648, 0.031156, 0.600000], [0.792824, 0.712194, 0.494338, 0.365446]),
        (0.3, 1, [0.069230, 0.279181, 0.011419, 0.533333], [0.520064, 0.476327, 0.397377, 0.319401]),
        (0.6, 2, [0.025874, 0.390237, 0.035587, 0.680000], [1, 0.896065, 0.546615, 0.397269]),
        (0.7, 2, [0.020006, 0.424048, 0.031856, 0.760000], [1, 1, 0.592115, 0.427141]),
    ],
)
def test_reference_values(c, M_over_K, curves, points):
    found = [f(0.5, c, M_over_K) for f in CURVES] + [f(c, M_over_K) for f in POINTS]
    assert found == pytest.approx(curves + points, abs=5e-7)
    assert {type(value) for value in found} == {float}
    assert [value == 1 for value in found[4:]] == [value == 1 for value in points]


def test_the_four_terms_do_not_cancel():
    assert relative.yield_per_recruit(0.99999, 0, 2) == pytest.approx(7.4997e-16, rel=1e-5, abs=0)


@seeded
@given(shares, shares, ratios)
def test_curves_equal_the_textbook_form(E, c, M_over_K):
    args, reach, unfished = (E, c, M_over_K), (1 - c) ** M_over_K, Q(0, c, M_over_K)
    assert relative.yield_per_recruit(*args) == pytest.approx(E * reach * Q(*args), rel=1e-10, abs=0)
    assert relative.biomass_per_recruit(*args) == pytest.approx(
        (1 - E) * Q(*args) / unfished, rel=1e-10, abs=0
    )
    assert abs(relative.marginal_yield(*args) - reach * slope(*args)) <= 1e-10 * reach * unfished


@seeded
@given(shares, ratios, st.sampled_from([0, 0.1, 0.5]))
def test_e_marginal_is_where_the_slope_crosses_its_target(c, M_over_K, fraction):
    E, target = relative.e_marginal(c, M_over_K, fraction), fraction * slope(0, c, M_over_K)
    assert relative.e_marginal([c], M_over_K, fraction) == pytest.approx([E], rel=1e-8)
    assert slope(E - 1e-8, c, M_over_K) > target
    assert E == 1 or slope(E + 1e-8, c, M_over_K) < target


@seeded
@given(shares, st.floats(0.1, 0.95), ratios)
def test_it_is_the_age_based_model_in_other_units(E, c, M_over_K):
    stock = Stock(W_inf=900, L_inf=40, K=0.5, t0=-0.3, M=0.5 * M_over_K, t_r=-0.1)
    F, t_c = relative.F_from_E(E, stock.M), stock.age_at_length(40 * c)
    grams = pytest.approx(age.yield_per_recruit(stock, F, t_c), rel=1e-9, abs=0)
    assert relative.to_grams(relative.yield_per_recruit(E, c, M_over_K), stock) == grams
    lengths = {"L_r": stock.length(stock.t_r), "L_inf": 40, "W_inf": 900, "K": 0.5, "M": stock.M}
    assert relative.yield_from_lengths(F, 40 * c, **lengths) == grams
    biomass = age.exploitable_biomass(stock, F, t_c)
    assert relative.exploitable_biomass(E, c, stock) == pytest.approx(biomass, rel=1e-9, abs=0)
    F_01 = age.f_marginal(stock, t_c)
    assert relative.e_at_f_marginal(c, M_over_K) == pytest.approx(relative.E_from_F(F_01, stock.M))
    best = stock.length(age.best_t_c(stock.replace(t_r=-0.3), F)) / 40
    assert relative.best_c(E, M_over_K) == pytest.approx(best, abs=1e-7)


@seeded
@given(shares, ratios, shares)
def test_e_at_biomass_leaves_that_fraction(c, M_over_K, fraction):
    E = relative.e_at_biomass(c, M_over_K, fraction)
    assert relative.biomass_per_recruit(E, c, M_over_K) == pytest.approx(fraction, rel=1e-8)


def test_the_peak_leaves_the_diagram_at_c_opt():
    M_over_K = np.linspace(0.2, 6, 59)
    c_opt = relative.c_opt(M_over_K)
    assert (relative.e_max(c_opt, M_over_K) == 1).all()
    assert (relative.e_max(c_opt - 1e-6, M_over_K) < 1).all()
    assert relative.best_c(1, M_over_K) == pytest.approx(c_opt)
    assert relative.best_c([0, 0.5], 2) == pytest.approx([0, 0.464739], abs=5e-7)


def test_grids_broadcast_and_their_ends_are_finite():
    E, c, M_over_K = np.ix_([0, 0.5, 1], [0, 0.3, 0.9, 1], [0.01, 100])
    for f in CURVES:
        assert f(E, c, M_over_K).shape == (3, 4, 2) and np.isfinite(f(E, c, M_over_K)).all()
    for f in POINTS:
        assert f(c, M_over_K) == pytest.approx(np.vectorize(f)(c, M_over_K))
    assert relative.mean_length(1, 0.3, 2) == 0.3


def test_quadrants():
    found = relative.quadrant([0.2, 0.2, 0.8, 0.8, 0.5], [0.7, 0.3, 0.7, 0.3, 0.5])
    assert "".join(found.letter) == "ABCDC"
    assert len(set(found.advice)) == 4
    one = relative.quadrant(0.2, 0.7)
    assert one.assessment == "underfishing" and type(one.letter) is str


@pytest.mark.parametrize("f", CURVES)
@pytest.mark.parametrize(
    ("args", "message"),
    [
        ((50, 0.5, 2), "E is 50.*percent"),
        ((-0.1, 0.5, 2), "E is -0.1"),
        ((0.5, 5.2, 2), "c is 5.2.*mm"),
        ((0.5, np.nan, 2), "c is nan"),
        ((0.5, 0.5, 0), "M_over_K is 0"),
    ],
)
def test_impossible_input_is_refused(f, args, message):
    with pytest.raises(ValueError, match=message):
        f(*args)


@pytest.mark.parametrize(("L_c", "message"), [(250, "L_c is 250.*mm"), (5, "L_c is 5, below L_r")])
def test_impossible_lengths_are_refused(L_c, message):
    with pytest.raises(ValueError, match=message):
        relative.yield_from_lengths(1, L_c, L_r=10, L_inf=50, W_inf=1000, K=0.5, M=1)
