# What every standard starts from: the settings of the rules in rules/code.
name: Settings common to the standards
extends: shared/common

parameters:
  irradiance_factor: {value: 1.25, about: Factor on Isc for sunshine stronger than STC}
  dwelling_ceiling: {value: 1500 V, about: Highest voltage on a one- or two-family dwelling}
  multi_family_ceiling: {value: 1500 V, about: Highest voltage on a multi-family building}
  other_building_ceiling: {value: 1500 V, about: Highest voltage on other buildings and carports}
  off_building_ceiling: {value: 1500 V, about: Highest voltage of an array that is on no building}

tables:
  voc_factors: tables/voc-factors.yaml
