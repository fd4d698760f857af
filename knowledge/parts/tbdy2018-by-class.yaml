# yaml-language-server: $schema=../../schemas/pack.json
pack: tbdy2018-by-class
title: The limits for walls and beams that follow the site's design class, by TBDY 2018
includes: [tbdy2018-walls, tbdy2018-site]

rules:
  - id: tbdy2018.known-class
    title: The site's design class
    source: TBDY 2018 Table 3.2
    for: building
    when: &known given(sds) or given(ss) and given(soil)
    overrides: tbdy2018.mildest-class
    derive: mildest_design_class = design_class
    why: The case gives its hazard.
    examples:
      - {given: {sds: 0.9, design_class: 1}, expect: 1}

  - id: tbdy2018.has-site
    title: A case with a site
    source: Case format
    for: building
    when: *known
    overrides: tbdy2018.no-site
    derive: design_class_is_known = true
    why: The short-period acceleration sets the class.
    examples:
      - {given: {sds: 0.9}, expect: true}

  - id: tbdy2018.essential-forces-class
    title: How tall an essential building's design by forces may go
    source: The code's performance targets
    for: building
    when: [*known, given(importance), is_essential, design_class <= 2]
    overrides: tbdy2018.forces-class
    derive: lowest_forces_class = 4
    why: In height classes 2 and 3 it must also be assessed by its deformations.
    examples:
      - {given: {sds: 0.9, importance: 1.5, is_essential: true, design_class: 1}, expect: 4}

  - id: tbdy2018.mild-bottom-share
    title: Least bottom steel where the shaking is mild
    source: TBDY 2018 7.4.2.3
    for: beam
    when: [*known, design_class >= 3]
    overrides: turkish.least-bottom-share
    derive: least_bottom_share = 0.3
    why: The moment there seldom reverses far.
    examples:
      - {given: {sds: 0.4, design_class: 3}, expect: 0.3}
