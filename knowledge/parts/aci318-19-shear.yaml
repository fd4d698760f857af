# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-19-shear
title: Design shear and shear strength of walls, by ACI 318-19
includes: [aci318-19-bending]

parameters:
  aci318-19.phi_brittle_shear: {value: 0.60, range: [0.3, 1], source: ACI 318-19 21.2.4.1, meaning: Factor for a special wall that fails in shear first}
  aci318-19.exempt_displacement_method:
    value: true
    source: ACI 318-19 18.10.4.6
    meaning: Walls designed by the displacement method keep 0.75; the handbook's example does not take this
  aci318-19.overstrength: {value: 2.5, source: ASCE 7 Table 12.2-1, meaning: System overstrength factor of concrete walls}

tables:
  aci318-19.friction:
    meaning: Coefficient of friction by the joint's surface
    source: ACI 318-19 22.9.4.2
    rows: {monolithic: 1.4, roughened: 1.0, smooth: 0.6}

quantities:
  storeys_above:
    for: section
    symbol: ns
    meaning: Storeys above the critical section
    input: walls.storeys_above
    whole: true
    range: [1, 300]
  design_displacement:
    for: section
    symbol: du
    meaning: Design displacement of the wall's top
    dimension: length
    input: walls.design_displacement
    range: [0 m, 20 m]
  joint:
    for: section
    meaning: Surface of the construction joint
    choices: [monolithic, roughened, smooth]
    input: walls.joint
  is_pier: {for: section, dimension: flag, meaning: It is a wall pier}
  by_displacement: {for: section, dimension: flag, meaning: Boundary elements are found by the displacement method}
  probable_moment: {for: section, per: combination, symbol: Mpr, dimension: moment, meaning: Probable strength in the sense of the moment}
  flexural_overstrength: {for: section, symbol: Omega_v, meaning: Amplification of shear by overstrength}
  counted_storeys: {for: section, symbol: ns_eff, meaning: Storeys that count for higher modes}
  dynamic_amplification: {for: section, symbol: omega_v, meaning: Amplification of shear by higher modes}
  design_shears: {for: section, per: combination, symbol: Ve, dimension: force, meaning: Design shear of each combination}
  lowest_phi: {for: section, symbol: phi_low, meaning: Lowest factor that a seismic shear can get}
  shear_phis: {for: section, per: combination, symbol: phi, meaning: Factor for the shear of each combination}
  greatest_shear: {for: section, symbol: Vn_max, dimension: force, meaning: Cap on the nominal shear strength}
  friction: {for: section, symbol: mu, meaning: Coefficient of friction}
  friction_cap: {for: section, symbol: Vn_cap, dimension: force, meaning: Cap on shear friction}
  weak_depth: {for: section, symbol: d_weak, dimension: length, meaning: Effective depth out of plane}
  weak_shear_strength: {for: section, per: combination, symbol: Vc_weak, dimension: force, meaning: Shear strength out of plane}

