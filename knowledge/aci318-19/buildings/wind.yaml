# yaml-language-server: $schema=../../../schemas/pack.json
pack: aci318-19-wind
title: What ACI 318-19 takes from a building under wind alone
includes: [aci318-19, wind-demands, geometry-patterns]

rules:
  - id: aci318-19.wind-level
    pattern: geometry.level
    overrides: aci318-19.default-level
