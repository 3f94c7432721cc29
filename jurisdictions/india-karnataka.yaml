name: India, Karnataka
extends: india-discom

documents:
  net-metering: {standard: Karnataka net-metering rules, basis: utility, status: unconfirmed}

parameters:
  state_is_known: true
  transformer_share: 80 %
  single_phase_limit: 5 kW
