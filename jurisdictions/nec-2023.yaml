name: United States, NEC 2023
extends: shared/code
rule_set: nec

documents:
  code: {standard: NFPA 70, edition: 2023, basis: code, status: secondary}
  equipment-limits: {document: code, clause: 110.3(B), basis: equipment}

parameters:
  dwelling_ceiling: 600 V
  multi_family_ceiling: 1000 V
  other_building_ceiling: 1000 V
  voltage_table_allowed: true

rules:
  voltage.code-max:
    severity: fail
    cite: {document: code, clause: 690.7(1)}
    cases:
      dwelling: {document: code, clause: 690.7(2)}
      # The code sets no ceiling here. 1500 V is the highest class of equipment.
      none: {document: code, clause: 690.31(G), basis: equipment}

methods:
  "voc_cold: by coefficient": {document: code, clause: 690.7(A)(1)}
  "voc_cold: by table": {document: code, clause: 690.7(A)(2)}
  "max_current: with the irradiance factor": {document: code, clause: 690.8(A)(1)(a)(1)}
  label_voltage: {document: code, clause: 690.7(D)}
