# yaml-language-server: $schema=../../../schemas/pack.json
pack: wind-face-demands
title: Wind on a wall's face among its factored forces, under wind alone
includes: [wind-demands, wind-face-strength]

rules:
  - id: wind.demand-weak-moment
    title: Factored moments out of the plane of a facade wall
    source: Statics
    for: section
    when: facade_place == exterior
    overrides: swesa.demand-weak-moment
    derive: demand_weak_moment = face_wind_moment
    why: The wind that loads a wall along its length also sucks at its face.
    examples:
      - {given: {facade_place: exterior, face_wind_moment: [20 kNm]}, expect: [20 kNm]}
