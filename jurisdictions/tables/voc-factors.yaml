# Each row is the coldest temperature that its factor covers.
title: The table of Voc factors for crystalline silicon
between_rows: next-lower
rows:
  25 °C: 1.00
  20 °C: 1.02
  15 °C: 1.04
  10 °C: 1.06
  5 °C: 1.08
  0 °C: 1.10
  -5 °C: 1.12
  -10 °C: 1.14
  -15 °C: 1.16
  -20 °C: 1.18
  -25 °C: 1.20
  -30 °C: 1.21
  -35 °C: 1.23
  -40 °C: 1.25
