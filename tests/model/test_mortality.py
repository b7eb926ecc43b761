import math

import numpy as np
import pytest
from scipy.integrate import quad

from bhteach.model import mortality

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("Z_over_K", [0.5, 2, 15])
def test_mean_length_is_that_of_a_cohort_and_gives_z_over_k_back(Z_over_K):
    mean = quad(lambda t: Z_over_K * math.exp(-Z_over_K * t) * (50 - 30 * math.exp(-t)), 0, math.inf)[0]
    assert mortality.mean_length(Z_over_K, 20, 50) == pytest.approx(mean)
    assert mortality.z_over_k(mean, 20, 50) == pytest.approx(Z_over_K)


def test_mean_length_runs_from_L_inf_to_L_prime():
    assert mortality.mean_length([0, np.inf], 20, 50).tolist() == [50, 20]


@pytest.mark.parametrize(
    ("args", "message"),
    [
        ((20, 25, 50), "mean_length is 20.*L_prime = 25"),
        ((25, 25, 50), "mean_length is 25"),
        ((300, 25, 50), "mean_length is 300.*mm"),
        ((30, -1, 50), "L_prime is -1"),
    ],
)
def test_impossible_lengths_are_refused(args, message):
    with pytest.raises(ValueError, match=message):
        mortality.z_over_k(*args)


def test_the_temperature_equation_is_quiet_within_its_range():
    T = np.array([3, 10, 30])
    assert np.log(mortality.m_over_k(T)) == pytest.approx(-0.22 + 0.30 * np.log(T))
    assert mortality.m_over_k(30) / mortality.m_over_k(10) == pytest.approx(1.390, abs=5e-4)


@pytest.mark.parametrize(("T", "message"), [(2, "T is 2 °C"), ([20, 31], "T is 31"), (82, "Fahrenheit")])
def test_it_warns_outside_its_range(T, message):
    with pytest.warns(UserWarning, match=message):
        mortality.m_over_k(T)


@pytest.mark.parametrize("T", [0, -1.5, np.nan])
def test_a_temperature_with_no_logarithm_is_refused(T):
    with pytest.raises(ValueError, match="T is"):
        mortality.m_over_k(T)
