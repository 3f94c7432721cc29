name: IEC 62548:2016
extends: shared/iec

documents:
  code: {standard: IEC 62548, edition: 2016, basis: code, status: secondary}
  equipment-limits: {document: code, basis: equipment, status: unconfirmed}

parameters:
  voltage_table_allowed: true

methods:
  "voc_cold: by coefficient": {document: code, clause: "7.2"}
  "voc_cold: by table": {document: code, status: unconfirmed}
  "max_current: with the irradiance factor": {document: code, status: unconfirmed}
