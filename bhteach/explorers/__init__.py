"""Controls wired to a figure. Each explorer needs no argument and returns a widget.

``CATALOGUE`` gives each one's lesson, title and question, by name.
"""

from bhteach.explorers._base import CATALOGUE as CATALOGUE
from bhteach.explorers.biomass import biomass_left, fleet_and_boat
from bhteach.explorers.by_class import two_species, value_per_recruit
from bhteach.explorers.catch import catch_by_age, yield_curve
from bhteach.explorers.cohort import cohort_biomass, growth_curve
from bhteach.explorers.doubt import linked_growth, monte_carlo, risk_of_effort
from bhteach.explorers.first import first_slider, two_levers
from bhteach.explorers.ogives import gill_net, half_a_net, trawl_ogive
from bhteach.explorers.quadrants import place_a_fishery, real_borders
from bhteach.explorers.ratios import mend_the_formula, three_ratios
from bhteach.explorers.samples import borrowed_inputs, fit_by_eye
from bhteach.explorers.sizes import shrinking_catch, where_to_cut
from bhteach.explorers.spawners import lean_years, steady_recruits, total_yield
from bhteach.explorers.surfaces import four_maps, four_surfaces, yield_slope
from bhteach.explorers.temperature import doubtful_peak, doubtful_verdict, weak_correlation
from bhteach.explorers.tenth import sliding_tangent, two_scales

# fmt: off
__all__ = [  # a line for each lesson
    "first_slider", "two_levers",
    "growth_curve", "cohort_biomass",
    "catch_by_age", "yield_curve",
    "yield_slope", "four_surfaces", "four_maps",
    "three_ratios", "mend_the_formula",
    "fleet_and_boat", "biomass_left",
    "sliding_tangent", "two_scales",
    "shrinking_catch", "where_to_cut",
    "half_a_net", "trawl_ogive", "gill_net",
    "weak_correlation", "doubtful_peak", "doubtful_verdict",
    "place_a_fishery", "real_borders",
    "monte_carlo", "linked_growth", "risk_of_effort",
    "value_per_recruit", "two_species",
    "steady_recruits", "total_yield", "lean_years",
    "fit_by_eye", "borrowed_inputs",
]
# fmt: on
