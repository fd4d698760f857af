# yaml-language-server: $schema=../../schemas/pack.json
pack: asce7-earthquake-combinations
title: The load combinations of a building with no wind, by ASCE 7

tables:
  asce7.combinations:
    meaning: Factors on dead load, live load, and the earthquake along x, y and the vertical
    source: ASCE 7 2.3.1 and 2.3.6
    keys: [exact, exact]
    columns: [D, L, Ex, Ey, Ev]
    rows:
      "U = 1.4D": [1.4, 0, 0, 0, 0]
      "U = 1.2D + 1.6L": [1.2, 1.6, 0, 0, 0]
      "U = 1.2D + L + Ev + Ex + 0.3Ey": [1.2, 1, 1, 0.3, 1]
      "U = 1.2D + L + Ev - Ex - 0.3Ey": [1.2, 1, -1, -0.3, 1]
      "U = 1.2D + L + Ev + 0.3Ex + Ey": [1.2, 1, 0.3, 1, 1]
      "U = 1.2D + L + Ev - 0.3Ex - Ey": [1.2, 1, -0.3, -1, 1]
      "U = 0.9D - Ev + Ex + 0.3Ey": [0.9, 0, 1, 0.3, -1]
      "U = 0.9D - Ev - Ex - 0.3Ey": [0.9, 0, -1, -0.3, -1]
      "U = 0.9D - Ev + 0.3Ex + Ey": [0.9, 0, 0.3, 1, -1]
      "U = 0.9D - Ev - 0.3Ex - Ey": [0.9, 0, -0.3, -1, -1]
