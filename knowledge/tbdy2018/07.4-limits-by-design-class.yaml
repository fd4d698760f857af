# yaml-language-server: $schema=../../schemas/pack.json
pack: tbdy2018-by-class
title: The limits for walls and beams that follow the site's design class, by TBDY 2018
includes: [tbdy2018-walls, tbdy2018-site]

quantities:
  use_may_bar_height: {for: wall, dimension: flag, meaning: "The wall is too tall for an essential building at a severe site, and the case does not rule that out"}
  soil_under_map: {for: building, dimension: flag, meaning: "The design class, on which this height depends; give seismic.soil beside seismic.ss", supplied: true}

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

  - id: tbdy2018.unknown-use
    title: A height that an essential building may not have
    source: Shearwise's default
    for: wall
    when:
      - if(given(importance), is_essential and not design_class_is_known, design_class_is_known and design_class <= 2)
      - any(given(wall_height) and wall_height > tbdy2018.class_height(1, 4) over section)
    derive: use_may_bar_height = true
    notice: In an essential building of design class 1 or 2, {where} would be too tall for a design by forces. Give both seismic.importance and seismic.sds to have that checked.
    why: A school or a hospital of that height must also be assessed by its deformations.
    examples:
      - {given: &unused {design_class_is_known: true, design_class: 1, section: [{wall_height: 45 m}]}, expect: true}
      - {given: {<<: *unused, importance: 1, is_essential: false}, expect: not-applicable}

  - id: tbdy2018.half-a-site
    title: The design class of a site that gives no soil
    source: Case format
    for: building
    when:
      - given(ss) and not design_class_is_known
      - any(given(wall_height) and wall_height > tbdy2018.class_height(1, if(ductility == nominal, 6, 2)) over section)
    check: soil_under_map
    why: A case that gives the map's value should not pass as if its site were the mildest.
    examples:
      - {given: &mapped {ss: 1.2, design_class_is_known: false, ductility: high, section: [{wall_height: 80 m}]}, expect: not-checked}
      - {given: {<<: *mapped, soil_under_map: true}, expect: pass}
      - {given: {<<: *mapped, soil_under_map: false}, expect: fail}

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
