# yaml-language-server: $schema=../../schemas/pack.json
pack: asce7-cores-under-both
title: Wind beside earthquake, on cores
includes: [cores-under-earthquake, wind-on-cores, asce7-load-cases]

exempts:
  - {when: is_joined, why: A leg is checked under its core's axial load and moment., rules: [asce7.demand-axial, asce7.demand-moment]}

rules:
  - {id: asce7.core-load-cases, pattern: wind.core-cases, source: ASCE 7 27.3.5, where: {table: asce7.wind_cases, model: earthquake.modes, eccentricity: gust_eccentricity}}

  - id: asce7.has-core-wind
    title: Wind on the cores, beside the earthquake
    source: The case
    for: building
    overrides: cores.no-wind
    derive: has_core_wind = true
    why: Its cases add to the moments of gravity.
    examples:
      - {expect: true}

  - id: asce7.core-wind-factor
    title: Factor on the wind's forces on a core
    source: The code's combinations
    for: core
    derive: core_wind_factor = wind_factor * core_magnifier
    why: It holds the second-order effects.
    examples:
      - {given: {wind_factor: [1], core_magnifier: 1.1}, expect: [1.1]}

  - id: asce7.core-axial
    title: Axial load on a core, with wind
    source: Statics
    for: core
    overrides: cores.axial
    derive: >
      core_axial = core_gravity_axial + x_factor * core_axial_ex + y_factor * core_axial_ey + core_wind_factor * core_wind_axial
      - if(dead_factor < 1, abs(wind_factor), 0) * core_roof_uplift
    why: Lintels lift or press the section, and suction on the roof lifts it.
    examples:
      - given: {core_gravity_axial: [900 kN], x_factor: [0], y_factor: [0], core_axial_ex: 1 kN, core_axial_ey: 1 kN, core_wind_factor: [-1], core_wind_axial: 200 kN, dead_factor: [0.9], wind_factor: [-1], core_roof_uplift: 50 kN}
        expect: [650 kN]

  - id: asce7.core-warping
    title: Warping of a core, with wind
    source: Vlasov's theory of thin-walled beams
    for: core
    overrides: cores.warping
    derive: core_warping = abs(x_factor) * core_warping_ex + abs(y_factor) * core_warping_ey + abs(core_wind_factor) * core_wind_warping
    why: Twist pulls some corners and presses others.
    examples:
      - {given: {x_factor: [0], y_factor: [0], core_warping_ex: 1 kN, core_warping_ey: 1 kN, core_wind_factor: [-2], core_wind_warping: 5 kN}, expect: [10 kN]}

  - id: asce7.leg-axial
    title: Elastic axial load on a leg, with wind
    source: Statics
    for: section
    when: is_joined
    overrides: cores.leg-axial
    derive: leg_axial = core_gravity_axial * area / core_area + x_factor * axial_x + y_factor * axial_y + core_wind_factor * wind_axial
    why: The weight spreads evenly over the section, and overturning adds to it in a flange.
    examples:
      - {given: {is_joined: true, core_gravity_axial: [800 kN], area: 1 m2, core_area: 4 m2, x_factor: [0], y_factor: [0], axial_x: 1 kN, axial_y: 1 kN, core_wind_factor: [1], wind_axial: 500 kN}, expect: [700 kN]}

  - id: asce7.leg-moment
    title: A core's moment in the plane of a leg, with wind
    source: Statics
    for: section
    when: is_joined
    overrides: cores.leg-moment
    derive: leg_moment = x_factor * leg_moment_ex + y_factor * leg_moment_ey + core_wind_factor * leg_wind_moment
    why: It goes with the shear in that leg.
    examples:
      - {given: {is_joined: true, x_factor: [0], y_factor: [0], leg_moment_ex: 1 kNm, leg_moment_ey: 1 kNm, core_wind_factor: [2], leg_wind_moment: 5 kNm}, expect: [10 kNm]}

  - id: asce7.leg-governs-bending
    title: Which load bends a core most, along a leg
    source: Statics
    for: section
    when: is_joined
    overrides: asce7.governs-bending
    derive: governs_bending = if(to_strength * leg_wind_moment > max(abs(demand_moment) over combination where demand_seismic), "wind", "earthquake")
    why: Both moments are those of the whole core.
    examples:
      - {given: {is_joined: true, to_strength: 1, leg_wind_moment: 9 kNm, demand_moment: [5 kNm], demand_seismic: [true]}, expect: wind}
