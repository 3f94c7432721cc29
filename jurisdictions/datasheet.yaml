name: Datasheet limits only (no code)
extends: shared/common
rule_set: datasheet

parameters:
  orientation_relief: true
