# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-19-wind
title: What ACI 318-19 takes from a building under wind alone
includes: [aci318-19, wind-demands]

rules:
  - id: aci318-19.wind-level
    title: Level of a section
    source: Geometry
    for: section
    overrides: aci318-19.default-level
    derive: section_level = level
    why: Every wall starts at the base.
    examples:
      - {given: {level: 6 m}, expect: 6 m}
