name: India, IS/IEC 62548 with DISCOM margins
extends: iec-62548-2016

documents:
  code: {standard: IS/IEC 62548, edition: 2016, basis: code, status: secondary}
  # Reported practice. No published clause is known.
  discom: {standard: DISCOM and SECI practice, basis: utility, status: unconfirmed}

parameters:
  voltage_margin: 10 %
  bifacial_cell_rise: 3 K
  lowland_default_applies: true

rules:
  voltage.margin: {severity: fail, cite: {document: discom}}
