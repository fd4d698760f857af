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
    pattern: loads.x
    where: {table: loads.combinations}
    source: The code's load combinations
    examples:
      - {given: *row, expect: [1.2]}

  - id: building.y-factor
    pattern: loads.y
    where: {table: loads.combinations}
    source: The code's load combinations
    examples:
      - {given: *row, expect: [0.3]}

  - id: building.shaken-both-ways
    title: The combinations hold the earthquake along both axes
    source: Statics
    for: building
    check:
      - {label: the whole earthquake along x, require: "max(x_factor over combination) >= 1 and min(x_factor over combination) <= -1"}
      - {label: the whole earthquake along y, require: "max(y_factor over combination) >= 1 and min(y_factor over combination) <= -1"}
      - {label: one sign in each row, require: "all(x_factor * y_factor >= 0 over combination)"}
    severity: input
    why: >
      Give loads.combinations rows with the whole earthquake in each sense along x and along y, or some walls would go unchecked.
      The analysis gives sizes, so Ex and Ey take the same sign in a row, which covers the mixed signs too.
    examples:
      - {given: {x_factor: [1, -1, 0.3, -0.3], y_factor: [0.3, -0.3, 1, -1]}, expect: pass}
      - {given: {x_factor: [1, -1], y_factor: [0.3, -0.3]}, expect: fail}
      - {given: {x_factor: [1, -1, 0.3, -0.3], y_factor: [-0.3, 0.3, -1, 1]}, expect: fail}
