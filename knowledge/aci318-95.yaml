# yaml-language-server: $schema=../schemas/pack.json
# The text of this edition was not seen, so its clause numbers are unconfirmed throughout.
pack: aci318-95
title: Wall sections by ACI 318-95, with beams by the rules of ACI 318-19
includes: [aci318-95-clauses, aci318-sections, aci318-95-scope, aci318-95-sliding, aci318-95-combinations, aci318-95-remedies, aci318-19-beam-remedies]

views:
  moment_strength: nominal_positive
  strength_factor: phis

summary: [vertical_steel, horizontal_ratio]

parameters:
  aci318-95.phi_compression: {value: 0.70, range: [0.3, 1], source: ACI 318-95 9.3.2, meaning: Factor for tied members in compression}
  aci318-95.phi_flexure: {value: 0.90, range: [0.3, 1], source: ACI 318-95 9.3.2, meaning: Factor for bending and tension}
  aci318-95.phi_shear: {value: 0.85, range: [0.3, 1], source: ACI 318-95 9.3.2, meaning: Factor for shear}
  aci318-95.max_ratio: {value: 8 %, source: ACI 318-95 10.9.1, confirmed: false, meaning: Greatest vertical steel over the gross area}
  aci318.modulus_margin:
    value: 1.25
    source: ACI 318-95 8.5.1
    confirmed: false
    meaning: Untested modulus over the usual formula's. This edition only permits the formula, and measured values scatter by a fifth and more

