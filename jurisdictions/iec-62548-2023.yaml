name: IEC 62548-1:2023
extends: shared/iec

documents:
  code: {standard: IEC 62548-1, edition: 2023, basis: code, status: secondary}
  equipment-limits: {document: code, clause: Annex F, basis: equipment}

methods:
  "voc_cold: by coefficient": {document: code, clause: Annex F}
  "max_current: with the irradiance factor": {document: code, clause: Annex F}
