# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-19-slenderness
title: Buckling of walls out of their plane, by ACI 318-19
includes: [aci318-19-walls]

parameters:
  aci318-19.sustained_share:
    value: 0.6
    range: [0, 1]
    source: ACI 318-19 6.6.4.4.4
    confirmed: false
    meaning: Share of the axial load that is sustained

quantities:
  out_of_plane_method:
    for: section
    meaning: The method for buckling out of plane
    choices: [either, simplified, magnified]
    input: walls.out_of_plane
    default: either
  simplified_applies: {for: section, dimension: flag, meaning: A solid rectangle with its load in the middle third}
  uses_simplified: {for: section, dimension: flag, meaning: The simplified method is used}
  is_slender: {for: section, dimension: flag, meaning: Moments out of plane must be magnified}
  magnifier: {for: section, per: combination, symbol: delta, meaning: Magnification of the moment out of plane}
  buckling_load: {for: section, symbol: Pc, dimension: force, meaning: Buckling load out of plane}

rules:
  - id: aci318-19.simplified-strength
    title: Axial strength by the simplified method
    source: ACI 318-19 11.5.3.1
    for: section
    derive: simplified_strength = phi_compression * 0.55 * fck * area * (1 - (length_factor * unsupported_height / (32 * thickness))^2)
    why: The formula allows for an eccentricity of a sixth of the thickness, and for slenderness.
    examples:
      - {given: {phi_compression: 0.65, fck: 4000 psi, area: 1000 in2, unsupported_height: 160 in, thickness: 10 in}, expect: 1072.5 kip}

  - id: aci318-19.simplified-applies
    title: Whether the simplified method applies
    source: ACI 318-19 11.5.3.1
    for: section
    derive: simplified_applies = is_rectangle and all(abs(demand_weak_moment) <= max(demand_axial, 0) * thickness / 6 over combination)
    why: It is for solid rectangles whose load lies within the middle third of the thickness.
    examples:
      - {given: {is_rectangle: true, demand_weak_moment: [50 kNm], demand_axial: [1000 kN], thickness: 300 mm}, expect: true}
      - {given: {is_rectangle: true, demand_weak_moment: [-60 kNm], demand_axial: [1000 kN], thickness: 300 mm}, expect: false}

  - id: aci318-19.uses-simplified
    title: The method out of plane
    source: ACI 318-19 11.5.2.1
    for: section
    derive: >
      uses_simplified = out_of_plane_method == simplified or out_of_plane_method == either
      and simplified_applies and axial_load <= simplified_strength and thickness >= unsupported_height / 25
    why: The code accepts either method. Unless the case picks one, moments are magnified where the simplified method falls short.
    examples:
      - {given: {simplified_applies: true, axial_load: 1 kN, simplified_strength: 2 kN, thickness: 0.2 m, unsupported_height: 3 m}, expect: true}
      - {given: {simplified_applies: false}, expect: false}

  - id: aci318-19.is-slender
    title: Whether slenderness counts
    source: ACI 318-19 6.2.5.1
    confirmed: false
    for: section
    derive: is_slender = not uses_simplified and length_factor * unsupported_height / (thickness / sqrt(12)) > 22
    why: The limit is that for single curvature, and the web is taken to get no help from a flange.
    examples:
      - {given: {uses_simplified: false, unsupported_height: 3 m, thickness: 0.3 m}, expect: true}
      - {given: {uses_simplified: false, unsupported_height: 3 m, thickness: 0.5 m}, expect: false}

  - id: aci318-19.buckling-load
    title: Buckling load
    source: ACI 318-19 6.6.4.4
    confirmed: false
    for: section
    when: is_slender
    derive: >
      buckling_load = pi^2 * 0.4 * modulus * area * thickness^2 / 12 / (1 + aci318-19.sustained_share) / (length_factor
      * unsupported_height)^2
    terms:
      modulus:
        symbol: Ec
        meaning: Modulus that counts
        cases:
          - when: given(concrete_modulus) and not (given(modulus_tested) and modulus_tested)
            then: min(concrete_modulus, aci318.modulus_margin * formula_modulus)
            label: the given modulus is untested
          - {otherwise: concrete_modulus, label: the modulus is tested or the code's}
    why: Cracking and creep lower the stiffness. The whole area takes the web's radius of gyration. An untested modulus counts up to the code's.
    examples:
      - {given: {is_slender: true, concrete_modulus: 24 GPa, formula_modulus: 25 GPa, area: 1 m2, thickness: 0.2 m, unsupported_height: 4 m}, expect: 12337 kN}

  - id: aci318-19.magnifier
    title: Moment magnifier
    source: ACI 318-19 6.6.4.5.2
    confirmed: false
    for: section
    derive: magnifier = 1 / (1 - clamp(load_share, 0, 0.99))
    terms:
      load_share:
        symbol: Pu/0.75Pc
        meaning: Load over the reduced buckling load, which counts up to 0.99
        cases:
          - {when: is_slender, then: demand_axial / (0.75 * buckling_load), label: the wall is slender}
          - {otherwise: 0 * demand_axial / 1 N, label: the wall is not slender}
    why: The axial load acts on the deflected wall. The moment is taken as constant over the storey.
    examples:
      - {given: {is_slender: true, demand_axial: [150 kN, -100 kN], buckling_load: 1000 kN}, expect: [1.25, 1]}
      - {given: {is_slender: false, demand_axial: [150 kN]}, expect: [1]}
