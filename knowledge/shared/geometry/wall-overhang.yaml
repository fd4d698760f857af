# yaml-language-server: $schema=../../../schemas/pack.json
pack: wall-overhang
title: A wall that is longer than the wall beneath it
includes: [building]

quantities:
  length_beneath: {for: section, symbol: lw_below, dimension: length, show: [m, in], meaning: Length of the same wall in the storey below}
  overhang_support:
    for: section
    dimension: flag
    meaning: A design of what carries the part of the wall that has no wall beneath it; make the wall below as long
    supplied: true

rules:
  - id: overhang.length-beneath
    title: Length of the wall beneath
    source: Geometry
    for: section
    derive: length_beneath = below(length, length)
    why: The lowest section stands on its foundation.
    examples:
      - {given: {length: 6 m, below: [{length: 4 m}]}, expect: 4 m}
      - {given: {length: 6 m}, expect: 6 m}

  - id: overhang.support
    title: What carries a wall that grows upward
    source: Statics
    for: section
    when: length > length_beneath + 50 mm
    check: overhang_support
    why: The ends of the longer wall carry most of its moment, and have no wall under them. The analysis does not follow that force.
    examples:
      - {given: &grows {length: 6 m, length_beneath: 4 m}, expect: not-checked}
      - {given: {<<: *grows, overhang_support: true}, expect: pass}
      - {given: {<<: *grows, overhang_support: false}, expect: fail}
      - {given: {<<: *grows, length_beneath: 7 m}, expect: not-applicable}
