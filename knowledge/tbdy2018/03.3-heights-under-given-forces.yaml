# yaml-language-server: $schema=../../schemas/pack.json
pack: tbdy2018-sections
title: What the height of a wall under given forces shows of its building, by TBDY 2018
includes: [tbdy2018-walls, turkish-given-forces]

quantities:
  site_may_bar_height: {for: wall, dimension: flag, meaning: "The wall's height is allowed at a mild site only, and the case gives none"}
  may_break_axial_limit: {for: section, per: combination, dimension: flag, meaning: The combination would break the limit on axial load if it were marked seismic}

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
    source: TBDY 2018 3.3.2.2, 4.1.4.2 and chapter 13
    for: building
    when: any(given(wall_height) and wall_height > tbdy2018.class_height(mildest_design_class, lowest_forces_class) over section)
    check: nonlinear_assessment
    why: In a tall building a design by forces is only the first stage, and its walls have further rules.
    examples:
      - {given: &tall {mildest_design_class: 4, lowest_forces_class: 2, section: [{wall_height: 120 m}]}, expect: not-checked}
      - {given: {<<: *tall, nonlinear_assessment: true}, expect: pass}
      - {given: {<<: *tall, nonlinear_assessment: false}, expect: fail}

  - id: tbdy2018.unknown-site
    title: A height that only a mild site allows
    source: Shearwise's default
    for: wall
    when:
      - not design_class_is_known
      - any(given(wall_height) and wall_height > tbdy2018.class_height(1, if(ductility == nominal, 6, 2)) over section)
    derive: site_may_bar_height = true
    notice: The case gives no site, so the mildest is taken. In design class 1 or 2, {where} would be too tall for its ductility or for a design by forces. Give seismic.sds to have that checked.
    why: The height classes are lower where the shaking is strong.
    examples:
      - {given: &unsited {design_class_is_known: false, ductility: nominal, section: [{wall_height: 24 m}]}, expect: true}
      - {given: {<<: *unsited, ductility: high}, expect: not-applicable}

  - id: tbdy2018.unmarked-axial
    title: A heavy combination that may have lost its mark
    source: Case format
    for: section
    when: any(not seismic and abs(demand_moment) > seismic_moment / 4 and limited_axial > tbdy2018.axial_limit * fck * area over combination)
    derive: may_break_axial_limit = not seismic and abs(demand_moment) > seismic_moment / 4 and limited_axial > tbdy2018.axial_limit * fck * area
    notice: The axial load of {where} is over the limit under earthquake. It is spared only because it is not marked seismic, though it has over a quarter of the earthquake's moment.
    why: The earthquake across a wall gives it 30 % of its moment, and may give it the most axial load.
    examples:
      - given: {seismic: [true, false], demand_moment: [90 kNm, 27 kNm], seismic_moment: 90 kNm, limited_axial: [5000 kN, 11000 kN], fck: C30, area: 1 m2}
        expect: [false, true]
