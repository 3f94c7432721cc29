# H1Z2Z2-K in air at 60 °C: alone in free air, alone on a surface, and two touching on a surface.
title: The table of solar cable ampacities
unit: A
between_rows: next-lower
columns: [free-air, on-surface, touching]
rows:
  1.5 mm²: [30, 29, 24]
  2.5 mm²: [41, 39, 33]
  4 mm²: [55, 52, 44]
  6 mm²: [70, 67, 57]
  10 mm²: [98, 93, 79]
  16 mm²: [132, 125, 107]
  25 mm²: [176, 167, 142]
  35 mm²: [218, 207, 176]
  50 mm²: [276, 262, 221]
  70 mm²: [347, 330, 278]
  95 mm²: [416, 395, 333]
  120 mm²: [488, 464, 390]
  150 mm²: [566, 538, 453]
  185 mm²: [644, 612, 515]
  240 mm²: [775, 736, 620]
