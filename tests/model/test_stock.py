import dataclasses
import math

import numpy as np
import pytest

from bhteach.model.stock import Stock

STOCK = Stock(W_inf=3000, L_inf=70, K=0.25, t0=-0.2, M=0.22, t_r=0.75, t_max=20)


def test_growth_follows_von_bertalanffy():
    size = 1 - math.exp(-0.25 * 3.2)
    assert STOCK.length(3) == pytest.approx(70 * size)
    assert STOCK.replace(b=3.2).weight(3) == pytest.approx(3000 * size**3.2)
    assert STOCK.weight([-0.2, np.inf]).tolist() == [0, 3000]


def test_age_at_length_undoes_length():
    ages = np.array([-0.2, 1, 10, np.inf])
    assert STOCK.age_at_length(STOCK.length(ages)) == pytest.approx(ages)


def test_a_stock_cannot_be_changed_even_through_the_array_it_was_made_from():
    K = np.array([0.2, 0.3])
    stock = STOCK.replace(K=K)
    K[0] = -1
    assert stock == STOCK.replace(K=[0.2, 0.3]) != STOCK
    with pytest.raises(dataclasses.FrozenInstanceError):
        stock.K = 1
    with pytest.raises(ValueError, match="read-only"):
        stock.K[0] = 1


def test_a_single_stock_holds_plain_floats_and_can_be_a_key():
    assert {type(value) for value in vars(STOCK).values()} == {float}
    assert {STOCK: 1}[STOCK.replace()] == 1


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"M": -0.2}, "M is -0.2.*sign"),
        ({"K": 0}, "K is 0"),
        ({"K": np.inf}, "K is inf"),
        ({"W_inf": np.nan}, "W_inf is nan.*missing"),
        ({"W_inf": None}, "W_inf must be a number"),
        ({"b": "3"}, "b must be a number"),
        ({"L_inf": -1}, "L_inf is -1"),
        ({"t0": 1}, "t_r is 0.75, below t0 = 1"),
        ({"t_max": 0.5}, "t_max is 0.5.*t_r"),
        ({"M": [0.2, -0.1, -0.3]}, "M is -0.1.*2 of 3"),
        ({"M": [0.2, 0.1], "K": [1, 2, 3]}, r"K \(3,\), M \(2,\)"),
    ],
)
def test_an_impossible_stock_is_refused(change, message):
    with pytest.raises(ValueError, match=message):
        STOCK.replace(**change)


def test_impossible_ages_and_lengths_are_refused():
    with pytest.raises(ValueError, match="L is 350.*mm"):
        STOCK.age_at_length(350)
    with pytest.raises(ValueError, match="t is -1, below t0"):
        STOCK.weight(-1)
    with pytest.raises(ValueError, match="L_inf is None"):
        STOCK.replace(L_inf=None).length(3)
