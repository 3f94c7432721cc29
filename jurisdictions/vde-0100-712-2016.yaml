name: Germany, DIN VDE 0100-712:2016
extends: shared/iec
rule_set: vde

documents:
  code: {standard: DIN VDE 0100-712, edition: 2016, basis: code, status: secondary}
  equipment-limits: {document: code, clause: 712.512.1, basis: equipment}

parameters:
  flat_voltage_factor_allowed: true
  flat_voltage_factor: {value: 1.2, about: Factor on Voc where the coefficient or the temperature is unknown}

methods:
  "voc_cold: by coefficient": {document: code, clause: Annex B}
  "voc_cold: by flat factor": {document: code, clause: Annex B}
  "max_current: with the irradiance factor": {document: code, clause: Annex B}
