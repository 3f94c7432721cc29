name: Australia and New Zealand, AS/NZS 5033:2021
extends: shared/code
rule_set: code

documents:
  code: {standard: AS/NZS 5033, edition: 2021, basis: code, status: secondary}
  equipment-limits: {document: code, clause: 4.5.1, basis: equipment}

parameters:
  # The former 600 V limit for homes ended with AS/NZS 4777.1:2024.
  dwelling_ceiling: 1000 V
  multi_family_ceiling: 1000 V
  voltage_table_allowed: true

rules:
  voltage.code-max: {severity: fail, cite: {document: code, clause: "3.1"}}

methods:
  "voc_cold: by coefficient": {document: code, clause: 4.2.1, status: unconfirmed}
  "voc_cold: by table": {document: code, clause: Table 4.1}
  "max_current: with the irradiance factor": {document: code, clause: 4.2.2}
