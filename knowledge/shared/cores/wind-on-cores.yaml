# yaml-language-server: $schema=../../../schemas/pack.json
pack: wind-on-cores
title: The wind's forces on cores, alone or beside an earthquake
includes: [cores-under-gravity, wind-cases]

quantities:
  core_wind_axial: {for: core, symbol: N_W, dimension: force, meaning: Size of the core's axial load under the worst case of wind}
  core_wind_warping: {for: core, symbol: Pw_W, dimension: force, meaning: Tension of the warping stresses under the worst case of wind}
  leg_wind_moment: {for: section, symbol: Mc_W, dimension: moment, meaning: Size of the core's moment in the leg's plane under the worst case of wind}
  core_magnifier: {for: core, symbol: delta_M, meaning: Greatest second-order over first-order moment of the wind on its legs}
  core_roof_uplift: {for: core, symbol: N_up, dimension: force, meaning: Uplift of the wind on the roof that the core holds down}

patterns:
  wind.core-cases:
    where: {table: ~, model: ~, eccentricity: ~}
    title: Forces on the cores under each case of wind
    for: building
    calculate:
      using: load-case-envelope
      like: $model
      with:
        force: each(floor_wind_force over storey)
        eccentricity: each($eccentricity over storey)
        along_x: $table(keys($table over wind_case), "x")
        along_y: $table(keys($table over wind_case), "y")
        eccentric: $table(keys($table over wind_case), "e")
      gives: {core_axial: core_wind_axial, warping: core_wind_warping, about_x: core_wind_moment_x, about_y: core_wind_moment_y, leg_moment: leg_wind_moment}
    why: A core is checked under the two moments of each case together.
    examples:
      - {expect: not-checked}

rules:
  - id: cores.wind-magnifier
    title: Second-order effects of wind on a core
    source: Statics
    for: core
    derive: core_magnifier = max(max(wind_moment_magnifier over combination where wind_factor != 0) over section)
    why: The greatest of its directions and combinations is taken for all.
    examples:
      - {given: {wind_factor: [0, 1], section: [{wind_moment_magnifier: [1.3, 1.1]}]}, expect: 1.1}

  - id: cores.roof-uplift
    title: Uplift of the roof on a core
    source: Statics
    for: core
    derive: core_roof_uplift = roof_suction * floor_area * sum(least_dead_axial over section) / weight_above
    why: It has the share of the roof that it has of the weight.
    examples:
      - {given: {roof_suction: 1 kPa, floor_area: 400 m2, weight_above: 10000 kN, section: [{least_dead_axial: 2500 kN}]}, expect: 100 kN}
