# yaml-language-server: $schema=../../schemas/pack.json
pack: asce7-load-cases
title: The four cases of wind, by ASCE 7 27.3.5
includes: [wind-cases]

tables:
  asce7.wind_cases:
    source: ASCE 7 27.3.5
    meaning: Shares of the wind along x and along y, and of its further eccentricity
    keys: [exact, exact]
    columns: [x, y, e]
    rows:
      case 1 along x: [1, 0, 0]
      case 1 along y: [0, 1, 0]
      case 2 along x: [0.75, 0, 1]
      case 2 along y: [0, 0.75, 1]
      case 3: [0.75, 0.75, 0]
      case 4: [0.563, 0.563, 1]
