# Each row is the hottest ambient that it covers; the columns are insulation ratings.
# 0 means that the insulation may not be used.
title: The table of ambient correction factors
between_rows: next-higher
columns: [60 °C, 75 °C, 90 °C]
rows:
  10 °C: [1.29, 1.20, 1.15]
  15 °C: [1.22, 1.15, 1.12]
  20 °C: [1.15, 1.11, 1.08]
  25 °C: [1.08, 1.05, 1.04]
  30 °C: [1.00, 1.00, 1.00]
  35 °C: [0.91, 0.94, 0.96]
  40 °C: [0.82, 0.88, 0.91]
  45 °C: [0.71, 0.82, 0.87]
  50 °C: [0.58, 0.75, 0.82]
  55 °C: [0.41, 0.67, 0.76]
  60 °C: [0, 0.58, 0.71]
  65 °C: [0, 0.47, 0.65]
  70 °C: [0, 0.33, 0.58]
  75 °C: [0, 0, 0.50]
  80 °C: [0, 0, 0.41]
  85 °C: [0, 0, 0.29]
  200 °C: [0, 0, 0]
