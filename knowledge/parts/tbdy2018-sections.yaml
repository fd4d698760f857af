# yaml-language-server: $schema=../../schemas/pack.json
pack: tbdy2018-sections
title: What the height of a wall under given forces shows of its building, by TBDY 2018
includes: [tbdy2018-walls, turkish-given-forces]

rules:
  - id: tbdy2018.limited-height
    title: Height of a wall of limited ductility
    source: TBDY 2018 Table 4.1
    for: wall
    when: [ductility == nominal, any(given(wall_height) over section)]
    check: {require: "max(wall_height over section where given(wall_height)) <= tbdy2018.class_height(mildest_design_class, 6)", yes_or_no: true}
    why: No system with such walls may be taller than height class 6, and a building is no lower than its walls.
    examples:
      - {given: &limited {ductility: nominal, mildest_design_class: 4, section: [{wall_height: 24 m}]}, expect: pass}
      - {given: {<<: *limited, mildest_design_class: 1}, expect: fail}

  - id: tbdy2018.tall-wall
    title: Assessment of a tall building's wall
    source: TBDY 2018 3.3.2.2 and chapter 13
    for: building
    when: any(given(wall_height) and wall_height > tbdy2018.class_height(mildest_design_class, 2) over section)
    check: nonlinear_assessment
    why: In a tall building a design by forces is only the first stage, and its walls have further rules.
    examples:
      - {given: &tall {mildest_design_class: 4, section: [{wall_height: 120 m}]}, expect: not-checked}
      - {given: {<<: *tall, nonlinear_assessment: true}, expect: pass}
      - {given: {<<: *tall, nonlinear_assessment: false}, expect: fail}
