# yaml-language-server: $schema=../../schemas/pack.json
pack: asce7-systems
title: Design category, permitted systems and irregularities, by ASCE 7
includes: [asce7-edition, earthquake-demands, wall-overhang]

parameters:
  asce7.frame_wall_share: {value: 0.5, range: [0.1, 1], source: ASCE 7 11.2, confirmed: false, meaning: Greatest share of the weight on the walls of a building frame system}
  asce7.redundancy_whole_height: {value: 1, range: [0, 1], source: ASCE 7 12.3.4.2, confirmed: false, meaning: "1 if a wall's height in the redundancy test is its whole height, 0 if that of the storey"}

tables:
  asce7.importance:
    meaning: Ie of each risk category
    source: ASCE 7 Table 1.5-2
    rows: {I: 1.0, II: 1.0, III: 1.25, IV: 1.5}
  asce7.mapped_s1:
    meaning: S1 by site class and SD1, which is two thirds of Fv S1
    source: ASCE 7-16 Table 11.4-2
    confirmed: false
    keys: [exact, clamped]
    rows:
      A: {0: 0, 4: 7.5}
      B: {0: 0, 4: 7.5}
      C: {0: 0, 0.5: 0.5, 0.56: 0.6, 4: 4.286}
      D: {0: 0, 0.16: 0.1, 0.2933: 0.2, 0.4: 0.3, 0.5067: 0.4, 0.6: 0.5, 0.68: 0.6, 4: 3.529}
      E: {0: 0, 0.28: 0.1, 0.44: 0.2, 0.56: 0.3, 0.64: 0.4, 0.7333: 0.5, 0.8: 0.6, 4: 3}
  asce7.short_category:
    meaning: Rank of the design category from each SDS upwards, below risk category IV
    source: ASCE 7 Table 11.6-1
    keys: from
    rows: {0: 1, 0.167: 2, 0.33: 3, 0.50: 4}
  asce7.long_category:
    meaning: The same from each SD1 upwards
    source: ASCE 7 Table 11.6-2
    keys: from
    rows: {0: 1, 0.067: 2, 0.133: 3, 0.20: 4}
  asce7.category:
    meaning: Design category by that rank, for other buildings and for risk category IV
    source: ASCE 7 Tables 11.6-1 and 11.6-2
    keys: [exact, exact]
    columns: [1, 2, 3, 4, 5]
    rows: {other: [A, B, C, D, E], IV: [A, C, D, D, F]}
  asce7.systems:
    meaning: R and Cd of each system, with special and with ordinary walls
    source: ASCE 7 Table 12.2-1
    keys: [exact, exact, exact]
    columns: [R, Cd]
    rows:
      bearing-wall: {special: [5, 5], ordinary: [4, 4]}
      building-frame: {special: [6, 5], ordinary: [5, 4.5]}
      dual-special: {special: [7, 5.5], ordinary: [6, 5]}
      dual-intermediate: {special: [6.5, 5], ordinary: [5.5, 4.5]}
      coupled-walls: {special: [8, 8], ordinary: [4, 4]}
  asce7.height_limit:
    meaning: Greatest height of each system with special walls
    source: ASCE 7 Table 12.2-1
    keys: [exact, exact]
    columns: [D, E, F]
    rows:
      bearing-wall: [160 ft, 160 ft, 100 ft]
      building-frame: [160 ft, 160 ft, 100 ft]
      dual-intermediate: [160 ft, 100 ft, 100 ft]
      coupled-walls: [160 ft, 160 ft, 100 ft]

