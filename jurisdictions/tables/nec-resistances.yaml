# Stranded, uncoated conductors at 75 °C.
title: The table of conductor resistances
unit: Ω/kft
between_rows: next-lower
columns: [copper, aluminium]
rows:
  14 AWG: [3.14, 5.17]
  12 AWG: [1.98, 3.25]
  10 AWG: [1.24, 2.04]
  8 AWG: [0.778, 1.28]
  6 AWG: [0.491, 0.808]
  4 AWG: [0.308, 0.508]
  3 AWG: [0.245, 0.403]
  2 AWG: [0.194, 0.319]
  1 AWG: [0.154, 0.253]
  1/0 AWG: [0.122, 0.201]
  2/0 AWG: [0.0967, 0.159]
  3/0 AWG: [0.0766, 0.126]
  4/0 AWG: [0.0608, 0.1]
  250 kcmil: [0.0515, 0.0847]
  300 kcmil: [0.0429, 0.0707]
  350 kcmil: [0.0367, 0.0605]
  400 kcmil: [0.0321, 0.0529]
  500 kcmil: [0.0258, 0.0424]
  600 kcmil: [0.0214, 0.0353]
  700 kcmil: [0.0184, 0.0303]
  750 kcmil: [0.0171, 0.0282]
