# yaml-language-server: $schema=../../../schemas/pack.json
pack: wind-face-strength
title: Strength of a wall under the wind on its face, with the factors of ACI 318-19
includes: [aci318-19, wind-face]

quantities:
  face_positive_strength: &strength {for: section, per: combination, symbol: phiMn_left, dimension: moment, meaning: Design strength with the left face compressed}
  face_negative_strength: {<<: *strength, symbol: phiMn_right, meaning: Design strength with the right face compressed}
  face_wind_moment: {<<: *strength, symbol: M_face, meaning: First-order moment of the wind on the face}
  face_moment: {<<: *strength, symbol: Mu_face, meaning: Magnified moment of the wind on the face}
  face_shear_strength: {for: section, symbol: phiVc_face, dimension: force, meaning: Design shear strength across the wall}

rules:
  - id: wind.face-strengths
    title: Design strengths across a wall
    source: Strain compatibility
    for: section
    when: facade_place != interior
    calculate:
      using: bending-strength
      like: aci318-19.moment-strengths
      with: {weak_axis: 1}
      gives: {positive: face_positive_strength, negative: face_negative_strength}
    why: The wind presses on a face and sucks at it, so the weaker sense counts.
    examples:
      - given: {facade_place: exterior, length: 5 m, thickness: 200 mm, area: 1 m2, start_offset: 0 m, end_offset: 0 m, bar_x: [0.1 m, 4.9 m], bar_y: [0 m, 0 m], bar_area: [2000 mm2, 2000 mm2], fyk: 400 MPa, block_stress: 17 MPa, block_depth: 0.85, steel_modulus: 200 GPa, yield_strain: 0.002, phi_compression: 0.65, phi_tension: 0.9, demand_axial: [0 kN]}
        expect: {face_positive_strength: [130.4 kNm]}
        note: a = 1600 kN / (17 MPa x 5 m) = 18.8 mm, and phi Mn = 0.9 x 1600 x (0.1 - 0.0094).

  - id: wind.face-wind-moment
    title: Moment of the wind on a wall's face
    source: Statics
    for: section
    when: facade_place != interior
    derive: face_wind_moment = if(wind_factor != 0, 1, 0) * face_load * (max(length_factor, 1) * unsupported_height)^2 / 8
    why: The wall spans simply from floor to floor, or stands free if it is not braced.
    examples:
      - {given: {facade_place: exterior, wind_factor: [0, -1.6], face_load: 8 kN/m, unsupported_height: 4 m}, expect: [0 kNm, 16 kNm]}

  - id: wind.face-moment
    title: Magnified moment of the wind on a wall's face
    source: Statics
    for: section
    when: facade_place != interior
    derive: face_moment = face_wind_moment / (1 - clamp(if(bows, 1, 0) * demand_axial / (0.75 * critical_load), 0, 0.99))
    terms:
      bows: length_factor * unsupported_height * sqrt(12) > 22 * thickness
      critical_load:
        formula: >
          pi^2 * 0.4 * concrete_modulus * area * thickness^2 / 12 / (1 + aci318-19.sustained_share) / (length_factor
          * unsupported_height)^2
        symbol: Pc
        meaning: Buckling load
    why: In a slender wall the axial load acts on the bow.
    examples:
      - given: {facade_place: exterior, face_wind_moment: [16 kNm, 16 kNm], unsupported_height: 4 m, demand_axial: [0 kN, 1850.6 kN], concrete_modulus: 24 GPa, area: 1 m2, thickness: 0.2 m}
        expect: [16 kNm, 20 kNm]

  - id: wind.face-shear-strength
    title: Shear strength across a wall
    source: Shear of a slab without stirrups
    for: section
    when: facade_place != interior
    derive: >
      face_shear_strength = phi_shear * if(us, 8, 0.66) * size_effect * tension_ratio^(1/3) * lightweight_factor
      * min(root_fc, 8.3 MPa) * length * thickness / 2
    terms:
      size_effect: {formula: "min(1, sqrt(2 / (1 + thickness / 500 mm)))", symbol: lambda_s, meaning: Size effect}
      tension_ratio:
        formula: 2 * min(vertical_steel / area, vertical_ratio) / bar_curtains
        symbol: rho_w
        meaning: Steel in tension over the effective area
    why: The depth is taken as half the thickness, and neither compression nor end bars earn anything.
    examples:
      - {given: {facade_place: exterior, phi_shear: 0.75, us: false, thickness: 200 mm, vertical_steel: 12000 mm2, vertical_ratio: 0.008, bar_curtains: 2, area: 1 m2, root_fc: 5 MPa, length: 5 m}, expect: 247.5 kN}

  - id: wind.face
    title: Wind on the wall's face
    source: Statics
    for: section
    when: facade_place == exterior
    check:
      - {label: bending between the floors, when: wind_factor != 0, require: "face_moment <= min(face_positive_strength, face_negative_strength)"}
      - {label: shear at the floors, require: "face_load * unsupported_height * max(length_factor, 1) / 2 <= face_shear_strength"}
    remedies: [thicken, add-steel]
    why: A tall thin wall can bend more between its floors than in its plane.
    examples:
      - given: &face {facade_place: exterior, wind_factor: [1], face_moment: [30 kNm], face_positive_strength: [50 kNm], face_negative_strength: [40 kNm], face_load: 8 kN/m, unsupported_height: 4 m, face_shear_strength: 200 kN}
        expect: pass
        ratio: 0.75
      - {given: {<<: *face, face_moment: [46 kNm]}, expect: fail, ratio: 1.15}

  - id: wind.face-carried
    title: Whether a wall would carry the wind on its face
    source: Statics
    for: section
    when: facade_place != interior
    overrides: wind.face-uncracked
    derive: face_wind_is_carried = facade_place == exterior or shear_holds and section_holds and (not web_spans_alone or web_holds)
    terms:
      shear_holds: face_load * unsupported_height * max(length_factor, 1) / 2 <= face_shear_strength
      section_holds: >
        all(face_moment <= min(face_positive_strength, face_negative_strength) over combination where wind_factor != 0)
      web_holds: all(face_moment <= min(web_positive_strength, web_negative_strength) over combination where wind_factor != 0)
    why: A wall that is known to be on the facade has its own check. Any other is tried as if it were.
    examples:
      - {given: {<<: *face, facade_place: unknown, web_spans_alone: false}, expect: true}
      - {given: {<<: *face, facade_place: unknown, web_spans_alone: true, web_positive_strength: [20 kNm], web_negative_strength: [20 kNm]}, expect: false}
      - {given: {<<: *face, facade_place: unknown, face_moment: [46 kNm]}, expect: false}
