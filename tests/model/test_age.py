"""The age-based model against one cohort, integrated numerically."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from bhteach.model import age
from bhteach.model.stock import Stock

pytestmark = pytest.mark.filterwarnings("error")
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=80)

PITCHER = Stock(W_inf=3000, K=0.25, t0=-0.2, M=0.22, t_r=0.75, t_max=20)
CURVES = [
    age.yield_per_recruit,
    age.exploitable_biomass,
    age.biomass_per_recruit,
    age.mean_weight,
    age.mean_age,
    age.marginal_yield,
    age.catch_per_recruit,
]
POINTS = [age.f_max, age.f_marginal, age.f_at_biomass]


def decades(low, high):
    return st.floats(low, high).map(lambda x: 10**x)


@st.composite
def fisheries(draw):
    K, t0 = draw(decades(-1.5, 0.5)), draw(st.floats(-2, 0.2))
    M, t_r = K * draw(decades(-1, 1)), t0 + draw(st.just(0) | decades(-3, 0)) / K
    t_max = t_r + draw(st.just(math.inf) | decades(-1, 1.5)) / K
    b = draw(st.just(3) | st.floats(1, 4.5))
    t_c = t_r + draw(st.just(0) | st.floats(0.001, 0.999)) * min(t_max - t_r, 3 / K)
    F = M * draw(st.just(0) | decades(-3, 5))
    return Stock(W_inf=1000, K=K, t0=t0, M=M, t_r=t_r, t_max=t_max, b=b), F, t_c


def integral(stock, F, start, end, of):
    """∫ N × of(s, W) ds, over the time s since `start`."""
    Z, N = F + stock.M, math.exp(-stock.M * (start - stock.t_r))

    def integrand(s):
        W = stock.W_inf * (-math.expm1(-stock.K * (start - stock.t0 + s))) ** stock.b
        return N * math.exp(-Z * s) * of(s, W)

    return quad(integrand, 0, min(end - start, 70 / Z), epsabs=0, epsrel=1e-11, limit=200)[0]


def slope(stock, F, t_c):
    def part(of):
        return integral(stock, F, t_c, stock.t_max, of)

    return part(lambda s, W: W) - F * part(lambda s, W: s * W)


def test_reference_values():
    expected = [381.040559, 1270.135197, 1627.690104, 1083.657306, 4.920615, 202.863685]
    assert [f(PITCHER, 0.3, 3) for f in CURVES[:6]] == pytest.approx(expected, abs=5e-7)
    assert age.yield_per_recruit(PITCHER.replace(b=3.2), 0.3, 3) == pytest.approx(358.600073, abs=5e-7)
    assert [f(PITCHER, 3) for f in POINTS] == pytest.approx([0.516584, 0.224128, 0.699673], abs=5e-7)
    assert age.f_marginal(PITCHER, 3, 0.2) == pytest.approx(0.152373, abs=5e-7)
    assert age.best_t_c(PITCHER, 0.3) == pytest.approx(3.834943, abs=5e-7)
    assert age.t_opt(PITCHER) == pytest.approx(5.734674, abs=5e-7)
    assert age.yield_per_recruit(PITCHER, np.inf, age.t_opt(PITCHER)) == pytest.approx(463.159122, abs=5e-7)


@seeded
@given(fisheries())
def test_every_curve_equals_its_integral(fishery):
    stock, F, t_c = fishery
    B, N, time = (
        integral(stock, F, t_c, stock.t_max, of) for of in (lambda s, W: W, lambda s, W: 1, lambda s, W: s)
    )
    young = integral(stock, 0, stock.t_r, t_c, lambda s, W: W)
    for f, expected in [
        (age.yield_per_recruit, F * B),
        (age.exploitable_biomass, B),
        (age.biomass_per_recruit, young + B),
        (age.mean_weight, B / N),
        (age.mean_age, t_c + time / N),
        (age.catch_per_recruit, F * N),
    ]:
        assert f(*fishery) == pytest.approx(expected, rel=1e-9, abs=0), f.__name__
    assert abs(age.marginal_yield(*fishery) - slope(*fishery)) < 1e-9 * slope(stock, 0, t_c)


@seeded
@given(fisheries(), st.sampled_from([0, 0.1, 0.2, 0.9]))
def test_f_marginal_is_where_the_integrated_slope_crosses_its_target(fishery, fraction):
    stock, _, t_c = fishery
    F = age.f_marginal(stock, t_c, fraction)
    assert math.isinf(F) == (fraction == 0 and t_c >= age.t_opt(stock))
    assert age.f_marginal(stock, [t_c], fraction) == pytest.approx([F], rel=1e-7)
    if math.isfinite(F):
        target = fraction * slope(stock, 0, t_c)
        assert slope(stock, F * (1 - 1e-6), t_c) > target > slope(stock, F * (1 + 1e-6), t_c)


@seeded
@given(fisheries(), st.floats(0.01, 0.99))
def test_f_at_biomass_leaves_that_fraction_or_no_F_does(fishery, fraction):
    stock, _, t_c = fishery
    F = age.f_at_biomass(stock, t_c, fraction)
    left = age.biomass_per_recruit(stock, F, t_c) / age.biomass_per_recruit(stock, 0, t_c)
    assert left > fraction if math.isinf(F) else left == pytest.approx(fraction, rel=1e-8)


@seeded
@given(fisheries())
def test_no_t_c_beats_the_best(fishery):
    stock, F, _ = fishery
    best = age.best_t_c(stock, F)
    others = np.r_[np.linspace(stock.t_r, age.t_opt(stock) + 1, 30), best - 1e-4, best + 1e-4]
    rivals = age.yield_per_recruit(stock, F, others.clip(stock.t_r, stock.t_max))
    assert age.yield_per_recruit(stock, F, best) >= rivals.max() * (1 - 1e-11)
    assert stock.t_r <= best <= age.t_opt(stock)


@pytest.mark.parametrize("b", [3, 2.9])
@pytest.mark.parametrize("t_max", [20, np.inf])
def test_limits(b, t_max):
    stock = PITCHER.replace(b=b, t_max=t_max)
    alive, W = age.survivors(stock, 3), stock.weight(3)
    young = integral(stock, 0, 0.75, 3, lambda s, W: W)
    assert [f(stock, np.inf, 3) for f in CURVES] == pytest.approx([alive * W, 0, young, W, 3, 0, alive])
    assert age.yield_per_recruit(stock, 0, 3) == 0
    assert age.best_t_c(stock, [0, np.inf]).tolist() == [0.75, age.t_opt(stock)]
    assert age.f_at_biomass(stock, 3, [0, 1]).tolist() == [np.inf, 0]
    assert age.f_marginal(stock, 3, 1) == 0


@pytest.mark.parametrize("F", [0, 0.3, np.inf])
def test_nothing_is_caught_from_t_max(F):
    everything = age.biomass_per_recruit(PITCHER, 0, 3)
    expected = [0, 0, everything, PITCHER.weight(20), 20, 0, 0]
    assert [f(PITCHER, F, 20) for f in CURVES] == pytest.approx(expected)
    assert [f(PITCHER, 20) for f in POINTS] == [np.inf] * 3


def test_f_max_grows_without_bound_towards_t_opt():
    gap = np.array([1e-3, 1e-5, 1e-7])
    assert age.f_max(PITCHER, age.t_opt(PITCHER) - gap) * gap == pytest.approx(2, rel=1e-3)
    assert age.f_max(PITCHER, age.t_opt(PITCHER)) == np.inf


def test_t_opt_stays_within_the_life_of_a_recruit():
    assert age.t_opt(PITCHER.replace(t_r=[8, 1], t_max=[20, 4])).tolist() == [8, 4]


def test_survivors():
    expected = [1, math.exp(-0.22 * 2.25), math.exp(-0.22 * 4.25 - 0.3 * 2), 0, 0]
    assert age.survivors(PITCHER, [0.75, 3, 5, 21, np.inf], 0.3, 3) == pytest.approx(expected)
    assert age.survivors(PITCHER, [0.75, 1], np.inf).tolist() == [1, 0]
    assert age.survivors(PITCHER.replace(t_max=np.inf), np.inf) == 0


def test_extremes_are_finite_and_quiet():
    F, t_c, M, b, t_max = np.ix_(
        [0, 1e-12, 1, 1e12, 1e300, np.inf], [0, 1e-9, 1, 50], [1e-4, 1, 30], [0.3, 3, 8], [50, np.inf]
    )
    stock = Stock(W_inf=1, K=0.5, t0=0, M=M, t_r=0, t_max=t_max, b=b)
    for f in CURVES:
        values = f(stock, F, t_c)
        assert np.isfinite(values).all() and (f is age.marginal_yield or (values >= 0).all())
    for f in POINTS:
        assert (f(stock, t_c) > 0).all()
    assert np.isfinite(age.best_t_c(stock, F)).all()


@pytest.mark.parametrize("field", ["W_inf", "K", "t0", "M", "t_r", "t_max", "b"])
def test_any_field_may_be_an_array(field):
    values = getattr(PITCHER, field) * np.array([1, 1.1])
    calls = [(f, (0.3, 3)) for f in CURVES] + [(f, (3,)) for f in [*POINTS, age.best_t_c, age.survivors]]
    for f, args in [*calls, (age.t_opt, ())]:
        each = [f(PITCHER.replace(**{field: value}), *args) for value in values]
        assert {type(value) for value in each} == {float}
        assert f(PITCHER.replace(**{field: values}), *args).tolist() == pytest.approx(each, rel=1e-8)


@pytest.mark.parametrize("f", CURVES)
@pytest.mark.parametrize(
    ("F", "t_c", "message"),
    [
        (-0.3, 3, "F is -0.3"),
        (np.nan, 3, "F is nan"),
        (3, 0.3, "t_c is 0.3, below t_r = 0.75"),
        (0.3, [3, 35], "t_c is 35, above t_max = 20"),
    ],
)
def test_impossible_fishing_is_refused(f, F, t_c, message):
    with pytest.raises(ValueError, match=message):
        f(PITCHER, F, t_c)


def test_other_slips_are_named():
    with pytest.raises(ValueError, match="fraction is 10.*percent"):
        age.f_marginal(PITCHER, 3, 10)
    with pytest.raises(ValueError, match="t is 0, below t_r"):
        age.survivors(PITCHER, 0)
    for f, args in [(age.t_opt, ()), (age.survivors, (3,)), (age.best_t_c, (3,))] + [
        (f, (1, 3)) for f in CURVES
    ]:
        with pytest.raises(ValueError, match="must be a Stock"):
            f({"K": 0.2}, *args)