quantities:
  phis: {for: section, per: combination, symbol: phi, meaning: Strength reduction factor of each combination}
  wall_phi_compression: {for: building, symbol: phi_c, meaning: Factor for a wall in compression}
  nominal_positive: {for: section, per: combination, symbol: Mn_pos, dimension: moment, meaning: Nominal strength for a positive moment}
  nominal_negative: {for: section, per: combination, symbol: Mn_neg, dimension: moment, meaning: Nominal strength for a negative moment}
  moment_usage: {for: section, per: combination, meaning: Each moment over its design strength}
  cardenas_moment: {for: section, per: combination, symbol: Mn_Cardenas, dimension: moment, meaning: Nominal strength by Cardenas's formula}
  cardenas_depth: {for: section, per: combination, symbol: c/lw, meaning: Depth in compression over the length by Cardenas's formula}
  wall_root_fc: {for: material, symbol: sqrt_fc, dimension: stress, meaning: Square root of the concrete strength that counts for shear}
  out_of_plane_checked: {for: section, dimension: flag, meaning: "A check of bending and shear out of plane, which aci318-19 makes", supplied: true}
  untied_positive: {for: section, per: combination, symbol: Mn_pos0, dimension: moment, meaning: Positive nominal strength with no steel in compression}
  untied_negative: {for: section, per: combination, symbol: Mn_neg0, dimension: moment, meaning: Negative nominal strength with no steel in compression}
  assumes_ties: {for: section, dimension: flag, meaning: The derived steel needs ties}

sizing:
  - {for: section, if_given: demand_axial, report: [required_steel, derived_steel, horizontal_ratio]}

rules:
  - id: aci318-95.range
    title: The steel lies within the range of ACI 318-95
    source: ACI 318-95 9.4
    confirmed: false
    for: material
    severity: input
    when: given(fyk)
    check: fyk <= grade_80
    why: That edition does not cover stronger steel.
    examples:
      - {given: {fyk: 60 ksi, grade_80: 80 ksi}, expect: pass}
      - {given: {fyk: 100 ksi, grade_80: 80 ksi}, expect: fail}

  - id: aci318-95.phi-compression
    title: Factor for compression
    source: ACI 318-95 9.3.2
    for: building
    derive: wall_phi_compression
    cases:
      - {when: strength == nominal, then: 1, label: the case asks for nominal strengths}
      - {otherwise: aci318-95.phi_compression, label: strengths are for design}
    why: It goes with that edition's higher load factors.
    examples:
      - {given: {}, expect: 0.7}

  - id: aci318-95.phi-shear
    title: Factor for shear
    source: ACI 318-95 9.3.2
    for: building
    derive: wall_phi_shear
    cases:
      - {when: strength == nominal, then: 1, label: the case asks for nominal strengths}
      - {otherwise: aci318-95.phi_shear, label: strengths are for design}
    why: It goes with that edition's higher load factors.
    examples:
      - {given: {}, expect: 0.85}

  - id: aci318-95.phis
    title: Factor for axial load with bending
    source: ACI 318-95 9.3.2.2
    confirmed: false
    for: section
    derive: phis = wall_phi_compression + (if(strength == nominal, 1, aci318-95.phi_flexure) - wall_phi_compression) * rise
    terms:
      rise:
        symbol: k
        meaning: How far the factor rises toward that of bending
        cases:
          - when: is_rectangle and not given(layer_area) and fyk <= 420 MPa
            then: clamp(1 - demand_axial / (0.10 * fck * area), 0, 1)
            label: the section is symmetric, with Grade 60 bars or weaker
          - {otherwise: "if(demand_axial > 0, 0, 1)", label: only a section without compression earns it}
    why: >
      It rises as the axial load falls from 0.10 f'c Ag. Where the steel may be unsymmetric or strong,
      the balanced load can be lower than that, so any compression takes the low factor.
    examples:
      - {given: {wall_phi_compression: 0.7, is_rectangle: true, fyk: 60 ksi, fck: 30 MPa, area: 1 m2, demand_axial: [-1 kN, 1500 kN, 4000 kN]}, expect: [0.9, 0.8, 0.7]}

  # Shear

  - id: aci318-95.root-fc
    title: Concrete strength that counts for shear
    source: ACI 318-95 11.1.2
    confirmed: false
    for: material
    derive: wall_root_fc = min(root_fc, if(us, 100 psi, 8.33 MPa))
    why: The shear formulas were not tested on stronger concrete.
    examples:
      - {given: {us: true, root_fc: 70 psi}, expect: 70 psi}
      - {given: {us: true, root_fc: 120 psi}, expect: 100 psi}

  - id: aci318-95.concrete-shear
    title: Shear strength of the concrete
    source: ACI 318-95 11.2, 11.10.5 and 11.10.6
    confirmed: false
    for: section
    derive: concrete_shear = 0.8 * web_area * max(0, min(web_shear, flexure_shear), simple_stress)
    terms:
      root: lightweight_factor * wall_root_fc
      web_shear:
        formula: if(us, 3.3, 0.25) * root + demand_axial / (4 * web_area)
        symbol: v_cw
        meaning: Stress at web-shear cracking
        source: ACI 318-95 11.10.6
      flexure_shear:
        symbol: v_ci
        meaning: Stress at flexure-shear cracking
        source: ACI 318-95 11.10.6
        cases:
          - when: abs(demand_moment) > abs(demand_shear) * length / 2
            then: >
              if(us, 0.6, 0.05) * root + length * abs(demand_shear) * (if(us, 1.25, 0.1) * root + 0.2 * demand_axial
              / web_area) / (abs(demand_moment) - abs(demand_shear) * length / 2)
            label: the shear span is over half the length
          - {otherwise: web_shear, label: the shear span is too short for it to apply}
      simple_stress:
        formula: if(us, 2, 1/6) * root * min(1, 1 + demand_axial / (if(us, 500 psi, 3.33 MPa) * area))
        symbol: v_c
        meaning: The simple value
        source: ACI 318-95 11.10.5
    why: >
      The lesser of web-shear and flexure-shear cracking, with d = 0.8 lw. The code also permits the
      simple value, so the greater of the two ways is taken.
    examples:
      - given: {us: true, web_area: 1000 in2, area: 1000 in2, length: 100 in, wall_root_fc: 70 psi, fck: 4900 psi, demand_axial: [200 kip, 200 kip, 0 kip, -250 kip], demand_shear: [100 kip, 100 kip, 10 kip, 10 kip], demand_moment: [0 kip-in, 15000 kip-in, 15000 kip-in, 15000 kip-in]}
        expect: [224.8 kip, 135.6 kip, 112 kip, 56 kip]

  - id: aci318-95.high-shear
    title: Whether the shear is high
    source: ACI 318-95 11.10.8
    confirmed: false
    for: section
    derive: high_shear = any(abs(demand_shear) > wall_phi_shear * concrete_shear / 2 over combination)
    why: Above half the concrete's strength the web needs more steel.
    examples:
      - {given: {demand_shear: [-50 kip], wall_phi_shear: 0.85, concrete_shear: [100 kip]}, expect: true}

  - id: aci318-95.strength-ratio
    title: Horizontal steel that the shear needs
    source: ACI 318-95 11.10.9.1
    confirmed: false
    for: section
    derive: strength_ratio = max(0, max(abs(demand_shear) / wall_phi_shear - concrete_shear over combination) / (min(fyt, grade_60) * 0.8 * web_area))
    why: The steel takes what the concrete cannot.
    examples:
      - {given: {demand_shear: [170 kip], wall_phi_shear: 0.85, concrete_shear: [56 kip], fyt: 60 ksi, grade_60: 60 ksi, web_area: 1000 in2}, expect: 0.003}

  - id: aci318-95.min-horizontal-ratio
    title: Least horizontal steel
    source: ACI 318-95 11.10.9.2 and 14.3.3
    confirmed: false
    for: section
    derive: min_horizontal_ratio
    cases:
      - when: not high_shear and fyt >= 60 ksi and (not given(horizontal_bar) or horizontal_bar <= 16 mm)
        then: 0.0020
        label: the shear is low, and the bars are small and of Grade 60 or more
        source: ACI 318-95 14.3.3
      - {otherwise: 0.0025, label: "the shear is high, or the bars are large or weak"}
    why: Small bars of strong steel control shrinkage cracks with less area.
    examples:
      - {given: {high_shear: false, fyt: 60 ksi}, expect: 0.002}
      - {given: {high_shear: true}, expect: 0.0025}

  - id: aci318-95.derived-horizontal-ratio
    title: Horizontal steel, derived
    source: ACI 318-95 11.10.9
    confirmed: false
    for: section
    when: [not has_horizontal_bars, not has_vertical_bars]
    derive: horizontal_ratio = max(strength_ratio, min_horizontal_ratio)
    notice: Horizontal steel is derived. The verdict holds only if it is provided.
    why: It is what the shear needs, and at least the minimum.
    examples:
      - {given: {has_horizontal_bars: false, has_vertical_bars: false, strength_ratio: 0, min_horizontal_ratio: 0.002}, expect: 0.002}

  - id: aci318-95.min-vertical-ratio
    title: Least vertical steel
    source: ACI 318-95 11.10.9.4 and 14.3.2
    confirmed: false
    for: section
    derive: min_vertical_ratio
    cases:
      - when: high_shear
        then: max(0.0025, min(strength_ratio, 0.0025 + 0.5 * max(2.5 - proportion, 0) * (horizontal_ratio - 0.0025)))
        label: the shear is high
        source: ACI 318-95 11.10.9.4
      - when: fyk >= 60 ksi and not given(layer_area) and (not given(vertical_bar) or vertical_bar <= 16 mm)
        then: 0.0012
        label: the bars are small and of Grade 60 or more
        source: ACI 318-95 14.3.2
      - {otherwise: 0.0015, label: "the bars are large, weak or of unknown size", source: ACI 318-95 14.3.2}
    terms:
      proportion:
        symbol: hw/lw
        meaning: Height over length
        cases:
          - {when: given(demand_axial) and not given(wall_height), then: 0, label: the height is unknown}
          - {otherwise: wall_height / length, label: the height is known}
    why: In a squat wall the vertical bars also hold diagonal cracks.
    examples:
      - {given: {high_shear: true, strength_ratio: 0.006, wall_height: 6 m, length: 4 m, horizontal_ratio: 0.0065}, expect: 0.0045}
      - {given: {high_shear: false, fyk: 60 ksi}, expect: 0.0012}

  - id: aci318-95.nominal-shears
    title: Nominal shear strength
    source: ACI 318-95 11.10.3
    confirmed: false
    for: section
    derive: nominal_shears = min(concrete_shear + horizontal_ratio * min(fyt, grade_60) * 0.8 * web_area, if(us, 10, 5/6) * wall_root_fc * 0.8 * web_area)
    why: Past the cap the web crushes.
    examples:
      - {given: {concrete_shear: [112 kip, 500 kip], horizontal_ratio: 0.0025, fyt: 60 ksi, grade_60: 60 ksi, web_area: 1000 in2, us: true, wall_root_fc: 70 psi}, expect: [232 kip, 560 kip]}

  - id: aci318-95.nominal-shear
    title: Least nominal shear strength
    source: ACI 318-95 11.10.3
    confirmed: false
    for: section
    derive: nominal_shear = min(nominal_shears over combination)
    why: It is for reference; each combination is checked against its own.
    examples:
      - {given: {nominal_shears: [2 kN, 3 kN]}, expect: 2 kN}

  # Axial load with bending

  - id: aci318-95.axial-steel
    title: Steel for the greatest compression
    source: ACI 318-95 10.3.5
    confirmed: false
    for: section
    derive: axial_steel = max(0, (axial_load / (0.80 * wall_phi_compression) - block_stress * area) / (fyk - block_stress))
    why: The cap on axial strength can govern where the moment is small.
    examples:
      - {given: {axial_load: 10080 kN, wall_phi_compression: 0.7, block_stress: 17 MPa, area: 1 m2, fyk: 417 MPa}, expect: 2500 mm2}

  - id: aci318-95.required-steel
    title: Least uniform steel for strength
    source: ACI 318-95 10.2
    confirmed: false
    for: section
    calculate:
      using: least-plate-steel
      with:
        axial: demand_axial / phis
        moment: demand_moment / phis
        least: min(axial_steel, aci318-95.max_ratio * area)
        most: aci318-95.max_ratio * area
        strips: 50
        edge_distance: edge_distance
        curtains: 1
        <<:
          - &shape {length: length, thickness: thickness, start_width: start_width, start_depth: start_depth, start_offset: start_offset, end_width: end_width, end_depth: end_depth, end_offset: end_offset}
          - &materials {block_stress: block_stress, block_depth: block_depth, crushing_strain: aci318-19.crushing_strain, yield_stress: fyk, steel_modulus: steel_modulus}
      gives: {steel: required_steel}
    why: The paper spreads the vertical steel evenly over the wall.
    examples:
      - given: &section {length: 5 m, thickness: 200 mm, area: 1 m2, start_offset: 0 m, end_offset: 0 m, edge_distance: 5 mm, fyk: 400 MPa, block_stress: 17 MPa, block_depth: 0.85, steel_modulus: 200 GPa, axial_steel: 0 mm2, phis: [0.9], demand_axial: [-1800 kN], demand_moment: [0 kNm], has_vertical_bars: false}
        expect: 5000 mm2
        note: Pure tension, 1800 kN / 0.9 / 400 MPa

  - id: aci318-95.derived-steel
    title: Vertical steel, derived
    source: ACI 318-95 10.2 and 14.3.2
    confirmed: false
    for: section
    when: not has_vertical_bars
    derive: derived_steel = min(max(1.001 * required_steel, min_vertical_ratio * web_area, 1.001 * sliding_steel), aci318-95.max_ratio * area)
    notice: Vertical steel is derived, as an even plate. The verdict holds only if it is provided and detailed.
    why: If no plate within the limit is enough, the heaviest is checked, and fails.
    examples:
      - {given: {has_vertical_bars: false, required_steel: 0 mm2, sliding_steel: 0 mm2, min_vertical_ratio: 0.0012, web_area: 1 m2, area: 1 m2}, expect: 1200 mm2}

  - id: aci318-95.plate-bars
    title: The derived plate
    source: SWESA paper
    for: section
    when: not has_vertical_bars
    calculate:
      using: plate-bars
      with: {steel: derived_steel, strips: 50, edge_distance: edge_distance, curtains: 1, <<: *shape}
      gives: &bars {bar_area: bar_area, bar_x: bar_x, bar_y: bar_y}
    why: The plate is then checked like any bars.
    examples:
      - {given: {<<: *section, derived_steel: 5000 mm2}, expect: derived}

  - id: aci318-95.moment-strengths
    title: Nominal moment strengths
    source: ACI 318-95 10.2
    confirmed: false
    for: section
    calculate:
      using: bending-strength
      with: {axial: demand_axial / phis, <<: [*bars, *shape, *materials]}
      gives: {positive: nominal_positive, negative: nominal_negative}
    why: The factor follows the axial load, so each combination is solved at Pn = Pu / phi.
    examples:
      - given: {<<: *section, bar_x: [0.1 m, 4.9 m], bar_y: [0 m, 0 m], bar_area: [2000 mm2, 2000 mm2], demand_axial: [3029.4 kN]}
        expect: {nominal_positive: [10558 kNm]}
        note: Closed form with both layers yielded and a = 1 m

  - id: aci318-95.moment-usage
    title: Use of the bending strength
    source: ACI 318-95 10.2
    confirmed: false
    for: section
    derive: >
      moment_usage = ratio(abs(demand_moment), phis * if(demand_moment >= 0, max(nominal_positive, 0), max(nominal_negative,
      0)))
    why: It picks the combination to report.
    examples:
      - {given: &bending {demand_moment: [-360 kNm], phis: [0.9], nominal_positive: [900 kNm], nominal_negative: [800 kNm]}, expect: [0.5]}

  - id: aci318-95.moment-strength
    title: Design moment strength
    source: ACI 318-95 10.2
    confirmed: false
    for: section
    derive: moment_strength = loads.governing_strength(moment_usage, strengths)
    terms:
      strengths:
        formula: phis * if(demand_moment >= 0, max(nominal_positive, 0), max(nominal_negative, 0))
        symbol: phi_Mn
        meaning: Design strength in the sense of each moment
    why: It is phi Mn for the combination that governs bending.
    examples:
      - {given: {<<: *bending, moment_usage: [0.5]}, expect: 720 kNm}

  - id: aci318-95.cardenas-depth
    title: Depth in compression by Cardenas's formula
    source: Cardenas, Hanson, Corley and Hognestad (1973)
    for: section
    when: &even [is_rectangle, not has_end_zone_bars, not given(layer_area)]
    derive: cardenas_depth = (vertical_steel * fyk + demand_axial / phis) / (2 * vertical_steel * fyk + block_stress * block_depth * area)
    why: All the steel is taken to yield, in tension or in compression.
    examples:
      - given: &plate {is_rectangle: true, has_end_zone_bars: false, length: 1 m, vertical_steel: 500 mm2, fyk: 400 MPa, demand_axial: [0 kN], phis: [0.9], block_stress: 21.25 MPa, block_depth: 0.85, area: 0.1 m2}
        expect: [0.09065]

  - id: aci318-95.cardenas
    title: Moment strength by Cardenas's formula
    source: Cardenas, Hanson, Corley and Hognestad (1973)
    for: section
    when: *even
    derive: cardenas_moment = 0.5 * length * (vertical_steel * fyk + demand_axial / phis) * (1 - cardenas_depth)
    why: It holds for even steel in a rectangle, below the balanced load.
    examples:
      - {given: {<<: *plate, cardenas_depth: [0.09065]}, expect: [90.9 kNm]}

  - id: aci318-95.cross-check
    title: Strain compatibility agrees with Cardenas's formula
    source: Cardenas, Hanson, Corley and Hognestad (1973)
    for: section
    severity: advice
    when: *even
    check:
      - label: not far below
        when: &low-load demand_axial >= 0 and cardenas_depth <= 0.35
        require: max(nominal_positive, 0) >= 0.9 * cardenas_moment
      - label: not far above
        when: *low-load
        require: max(nominal_positive, 0) * (1 - cardenas_depth) <= 1.1 * cardenas_moment * (1 - block_depth * cardenas_depth)
    why: >
      Two methods that differ by over 10 % point to a fault in the input. The formula centres the
      concrete's force on the depth c and not on the block, so it runs low, and that is allowed for.
    examples:
      - given: &cross {is_rectangle: true, has_end_zone_bars: false, demand_axial: [0 kN], block_depth: 0.75, cardenas_depth: [0.3], cardenas_moment: [100 kNm], nominal_positive: [111 kNm]}
        expect: pass
      - {given: {<<: *cross, nominal_positive: [80 kNm]}, expect: fail}
      - {given: {<<: *cross, nominal_positive: [125 kNm]}, expect: fail}

  - id: aci318-95.axial-strength
    title: Strength in compression
    source: ACI 318-95 10.3.5
    confirmed: false
    for: section
    derive: axial_strength = 0.80 * wall_phi_compression * (block_stress * (area - vertical_steel) + fyk * vertical_steel)
    why: The cap of 0.80 allows for accidental eccentricity.
    examples:
      - {given: {wall_phi_compression: 0.7, block_stress: 17 MPa, area: 1 m2, vertical_steel: 2500 mm2, fyk: 417 MPa}, expect: 10080 kN}

  - id: aci318-95.empirical-strength
    title: Axial strength by the empirical method
    source: ACI 318-95 14.5.2
    for: section
    derive: simplified_strength = wall_phi_compression * 0.55 * fck * area * (1 - (length_factor * unsupported_height / (32 * thickness))^2)
    why: The formula allows for an eccentricity of a sixth of the thickness, and for slenderness.
    examples:
      - {given: {wall_phi_compression: 0.7, fck: 4000 psi, area: 1000 in2, unsupported_height: 160 in, thickness: 10 in}, expect: 1155 kip}

  # Checks

  - id: aci318-95.axial
    title: Axial load
    source: ACI 318-95 10.3.5
    confirmed: false
    for: section
    check:
      - {label: compression, require: demand_axial <= axial_strength}
      - {label: tension, require: -demand_axial <= phis * fyk * vertical_steel}
    why: Past these loads the section crushes or tears with no moment at all.
    examples:
      - {given: &axial {demand_axial: [5000 kN], axial_strength: 10000 kN, phis: [0.9], fyk: 400 MPa, vertical_steel: 4000 mm2}, expect: pass, ratio: 0.5}
      - {given: {<<: *axial, demand_axial: [-2160 kN]}, expect: fail, ratio: 1.5}

  - id: aci318-95.flexure
    title: Bending with axial load
    source: ACI 318-95 14.4
    confirmed: false
    for: section
    check:
      - {label: first end compressed, require: demand_moment <= phis * nominal_positive}
      - {label: second end compressed, require: -demand_moment <= phis * nominal_negative}
    why: The moment must lie between the strengths of the two senses, at its own axial load.
    examples:
      - {given: *bending, expect: pass, ratio: 0.5}
      - {given: {<<: *bending, demand_moment: [-1080 kNm]}, expect: fail, ratio: 1.5}

  - id: aci318-95.empirical
    title: Buckling, empirical method
    source: ACI 318-95 14.5
    for: section
    when: length_factor * unsupported_height / (thickness / sqrt(12)) > 22
    check:
      - demand_axial <= simplified_strength
      - {label: thickness, require: "thickness >= max(if(us, 4 in, 100 mm), unsupported_height / 25)"}
    why: A wall too stocky for slenderness to count is checked as a column alone.
    examples:
      - {given: &empirical {unsupported_height: 3 m, thickness: 0.3 m, us: false, demand_axial: [500 kN], simplified_strength: 1000 kN}, expect: pass, ratio: 0.5}
      - {given: {<<: *empirical, demand_axial: [1200 kN]}, expect: fail, ratio: 1.2}

  - id: aci318-95.out-of-plane
    title: Bending and shear out of plane
    source: ACI 318-95 10.10, 11.10.1 and 14.4
    confirmed: false
    for: section
    when: >
      given(demand_weak_moment) and any(demand_weak_moment != 0 over combination)
      or given(demand_weak_shear) and any(demand_weak_shear != 0 over combination)
      or given(layer_offset) or start_offset != 0 or end_offset != 0
    check: out_of_plane_checked
    why: This pack checks forces in the plane of symmetric sections only, and never drops another silently.
    examples:
      - {given: {demand_weak_moment: [1 kNm]}, expect: not-checked}
      - {given: {demand_weak_moment: [1 kNm], out_of_plane_checked: true}, expect: pass}
      - {given: {demand_weak_moment: [1 kNm], out_of_plane_checked: false}, expect: fail}

  - id: aci318-95.shear
    title: Shear in the plane
    source: ACI 318-95 11.10
    confirmed: false
    for: section
    when: has_shear
    check: abs(demand_shear) <= wall_phi_shear * nominal_shears
    why: Each combination is checked against the strength that its own axial load and moment leave.
    examples:
      - {given: {has_shear: true, demand_shear: [-85 kip], wall_phi_shear: 0.85, nominal_shears: [200 kip]}, expect: pass, ratio: 0.5}
      - {given: {has_shear: true, demand_shear: [-255 kip], wall_phi_shear: 0.85, nominal_shears: [200 kip]}, expect: fail, ratio: 1.5}

  - id: aci318-95.vertical-steel
    title: Vertical steel
    source: ACI 318-95 10.9.1, 11.10.9 and 14.3
    confirmed: false
    for: section
    check:
      - {label: greatest ratio, require: vertical_steel / area <= aci318-95.max_ratio}
      - {label: least ratio, when: has_vertical_bars, require: vertical_ratio >= min_vertical_ratio}
      - label: spacing
        when: has_vertical_bars
        require: >
          max(if(given(layer_area), vertical_gap, vertical_spacing), if(has_own_ends and not given(end_zone_steel), end_gap, 0))
          <= min(3 * thickness, if(us, 18 in, 500 mm), if(high_shear, length / 3, length))
      - {label: least ratio of a flange or an end zone, when: has_own_ends, require: end_ratio >= min_vertical_ratio}
    why: A close mesh keeps cracks narrow.
    examples:
      - given: &vertical {has_vertical_bars: true, has_own_ends: false, vertical_steel: 4000 mm2, area: 1 m2, vertical_ratio: 0.004, min_vertical_ratio: 0.0025, vertical_spacing: 200 mm, thickness: 0.2 m, length: 5 m, us: false, high_shear: true}
        expect: pass
        ratio: 0.625
      - {given: {<<: *vertical, vertical_ratio: 0.002}, expect: fail, ratio: 1.25}
      - {given: {<<: *vertical, has_own_ends: true, end_gap: 1 m, end_ratio: 0.01}, expect: fail, ratio: 2}

  - id: aci318-95.horizontal-steel
    title: Horizontal steel
    source: ACI 318-95 11.10.9 and 14.3
    confirmed: false
    for: section
    when: has_horizontal_bars or has_vertical_bars
    check:
      - {label: least ratio, require: horizontal_ratio >= min_horizontal_ratio}
      - {label: spacing, require: "horizontal_spacing <= min(3 * thickness, if(us, 18 in, 500 mm), if(high_shear, length / 5, length))"}
      - {label: curtains, yes_or_no: true, when: "thickness > if(us, 10 in, 250 mm)", require: "min(horizontal_curtains, bar_curtains) >= 2"}
    why: Every diagonal or shrinkage crack must cross enough bars.
    examples:
      - given: &horizontal {has_horizontal_bars: true, horizontal_ratio: 0.004, min_horizontal_ratio: 0.002, horizontal_spacing: 200 mm, thickness: 0.2 m, length: 5 m, us: false, high_shear: true}
        expect: pass
        ratio: 0.5
      - {given: {<<: *horizontal, thickness: 0.3 m, horizontal_curtains: 1, bar_curtains: 2}, expect: fail}

  - id: aci318-95.untied-strengths
    title: Nominal strengths with no steel in compression
    source: ACI 318-95 14.3.6
    confirmed: false
    for: section
    when: vertical_steel > 0.01 * area
    calculate:
      using: bending-strength
      with: {axial: demand_axial / phis, steel_compresses: 0, <<: [*bars, *shape, *materials]}
      gives: {positive: untied_positive, negative: untied_negative}
    why: If the wall is strong enough without them, its bars are not required for compression.
    examples:
      - given: {<<: *section, vertical_steel: 1 m2, bar_x: [0.1 m, 4.9 m], bar_y: [0 m, 0 m], bar_area: [2000 mm2, 2000 mm2], demand_axial: [2340 kN]}
        expect: {untied_positive: [8720 kNm]}
        note: a = (2600 + 800) / 3400 = 1 m, and Mn = 3400 x 2 + 800 x 2.4.

  - id: aci318-95.needs-ties
    title: Whether the vertical bars need ties
    source: ACI 318-95 14.3.6
    confirmed: false
    for: section
    derive: >
      needs_ties = vertical_steel > 0.01 * area and (axial_steel > 0
      or any(demand_moment > phis * untied_positive or -demand_moment > phis * untied_negative over combination))
    why: Bars that the wall needs in compression must be kept from buckling.
    examples:
      - {given: {vertical_steel: 9000 mm2, area: 1 m2}, expect: false}
      - {given: {vertical_steel: 12000 mm2, area: 1 m2, axial_steel: 900 mm2}, expect: true}

  - id: aci318-95.assumes-ties
    title: Ties round derived steel
    source: ACI 318-95 14.3.6
    confirmed: false
    for: section
    when: [not has_vertical_bars, needs_ties]
    derive: assumes_ties = true
    notice: Derived vertical steel needs ties at {where}. The verdict holds only if they are provided.
    why: Ties can be checked only round real bars.
    examples:
      - {given: {has_vertical_bars: false, needs_ties: true}, expect: true}

  - id: aci318-95.ties
    title: Ties round the vertical bars
    source: ACI 318-95 14.3.6 and 7.10.5
    confirmed: false
    for: section
    when: [has_vertical_bars, needs_ties]
    check: [tie_spacing <= max_tie_spacing, {require: tie_bar >= least_tie_bar, yes_or_no: true}, {require: tie_spacing >= tie_bar + bar_clearance, yes_or_no: true}]
    why: Bars that the wall needs in compression must be kept from buckling.
    examples:
      - {given: &tied {has_vertical_bars: true, needs_ties: true, tie_spacing: 150 mm, tie_bar: 10 mm, least_tie_bar: 9.5 mm, bar_clearance: 25 mm, max_tie_spacing: 192 mm}, expect: pass}
      - {given: {<<: *tied, tie_spacing: 300 mm}, expect: fail}