quantities:
  site_class: {for: building, meaning: Site class, choices: [A, B, BC, C, CD, D, DE, E, F], input: seismic.soil}
  is_site_specific: {for: building, dimension: flag, meaning: SDS and SD1 come from a study of the site, input: seismic.site_specific}
  sds: {for: building, symbol: SDS, meaning: Design short-period acceleration in g, input: seismic.sds, range: [0.01, 4]}
  sd1: {for: building, symbol: SD1, meaning: Design one-second acceleration in g, input: seismic.sd1, range: [0.005, 4]}
  s1: {for: building, symbol: S1, meaning: Mapped one-second acceleration in g, input: seismic.s1, range: [0.005, 3]}
  risk_category: {for: building, meaning: Risk category, choices: [I, II, III, IV], input: seismic.risk_category}
  seismic_system:
    for: building
    meaning: The row of Table 12.2-1
    choices: [bearing-wall, building-frame, dual-special, dual-intermediate, coupled-walls]
    input: seismic.system
  redundancy: {for: building, symbol: rho, meaning: Redundancy factor, choices: [1, 1.3], input: seismic.redundancy}
  mapped_s1_of_sd1: {for: building, symbol: S1_of_SD1, meaning: The S1 that gives this SD1 on this soil}
  sd1_is_low: {for: building, dimension: flag, meaning: SD1 is less than the site class gives from S1}
  stated_wall_share: {for: building, symbol: Wp/W, meaning: Share of the weight that the case gives the walls}
  loses_little_strength: {for: storey, dimension: flag, meaning: No slender wall holds over a third of the storey's strength}
  perimeter_bays: {for: storey, symbol: n_bays, meaning: Bays of wall on the side of the plan that has fewer}
  is_dual: {for: building, dimension: flag, meaning: Moment frames resist the earthquake beside the walls}
  frames_designed: {for: building, dimension: flag, meaning: The engineer has designed the frames for a quarter of the forces, input: seismic.frames_designed}
  importance_factor: {for: building, symbol: Ie, meaning: Seismic importance factor}
  design_category: {for: building, symbol: SDC, meaning: Seismic design category, choices: [A, B, C, D, E, F]}
  is_severe: {for: building, dimension: flag, meaning: "The design category is D, E or F"}
  wall_kind: {for: building, meaning: Whether all walls are special, choices: [special, ordinary]}
  deflection_factor: {for: building, symbol: Cd, meaning: Deflection amplification factor}
  stiffness_to_above: {for: storey, symbol: k/k_up, meaning: Storey stiffness over that of the storey above}
  stiffness_to_three: {for: storey, symbol: k/k_3, meaning: Storey stiffness over the mean of the three above}
  weight_to_above: {for: floor, symbol: w/w_up, meaning: Weight over that of the storey above}
  weight_to_below: {for: floor, symbol: w/w_down, meaning: Weight over that of the storey below}
  length_to_above: {for: storey, symbol: l/l_up, meaning: Length of the walls over that in the storey above}
  drifts_are_even: {for: direction, dimension: flag, meaning: No storey leans 30 % more than the one above}
  one_sided_share: {for: storey, symbol: share_side, meaning: Greatest share of the wall area at or on one side of the centre of mass}
  top_floor_number: {for: building, symbol: n, meaning: Number of storeys}
  twists: {for: building, dimension: flag, meaning: The building has a torsional irregularity}
  is_irregular: {for: building, dimension: flag, meaning: "The building is irregular in torsion, stiffness, weight or geometry"}

rules:
  - id: asce7.s1-of-sd1
    title: The S1 behind SD1
    source: ASCE 7-16 Table 11.4-2
    confirmed: false
    for: building
    derive: mapped_s1_of_sd1
    cases:
      - when: asce_edition == 2016 and given(site_class) and site_class in [C, D, E]
        then: asce7.mapped_s1(site_class, sd1)
        label: the soil has a table of coefficients
      - {otherwise: 1.875 * sd1, label: hard rock is assumed}
    why: The site coefficient is read backwards. With no table for the soil, hard rock gives the greatest.
    examples:
      - {given: {asce_edition: 2016, site_class: D, sd1: 0.16}, expect: 0.1}
      - {given: {asce_edition: 2016, site_class: E, sd1: 0.28}, expect: 0.1}
      - {given: {asce_edition: 2022, sd1: 0.16}, expect: 0.3}

  - id: asce7.sd1-reaches
    title: SD1 is as high as S1 makes it
    source: ASCE 7 11.4.4
    confirmed: false
    for: building
    when: [given(s1), given(sd1)]
    check: {yes_or_no: true, require: mapped_s1_of_sd1 >= 0.7 * s1}
    why: Even a study of the site may take only about a fifth off the mapped value. Check SD1, S1 and the soil.
    examples:
      - {given: {s1: 0.5, sd1: 0.55, mapped_s1_of_sd1: 0.58}, expect: pass}
      - {given: {s1: 0.5, sd1: 0.2, mapped_s1_of_sd1: 0.2}, expect: fail}

  - id: asce7.low-sd1
    title: An SD1 below that of the site class
    source: ASCE 7-16 Table 11.4-2
    confirmed: false
    for: building
    when: [given(s1), asce_edition == 2016, not (given(is_site_specific) and is_site_specific), mapped_s1_of_sd1 < 0.95 * s1]
    derive: sd1_is_low = true
    notice: The given sd1 is less than two thirds of Fv times s1, which only a study of the site permits.
    why: It sets the forces on all but low buildings.
    examples:
      - {given: {s1: 0.5, asce_edition: 2016, mapped_s1_of_sd1: 0.4}, expect: true}

  - id: asce7.default-s1
    title: S1 where the shaking is moderate
    source: ASCE 7 11.4.4
    for: building
    when: sd1 < 0.32
    derive: s1
    cases:
      - when: asce_edition == 2016 and not given(site_class)
        then: asce7.mapped_s1("D", sd1)
        label: the soil is taken to be of class D
      - {otherwise: mapped_s1_of_sd1, label: it follows from SD1}
    why: >
      No site gives an SD1 below 0.53 S1, so S1 is under the 0.6 at which it first raises the forces. The 2016 edition
      also asks whether it is 0.2 on a soft soil, and an unknown soil is of class D.
    examples:
      - {given: {sd1: 0.16, asce_edition: 2016}, expect: 0.1}
      - {given: {sd1: 0.16, asce_edition: 2022, mapped_s1_of_sd1: 0.3}, expect: 0.3}
      - {given: {sd1: 0.5}, expect: not-applicable}

  - id: asce7.default-risk
    title: Risk category
    source: ASCE 7 Table 1.5-1
    for: building
    derive: risk_category
    cases:
      - {when: not given(importance) or importance <= 1, then: '"II"', label: the case gives no raised importance}
      - {when: importance <= 1.25, then: '"III"', label: the importance is up to 1.25}
      - {otherwise: '"IV"', label: the importance is above 1.25}
    notice: No risk_category is given, so it is II, or that of the given importance factor.
    why: Most buildings are of category II.
    examples:
      - {given: {}, expect: II}
      - {given: {importance: 1.5}, expect: IV}

  - id: asce7.importance
    title: Importance factor
    source: ASCE 7 11.5 and Table 1.5-2
    for: building
    derive: importance_factor = max(asce7.importance(risk_category), given_or(importance, 1))
    why: A given factor cannot lower that of the risk category.
    examples:
      - {given: {risk_category: III}, expect: 1.25}

  - id: asce7.design-category
    title: Seismic design category
    source: ASCE 7 11.6
    for: building
    derive: >
      design_category = asce7.category(if(risk_category == IV, "IV", "other"),
      if(s1 >= 0.75, 5, max(asce7.short_category(sds), asce7.long_category(sd1))))
    why: The worse of the two tables holds. Category A is analysed as B is, which errs on the safe side.
    examples:
      - {given: {risk_category: II, s1: 0.1, sds: 0.3, sd1: 0.14}, expect: C}
      - {given: {risk_category: IV, s1: 0.1, sds: 0.3, sd1: 0.14}, expect: D}
      - {given: {risk_category: II, s1: 0.8}, expect: E}

  - id: asce7.is-severe
    title: Whether the category is D or worse
    source: ASCE 7 11.6
    for: building
    derive: is_severe = design_category in [D, E, F]
    why: Most restrictions start there.
    examples:
      - {given: {design_category: C}, expect: false}

  - id: asce7.stated-wall-share
    title: Share of the weight that the case gives the walls
    source: Statics
    for: building
    derive: stated_wall_share = sum(count * dead_axial over section where storey_number == 1 and gravity_is_stated) / sum(floor_dead over floor)
    why: It tells bearing walls from walls within a building frame.
    examples:
      - {given: {floor: [{floor_dead: 1000 kN, section: [{storey_number: 1, count: 2, dead_axial: 100 kN, gravity_is_stated: true}]}]}, expect: 0.2}

  - id: asce7.default-system
    title: The system
    source: ASCE 7 11.2 and Table 12.2-1
    for: building
    derive: seismic_system
    cases:
      - when: system == "wall-frame" and all(gravity_is_stated over section) and stated_wall_share <= asce7.frame_wall_share
        then: '"building-frame"'
        label: frames carry most of the weight
      - {otherwise: '"bearing-wall"', label: the walls may carry much of the weight}
    notice: No seismic.system is given, so the walls are bearing walls, unless the case gives most of the weight to frames.
    why: A building frame's higher R is for walls that carry little weight. A dual system or ductile coupled walls must be asked for.
    examples:
      - {given: {system: walls}, expect: bearing-wall}
      - {given: {system: wall-frame, section: [{gravity_is_stated: false}]}, expect: bearing-wall}
      - {given: {system: wall-frame, section: [{gravity_is_stated: true}], stated_wall_share: 0.25}, expect: building-frame}

  - id: asce7.is-dual
    title: Whether the system is dual
    source: ASCE 7 Table 12.2-1
    for: building
    derive: is_dual = seismic_system in ["dual-special", "dual-intermediate"]
    why: In the other systems the walls are the whole of it.
    examples:
      - {given: {seismic_system: building-frame}, expect: false}

  - id: asce7.walls-alone
    title: Frames that take no lateral load
    source: ASCE 7 Table 12.2-1
    for: building
    overrides: plan.frames-count
    when: [not is_dual, any(frame_x + frame_y > 0 over floor)]
    derive: frames_count = false
    notice: The frames' stiffness was left out. Only a dual seismic.system shares its load with frames.
    why: Frames that are not detailed for earthquake cannot relieve the walls.
    examples:
      - {given: {is_dual: false, floor: [{frame_x: 100 MN/m}]}, expect: false}

  - id: asce7.one-importance
    title: The importance factor suits the risk category
    source: ASCE 7 Table 1.5-2
    for: building
    severity: input
    when: [given(importance), given(risk_category)]
    check: importance <= asce7.importance(risk_category)
    why: The category also sets the design category and the drift limit. Give one of the two.
    examples:
      - {given: {importance: 1.25, risk_category: III}, expect: pass}
      - {given: {importance: 1.5, risk_category: II}, expect: fail}

  - id: asce7.s1-fits
    title: SD1 suits S1
    source: ASCE 7-16 Table 11.4-2
    for: building
    severity: input
    when: [given(s1), given(sd1)]
    check: sd1 <= 4.5 * s1
    why: No site amplifies it more. Check both values.
    examples:
      - {given: {s1: 0.5, sd1: 0.6}, expect: pass}
      - {given: {s1: 0.05, sd1: 1.2}, expect: fail}

  - id: asce7.wall-kind
    title: Special or ordinary walls
    source: ASCE 7 Table 12.2-1
    for: building
    derive: wall_kind
    cases:
      - when: all(special over section) and all(beam_detailing == special over beam)
        then: '"special"'
        label: all walls and lintels are special
      - {otherwise: '"ordinary"', label: a wall or lintel is ordinary}
    why: One ordinary wall or lintel gives the whole building the lower R.
    examples:
      - {given: {section: [{special: true}, {special: false}]}, expect: ordinary}

  - id: asce7.response-factor
    title: Response modification factor
    source: ASCE 7 Table 12.2-1
    for: direction
    derive: response_factor = asce7.systems(seismic_system, wall_kind, "R")
    why: A ductile structure may be designed for a fraction of the elastic force.
    examples:
      - {given: {seismic_system: building-frame, wall_kind: special}, expect: 6}

  - id: asce7.deflection-factor
    title: Deflection amplification factor
    source: ASCE 7 Table 12.2-1
    for: building
    derive: deflection_factor = asce7.systems(seismic_system, wall_kind, "Cd")
    why: It turns the elastic drift under reduced forces into the real one.
    examples:
      - {given: {seismic_system: building-frame, wall_kind: ordinary}, expect: 4.5}

  - id: asce7.system
    title: The system is permitted
    source: ASCE 7 Table 12.2-1 and 12.2.5.4
    for: direction
    check:
      - {label: "ordinary walls are not permitted in categories D to F", yes_or_no: true, require: wall_kind == special or not is_severe}
      - label: height
        when: is_severe and seismic_system != "dual-special"
        require: building_height <= limit
      - {label: a building frame has columns for gravity, when: 'seismic_system == "building-frame"', require: 'system == "wall-frame"'}
      - {label: walls that carry most of the weight are bearing walls, yes_or_no: true, when: 'seismic_system == "building-frame"', require: stated_wall_share <= asce7.frame_wall_share}
    terms:
      limit:
        symbol: hn_max
        meaning: Greatest height
        cases:
          - when: is_well_spread and design_category == F
            then: 160 ft
            label: the plan earns the taller limit of category F
            source: ASCE 7 12.2.5.4
          - {when: is_well_spread, then: 240 ft, label: the plan earns the taller limit, source: ASCE 7 12.2.5.4}
          - otherwise: asce7.height_limit(seismic_system, design_category)
            label: the table's limit holds
            source: ASCE 7 Table 12.2-1
      is_well_spread: >
        seismic_system in ["bearing-wall", "building-frame"] and is_placed and torsion_irregularity <= 1.4
        and plane_shear_share <= 0.6
    why: The taller limit needs no extreme torsion, and no line of walls with over 60 % of the shear.
    examples:
      - given: &permitted {wall_kind: special, is_severe: true, design_category: D, seismic_system: bearing-wall, building_height: 180 ft, is_placed: true, torsion_irregularity: 1.2, plane_shear_share: 0.5}
        expect: pass
        ratio: 0.75
      - {given: {<<: *permitted, plane_shear_share: 0.7}, expect: fail, ratio: 1.125}
      - {given: {<<: *permitted, wall_kind: ordinary}, expect: fail}
      - {given: {<<: *permitted, seismic_system: building-frame, system: wall-frame, stated_wall_share: 0.75}, expect: fail}

  - id: asce7.coupled-system
    title: Ductile coupled walls
    source: ASCE 7-22 Table 12.2-1; ACI 318-19 18.10.9
    for: building
    when: seismic_system == "coupled-walls"
    check:
      - {label: only in ASCE 7-22, require: asce_edition == 2022}
      - {label: the walls must all be special and coupled, require: wall_kind == special and all(is_coupled over wall)}
      - {label: height, yes_or_no: true, require: building_height >= 60 ft}
      - {label: slender piers, require: all(wall_height >= 2 * length over section)}
      - {label: lintels of 2 to 5 depths, require: all(span >= 2 * beam_depth and span <= 5 * beam_depth over beam)}
    why: R = 8 was shown only for walls whose lintels yield over the whole height. The tenth of the lintels that may be longer is not allowed for.
    examples:
      - {given: &coupled {seismic_system: coupled-walls, asce_edition: 2022, wall_kind: special, building_height: 100 ft}, expect: pass}
      - {given: {<<: *coupled, asce_edition: 2016}, expect: fail}

  - id: asce7.redundancy
    title: Redundancy factor
    source: ASCE 7 12.3.4.1 and 12.3.4.2
    for: building
    derive: redundancy
    cases:
      - {when: is_severe, then: 1.3, label: "the design category is D, E or F", source: ASCE 7 12.3.4.2}
      - {otherwise: 1, label: "the design category is A, B or C", source: ASCE 7 12.3.4.1}
    why: The tests that allow 1.0 in categories D to F are left to the engineer, who then gives seismic.redundancy.
    examples:
      - {given: {is_severe: true}, expect: 1.3}

  - id: asce7.loses-little
    title: Whether a storey could spare any slender wall
    source: ASCE 7 12.3.4.2
    confirmed: false
    for: storey
    when: [given(redundancy), redundancy == 1, is_severe]
    derive: >
      loses_little_strength = all(area <= 0.334 * wall_area or if(asce7.redundancy_whole_height > 0.5, whole_height, storey_height) <= length over section)
    why: Wall area stands for strength. A wall that is no higher than it is long need not be taken away.
    examples:
      - {given: &given {redundancy: 1, is_severe: true, wall_area: 4 m2, section: [{area: 2 m2, whole_height: 20 m, storey_height: 3 m, length: 6 m}]}, expect: false}
      - {given: {<<: *given, asce7.redundancy_whole_height: 0}, expect: true}

  - id: asce7.perimeter-bays
    title: Bays of wall on each side of the plan
    source: ASCE 7 12.3.4.2
    confirmed: false
    for: storey
    when: [given(redundancy), redundancy == 1, is_severe, is_placed]
    derive: perimeter_bays = min(near_side, far_side) / storey_height
    terms:
      near_side:
        formula: sum(length * sum(if(wall_line - plan.near_edge <= 0.15 * plan_width, 1, 0) over place) over section)
        symbol: L_near
        meaning: Length of wall along the near edge
      far_side:
        formula: sum(length * sum(if(wall_line - plan.near_edge >= 0.85 * plan_width, 1, 0) over place) over section)
        symbol: L_far
        meaning: Length of wall along the far edge
    why: A bay is a length of wall equal to the storey's height. The perimeter is taken as the outer 15 % of the plan.
    examples:
      - {given: {redundancy: 1, is_severe: true, is_placed: true, axis: x, plan_width: 20 m, storey_height: 3 m, section: [{length: 6 m, wall_line: [0 m, 1 m, 20 m]}]}, expect: 2}

  - id: asce7.given-redundancy
    title: A redundancy factor of 1.0 is possible
    source: ASCE 7 12.3.4.2
    for: building
    when: [given(redundancy), redundancy == 1, is_severe]
    check:
      - torsion_irregularity <= 1.4
      - {label: more than one wall in each direction, when: not is_dual, require: all(sum(count over section) >= 2 over storey)}
      - label: no wall holds over a third of the strength, or a regular plan has two bays on each side
        when: not is_dual
        require: >
          all(loses_little_strength over storey where seismic_storey_shear > 0.35 * seismic_base_shear)
          or is_placed and not twists and all(perimeter_bays >= 2 over storey where seismic_storey_shear > 0.35 * seismic_base_shear)
    notice: A redundancy factor of 1.0 is given. The engineer must show that the loss of one wall brings no extreme torsion.
    why: Extreme torsion rules it out, and so does a wall that the storeys with most of the shear could not spare.
    examples:
      - {given: {redundancy: 1, is_severe: true, torsion_irregularity: 1.2, is_dual: true}, expect: pass}
      - {given: {redundancy: 1, is_severe: true, torsion_irregularity: 1.5, is_dual: true}, expect: fail}
      - {given: {redundancy: 1, is_severe: true, torsion_irregularity: 1.2, is_dual: false, storey: [{section: [{count: 1}]}]}, expect: fail}
      - given: {redundancy: 1, is_severe: true, torsion_irregularity: 1.1, is_dual: false, is_placed: true, twists: false, storey: [{seismic_base_shear: 1 kN, seismic_storey_shear: 1 kN, loses_little_strength: false, perimeter_bays: 1.7, section: [{count: 2}]}]}
        expect: fail

  # Irregularities

  - id: asce7.stiffness-neighbours
    title: Storey stiffness beside that above
    source: ASCE 7 Table 12.3-2
    for: direction
    calculate:
      using: neighbour-ratios
      with: {value: each(trial_shear / trial_drift * 1 m / 1 MN over storey)}
      gives: {to_above: stiffness_to_above, to_three_above: stiffness_to_three}
    why: A storey's stiffness is its shear over its drift.
    examples:
      - {given: {storey: [{trial_shear: 6 kN, trial_drift: 2 mm}, {trial_shear: 4 kN, trial_drift: 1 mm}]}, expect: {stiffness_to_above: [0.75, 1]}}

  - id: asce7.weight-neighbours
    title: Storey weight beside its neighbours'
    source: ASCE 7-16 Table 12.3-2
    for: building
    calculate: {using: neighbour-ratios, with: {value: each(floor_weight / 1 kN over floor)}, gives: {to_above: weight_to_above, to_below: weight_to_below}}
    why: A heavy floor draws forces that the static pattern misses.
    examples:
      - {given: {floor: [{floor_weight: 6 kN}, {floor_weight: 3 kN}]}, expect: {weight_to_above: [2, 1]}}

  - id: asce7.length-neighbours
    title: Wall length beside that above
    source: ASCE 7 Table 12.3-2
    for: direction
    calculate: {using: neighbour-ratios, with: {value: each(sum(count * length over section) / 1 m over storey)}, gives: {to_above: length_to_above}}
    why: It stands for the horizontal size of the system.
    examples:
      - {given: {storey: [{section: [{length: 6 m}]}, {section: [{length: 4 m}]}]}, expect: [1.5, 1]}

  - id: asce7.drifts-are-even
    title: Whether the drifts are even
    source: ASCE 7 12.3.2.2
    for: direction
    derive: drifts_are_even = max(drift_to_above over storey) <= 1.3
    why: If so, soft storeys and heavy floors need not be looked for.
    examples:
      - {given: {storey: [{drift_to_above: 0.4}, {drift_to_above: 1}]}, expect: true}

  - id: asce7.twists
    title: Whether the building is irregular in torsion
    source: ASCE 7 Table 12.3-1
    for: building
    derive: twists = torsion_irregularity > 1.2 or asce_edition == 2022 and is_placed and any(one_sided_share > 0.75 over storey)
    why: The 2022 edition also counts a storey with three quarters of its strength on one side of the centre of mass.
    examples:
      - {given: {torsion_irregularity: 1.3}, expect: true}
      - {given: {torsion_irregularity: 1.1, asce_edition: 2022, is_placed: true, storey: [{one_sided_share: 1}]}, expect: true}

  - id: asce7.one-sided-share
    title: Strength on one side of the centre of mass
    source: ASCE 7-22 Table 12.3-1
    for: storey
    when: [asce_edition == 2022, is_placed]
    derive: one_sided_share = ratio(max(near_side, far_side), wall_area)
    terms:
      near_side:
        formula: sum(area * sum(if(wall_line <= plan.mass_line, 1, 0) over place) over section)
        symbol: A_near
        meaning: Wall area on the near side of the mass
      far_side:
        formula: sum(area * sum(if(wall_line >= plan.mass_line, 1, 0) over place) over section)
        symbol: A_far
        meaning: Wall area on its far side
    why: Wall area stands for strength. A wall through the centre counts on both sides.
    examples:
      - {given: {asce_edition: 2022, is_placed: true, axis: x, mass_y: 9 m, wall_area: 3 m2, section: [{area: 1 m2, wall_line: [0 m, 2 m, 18 m]}]}, expect: 0.667}

  - id: asce7.is-irregular
    title: Whether the building is irregular
    source: ASCE 7-16 Tables 12.3-1 and 12.3-2
    for: building
    derive: is_irregular = twists or any(is_set_back or not drifts_are_even and (is_soft or is_heavy) over storey)
    terms:
      is_set_back: length_to_above > 1.3 or 1.3 * length_to_above < 1
      is_soft: stiffness_to_above < 0.7 or stiffness_to_three < 0.8
      is_heavy: max(weight_to_above, weight_to_below) > 1.5
    why: These are the irregularities that bar the static method. A light roof is counted too, which errs on the safe side.
    examples:
      - {given: {twists: false, storey: [{length_to_above: 1, drifts_are_even: true}]}, expect: false}
      - {given: {twists: false, storey: [{length_to_above: 1, drifts_are_even: false, stiffness_to_above: 0.6}]}, expect: true}

  - id: asce7.storey-count
    title: Number of storeys
    source: Geometry
    for: building
    derive: top_floor_number = max(storey_number over floor)
    why: Very low buildings are spared some limits.
    examples:
      - {given: {floor: [{storey_number: 1}, {storey_number: 2}]}, expect: 2}

  - id: asce7.irregularity
    title: No prohibited irregularity
    source: ASCE 7 12.3.3.1 and 12.3.3.2; ASCE 7-22 12.3.3.3
    for: storey
    check:
      - label: extreme weak storey
        yes_or_no: true
        require: area_to_above >= 0.65 or not is_severe and building_height <= 30 ft and top_floor_number <= 2
      - {label: weak storey, yes_or_no: true, when: "design_category in [E, F]", require: area_to_above >= 0.8}
      - {label: extreme soft storey, when: "design_category in [E, F] and not drifts_are_even", require: stiffness_to_above >= 0.6 and stiffness_to_three >= 0.7}
      - {label: extreme torsion, when: "design_category in [E, F] and asce_edition == 2016", require: torsion_ratio <= 1.4}
    remedies: [thicken, lengthen, add-wall]
    why: Such buildings have collapsed. Below category D, one of two storeys and 30 ft may have a weak storey.
    examples:
      - {given: {design_category: D, area_to_above: 0.7}, expect: pass}
      - {given: {design_category: C, is_severe: false, area_to_above: 0.6, building_height: 24 ft, top_floor_number: 2}, expect: pass}
      - {given: {design_category: E, area_to_above: 1, drifts_are_even: true, asce_edition: 2016, torsion_ratio: 1.5}, expect: fail}

  - id: asce7.static-allowed
    title: Limits of the static method
    source: ASCE 7-16 Table 12.6-1
    for: building
    derive: static_allowed
    cases:
      - {when: asce_edition == 2022 or not is_severe, then: true, label: the edition or the design category sets no limit}
      - when: risk_category in [I, II] and max(storey_number over floor) <= 2
        then: true
        label: an ordinary building has up to two storeys
      - otherwise: >
          not is_irregular and (building_height <= 160 ft or all(max(drift_period, rayleigh_period) < 3.5 * plateau_end over
          direction))
        label: it must be regular, and low or stiff
    why: In categories D to F the 2016 edition keeps it for regular buildings. A short given period does not make a building stiff. The 2022 edition has no such limit.
    examples:
      - {given: {asce_edition: 2022}, expect: true}
      - {given: {asce_edition: 2016, is_severe: true, risk_category: III, is_irregular: true}, expect: false}

  - id: asce7.eccentricity-factor
    title: Amplification of the accidental torsion
    source: ASCE 7 12.8.4.3
    for: storey
    derive: eccentricity_factor
    cases:
      - when: twists and not design_category in [A, B]
        then: clamp((edge_displacement_ratio / 1.2)^2, 1, 3)
        label: the building twists, in category C or above
      - {otherwise: 1, label: the code asks for no increase}
    why: A building that already twists will twist more than statics says. The 5 % itself is applied to every building.
    examples:
      - {given: {twists: true, design_category: D, edge_displacement_ratio: 1.5}, expect: 1.5625}
