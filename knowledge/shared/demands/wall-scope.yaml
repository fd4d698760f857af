# yaml-language-server: $schema=../../../schemas/pack.json
pack: wall-scope
title: What a case may hold and a new code may not yet check
includes: [demands]

requires:
  quantities:
    beams_are_checked: {for: building, dimension: flag, optional: true, meaning: The code's pack checks coupling beams}
    weak_axis_is_checked: {for: building, dimension: flag, optional: true, meaning: The code's pack checks forces across a wall}

not_covered:
  - Every provision of the code for which its pack has no rule

rules:
  - id: scope.beams
    title: Coupling beams
    source: Shearwise's scope
    for: beam
    check: beams_are_checked
    why: The shared parts find a beam's forces, and do not check it.
    examples:
      - {given: {}, expect: not-checked}
      - {given: {beams_are_checked: true}, expect: pass}
      - {given: {beams_are_checked: false}, expect: fail}

  - id: scope.weak-axis
    title: Forces across the wall
    source: Shearwise's scope
    for: section
    when: given(demand_weak_moment) and any(demand_weak_moment != 0 over combination) or given(demand_weak_shear) and any(demand_weak_shear != 0 over combination)
    check: weak_axis_is_checked
    why: The shared strengths are in the wall's own plane.
    examples:
      - {given: {demand_weak_moment: [5 kNm]}, expect: not-checked}
      - {given: {demand_weak_shear: [5 kN], weak_axis_is_checked: true}, expect: pass}
      - {given: {demand_weak_shear: [5 kN], weak_axis_is_checked: false}, expect: fail}
