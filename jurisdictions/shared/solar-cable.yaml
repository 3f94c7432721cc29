# Cable data of the countries that size cables in square millimetres.
name: Settings for metric solar cable
extends: shared/code

parameters:
  cable_is_copper_by_default: true
  resistance_temperature: 20 °C
  conductor_temperature: 70 °C

tables:
  dc_resistances: tables/solar-cable-resistances.yaml
  resistance_coefficients:
    title: The table of resistance coefficients
    unit: "%/K"
    rows: {copper: 0.393}
