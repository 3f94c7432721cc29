# Plain flexible copper at 20 °C.
title: The table of conductor resistances
unit: Ω/km
between_rows: next-lower
columns: [copper]
rows:
  1.5 mm²: 13.3
  2.5 mm²: 7.98
  4 mm²: 4.95
  6 mm²: 3.30
  10 mm²: 1.91
  16 mm²: 1.21
  25 mm²: 0.780
  35 mm²: 0.554
  50 mm²: 0.386
  70 mm²: 0.272
  95 mm²: 0.206
  120 mm²: 0.161
  150 mm²: 0.129
  185 mm²: 0.106
  240 mm²: 0.0801
