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
  aci318-19.friction_takes_own_compression:
    value: false
    source: ACI 318-19 22.9.4.5
    meaning: Count each combination's own compression across a joint, and not only the least of them all
  aci318-19.brittle_sliding:
    value: true
    source: ACI 318-19 21.2.4.1
    meaning: A special wall that would slide before it yields takes the lower factor for sliding too
  aci318-19.overstrength_of_each_combination:
    value: true
    source: ACI 318-19 18.10.3.1.2
    meaning: Take the greatest Mpr/Mu among the base's rows, and not the greatest Mpr over the greatest Mu
  aci318-19.overstrength_least_share:
    value: 0.5
    range: [0, 1]
    source: ACI 318-19 18.10.3.1.2
    meaning: Share of the greatest seismic moment or shear that a row needs to set the overstrength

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
  stated_clear_height:
    for: section
    meaning: Height of the opening beside a pier
    dimension: length
    show: [m, ft]
    input: walls.clear_height
    range: [0.1 m, 50 m]
  pier_clear_height: {for: section, symbol: lu, dimension: length, show: [m, ft], meaning: Height over which the wall can bend both ways}
  assumes_clear_height: {for: section, dimension: flag, meaning: A pier is taken to be clear from floor to floor}
  section_overstrength: {for: section, symbol: Mpr/Mu, meaning: Probable over factored moment}
  base_overstrength: {for: wall, symbol: Mpr/Mu, meaning: Probable over factored moment at the base}
  stacked_storeys: {for: wall, meaning: Storeys that the case shows from the base up}
  yielding_shears: {for: section, per: combination, symbol: V_Mn, dimension: force, meaning: Shear that comes with the nominal moment}
  clamping_loads: {for: section, per: combination, symbol: N_perm, dimension: force, meaning: Axial load that counts across the joint}
  sliding_strengths: {for: section, per: combination, symbol: Vn_f, dimension: force, meaning: Nominal strength against sliding}
  joint_steel: {for: section, symbol: Avf, dimension: area, meaning: Steel that the joint needs}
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

