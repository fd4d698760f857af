# yaml-language-server: $schema=../../schemas/pack.json
pack: asce7-wind-model
title: ASCE 7's cases of wind alone, on the model with rigid floors
includes: [wind-demands, asce7-load-cases, {pack: asce7-cores-under-wind, if_case_has: cores.walls}]

exempts:
  - {when: needs_floor_model, why: They hold for walls that stand alone along an axis., rules: [asce7.sideways-sway, asce7.twist-factor]}
  - {when: is_placed, why: The four cases take their place., rules: [wind.worst-moment, wind.worst-shear, wind.worst-axial, wind.worst-lintel-shear]}

rules:
  - id: asce7.model-forces
    pattern: wind.load-cases
    source: ASCE 7 27.3.5
    where: {table: asce7.wind_cases, model: wind.model-sway, eccentricity: gust_eccentricity}
    when: [uses_floor_model, is_placed]
    calculate:
      gives: {moment: model_moment, shear: model_shear, axial: model_axial, lintel_shear: model_lintel_shear}
    examples:
      - {given: {uses_floor_model: false}, expect: not-applicable}

  - id: asce7.model-sideways-sway
    title: Sway of the model if its weight acted sideways
    source: Statics
    for: building
    when: [needs_floor_model, all(has_model_frequency over direction)]
    calculate:
      using: static-response
      like: wind.model-sway
      with: {force: each(floor_weight over storey)}
      gives: {displacement: sideways_displacement, drift: sideways_drift}
    why: Rayleigh's method finds the frequency from it.
    examples:
      - {given: {needs_floor_model: false}, expect: not-applicable}
