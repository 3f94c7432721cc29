# Tinned copper, as in solar cable, at 20 °C.
title: The table of conductor resistances
unit: Ω/km
between_rows: next-lower
columns: [copper]
rows:
  1.5 mm²: 13.7
  2.5 mm²: 8.21
  4 mm²: 5.09
  6 mm²: 3.39
  10 mm²: 1.95
  16 mm²: 1.24
  25 mm²: 0.795
  35 mm²: 0.565
  50 mm²: 0.393
  70 mm²: 0.277
  95 mm²: 0.210
  120 mm²: 0.164
  150 mm²: 0.132
  185 mm²: 0.108
  240 mm²: 0.0817
