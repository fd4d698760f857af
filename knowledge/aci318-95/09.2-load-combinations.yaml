# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-95-combinations
title: Load combinations with wind, for a building case
includes: [demands, demand-patterns]

tables:
  aci318-95.combinations:
    meaning: Factors on dead load, live load and wind at service level
    source: ACI 318-95 9.2
    confirmed: false
    keys: [exact, exact]
    columns: [D, L, W]
    rows:
      "U = 1.4D + 1.7L": [1.4, 1.7, 0]
      "U = 0.75(1.4D + 1.7L + 1.7W)": [1.05, 1.275, 1.275]
      "U = 0.75(1.4D + 1.7L - 1.7W)": [1.05, 1.275, -1.275]
      "U = 0.75(1.4D + 1.7W)": [1.05, 0, 1.275]
      "U = 0.75(1.4D - 1.7W)": [1.05, 0, -1.275]
      "U = 0.9D + 1.3W": [0.9, 0, 1.3]
      "U = 0.9D - 1.3W": [0.9, 0, -1.3]

rules:
  - id: aci318-95.combination-names
    pattern: loads.names
    where: {table: aci318-95.combinations}
    source: ACI 318-95 9.2
    why: Wind acts in either sense. Roof live load, snow and rain are not separated from the floors' loads.
    examples:
      - {given: {}, expect: ["U = 1.4D + 1.7L", "U = 0.75(1.4D + 1.7L + 1.7W)", "U = 0.75(1.4D + 1.7L - 1.7W)", "U = 0.75(1.4D + 1.7W)", "U = 0.75(1.4D - 1.7W)", "U = 0.9D + 1.3W", "U = 0.9D - 1.3W"]}

  - id: aci318-95.dead-factor
    pattern: loads.dead
    where: {table: aci318-95.combinations}
    source: ACI 318-95 9.2
    examples:
      - {given: {load_combination: ["U = 0.75(1.4D + 1.7L - 1.7W)"]}, expect: [1.05]}

  - id: aci318-95.live-factor
    pattern: loads.live
    where: {table: aci318-95.combinations}
    source: ACI 318-95 9.2
    examples:
      - {given: {load_combination: ["U = 0.75(1.4D + 1.7L - 1.7W)"]}, expect: [1.275]}

  - id: aci318-95.wind-factor
    title: Factors on wind load
    source: ACI 318-95 9.2
    for: building
    derive: service_wind_factor = aci318-95.combinations(load_combination, "W")
    why: The 1995 factors were set for wind at service level.
    examples:
      - {given: {load_combination: ["U = 0.75(1.4D + 1.7L - 1.7W)"]}, expect: [-1.275]}

  - id: aci318-95.no-strength-wind
    title: No factor on wind at strength level
    source: ACI 318-95 9.2
    for: building
    derive: strength_wind_factor = 0 * dead_factor
    why: Each edition's factors belong to one level of wind.
    examples:
      - {given: {dead_factor: [1.4]}, expect: [0]}