rules:
  - id: aci318-19.is-pier
    title: Whether it is a wall pier
    source: ACI 318-19 18.10.8
    for: section
    derive: is_pier = special and length / thickness <= 6 and unsupported_height / length >= 2
    why: A short, tall segment between openings behaves more like a column.
    examples:
      - {given: {special: true, length: 1.2 m, thickness: 0.3 m, unsupported_height: 2.4 m}, expect: true}
      - {given: {special: true, length: 4 m, thickness: 0.3 m}, expect: false}

  - id: aci318-19.boundary-method
    title: The method for boundary elements
    source: ACI 318-19 18.10.6.2
    for: section
    derive: by_displacement = special and given(design_displacement) and aspect >= 2 and not is_pier
    why: >
      Giving a design displacement says that the wall is continuous, with one critical section.
      Any other wall takes the stress method.
    examples:
      - {given: {special: true, design_displacement: 12 in, aspect: 3, is_pier: false}, expect: true}
      - {given: {special: true, aspect: 3, is_pier: false}, expect: false}

  - id: aci318-19.probable-moment
    title: Probable moment
    source: ACI 318-19 18.10.3.1
    for: section
    when: special
    derive: probable_moment = if(demand_moment >= 0, max(probable_positive, 0), max(probable_negative, 0))
    why: The wall yields in the sense of its moment.
    examples:
      - {given: {special: true, demand_moment: [-1 kNm], probable_positive: [5 kNm], probable_negative: [7 kNm]}, expect: [7 kNm]}

  - id: aci318-19.flexural-overstrength
    title: Amplification by overstrength
    source: ACI 318-19 18.10.3.1.2
    for: section
    when: special
    derive: >
      flexural_overstrength = if(aspect <= 1.5, 1,
      max(1.5, max(probable_moment / max(abs(demand_moment), 1 kNm) over combination where seismic)))
    why: The shear that a wall attracts is set by the moment that it can really reach.
    examples:
      - {given: {special: true, aspect: 3, probable_moment: [200 kNm, 900 kNm], demand_moment: [-100 kNm, 10 kNm], seismic: [true, false]}, expect: 2}
      - {given: {special: true, aspect: 1.5}, expect: 1}

  - id: aci318-19.counted-storeys
    title: Storeys that count for higher modes
    source: ACI 318-19 18.10.3.1.3
    for: section
    when: [special, aspect >= 2]
    derive: counted_storeys = max(storeys_above, wall_height * if(us, 0.007 / 1 in, 0.00028 / 1 mm))
    why: Very high storeys count as more than one.
    examples:
      - {given: {special: true, aspect: 3, us: false, storeys_above: 2, wall_height: 15 m}, expect: 4.2}

  - id: aci318-19.dynamic-amplification
    title: Amplification by higher modes
    source: ACI 318-19 18.10.3.1.3
    for: section
    when: [special, not is_pier]
    derive: >
      dynamic_amplification = if(aspect < 2, 1,
      if(counted_storeys <= 6, 0.9 + counted_storeys / 10, min(1.8, 1.3 + counted_storeys / 30)))
    why: Higher modes lower the resultant, so the same base moment takes more shear.
    examples:
      - {given: {special: true, is_pier: false, aspect: 3.3, counted_storeys: 8}, expect: 1.567}
      - {given: {special: true, is_pier: false, aspect: 3, counted_storeys: 4.2}, expect: 1.32}

  - id: aci318-19.design-shears
    title: Design shear of an ordinary wall
    source: ACI 318-19 11.5.1.1
    for: section
    when: not special
    derive: design_shears = abs(demand_shear)
    why: The sign of a shear makes no difference.
    examples:
      - {given: {special: false, demand_shear: [-1800 kN]}, expect: [1800 kN]}

  - id: aci318-19.amplified-shears
    title: Design shear of a special wall
    source: ACI 318-19 18.10.3.1
    for: section
    when: [special, not is_pier]
    derive: design_shears = abs(demand_shear) * if(seismic, min(flexural_overstrength * dynamic_amplification, 3), 1)
    why: The wall must yield in bending before it fails in shear.
    examples:
      - given: {special: true, is_pier: false, demand_shear: [470 kip, 200 kip], seismic: [true, false], flexural_overstrength: 1.5, dynamic_amplification: 1.57}
        expect: [1107 kip, 200 kip]
        note: ACI MNL-17(21), shear wall example 2

  - id: aci318-19.pier-shears
    title: Design shear of a wall pier
    source: ACI 318-19 18.10.8.1
    for: section
    when: [special, is_pier]
    derive: >
      design_shears = max(abs(demand_shear), if(seismic, min(aci318-19.overstrength * abs(demand_shear),
      (max(probable_positive, 0) + max(probable_negative, 0)) / unsupported_height), 0))
    why: A pier can yield at its top and bottom at once.
    examples:
      - given: {special: true, is_pier: true, demand_shear: [300 kN, 100 kN], seismic: [true, true], probable_positive: [600 kNm, 600 kNm], probable_negative: [600 kNm, 600 kNm], unsupported_height: 3 m}
        expect: [400 kN, 250 kN]

  - id: aci318-19.design-shear
    title: Greatest design shear
    source: ACI 318-19 11.5.1.1 and 18.10.3.1
    for: section
    derive: design_shear = max(design_shears over combination)
    why: It is for reference; each combination is checked against its own strength.
    examples:
      - {given: {design_shears: [1 kN, 3 kN]}, expect: 3 kN}

  - id: aci318-19.lowest-phi
    title: Lowest factor for seismic shear
    source: ACI 318-19 21.2.4.1 and 18.10.4.6
    for: section
    derive: >
      lowest_phi = if(special and strength == design and not (by_displacement and aci318-19.exempt_displacement_method),
      min(aci318-19.phi_brittle_shear, phi_shear), phi_shear)
    why: A special wall that would fail in shear before it yields needs a wider margin.
    examples:
      - {given: {special: true, by_displacement: false, phi_shear: 0.75}, expect: 0.6}
      - {given: {special: true, by_displacement: true, phi_shear: 0.75}, expect: 0.75}

  - id: aci318-19.derived-horizontal-ratio
    title: Horizontal steel, derived
    source: ACI 318-19 11.5.4.3
    for: section
    when: [not has_horizontal_bars, not has_vertical_bars]
    derive: >
      horizontal_ratio = max(min_horizontal_ratio,
      max(min(design_shears / if(seismic, lowest_phi, phi_shear), greatest_shear) - concrete_shear over combination)
      / (shear_yield * web_area))
    notice: Horizontal steel is derived. The verdict holds only if it is provided.
    why: The steel takes the shear that the concrete cannot, up to the cap, and is at least the minimum.
    examples:
      - given: {has_horizontal_bars: false, has_vertical_bars: false, min_horizontal_ratio: 0.0025, design_shears: [1200 kN], seismic: [true], lowest_phi: 0.6, phi_shear: 0.75, greatest_shear: 9000 kN, concrete_shear: [1000 kN], shear_yield: 400 MPa, web_area: 0.5 m2}
        expect: 0.005

  - id: aci318-19.greatest-shear
    title: Cap on shear strength
    source: ACI 318-19 11.5.4.2 and 18.10.4.4
    for: section
    derive: greatest_shear = if(us, 8, 0.66) * root_fc * web_area
    why: Past it the web crushes. The higher cap for one segment among several is not taken.
    examples:
      - {given: {us: true, root_fc: 70.71 psi, web_area: 4032 in2}, expect: 2281 kip}

  - id: aci318-19.nominal-shears
    title: Nominal shear strength
    source: ACI 318-19 11.5.4.3 and 18.10.4.1
    for: section
    derive: nominal_shears = min(concrete_shear + horizontal_ratio * shear_yield * web_area, greatest_shear)
    why: Concrete and horizontal steel resist diagonal tension together.
    examples:
      - given: {concrete_shear: [570 kip], horizontal_ratio: 0.0061, shear_yield: 60 ksi, web_area: 4032 in2, greatest_shear: 2281 kip}
        expect: [2045 kip]
        note: ACI MNL-17(21), shear wall example 2

  - id: aci318-19.nominal-shear
    title: Least nominal shear strength
    source: ACI 318-19 11.5.4.3
    for: section
    derive: nominal_shear = min(nominal_shears over combination)
    why: It differs between combinations only under net tension.
    examples:
      - {given: {nominal_shears: [2 kN, 3 kN]}, expect: 2 kN}

  - id: aci318-19.shear-phis
    title: Factor for shear
    source: ACI 318-19 21.2.4.1
    for: section
    derive: >
      shear_phis = if(seismic and nominal_shears * abs(demand_moment)
      < max(max(nominal_positive, nominal_negative) over combination where seismic) * abs(demand_shear),
      lowest_phi, phi_shear)
    why: The lower factor applies when the shear at the greatest nominal moment is more than the shear strength.
    examples:
      - given: {seismic: [true, true], nominal_shears: [100 kN, 100 kN], demand_moment: [500 kNm, 500 kNm], demand_shear: [40 kN, 60 kN], nominal_positive: [1000 kNm, 900 kNm], nominal_negative: [900 kNm, 900 kNm], lowest_phi: 0.6, phi_shear: 0.75}
        expect: [0.75, 0.6]

  - id: aci318-19.default-joint
    title: A roughened joint
    source: ACI 318-19 18.10.10
    for: section
    when: has_shear
    derive: joint = "roughened"
    notice: Construction joints are taken as roughened to 1/4 in (6 mm).
    why: Special walls must have such joints, and most others do.
    examples:
      - {given: {has_shear: true}, expect: roughened}

  - id: aci318-19.friction
    title: Coefficient of friction
    source: ACI 318-19 22.9.4.2
    for: section
    when: has_shear
    derive: friction = aci318-19.friction(joint) * lightweight_factor
    why: A rougher joint opens as it slides, and so stretches its bars.
    examples:
      - {given: {has_shear: true, joint: smooth}, expect: 0.6}

  - id: aci318-19.friction-cap
    title: Cap on shear friction
    source: ACI 318-19 22.9.4.4
    for: section
    when: has_shear
    derive: >
      friction_cap = web_area * min(0.2 * fck, if(joint != smooth and lightweight_factor == 1,
      min(if(us, 480 psi, 3.3 MPa) + 0.08 * fck, if(us, 1600 psi, 11 MPa)), if(us, 800 psi, 5.5 MPa)))
    why: Past it the concrete at the joint crushes.
    examples:
      - {given: {has_shear: true, web_area: 1000 in2, fck: 5000 psi, joint: roughened, us: true}, expect: 880 kip}
      - {given: {has_shear: true, web_area: 1000 in2, fck: 5000 psi, joint: smooth, us: true}, expect: 800 kip}

  - id: aci318-19.dowels
    title: Dowels across the construction joint
    source: ACI 318-19 22.9.4.2
    for: section
    derive: >
      dowel_steel = if(has_vertical_bars or not has_shear, 0, max(0,
      max(if(design_shears > 0, design_shears / (phi_shear * friction) - demand_axial, 0) over combination)
      / min(fyk, grade_60) - vertical_steel))
    why: Where the steel is derived, short bars make up what the joint lacks.
    examples:
      - given: {has_vertical_bars: false, has_shear: true, design_shears: [1500 kN], phi_shear: 0.75, friction: 1, demand_axial: [400 kN], fyk: 400 MPa, grade_60: 420 MPa, vertical_steel: 3000 mm2}
        expect: 1000 mm2

  - id: aci318-19.weak-depth
    title: Effective depth out of plane
    source: Geometry
    for: section
    when: given(demand_weak_shear)
    derive: weak_depth = if(bar_curtains >= 2, max(thickness - edge_distance, thickness / 2), thickness / 2)
    why: It runs to the curtain in tension.
    examples:
      - {given: {demand_weak_shear: [1 kN], bar_curtains: 2, thickness: 250 mm, edge_distance: 50 mm}, expect: 200 mm}

  - id: aci318-19.weak-shear-strength
    title: Shear strength out of plane
    source: ACI 318-19 22.5.5.1
    for: section
    when: given(demand_weak_shear)
    derive: >
      weak_shear_strength = length * weak_depth * clamp(
      if(us, 8, 0.66) * min(1, sqrt(2 / (1 + weak_depth / if(us, 10 in, 250 mm))))
      * (vertical_ratio * thickness / (bar_curtains * weak_depth))^(1/3)
      * lightweight_factor * min(root_fc, if(us, 100 psi, 8.3 MPa)) + min(demand_axial / (6 * area), 0.05 * fck),
      0, if(us, 5, 0.42) * lightweight_factor * min(root_fc, if(us, 100 psi, 8.3 MPa)))
    why: A wall has no stirrups, so its strength falls with its depth and with little tension steel.
    examples:
      - given: {demand_weak_shear: [1 kN], us: true, length: 100 in, weak_depth: 10 in, thickness: 12.5 in, vertical_ratio: 0.0128, bar_curtains: 2, root_fc: 70 psi, fck: 4900 psi, area: 1250 in2, demand_axial: [0 kip, 750 kip, -9000 kip]}
        expect: [112 kip, 212 kip, 0 kip]
