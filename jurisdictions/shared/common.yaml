# What every jurisdiction starts from: the settings of the rules in rules/common.
name: Common settings

documents:
  datasheet: {standard: Manufacturer's datasheet, basis: equipment, status: secondary}
  practice: {standard: Common design practice, basis: practice, status: unconfirmed}
  # Each standard replaces this with its clause that makes a maker's rating binding.
  equipment-limits: {document: datasheet}

parameters:
  stc_temperature: {value: 25 °C, about: Cell temperature at which datasheet ratings hold}
  absolute_zero: {value: -273.15 °C, about: Floor for a temperature that is solved for}
  coldest_climate: {value: -90 °C, about: No site gets colder than this}
  cold_cell_rise: {value: 0 K, about: Warming of the cells above ambient on the coldest morning}
  noct_ambient: {value: 20 °C, about: Air temperature at which NOCT is measured}
  noct_scale: {value: 1.25, about: "Full sun over the irradiance of the NOCT test, 1000 / 800"}
  thin_air_altitude: {value: 2000 m, about: Altitude above which thin air cools the cells less}
  thin_air_rise: {value: 5 K, about: Extra heating of the cells above that altitude}
  bifacial_cell_rise: {value: 0 K, about: Extra heating of a bifacial module}
  lowland_default_applies: {value: false, about: Whether a low site may leave out min_temperature}
  lowland_altitude: {value: 1000 m, about: Altitude below which a site counts as low}
  lowland_min_temperature: {value: -5 °C, about: Lowest temperature taken for such a site}

  voltage_table_allowed: {value: false, about: Whether the table may replace the Voc coefficient}
  flat_voltage_factor_allowed: {value: false, about: Whether a flat factor may replace missing data}
  voc_tolerance: {value: 1.03, about: Factor on Voc under options.production_tolerance}
  isc_tolerance: {value: 1.05, about: Factor on Isc under options.production_tolerance}
  typical_isc_coefficient: {value: 0.05 %/K, about: Taken where a module states none}
  rear_view_factor: {value: 0.7, about: Share of the ground's light that reaches the rear side}
  default_ground: {value: grass, about: Ground taken where the site states no albedo}

  voltage_margin: {value: 5 %, about: Margin below the inverter's maximum voltage}
  mppt_headroom: {value: 10 %, about: Headroom above the bottom of the MPPT window}
  cloud_edge_factor: {value: 1.29, about: Factor on Isc for light reflected from clouds}
  weakest_voc_coefficient: {value: -0.15 %/K, about: A weaker Voc coefficient is not used}
  strongest_voc_coefficient: {value: -0.60 %/K, about: A stronger Voc coefficient is suspect}
  pmax_tolerance: {value: 3 %, about: How far Pmax may differ from Vmp × Imp}

tables:
  mounting_rise:
    title: The table of cell temperature rise
    unit: K
    rows: {roof-flush: 35, roof-rack: 30, ground: 25, tracker: 25}
  ground_albedo:
    title: The table of albedos
    rows: {grass: 0.2, sand: 0.3, snow: 0.6}

rules:
  voltage.inverter-max: {severity: fail, cite: {document: equipment-limits}}
  voltage.module-max: {severity: fail, cite: {document: equipment-limits}}
  voltage.component-max: {severity: fail, cite: {document: equipment-limits}}
  voltage.margin: {severity: warn, cite: {document: practice}}
  mppt.min-voltage: {severity: fail, cite: {document: datasheet}}
  mppt.min-headroom: {severity: warn, cite: {document: practice}}
  mppt.max-voltage: {severity: warn, cite: {document: datasheet}}
  mppt.cold-voc: {severity: warn, cite: {document: datasheet}}
  mppt.start-voltage: {severity: warn, cite: {document: datasheet}}
  mppt.full-power: {severity: warn, cite: {document: datasheet}}
  mppt.string-count: {severity: warn, cite: {document: datasheet}}
  current.short-circuit: {severity: fail, cite: {document: equipment-limits}}
  current.input: {severity: warn, cite: {document: datasheet}}
  current.cloud-edge: {severity: warn, cite: {document: practice}}
  data.plausible: {severity: warn, cite: {document: practice}}
  data.temperature-source: {severity: warn, cite: {document: practice}}