rules:
  - id: aci318-19.clear-height
    title: Clear height of a segment
    source: ACI 318-19 18.10.8.1
    for: section
    when: special
    derive: pier_clear_height
    cases:
      - when: given(stated_clear_height)
        then: min(stated_clear_height, unsupported_height)
        label: the case gives the opening's height
      - {otherwise: unsupported_height, label: the pier is taken to be a storey high}
    why: A pier yields at the head and the sill of the opening beside it.
    examples:
      - {given: {special: true, length: 1.2 m, thickness: 0.3 m, unsupported_height: 3.6 m, stated_clear_height: 2.4 m}, expect: 2.4 m}

  - id: aci318-19.is-pier
    title: Whether it is a wall pier
    source: ACI 318-19 18.10.8.1
    for: section
    derive: is_pier = special and length / thickness <= 6 and pier_clear_height / length >= 2
    why: A short, tall segment between openings behaves more like a column.
    examples:
      - {given: {special: true, length: 1.2 m, thickness: 0.3 m, pier_clear_height: 2.4 m}, expect: true}
      - {given: {special: true, length: 4 m, thickness: 0.3 m}, expect: false}

  - id: aci318-19.assumed-clear-height
    title: A pier that gives no clear height
    source: ACI 318-19 18.10.8.1
    for: section
    when: [is_pier, given(demand_axial), not given(stated_clear_height)]
    derive: assumes_clear_height = true
    notice: >
      The pier at {where} is taken to be clear over its storey_height, less the case's deepest beam. Beside
      a lower opening it attracts more shear: give the opening's height as clear_height.
    why: Given forces do not show the openings.
    examples:
      - {given: {is_pier: true, demand_axial: [1 kN]}, expect: true}

  - id: aci318-19.boundary-method
    title: The method for boundary elements
    source: ACI 318-19 18.10.6.2
    for: section
    derive: by_displacement = special and given(design_displacement) and has_one_hinge and aspect >= 2 and not is_pier
    why: >
      Giving a design displacement says that the wall is continuous, with one critical section.
      Any other wall, and one that steps, takes the stress method.
    examples:
      - {given: {special: true, design_displacement: 12 in, has_one_hinge: true, aspect: 3, is_pier: false}, expect: true}
      - {given: {special: true, aspect: 3, is_pier: false}, expect: false}

  - id: aci318-19.probable-moment
    title: Probable moment
    source: ACI 318-19 18.10.3.1
    for: section
    when: special
    derive: probable_moment
    cases:
      - {when: demand_moment >= 0, then: "max(probable_positive, 0)", label: the moment is positive}
      - {otherwise: "max(probable_negative, 0)", label: the moment is negative}
    why: The wall yields in the sense of its moment.
    examples:
      - {given: {special: true, demand_moment: [-1 kNm], probable_positive: [5 kNm], probable_negative: [7 kNm]}, expect: [7 kNm]}

  - id: aci318-19.section-overstrength
    title: Overstrength of the critical section
    source: ACI 318-19 18.10.3.1.2
    for: section
    when: [special, is_critical_section]
    derive: section_overstrength
    cases:
      - when: aci318-19.overstrength_of_each_combination
        then: max(own_ratio over combination where loads_the_wall)
        label: each combination is taken by itself
      - when: greatest_moment > 0
        then: max(max(probable_positive, probable_negative) over combination where seismic) / greatest_moment
        label: the greatest strength is set against the greatest moment
      - {otherwise: 3, label: "no earthquake bends the wall, and no more than 3 can count"}
    terms:
      own_ratio:
        symbol: Mpr/Mu
        meaning: Overstrength under each combination
        cases:
          - {when: demand_moment != 0, then: probable_moment / abs(demand_moment), label: the combination bends the wall}
          - {otherwise: 3, label: "it does not, and no more than 3 can count"}
      greatest_moment:
        formula: max(abs(demand_moment) over combination where seismic)
        symbol: Mu_max
        meaning: Greatest earthquake moment
      loads_the_wall: >
        seismic and (abs(demand_moment) >= aci318-19.overstrength_least_share * greatest_moment or abs(demand_shear) >
        aci318-19.overstrength_least_share * max(abs(demand_shear) over combination where seismic))
    why: The combination with the greatest ratio counts. One from the cross direction hardly loads the wall, and is passed over.
    examples:
      - given: &yields {special: true, is_critical_section: true, probable_moment: [200 kNm, 200 kNm, 200 kNm], probable_positive: [200 kNm, 200 kNm, 200 kNm], probable_negative: [200 kNm, 200 kNm, 200 kNm], demand_moment: [100 kNm, 80 kNm, 30 kNm], demand_shear: [10 kN, 8 kN, 3 kN], seismic: [true, true, true]}
        expect: 2.5
      - {given: {<<: *yields, aci318-19.overstrength_of_each_combination: false}, expect: 2}

  - id: aci318-19.base-overstrength
    title: Overstrength at the base
    source: ACI 318-19 18.10.3.1.2
    for: wall
    when: any(special over section)
    derive: base_overstrength
    cases:
      - {when: lowest_special_level > 0, then: "given_or(stated_overstrength, 3)", label: the case lacks the critical section}
      - otherwise: max(section_overstrength over section where special and is_critical_section)
        label: the critical section is in the case
    why: The critical section sets it for the whole height. If that is not in the case, 3 is the most that can count.
    examples:
      - given: {lowest_special_level: 0 m, section: [{special: true, is_critical_section: true, section_overstrength: 2}, {special: true, is_critical_section: false}]}
        expect: 2
      - {given: {lowest_special_level: 6 m, section: [{special: true}]}, expect: 3}

  - id: aci318-19.flexural-overstrength
    title: Amplification by overstrength
    source: ACI 318-19 18.10.3.1.2
    for: section
    when: special
    derive: flexural_overstrength
    cases:
      - {when: shear_aspect <= 1.5, then: 1, label: the wall is squat}
      - {otherwise: "max(1.5, base_overstrength)", label: the wall can yield in bending}
    why: The shear that a wall attracts is set by the moment that its base can really reach.
    examples:
      - {given: {special: true, shear_aspect: 3, base_overstrength: 2}, expect: 2}
      - {given: {special: true, shear_aspect: 1.5}, expect: 1}

  - id: aci318-19.stacked-storeys
    title: Storeys that an import shows
    source: Geometry
    for: wall
    when: any(special over section)
    derive: stacked_storeys = 1 + sum(1 over section where special and given(section_level) and section_level > 0)
    why: A wall has no fewer storeys than the case lists for it.
    examples:
      - {given: {section: [{special: true, section_level: 0 m}, {special: true, section_level: 3 m}]}, expect: 2}

  - id: aci318-19.counted-storeys
    title: Storeys that count for higher modes
    source: ACI 318-19 18.10.3.1.3
    for: section
    when: [special, shear_aspect >= 2]
    derive: counted_storeys = max(storeys_above, stacked_storeys, wall_height * if(us, 0.007 / 1 in, 0.00028 / 1 mm))
    why: Very high storeys count as more than one.
    examples:
      - {given: {special: true, shear_aspect: 3, us: false, storeys_above: 2, stacked_storeys: 1, wall_height: 15 m}, expect: 4.2}

  - id: aci318-19.dynamic-amplification
    title: Amplification by higher modes
    source: ACI 318-19 18.10.3.1.3
    for: section
    when: [special, not is_pier]
    derive: dynamic_amplification
    cases:
      - {when: shear_aspect < 2, then: 1, label: the wall is not slender}
      - {when: counted_storeys <= 6, then: 0.9 + counted_storeys / 10, label: it has up to six storeys}
      - {otherwise: "min(1.8, 1.3 + counted_storeys / 30)", label: it has over six storeys}
    why: Higher modes lower the resultant, so the same base moment takes more shear.
    examples:
      - {given: {special: true, is_pier: false, shear_aspect: 3.3, counted_storeys: 8}, expect: 1.567}
      - {given: {special: true, is_pier: false, shear_aspect: 3, counted_storeys: 4.2}, expect: 1.32}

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
    source: ACI 318-19 18.10.8.1 and 18.7.6.1
    for: section
    when: [special, is_pier]
    derive: >
      design_shears = max(abs(demand_shear), if(seismic, min(aci318-19.overstrength * abs(demand_shear),
      max(max(probable_positive, 0) + max(probable_negative, 0) over combination where seismic) / pier_clear_height), 0))
    why: A pier can yield at its top and bottom at once, under whichever axial load makes it strongest.
    examples:
      - given: {special: true, is_pier: true, demand_shear: [300 kN, 100 kN], seismic: [true, true], probable_positive: [600 kNm, 600 kNm], probable_negative: [600 kNm, 600 kNm], pier_clear_height: 3 m}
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
    derive: lowest_phi
    cases:
      - when: special and strength == design and not (by_displacement and aci318-19.exempt_displacement_method)
        then: min(aci318-19.phi_brittle_shear, phi_shear)
        label: the wall is special, and could fail in shear first
        source: ACI 318-19 21.2.4.1
      - {otherwise: phi_shear, label: the lower factor does not apply}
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

  - id: aci318-19.yielding-shears
    title: Shear at the nominal moment
    source: ACI 318-19 21.2.4.1
    for: section
    when: special
    derive: yielding_shears = max(ratio(greatest_strength * abs(demand_shear), abs(demand_moment)), as_pier)
    terms:
      greatest_strength:
        formula: max(max(nominal_positive, nominal_negative, 0) over combination where seismic)
        symbol: Mn_max
        meaning: Greatest nominal moment
      as_pier:
        symbol: V_pier
        meaning: Shear with both ends yielding
        cases:
          - when: is_pier
            then: max(nominal_positive + nominal_negative over combination where seismic) / pier_clear_height
            label: the wall is a pier
          - {otherwise: 0, label: the wall is no pier}
    why: The greatest nominal moment counts. A pier can reach it at both ends.
    examples:
      - given: &reached {special: true, is_pier: false, seismic: [true, true], demand_moment: [500 kNm, 500 kNm], demand_shear: [40 kN, 60 kN], nominal_positive: [1000 kNm, 900 kNm], nominal_negative: [900 kNm, 900 kNm]}
        expect: [80 kN, 120 kN]
      - {given: {<<: *reached, is_pier: true, pier_clear_height: 2 m}, expect: [950 kN, 950 kN]}

  - id: aci318-19.shear-phis
    title: Factor for shear
    source: ACI 318-19 21.2.4.1
    for: section
    derive: shear_phis
    cases:
      - {when: seismic and nominal_shears < shear_at_yield, then: lowest_phi, label: the wall would fail in shear before it yields}
      - {otherwise: phi_shear, label: it would not}
    terms:
      shear_at_yield:
        formula: if(special, yielding_shears, 0 * nominal_shears)
        symbol: V_yield
        meaning: Shear at which a special wall yields
    why: The lower factor applies when the shear at the greatest nominal moment is more than the shear strength.
    examples:
      - given: {special: true, seismic: [true, true], nominal_shears: [100 kN, 100 kN], yielding_shears: [80 kN, 120 kN], lowest_phi: 0.6, phi_shear: 0.75}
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
    derive: friction = aci318-19.friction(joint) * if(lightweight_factor < 1, min(lightweight_factor, 0.85), 1)
    why: A rougher joint opens as it slides, and so stretches its bars. No lightweight concrete counts for more than 0.85.
    examples:
      - {given: {has_shear: true, joint: smooth}, expect: 0.6}

  - id: aci318-19.friction-cap
    title: Cap on shear friction
    source: ACI 318-19 22.9.4.4
    for: section
    when: has_shear
    derive: friction_cap = web_area * min(0.2 * fck, stress_cap)
    terms:
      stress_cap:
        symbol: v_max
        meaning: Greatest stress for this joint
        cases:
          - when: joint != smooth and lightweight_factor == 1
            then: min(if(us, 480 psi, 3.3 MPa) + 0.08 * fck, if(us, 1600 psi, 11 MPa))
            label: normal-weight concrete meets a rough face
          - {otherwise: "if(us, 800 psi, 5.5 MPa)", label: the face is smooth or the concrete is light}
    why: Past it the concrete at the joint crushes.
    examples:
      - {given: {has_shear: true, web_area: 1000 in2, fck: 5000 psi, joint: roughened, us: true}, expect: 880 kip}
      - {given: {has_shear: true, web_area: 1000 in2, fck: 5000 psi, joint: smooth, us: true}, expect: 800 kip}

  - id: aci318-19.clamping-loads
    title: Axial load across the joint
    source: ACI 318-19 22.9.4.5 and 22.9.4.6
    for: section
    when: has_shear
    derive: clamping_loads
    cases:
      - {when: aci318-19.friction_takes_own_compression, then: demand_axial, label: each combination's own compression is taken}
      - {otherwise: "min(demand_axial, max(0, min(demand_axial over combination)))", label: only the least compression is permanent}
    why: Only permanent compression counts, and no more is permanent than the least of any combination. Tension counts in full.
    examples:
      - {given: {has_shear: true, demand_axial: [900 kN, 400 kN]}, expect: [400 kN, 400 kN]}
      - {given: {has_shear: true, demand_axial: [900 kN, -100 kN]}, expect: [0 kN, -100 kN]}

  - id: aci318-19.joint-steel
    title: Steel that the joint needs
    source: ACI 318-19 22.9.4.2
    for: section
    when: [has_shear, not has_vertical_bars or is_detailing]
    derive: joint_steel = max(clamp_needed over combination) / min(fyk, grade_60)
    terms:
      phi:
        formula: if(seismic and aci318-19.brittle_sliding, lowest_phi, phi_shear)
        symbol: phi
        meaning: Lowest factor that the joint could get
      clamp_needed:
        formula: if(design_shears > 0, design_shears / (phi * friction) - clamping_loads, 0)
        symbol: N_needed
        meaning: Clamping force that the steel must give
    why: It takes the lowest factor that the joint could get.
    examples:
      - given: {has_vertical_bars: false, has_shear: true, design_shears: [1500 kN], seismic: [false], lowest_phi: 0.6, phi_shear: 0.75, friction: 1, clamping_loads: [400 kN], fyk: 400 MPa, grade_60: 420 MPa}
        expect: 4000 mm2

  - id: aci318-19.dowels
    title: Dowels across the construction joint
    source: ACI 318-19 22.9.4.2
    for: section
    derive: dowel_steel
    cases:
      - {when: has_vertical_bars or not has_shear, then: 0, label: "the bars are given, or there is no shear"}
      - {otherwise: "max(0, joint_steel - vertical_steel)", label: the steel is derived}
    why: Where the steel is derived, short bars make up what the joint lacks.
    examples:
      - {given: {has_vertical_bars: false, has_shear: true, joint_steel: 4000 mm2, vertical_steel: 3000 mm2}, expect: 1000 mm2}

  - id: aci318-19.sliding-strengths
    title: Nominal strength against sliding
    source: ACI 318-19 22.9.4.2 and 22.9.4.4
    for: section
    when: has_shear
    derive: sliding_strengths = min(friction_cap, friction * ((vertical_steel + dowel_steel) * min(fyk, grade_60) + clamping_loads))
    why: The steel and the permanent compression clamp the joint; net tension uses up steel.
    examples:
      - given: {has_shear: true, friction_cap: 5000 kN, friction: 1, vertical_steel: 3000 mm2, dowel_steel: 0 mm2, fyk: 400 MPa, grade_60: 420 MPa, clamping_loads: [400 kN, -800 kN]}
        expect: [1600 kN, 400 kN]
