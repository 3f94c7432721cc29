name: United States, NEC 2017
extends: nec-2020

documents:
  code: {standard: NFPA 70, edition: 2017, basis: code, status: secondary}

rules:
  voltage.code-max:
    cite: {document: code, clause: "690.7"}
    cases:
      none: {document: datasheet}
  fuse.required: {cite: {document: code, clause: 690.9(A)}}
  fuse.rating: {cite: {document: code, clause: 690.9(B)}}
  cable.ampacity: {cite: {document: code, clause: "690.8(B), 110.14(C), Table 310.15(B)(16)"}}
  ac.breaker: {cite: {document: code, clause: "705.60", status: unconfirmed}}
  ac.conductor: {cite: {document: code, clause: "705.60", status: unconfirmed}}
  ac.busbar:
    cases:
      120-percent: {document: code, clause: 705.12(B)(2)(3)(b)}

methods:
  "voc_cold: by coefficient": {document: code, clause: 690.7(A)(1)}
  "voc_cold: by table": {document: code, clause: 690.7(A)(2)}
  "max_current: with the irradiance factor": {document: code, clause: 690.8(A)(1)(1)}
  rooftop_rise: {document: code, clause: 310.15(B)(3)(c)}
