import numpy as np
import pytest
from scipy.integrate import quad

from bhteach import Stock, age
from bhteach import recruitment as r

pytestmark = pytest.mark.filterwarnings("error")

STOCK = Stock(W_inf=3000, K=0.25, t0=-0.2, M=0.22, t_r=0.75, t_max=20)
STOCKS = [STOCK, STOCK.replace(t_max=np.inf, b=3.2, M=0.4)]


@pytest.mark.parametrize("stock", STOCKS)
@pytest.mark.parametrize(("F", "t_c", "t_m"), [(0, 3, 4), (0.3, 2, 4), (0.3, 5, 2), (4, 0.75, 0.75)])
def test_spawning_biomass_against_integration(stock, F, t_c, t_m):
    def biomass(t):
        return np.exp(-stock.M * (t - 0.75) - F * max(t - t_c, 0)) * stock.weight(t)

    expected = quad(biomass, t_m, min(stock.t_max, 120), points=[t_c, 6], epsrel=1e-11)[0]
    assert r.spawning_biomass(stock, F, t_c, t_m) == pytest.approx(expected, rel=1e-8)


def test_settled_recruits_lie_on_the_curve_and_never_below_zero():
    spr, h = np.linspace(0, 1, 51)[:, None], np.array([0.21, 0.5, 0.9, 1])
    R = r.recruits(spr, h)
    assert r.recruits_from_spawners(R * spr, h) == pytest.approx(R)
    assert R.min() == 0 and R[-1] == pytest.approx(1) and (R[:, -1] == 1).all()
    assert r.recruits_from_spawners(0.2, h) == pytest.approx(h)


def test_reference_points_on_random_stocks():
    x = np.random.default_rng(0).random((6, 400))
    stock = STOCK.replace(K=0.1 + x[0], M=0.1 + x[1], t_max=np.where(x[5] < 0.5, 10, np.inf))
    t_c, t_m, h = 0.75 + 5 * x[2], 0.75 + 5 * x[3], 0.21 + 0.79 * x[4]
    msy, collapse, f_40 = (
        r.f_msy(stock, t_c, t_m, h),
        r.f_collapse(stock, t_c, t_m, h),
        r.f_at_spr(stock, t_c, t_m),
    )

    def total(F):
        return r.total_yield(stock, F, t_c, t_m, h)

    assert (total(msy) >= total(np.geomspace(1e-3, 1e4, 400)[:, None]).max(axis=0) * (1 - 1e-9)).all()
    assert (msy <= collapse).all() and (msy <= age.f_max(stock, t_c)).all()
    assert (total(collapse * 0.999) > 0).all()
    assert np.array_equal(total(collapse * 1.001) == 0, np.isfinite(collapse))
    floor = r.spr(stock, np.inf, t_c, t_m)
    assert r.spr(stock, f_40, t_c, t_m) == pytest.approx(np.maximum(floor, 0.4))
    assert all(0 < np.isinf(F).sum() < 400 for F in (msy, collapse, f_40))


@pytest.mark.parametrize("t_c", [0.75, 3, 7, 20])
def test_with_constant_recruitment_f_msy_is_f_max(t_c):
    assert r.f_msy(STOCK, t_c, 4, 1) == pytest.approx(age.f_max(STOCK, t_c))
    assert r.f_collapse(STOCK, t_c, 4, 1) == np.inf
    assert type(r.f_msy(STOCK, t_c, 4, 0.5)) is type(r.total_yield(STOCK, np.inf, t_c, 4, 0.5)) is float


@pytest.mark.parametrize("stock", STOCKS)
@pytest.mark.parametrize("h", [1, 0.8])
@pytest.mark.parametrize("new", [(0.15, 2.03), (0.3, 4.51), (np.inf, 7.7), (0, 0.75)])
def test_a_transition_starts_and_ends_at_the_equilibria(stock, h, new):
    path = r.after_change(stock, 0.3, 2.03, 3.3, h, new_F=new[0], new_t_c=new[1], years=150)
    for year, fishery in ((0, (0.3, 2.03)), (-1, new)):
        R = r.recruits(r.spr(stock, *fishery, 3.3), h)
        found = path.recruits[year], path.yields[year], path.biomass[year], path.spawning_biomass[year]
        per_recruit = (
            1, age.yield_per_recruit(stock, *fishery), age.biomass_per_recruit(stock, *fishery),
            r.spawning_biomass(stock, *fishery, 3.3),
        )  # fmt: skip
        assert found == pytest.approx(R * np.array(per_recruit), rel=1e-8)
    assert path.final_yield == pytest.approx(path.yields[-1])


def test_the_years_between_against_integration():
    a, t = np.arange(4, 20, 0.005)[:, None] + 0.0025, np.arange(0, 8, 0.02) + 0.01
    fished = 0.6 * np.maximum(a - t - 2, 0) + 0.4 * (a - np.maximum(4, a - t))
    rate = 0.4 * np.sum(np.exp(-0.22 * (a - 0.75) - fished) * STOCK.weight(a), axis=0) * 0.005
    path = r.after_change(STOCK, 0.6, 2, new_F=0.4, new_t_c=4, years=8)
    assert path.yields[1:] == pytest.approx(rate.reshape(8, -1).mean(axis=1), rel=1e-3)


def test_recruits_answer_t_r_years_late():
    R = r.after_change(STOCK.replace(t_r=2), 0.3, 3, 4, 0.6, new_F=0).recruits
    assert R[1:3] == pytest.approx(R[0]) and R[3] > 1.05 * R[0]


def test_lean_years_and_payback():
    wider = r.after_change(STOCK, 0.6, 2, new_t_c=4)
    lean, paid = wider.lean_years, wider.payback_year
    assert wider.yields[lean] < wider.yields[0] < wider.yields[lean + 1]
    assert wider.gain[paid - 1] < 0 < wider.gain[paid]
    assert r.after_change(STOCK, 0.6, 2, new_t_c=4, years=paid - 1).payback_year == np.inf
    harder = r.after_change(STOCK, 0.6, 2, new_F=1.2, years=2)
    assert harder.gain[-1] > 0 and harder.payback_year == np.inf
    same = r.after_change(STOCK, 0.3, 3, 4, 0.7)
    assert same.lean_years == same.payback_year == 0


def test_collapse_is_final():
    assert r.after_change(STOCK, 0.1, 2, 4, 0.5, new_F=2, years=60).recruits[-1] < 1e-6
    gone = r.after_change(STOCK, 2, 2, 4, 0.5, new_F=0.1)
    assert not gone.yields.any() and gone.final_yield == 0


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: r.recruits(0.4, 70), "percentage"),
        (lambda: r.recruits(40, 0.7), "spr is 40"),
        (lambda: r.f_msy(STOCK, 3, 4, 0.2), "above 0.2"),
        (lambda: r.spr(STOCK, 0.3, 3, 45), "length"),
        (lambda: r.spr(STOCK, 0.3, 3, 0.5), "below t_r"),
        (lambda: r.after_change(STOCK, 0.3, 3, h=0.7), "Give t_m"),
        (lambda: r.after_change(STOCK, 0.3, 3, new_F=-1), "new_F is -1"),
        (lambda: r.after_change(STOCK, [0.3, 0.4], 3), "no arrays"),
        (lambda: r.after_change(STOCK, 0.3, 3, years=0), "years is 0"),
    ],
)
def test_errors_name_the_cause(call, message):
    with pytest.raises(ValueError, match=message):
        call()
