# yaml-language-server: $schema=../../../schemas/pack.json
pack: wind-on-skew-faces
title: Wind on the face of a skew wall
includes: [true-plan]

rules:
  - id: wind.skew-facade
    title: Whether the wind meets a skew wall
    source: Geometry
    for: section
    when: [wall_skew != 0, not given(is_exterior)]
    overrides: wind.facade-place
    derive: facade_place = "unknown"
    why: A skew wall often follows a cut corner, which a rectangular floor does not show.
    examples:
      - {given: {wall_skew: 0.5}, expect: unknown}
