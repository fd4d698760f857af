# yaml-language-server: $schema=../../../schemas/pack.json
pack: walls-under-earthquake
title: A new code on the walls of a building under earthquake
includes: [wall-basics, earthquake-demands, earthquake-remedies, wall-overhang, geometry-patterns, demand-patterns]

requires:
  parameters:
    earthquake.wall_bending: {example: 0.5, range: [0.01, 1], meaning: A wall's bending stiffness over that of its gross section}
  tables:
    loads.combinations:
      meaning: Factors on dead load, live load and the earthquake along x and y, in rows named like "U = 0.9D + Ex"
      keys: [exact, exact]
      columns: [D, L, Ex, Ey]
      example:
        U = 1.4D + 1.6L: [1.4, 1.6, 0, 0]
        U = 0.9D + Ex + 0.3Ey: [0.9, 0, 1, 0.3]
        U = 0.9D - Ex - 0.3Ey: [0.9, 0, -1, -0.3]
        U = 0.9D + 0.3Ex + Ey: [0.9, 0, 0.3, 1]
        U = 0.9D - 0.3Ex - Ey: [0.9, 0, -0.3, -1]
  quantities:
    concrete_modulus: {}
    force_factor: {meaning: "Factor on the earthquake's forces, for second-order effects or redundancy; 1 for none"}
    design_drift_ratio: {for: storey, symbol: D/h, meaning: The storey drift that the code limits over the storey height}
  checks:
    design_drift_ratio: drift

views:
  drift: design_drift_ratio

formulas:
  loads.along_x: {formula: 'loads.combinations(load_combination, "Ex")', symbol: Ex, meaning: Factor in the table}
  loads.along_y: {formula: 'loads.combinations(load_combination, "Ey")', symbol: Ey, meaning: Factor in the table}
  loads.sense: {formula: "if(loads.along_x + loads.along_y >= 0, 1, -1)", symbol: sense, meaning: Sign of the greater factor}

rules:
  - {id: building.section-height, pattern: geometry.storey-height}
  - {id: building.stiffness, pattern: geometry.stiffness}

  - id: building.combinations
    pattern: loads.names
    where: {table: loads.combinations}
    source: The code's load combinations
    examples:
      - {given: {}, expect: derived}

  - id: building.dead-factor
    pattern: loads.dead
    where: {table: loads.combinations}
    source: The code's load combinations
    examples:
      - {given: &row {load_combination: ["U = 0.9D + Ex + 0.3Ey"], direction: [{force_factor: 1.2}, {force_factor: 1}]}, expect: [0.9]}

  - id: building.live-factor
    pattern: loads.live
    where: {table: loads.combinations}
    source: The code's load combinations
    examples:
      - {given: *row, expect: [0]}

  - id: building.x-factor
    title: Factors on the earthquake along x
    source: The code's load combinations
    for: building
    derive: x_factor = loads.sense * abs(loads.along_x) * first(force_factor over direction)
    why: &sizes The analysis gives sizes, so the two directions always add. The greater of the two factors sets the sense.
    examples:
      - {given: *row, expect: [1.2]}

  - id: building.y-factor
    title: Factors on the earthquake along y
    source: The code's load combinations
    for: building
    derive: y_factor = loads.sense * abs(loads.along_y) * last(force_factor over direction)
    why: *sizes
    examples:
      - {given: *row, expect: [0.3]}

  - id: building.shaken-both-ways
    title: The combinations hold the earthquake along both axes
    source: Statics
    for: building
    check:
      - {label: along x, require: "max(loads.along_x over combination) >= 1 and min(loads.along_x over combination) <= -1"}
      - {label: along y, require: "max(loads.along_y over combination) >= 1 and min(loads.along_y over combination) <= -1"}
    severity: input
    why: Give the pack's table loads.combinations rows with the whole earthquake in each sense along x and along y, or some walls would go unchecked.
    examples:
      - given: {load_combination: ["U = 0.9D + Ex + 0.3Ey", "U = 0.9D - Ex - 0.3Ey", "U = 0.9D + 0.3Ex + Ey", "U = 0.9D - 0.3Ex - Ey"]}
        expect: pass
      - {given: {load_combination: ["U = 0.9D + Ex + 0.3Ey", "U = 0.9D - Ex - 0.3Ey"]}, expect: fail}
