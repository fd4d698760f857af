# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-19-web-span
title: A long web under a load on its face, by ACI 318-19
includes: [aci318-19-bending]

quantities:
  web_positive_strength: &strength {for: section, per: combination, symbol: phiMn_web_left, dimension: moment, meaning: Design strength of the web alone with the left face compressed}
  web_negative_strength: {<<: *strength, symbol: phiMn_web_right, meaning: Design strength of the web alone with the right face compressed}
  placed_web_steel: {for: section, symbol: As_web, dimension: area, meaning: Vertical steel between the flanges}
  flanges_take_weak_moment: {for: section, dimension: flag, meaning: A given moment out of plane rests on the flanges of a long web}

rules:
  - id: aci318-19.placed-web-steel
    title: Steel between the flanges
    source: Geometry
    for: section
    when: web_spans_alone
    derive: placed_web_steel = sum(bar_area over bar where bar_x > start_depth and bar_x < length - end_depth)
    why: Those bars show where the web's curtains lie.
    examples:
      - {given: {web_spans_alone: true, length: 5 m, start_depth: 0.3 m, bar_x: [0.1 m, 2 m], bar_area: [500 mm2, 200 mm2]}, expect: 200 mm2}

  - id: aci318-19.web-strengths
    title: Design strengths of the web alone, out of plane
    source: Strain compatibility
    for: section
    when: web_spans_alone
    calculate:
      using: bending-strength
      like: aci318-19.moment-strengths
      with:
        weak_axis: 1
        axial: demand_axial * if(demand_axial < 0, min(1, ratio(vertical_ratio * web_area, vertical_steel)), web_area / area)
        bar_area: if(bar_x > start_depth and bar_x < length - end_depth, bar_area, 0) * scale
        start_width: thickness
        start_offset: 0 m
        end_width: thickness
        end_offset: 0 m
      gives: {positive: web_positive_strength, negative: web_negative_strength}
    terms:
      scale:
        symbol: k
        meaning: Factor that gives the web's bars its ratio
        cases:
          - {when: placed_web_steel > 0, then: vertical_ratio * web_area / placed_web_steel, label: the web has bars}
          - {otherwise: 0, label: the web has no bars}
    why: >
      The wall is taken as a rectangle with the web's steel ratio throughout. Compression is shared
      by the area of concrete, and tension by the area of steel.
    examples:
      - given: {web_spans_alone: true, length: 5 m, thickness: 200 mm, area: 1 m2, web_area: 1 m2, vertical_ratio: 0.004, vertical_steel: 12000 mm2, placed_web_steel: 12000 mm2, bar_x: [0.1 m, 4.9 m], bar_y: [0 m, 0 m], bar_area: [6000 mm2, 6000 mm2], fyk: 400 MPa, block_stress: 17 MPa, block_depth: 0.85, steel_modulus: 200 GPa, yield_strain: 0.002, phi_compression: 0.65, phi_tension: 0.9, demand_axial: [0 kN]}
        expect: {web_positive_strength: [130.4 kNm]}
        note: Only 4000 mm2 count. a = 1600 kN / (17 MPa x 5 m) = 18.8 mm, and phi Mn = 0.9 x 1600 x (0.1 - 0.0094).

  - id: aci318-19.web-span
    title: The web alone, between the floors
    source: ACI 318-19 11.5.2.1
    for: section
    when: [web_spans_alone, any(demand_weak_moment != 0 over combination)]
    check: {when: demand_weak_moment != 0, require: "magnifier * abs(demand_weak_moment) <= min(web_positive_strength, web_negative_strength)"}
    why: Wind on the face and the wall's own shaken weight act all along the web, however strong its ends are.
    examples:
      - given: &web {web_spans_alone: true, magnifier: [1.2], demand_weak_moment: [25 kNm], web_positive_strength: [50 kNm], web_negative_strength: [40 kNm]}
        expect: pass
        ratio: 0.75
      - {given: {<<: *web, demand_weak_moment: [-40 kNm]}, expect: fail, ratio: 1.2}

  - id: aci318-19.flanges-take-weak-moment
    title: A given moment out of plane on a long web with flanges
    source: Statics
    for: section
    when:
      - given(demand_axial) and given(unsupported_height) and not is_rectangle
      - length - start_depth - end_depth > unsupported_height and any(demand_weak_moment != 0 over combination)
    derive: flanges_take_weak_moment = true
    notice: >
      The M_weak of {where} is carried by the whole section, flanges included. If it comes from a
      load on the web's face, check the web as a rectangle too.
    why: Given forces do not show where the load acts, and the web is longer than it is high.
    examples:
      - {given: {demand_axial: [1 kN], unsupported_height: 3 m, is_rectangle: false, length: 9 m, demand_weak_moment: [5 kNm]}, expect: true}
