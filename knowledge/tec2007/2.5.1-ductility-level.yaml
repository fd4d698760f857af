# yaml-language-server: $schema=../../schemas/pack.json
pack: tec2007-ductility
title: Where TEC 2007 allows nominal ductility
includes: [tec2007-site]

rules:
  - id: tec2007.ductility-level
    title: Ductility level of an important building
    source: TEC 2007 2.5.1.5
    for: building
    when: [given(zone) and given(importance) or ductility == nominal, zone <= 2, importance >= 1.4]
    check: ductility == high
    why: Such a building must stay in use after the earthquake.
    examples:
      - {given: {zone: 1, importance: 1.4, ductility: high}, expect: pass}
      - {given: {zone: 2, importance: 1.5, ductility: nominal}, expect: fail}
