# What the IEC, German and Indian jurisdictions start from: the settings of the rules in rules/iec.
name: Settings common to the IEC family
extends: shared/code
rule_set: iec

parameters:
  usual_dwelling_voltage: {value: 1000 V, about: Voltage that arrays on dwellings usually keep to}

# Each jurisdiction says which document "code" is.
rules:
  voltage.code-max: {severity: fail, cite: {document: code, clause: scope}}
  voltage.dwelling: {severity: warn, cite: {document: practice}}
