# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-19-combinations
title: Load combinations with wind, for a building case
includes: [demands, demand-patterns]

tables:
  aci318-19.combinations:
    meaning: Factors on dead load, live load and wind at strength level
    source: ACI 318-19 Table 5.3.1
    keys: [exact, exact]
    columns: [D, L, W]
    rows:
      "U = 1.4D": [1.4, 0, 0]
      "U = 1.2D + 1.6L": [1.2, 1.6, 0]
      "U = 1.2D + L + W": [1.2, 1.0, 1.0]
      "U = 1.2D + L - W": [1.2, 1.0, -1.0]
      "U = 0.9D + W": [0.9, 0, 1.0]
      "U = 0.9D - W": [0.9, 0, -1.0]

rules:
  - id: aci318-19.combination-names
    pattern: loads.names
    where: {table: aci318-19.combinations}
    source: ACI 318-19 Table 5.3.1 and 5.3.2
    why: Wind acts in either sense. Roof live load, snow and rain are not separated from the floors' loads.
    examples:
      - {given: {}, expect: ["U = 1.4D", "U = 1.2D + 1.6L", "U = 1.2D + L + W", "U = 1.2D + L - W", "U = 0.9D + W", "U = 0.9D - W"]}

  - id: aci318-19.dead-factor
    pattern: loads.dead
    where: {table: aci318-19.combinations}
    source: ACI 318-19 Table 5.3.1
    examples:
      - {given: {load_combination: ["U = 1.2D + L - W"]}, expect: [1.2]}

  - id: aci318-19.live-factor
    pattern: loads.live
    where: {table: aci318-19.combinations}
    source: ACI 318-19 Table 5.3.1
    examples:
      - {given: {load_combination: ["U = 1.2D + L - W"]}, expect: [1.0]}

  - id: aci318-19.wind-factor
    title: Factors on wind load
    source: ACI 318-19 Table 5.3.1
    for: building
    derive: strength_wind_factor = aci318-19.combinations(load_combination, "W")
    why: The wind speeds of ASCE 7 already carry the margin.
    examples:
      - {given: {load_combination: ["U = 1.2D + L - W"]}, expect: [-1.0]}

  - id: aci318-19.no-service-wind
    title: No factor on wind at service level
    source: ACI 318-19 Table 5.3.1
    for: building
    derive: service_wind_factor = 0 * dead_factor
    why: Each edition's factors belong to one level of wind.
    examples:
      - {given: {dead_factor: [1.4]}, expect: [0]}
