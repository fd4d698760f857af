# yaml-language-server: $schema=../../schemas/pack.json
# The provisions that TBDY 2018 and TEC 2007 state alike. Each code's pack declares the turkish.*
# parameters with its own values and clauses, and derives the quantities under "From the code".
pack: turkish-code
title: Bending, end zones and web steel of walls, by the Turkish earthquake codes
includes: [zoned-sections, turkish-steel, turkish-bar-room, demands, design, hoops, demand-patterns, zoned-design]

views:
  wall_moment: [{name: moment_demand, label: given}, {name: envelope_moment, label: design}]
  moment_strength: moment_strengths
  moment_demand: design_moments
  section_forces: design_moments
  chosen_web_bar_area: web_bar_area
  chosen_web_spacing: web_spacing
  end_bar_count: chosen_end_bars

not_with:
  ersoy: Use ersoy-criteria beside a code.
  aci318-sections: Check the case under each code by itself.

not_covered:
  - Slenderness and least eccentricity out of plane, and cover for exposure or fire, by TS 500

summary: [end_zone_steel, end_zone_ratio, horizontal_ratio, dowel_steel]

remedies:
  lengthen: [turkish.supported]

parameters:
  turkish.closest_rows: {value: 90 mm, source: Shearwise's default, meaning: Closest rows of end-zone bars that are chosen}
  turkish.widest_rows: {value: 200 mm, source: Shearwise's default, meaning: Widest rows of end-zone bars that are chosen}
  turkish.stiffness_setback:
    value: 50 %
    range: [10 %, 100 %]
    source: TBDY 2018 7.6.2.2
    meaning: Loss of bending stiffness that starts a new critical height; at 100 %, only the length or the thickness alone does
  turkish.gradual_setback: {value: true, source: TBDY 2018 7.6.2.2, meaning: Small steps in a wall's length add up to a setback}

tables:
  turkish.web_bars:
    meaning: Bars from which webs and stirrups are chosen
    source: Usual sizes
    rows: {10 mm: Ø10, 12 mm: Ø12, 14 mm: Ø14, 16 mm: Ø16, 18 mm: Ø18, 20 mm: Ø20, 22 mm: Ø22, 25 mm: Ø25, 28 mm: Ø28}
  turkish.main_bars:
    meaning: Bars from which end zones and beams are chosen
    source: Usual sizes
    rows: {14 mm: Ø14, 16 mm: Ø16, 18 mm: Ø18, 20 mm: Ø20, 22 mm: Ø22, 25 mm: Ø25, 28 mm: Ø28, 32 mm: Ø32}

quantities:
  greatest_hinge_slenderness: {for: section, symbol: Hw/lw_max, meaning: Greatest height over length of the wall above a setback in this storey or below}
  is_slender_setback: {for: section, dimension: flag, meaning: "The nearest place of yielding is a setback, and the wall above it is slender"}
  setback_moment: {for: section, symbol: M_setback, dimension: moment, meaning: Greatest earthquake moment at a slender setback in this storey or below}
  setback_moment_slope: {for: section, symbol: dM/dz, dimension: force, meaning: Greatest such moment over the wall's height above its setback}
  lowest_critical_height: {for: wall, symbol: Hcr_0, dimension: length, show: [m, ft], meaning: Greatest critical height below the first setback}
  base_critical_height: {for: section, symbol: Hcr_base, dimension: length, show: [m, ft], meaning: Critical height at the base}
  setback_critical_height: {for: section, symbol: Hcr_setback, dimension: length, show: [m, ft], meaning: Greatest critical height of those setbacks}
  critical_zone_top: {for: section, symbol: z_cr, dimension: length, show: [m, ft], meaning: Level at which the critical heights of the base and of the setbacks so far end}
  min_wall_thickness: {for: section, symbol: bw_min, dimension: length, meaning: Least thickness}
  light_walls: {for: building, dimension: flag, meaning: The building has so much wall that thinner walls and lighter webs are allowed}
  seismic: {for: section, per: combination, dimension: flag, meaning: The combination is designed for earthquake}
  seismic_moment: {for: section, symbol: Md, dimension: moment, meaning: Greatest moment of the earthquake combinations}
  seismic_shear: {for: section, symbol: Vd, dimension: force, meaning: Greatest shear of the earthquake combinations}
  base_length: {for: section, symbol: lw_base, dimension: length, show: [m, ft], meaning: Length of the same wall at its base}
  hinge_moment: {for: section, symbol: M_hinge, dimension: moment, meaning: Earthquake moment at the base or the nearest setback below}
  hinge_shear: {for: section, symbol: V_hinge, dimension: force, meaning: Earthquake shear at the base or the nearest setback below}
  lintels_couple: {for: wall, dimension: flag, meaning: The lintels carry enough of the moment for the piers to act as one wall}
  base_wall_moment: {for: section, symbol: Md_base, dimension: moment, meaning: Earthquake moment of the same wall at its base}
  base_wall_shear: {for: section, symbol: Vd_base, dimension: force, meaning: Earthquake shear of the same wall at its base}
  is_slender: {for: section, dimension: flag, meaning: The wall is over twice as high as it is long}
  hinge_share: {for: section, symbol: t_cr, meaning: "1 within the critical height, falling in steps to 0 above it"}
  squat_factor: {for: section, symbol: k_squat, meaning: Factor on the earthquake forces of a squat solid wall}
  envelope_moment: {for: section, symbol: M_env, dimension: moment, meaning: Earthquake moment for design}
  weak_strengths: {for: section, per: combination, symbol: Mr_weak, dimension: moment, meaning: Moment strength out of plane under each combination}
  limited_axial: {for: section, per: combination, symbol: Ndm, dimension: force, meaning: Axial load that the code's limit applies to}
  zone_bar_pitch: {for: section, symbol: s_min, dimension: length, meaning: Closest spacing at which the end-zone bars can be concreted}

rules:
  - id: turkish.default-ductility
    title: High ductility
    source: Shearwise's default
    for: building
    derive: ductility = "high"
    notice: No ductility level is given, so high ductility was used.
    why: It is allowed everywhere.
    examples:
      - {given: {}, expect: high}

  - id: turkish.materials
    title: Grades of concrete and steel
    source: TBDY 2018 7.2.5.1 and 7.2.5.3; TEC 2007 3.2.5
    for: material
    check:
      - {label: concrete, yes_or_no: true, require: fck >= turkish.least_concrete}
      - {label: ribbed steel, yes_or_no: true, require: fyk >= 420 MPa}
      - {label: steel, yes_or_no: true, require: fyk <= turkish.greatest_steel}
      - {label: "ductile steel: class C or S420", yes_or_no: true, when: given(ts708_class), require: "ts708_class in [C, S420]"}
    why: Weak concrete is brittle, and very strong steel, or that of class A or B, has little strain left after it yields.
    examples:
      - {given: {fck: C30, fyk: B420C}, expect: pass}
      - {given: {fck: C18, fyk: B420C}, expect: fail}
      - {given: {fck: C30, fyk: B420B, ts708_class: B}, expect: fail}

  - id: turkish.default-edge
    title: Usual edge distance
    source: Shearwise's default
    for: section
    derive: edge_distance
    cases:
      - {when: given(hoop_cover), then: "clamp(hoop_cover + 25 mm, 50 mm, 75 mm)", label: the hoops' cover is given}
      - {otherwise: 50 mm, label: the usual cover is assumed}
    notice: A wall gives no edge_distance, so its outer bars are taken to lie 50 mm in, or 25 mm inside a given cover.
    why: That suits 25 mm of cover over the hoops, and follows a given cover up to 50 mm.
    examples:
      - {given: {}, expect: 50 mm}
      - {given: {hoop_cover: 40 mm}, expect: 65 mm}

  # Design moments

  - id: turkish.seismic
    pattern: demands.seismic

  - id: turkish.seismic-moment
    title: Earthquake moment
    source: Statics
    for: section
    derive: seismic_moment = max(abs(demand_moment) over combination where seismic)
    why: The earthquake reverses, so only its size counts.
    examples:
      - {given: {demand_moment: [900 kNm, -300 kNm], seismic: [false, true]}, expect: 300 kNm}

  - id: turkish.seismic-shear
    title: Earthquake shear
    source: Statics
    for: section
    derive: seismic_shear = max(abs(demand_shear) over combination where seismic)
    why: The earthquake reverses, so only its size counts.
    examples:
      - {given: {demand_shear: [900 kN, -300 kN], seismic: [false, true]}, expect: 300 kN}

  - id: turkish.base-values
    title: The wall at its base
    source: Geometry
    for: wall
    calculate:
      using: look-down
      with: {level: each(section_level over section), at: 0 m, length: each(length over section), moment: each(seismic_moment over section), force: each(seismic_shear over section)}
      gives: {length: base_length, moment: base_wall_moment, force: base_wall_shear}
    why: The base sets the design forces of every storey. Each pier of a coupled wall has its own.
    examples:
      - given: {section: [{section_level: 0 m, length: 6 m, seismic_moment: 90 kNm, seismic_shear: 20 kN}, {section_level: 3 m, length: 4 m, seismic_moment: 30 kNm, seismic_shear: 10 kN}]}
        expect: {base_length: [6 m, 6 m], base_wall_moment: [90 kNm, 90 kNm]}

  - id: turkish.is-slender
    title: Whether the wall is slender
    source: TBDY 2018 7.6.2.1; TEC 2007 3.6.2.1
    for: section
    derive: >
      is_slender = wall_height / base_length > 2 or (wall_height - hinge_level) / hinge_wall_length > 2
      or hinge_level > 0 and greatest_hinge_slenderness > 2
    why: Only a slender wall forms a hinge in bending, and needs end zones. Above a setback, its height counts from there.
    examples:
      - {given: {wall_height: 12 m, base_length: 6 m, hinge_level: 0 m, hinge_wall_length: 6 m}, expect: false}
      - {given: {wall_height: 15 m, base_length: 6 m}, expect: true}
      - {given: {wall_height: 21 m, base_length: 11 m, hinge_level: 3 m, hinge_wall_length: 5 m}, expect: true}

  - id: turkish.hinges
    title: Where the wall may yield
    source: TBDY 2018 7.6.2.2; TEC 2007 3.6.2.2
    for: wall
    calculate:
      using: find-setbacks
      with:
        level: each(section_level over section)
        length: each(length over section)
        drop: 20 %
        thickness: each(thickness over section)
        thickness_drop: 50 %
        stiffness_drop: turkish.stiffness_setback
        is_gradual: if(turkish.gradual_setback, 1, 0)
      gives: {level: hinge_level, length: hinge_wall_length, shortest: shortest_below}
    why: A wall yields at its base, and again where it has lost a fifth of its length, or suddenly loses half its stiffness.
    examples:
      - given: {section: [{section_level: 0 m, length: 8 m, thickness: 0.6 m}, {section_level: 3 m, length: 7 m, thickness: 0.25 m}, {section_level: 6 m, length: 5 m, thickness: 0.25 m}]}
        expect: {hinge_level: [0 m, 3 m, 6 m]}
      - {given: {section: [{section_level: 24 m, length: 8 m, thickness: 0.6 m}]}, expect: {hinge_level: [0 m]}}
      - given: {section: [{section_level: 0 m, length: 6 m, thickness: 0.4 m}, {section_level: 3 m, length: 5 m, thickness: 0.3 m}]}
        expect: {hinge_level: [0 m, 3 m]}
        note: Neither size falls far, but 0.75 x (5/6)^3 leaves 43 % of the stiffness.
      - given: {section: [{section_level: 0 m, length: 6 m, thickness: 0.3 m}, {section_level: 3 m, length: 5 m, thickness: 0.3 m}, {section_level: 6 m, length: 4.2 m, thickness: 0.3 m}]}
        expect: {hinge_level: [0 m, 0 m, 6 m]}
        note: Neither step is a fifth, but the two take 30 % of the length.

  - id: turkish.hinge-values
    title: The wall where it yields
    source: TBDY 2018 7.6.2.2; TEC 2007 3.6.2.2
    for: wall
    calculate:
      using: look-down
      like: turkish.base-values
      with: {at: each(hinge_level over section)}
      gives: {moment: hinge_moment, force: hinge_shear}
    why: Above a setback, the wall is designed as if that were its base too.
    examples:
      - given: {section: [{section_level: 0 m, hinge_level: 0 m, length: 6 m, seismic_moment: 90 kNm, seismic_shear: 20 kN}, {section_level: 3 m, hinge_level: 3 m, length: 4 m, seismic_moment: 30 kNm, seismic_shear: 10 kN}]}
        expect: {hinge_moment: [90 kNm, 30 kNm]}

  - id: turkish.critical-height
    title: Critical height
    source: TBDY 2018 7.6.2.2; TEC 2007 3.6.2.2
    for: section
    derive: critical_height = min(2 * hinge_wall_length, max(hinge_wall_length, (wall_height - hinge_level) / 6))
    why: The plastic hinge spreads over about one wall length, and further in a very slender wall.
    examples:
      - {given: {hinge_wall_length: 6 m, wall_height: 39 m, hinge_level: 0 m}, expect: 6.5 m}
      - {given: {hinge_wall_length: 3 m, wall_height: 39 m, hinge_level: 0 m}, expect: 6 m}

  - id: turkish.lowest-critical-height
    title: Critical height below the first setback
    source: Geometry
    for: wall
    derive: lowest_critical_height = max(if(hinge_level > 0, 0 m, critical_height) over section)
    why: The storeys above a setback keep to it, whichever rule gave it.
    examples:
      - {given: {section: [{hinge_level: 0 m, critical_height: 18 m}, {hinge_level: 3 m}]}, expect: 18 m}

  - id: turkish.base-critical-height
    title: Critical height at the base
    source: TBDY 2018 7.6.2.2; TEC 2007 3.6.2.2
    for: section
    derive: base_critical_height
    cases:
      - when: hinge_level > 0
        then: max(lowest_critical_height, min(2 * base_length, max(base_length, wall_height / 6)))
        label: the storey stands on a setback
      - {otherwise: critical_height, label: no setback lies below}
    why: A storey above a setback also works it out itself, as the case may leave the base out.
    examples:
      - {given: &alone {hinge_level: 3 m, lowest_critical_height: 0 m, base_length: 12 m, wall_height: 30 m}, expect: 12 m}
      - {given: {<<: *alone, lowest_critical_height: 18 m}, expect: 18 m}

  - id: turkish.hinges-below
    title: The setbacks of a storey and of those below it
    source: Geometry
    for: wall
    calculate:
      using: greatest-below
      with:
        level: each(section_level over section)
        length: each(if(hinge_level > 0, hinge_level + critical_height, 0 m) over section)
        ratio: each(if(hinge_level > 0, (wall_height - hinge_level) / hinge_wall_length, 0) over section)
      gives: {length: highest_hinge_top, ratio: greatest_hinge_slenderness}
    why: A setback does not undo what one below it asks.
    examples:
      - given:
          section:
            - {section_level: 3 m, hinge_level: 3 m, hinge_wall_length: 9 m, critical_height: 9 m, wall_height: 30 m}
            - {section_level: 6 m, hinge_level: 6 m, hinge_wall_length: 4 m, critical_height: 4 m, wall_height: 30 m}
        expect: {highest_hinge_top: [12 m, 12 m], greatest_hinge_slenderness: [3, 6]}

  - id: turkish.critical-top
    title: Where the critical heights end
    source: TBDY 2018 7.6.2.2; TEC 2007 3.6.2.2
    for: section
    derive: critical_zone_top
    cases:
      - when: hinge_level > 0
        then: max(highest_hinge_top, if(wall_height > 2 * base_length, base_critical_height, 0 m))
        label: the storey stands on a setback
      - {otherwise: critical_height, label: no setback lies below}
    why: A setback does not cut short that of a slender wall's base, or of any setback below.
    examples:
      - {given: {hinge_level: 0 m, critical_height: 6.5 m}, expect: 6.5 m}
      - {given: &stepped {hinge_level: 3 m, highest_hinge_top: 7.5 m, wall_height: 30 m, base_length: 12 m, base_critical_height: 12 m}, expect: 12 m}
      - {given: {<<: *stepped, base_length: 16 m}, expect: 7.5 m}

  - id: turkish.in-critical-height
    title: Whether a storey reaches into the critical height
    source: TBDY 2018 7.6.2.2; TEC 2007 3.6.2.2
    for: section
    derive: in_critical_height = section_level < critical_zone_top
    why: A storey that starts within it is detailed for it throughout.
    examples:
      - {given: {section_level: 6 m, critical_zone_top: 6.5 m}, expect: true}
      - {given: {section_level: 12 m, critical_zone_top: 12 m}, expect: false}

  - id: turkish.hinge-share
    title: Passage from the critical height to the rest
    source: TBDY 2018 7.6.5.1
    for: section
    derive: hinge_share
    cases:
      - {when: in_critical_height, then: 1, label: the storey is within the critical height}
      - otherwise: >
          max(0, 1 - (1 + round_down((section_level - critical_zone_top) / max(unsupported_height, section_height), 1))
          / turkish.transition_storeys)
        label: the storey is above the critical height
    why: The end zones shrink over several storeys, so that no second hinge forms. The code gives no sizes; equal steps are taken.
    examples:
      - {given: &above {turkish.transition_storeys: 3, in_critical_height: false, section_level: 9 m, critical_zone_top: 6.5 m, unsupported_height: 3 m, section_height: 3 m}, expect: 0.667}
      - {given: {<<: *above, section_level: 15 m}, expect: 0}

  - id: turkish.squat-factor
    title: Factor on a squat wall's forces
    source: TBDY 2018 4.3.4.9; TEC 2007 2.5.2.3
    for: section
    derive: squat_factor
    cases:
      - {when: is_slender or lintels_couple, then: 1, label: the wall is slender or coupled}
      - {otherwise: "min(2, 3 / (1 + wall_height / base_length))", label: the wall is squat}
    why: A squat wall has less ductility than R assumes.
    examples:
      - {given: {is_slender: false, lintels_couple: false, wall_height: 6 m, base_length: 6 m}, expect: 1.5}

  - id: turkish.slender-setback
    title: Whether a storey stands on a slender setback
    source: Geometry
    for: section
    derive: is_slender_setback = hinge_level > 0 and (wall_height - hinge_level) / hinge_wall_length > 2
    why: Only a slender stretch of wall has an envelope.
    examples:
      - {given: {hinge_level: 3 m, wall_height: 30 m, hinge_wall_length: 9 m}, expect: true}
      - {given: {hinge_level: 3 m, wall_height: 30 m, hinge_wall_length: 14 m}, expect: false}

  - id: turkish.setback-moments
    title: The moments at the setbacks below
    source: Statics
    for: wall
    calculate:
      using: greatest-below
      with:
        level: each(section_level over section)
        length: each(if(is_slender_setback, critical_height, 0 m) over section)
        moment: each(if(is_slender_setback, hinge_moment, 0 kNm) over section)
        force: each(if(is_slender_setback, hinge_moment / (wall_height - hinge_level), 0 kN) over section)
      gives: {length: setback_critical_height, moment: setback_moment, force: setback_moment_slope}
    why: Together they give one line that covers the envelopes of all those setbacks.
    examples:
      - given:
          section:
            - {section_level: 3 m, is_slender_setback: true, hinge_level: 3 m, critical_height: 9 m, hinge_moment: 540 kNm, wall_height: 30 m}
            - {section_level: 6 m, is_slender_setback: true, hinge_level: 6 m, critical_height: 4 m, hinge_moment: 360 kNm, wall_height: 30 m}
        expect: {setback_moment: [540 kNm, 540 kNm], setback_moment_slope: [20 kN, 20 kN]}

  - id: turkish.envelope
    title: Envelope of the earthquake moment
    source: TBDY 2018 7.6.6.1; TEC 2007 3.6.6.1
    for: section
    derive: envelope_moment
    cases:
      - when: not (is_slender and ductility == high)
        then: squat_factor * seismic_moment
        label: the wall is squat or of limited ductility
      - when: hinge_level > 0
        then: max(seismic_moment, from_base, from_setback, from_lower_setbacks)
        label: a slender ductile wall stands on a setback
      - {otherwise: "max(seismic_moment, from_base)", label: the wall is slender and ductile}
    terms:
      from_base:
        symbol: M_base
        meaning: The base's envelope at this level
        cases:
          - {when: wall_height / base_length <= 2, then: 0, label: the wall's base is squat}
          - when: section_level <= base_critical_height
            then: base_wall_moment
            label: the level is within the base's critical height
          - otherwise: base_wall_moment * (1 - (section_level - base_critical_height) / wall_height)
            label: the level is above the base's critical height
      from_setback:
        formula: hinge_moment * min(1, 1 - (section_level - hinge_level - critical_height) / (wall_height - hinge_level))
        symbol: M_setback
        meaning: The setback's envelope at this level
      from_lower_setbacks:
        formula: min(setback_moment, setback_moment_slope * (wall_height - section_level + setback_critical_height))
        symbol: M_lower
        meaning: The envelope of all setbacks below
    why: >
      The base moment holds over the critical height, and then falls in a straight line, so that the
      wall yields at its base alone. The moment at the top is taken as zero, which errs on the safe side.
      The envelope of a setback holds past the next one.
    examples:
      - given: &envelope {is_slender: true, ductility: high, seismic_moment: 300 kNm, base_wall_moment: 1000 kNm, section_level: 15 m, base_length: 6 m, base_critical_height: 6 m, wall_height: 30 m, hinge_level: 0 m}
        expect: 700 kNm
      - {given: {<<: *envelope, ductility: nominal, squat_factor: 1}, expect: 300 kNm}
      - given: &podium {<<: *envelope, base_length: 16 m, hinge_level: 6 m, hinge_moment: 400 kNm, critical_height: 6 m, setback_moment: 400 kNm, setback_moment_slope: 16.667 kN, setback_critical_height: 6 m}
        expect: 350 kNm
      - {given: {<<: *podium, setback_moment: 540 kNm, setback_moment_slope: 20 kN, setback_critical_height: 9 m}, expect: 480 kNm}
      - given: {<<: *podium, base_length: 6 m, base_wall_moment: 540 kNm, setback_moment: 540 kNm, setback_moment_slope: 20 kN, setback_critical_height: 9 m}
        expect: 480 kNm
        note: The slender base's own line gives only 378 kNm

  - id: turkish.design-moments
    title: Design moments
    source: TBDY 2018 7.6.6.1; TEC 2007 3.6.6.1
    for: section
    derive: design_moments = abs(demand_moment) + share * (envelope_moment - seismic_moment)
    terms:
      share:
        symbol: k
        meaning: Share of the envelope's rise that each combination takes
        cases:
          - {when: not seismic, then: 0, label: the combination has no earthquake}
          - {when: weighted >= seismic_moment, then: 1, label: its moment is among the greatest}
          - {otherwise: weighted / seismic_moment, label: its moment is smaller}
      weighted: {formula: "if(is_slender, 2, 1) * abs(demand_moment)", symbol: M', meaning: "Its moment, doubled in a slender wall"}
    why: >
      Each earthquake combination keeps its axial load. In a slender wall, all with over half the greatest moment
      rise as far as that does, since gravity may part them here and not at the base. The rest rise in proportion.
    examples:
      - {given: &raised {is_slender: true, seismic: [false, true, true, true], demand_moment: [10 kNm, -300 kNm, 200 kNm, 75 kNm], seismic_moment: 300 kNm, envelope_moment: 600 kNm}, expect: [10 kNm, 600 kNm, 500 kNm, 225 kNm]}
      - {given: {<<: *raised, is_slender: false}, expect: [10 kNm, 600 kNm, 400 kNm, 150 kNm]}

  # The section's size

  - id: turkish.min-thickness
    title: Least thickness
    source: TBDY 2018 7.6.1.2; TEC 2007 3.6.1.1 and 3.6.2.1
    for: section
    derive: min_wall_thickness = max(max(unsupported_height, section_height) / turkish.height_over_thickness, turkish.min_thickness)
    why: The compressed end must not buckle between two floors. The code takes the storey's whole height.
    examples:
      - {given: {turkish.height_over_thickness: 16, unsupported_height: 4 m, section_height: 4.8 m}, expect: 300 mm}

  - id: turkish.proportions
    title: Wall proportions
    source: TBDY 2018 7.6.1.2; TEC 2007 3.6.1.1
    for: section
    check:
      - {label: length, require: length / thickness >= turkish.min_proportion}
      - {label: thickness, require: thickness >= min_wall_thickness}
    remedies: [thicken, lengthen]
    why: A stockier section is a column, with rules of its own, and a thinner one can buckle between the floors.
    examples:
      - {given: {length: 6 m, thickness: 300 mm, min_wall_thickness: 250 mm}, expect: pass}
      - {given: {length: 1.5 m, thickness: 300 mm, min_wall_thickness: 250 mm}, expect: fail}
      - {given: {length: 6 m, thickness: 200 mm, min_wall_thickness: 250 mm}, expect: fail, ratio: 1.25}

  - id: turkish.axial
    title: Axial strength
    source: TS 500
    confirmed: false
    for: section
    check:
      - {label: compression, require: "demand_axial <= min(0.9 * fcd * area, block_stress * (area - vertical_steel) + fyd * vertical_steel)"}
      - {label: tension, require: -demand_axial <= fyd * vertical_steel}
    remedies: [thicken, lengthen]
    why: No section may be loaded to its squash load, even with no moment.
    examples:
      - {given: &axial {demand_axial: [9000 kN], fcd: 20 MPa, block_stress: 17 MPa, area: 1 m2, vertical_steel: 10000 mm2, fyd: 365 MPa}, expect: pass, ratio: 0.5}
      - {given: {<<: *axial, demand_axial: [-4000 kN]}, expect: fail}

  # End zones

  - id: turkish.min-end-zone-length
    title: Least length of an end zone
    source: TBDY 2018 7.6.2.3; TEC 2007 3.6.2.3
    for: section
    derive: min_end_zone_length
    cases:
      - {when: is_slender, then: "(1 + hinge_share) * max(0.1 * length, thickness)", label: the wall is slender}
      - {otherwise: 0, label: a squat wall needs no end zones}
    why: The zone must hold the concrete that is most compressed. Within the critical height it is twice as long.
    examples:
      - {given: {is_slender: true, hinge_share: 1, length: 6 m, thickness: 300 mm}, expect: 1200 mm}
      - {given: {is_slender: true, hinge_share: 0, length: 2.5 m, thickness: 300 mm}, expect: 300 mm}

  - id: turkish.min-end-zone-steel
    title: Least steel of an end zone
    source: TBDY 2018 7.6.5.1; TEC 2007 3.6.5.1
    for: section
    derive: min_end_zone_steel
    cases:
      - {when: is_slender, then: "max(turkish.min_end_steel * (1 + hinge_share) * area, 615 mm2)", label: the wall is slender}
      - {otherwise: 0, label: a squat wall needs no end zones}
    why: With less steel the wall would break at its first crack. The floor is four bars of 14 mm.
    examples:
      - {given: {is_slender: true, hinge_share: 1, area: 1.8 m2}, expect: 3600 mm2}
      - {given: {is_slender: true, hinge_share: 0, area: 0.5 m2}, expect: 615 mm2}

  - id: turkish.zone-has-bars
    title: An end zone's length comes with its bars
    source: Case format
    for: section
    severity: input
    when: given(end_zone_length)
    check: has_vertical_bars
    why: Give the bars too, or remove the length and both are chosen.
    examples:
      - {given: {end_zone_length: 1 m, has_vertical_bars: true}, expect: pass}
      - {given: {end_zone_length: 1 m, has_vertical_bars: false}, expect: fail}

  - id: turkish.choose-web-bars
    pattern: zones.choose-web-bars
    where: {web_bars: turkish.web_bars, least_ratio: turkish.web_ratio, widest: turkish.web_spacing}
    source: TBDY 2018 7.6.3.1; TEC 2007 3.6.3.1

  - id: turkish.derived-web-ratio
    pattern: zones.chosen-web-ratio

  - id: turkish.choose-end-bars
    pattern: zones.choose-end-bars
    where: {crushing_strain: ts500.crushing_strain, steel_modulus: ts500.steel_modulus, main_bars: turkish.main_bars, least_ratio: turkish.web_ratio, greatest_ratio: turkish.max_end_ratio, closest: turkish.closest_rows, widest: turkish.widest_rows}
    source: TS 500, ultimate strength

  - id: turkish.end-zone-length
    pattern: zones.length
    source: TBDY 2018 7.6.2.3; TEC 2007 3.6.2.3

  - id: turkish.zone-bar-pitch
    title: Closest spacing of the end-zone bars
    source: TS 500
    for: section
    when: given(end_zone_bars) or not has_vertical_bars
    derive: zone_bar_pitch = max(2 * if(has_vertical_bars, end_zone_bar, chosen_end_bar), if(has_vertical_bars, end_zone_bar, chosen_end_bar) + turkish.clear_spacing)
    why: The concrete must pass between them.
    examples:
      - {given: {has_vertical_bars: false, chosen_end_bar: 20 mm}, expect: 45 mm}
      - {given: {has_vertical_bars: true, end_zone_bars: 8, end_zone_bar: 32 mm}, expect: 64 mm}

  - id: turkish.derived-end-zone-steel
    pattern: zones.chosen-steel

  - id: turkish.end-zones
    title: End zones
    source: TBDY 2018 7.6.2.3 and 7.6.5.1; TEC 2007 3.6.2.3 and 3.6.5.1
    for: section
    check:
      - {label: greatest ratio, require: end_zone_ratio <= turkish.max_end_ratio}
      - {label: length, yes_or_no: true, when: is_slender, require: end_zone_length >= min_end_zone_length}
      - {label: least steel, when: is_slender and has_vertical_bars, require: end_zone_steel >= min_end_zone_steel}
      - {label: as much steel as the web, yes_or_no: true, when: has_vertical_bars, require: "end_zone_steel >= if(light_walls, turkish.light_web_ratio, turkish.web_ratio) * thickness * end_zone_length"}
      - {label: four bars, yes_or_no: true, when: given(end_zone_bars), require: end_zone_bars >= 4}
      - label: spacing of the bars
        yes_or_no: true
        when: given(end_zone_bars)
        require: end_zone_length - 2 * edge_distance <= (round_down(end_zone_bars / 2, 1) - 1) * turkish.web_spacing
      - label: room for the bars
        yes_or_no: true
        when: given(end_zone_bars) or not has_vertical_bars
        require: >
          if(has_vertical_bars, end_zone_bars, chosen_end_bars) / 2 <= round_down((end_zone_length - 2 * edge_distance) / zone_bar_pitch, 1)
          + max(1, round_down((thickness - 2 * edge_distance) / zone_bar_pitch, 1))
      - {label: spacing of the layers, yes_or_no: true, when: given(layer_area), require: "widest_layer_gap <= if(light_walls, turkish.light_web_spacing, turkish.web_spacing)"}
    remedies: [thicken, lengthen]
    why: The ends need enough steel to spread cracks, and little enough to be concreted. A squat wall is all web.
    examples:
      - given: &zone {is_slender: true, has_vertical_bars: true, light_walls: false, end_zone_ratio: 1.5 %, end_zone_length: 1.2 m, min_end_zone_length: 1.2 m, end_zone_steel: 5400 mm2, min_end_zone_steel: 3600 mm2, thickness: 0.3 m}
        expect: pass
      - {given: {<<: *zone, end_zone_ratio: 5 %}, expect: fail}
      - {given: {<<: *zone, end_zone_length: 0.6 m}, expect: fail, ratio: 2}
      - {given: {<<: *zone, end_zone_bars: 6, zone_bar_pitch: 64 mm, edge_distance: 50 mm}, expect: fail}
      - {given: {<<: *zone, end_zone_bars: 66, zone_bar_pitch: 39 mm, edge_distance: 50 mm}, expect: pass}
      - {given: {<<: *zone, end_zone_bars: 68, zone_bar_pitch: 39 mm, edge_distance: 50 mm}, expect: fail}

  - id: turkish.web-steel
    title: Web steel
    source: TBDY 2018 7.6.3.1 and 7.6.3.2; TEC 2007 3.6.3.1 and 3.6.3.2
    for: section
    when: has_vertical_bars or has_horizontal_bars
    check:
      - {label: horizontal ratio, require: "horizontal_ratio >= if(light_walls, turkish.light_web_ratio, turkish.web_ratio)"}
      - {label: horizontal spacing, require: "horizontal_spacing <= if(light_walls, turkish.light_web_spacing, turkish.web_spacing)"}
      - {label: horizontal bars on both faces, yes_or_no: true, require: horizontal_curtains >= 2}
      - {label: room between the bars, yes_or_no: true, require: "horizontal_spacing >= horizontal_bar + max(horizontal_bar, turkish.clear_spacing)"}
      - {label: vertical ratio, when: has_vertical_bars, require: "vertical_ratio >= if(light_walls, turkish.light_web_ratio, turkish.web_ratio)"}
      - label: vertical spacing
        when: has_vertical_bars
        require: if(given(layer_area), layer_gap, vertical_spacing) <= if(light_walls, turkish.light_web_spacing, turkish.web_spacing)
      - {label: vertical bars on both faces, yes_or_no: true, when: has_vertical_bars and not given(layer_area), require: vertical_curtains >= 2}
      - label: room between the vertical bars
        yes_or_no: true
        when: has_vertical_bars and not given(layer_area)
        require: vertical_spacing >= vertical_bar + max(vertical_bar, turkish.clear_spacing)
      - {label: greatest vertical ratio, yes_or_no: true, when: has_vertical_bars, require: vertical_ratio <= turkish.max_end_ratio}
    why: A close mesh on both faces keeps the cracks in the web narrow.
    examples:
      - given: &web {has_vertical_bars: true, light_walls: false, horizontal_ratio: 0.003, horizontal_bar: 10 mm, horizontal_spacing: 200 mm, horizontal_curtains: 2, vertical_ratio: 0.0025, vertical_bar: 10 mm, vertical_spacing: 200 mm, vertical_curtains: 2}
        expect: pass
      - {given: {<<: *web, vertical_ratio: 0.002}, expect: fail, ratio: 1.25}
      - {given: {<<: *web, vertical_ratio: 0.002, light_walls: true}, expect: pass}
      - {given: {<<: *web, vertical_curtains: 1}, expect: fail}

  # Bending

  - id: turkish.zoned-strength
    pattern: zones.strength
    where: {crushing_strain: ts500.crushing_strain, steel_modulus: ts500.steel_modulus}
    source: TS 500, ultimate strength

  - id: turkish.layered-strength
    pattern: zones.layered-strength
    where: {crushing_strain: ts500.crushing_strain, steel_modulus: ts500.steel_modulus}
    source: TS 500, ultimate strength

  - id: turkish.weak-strength
    title: Moment strengths out of plane
    source: TS 500, ultimate strength
    for: section
    when: given(demand_weak_moment)
    calculate:
      using: weak-strength
      with:
        block_stress: block_stress
        block_depth: block_depth
        crushing_strain: ts500.crushing_strain
        yield_stress: fyd
        steel_modulus: ts500.steel_modulus
        length: length
        thickness: thickness
        axial: demand_axial
        steel: vertical_steel
        edge_distance: edge_distance
      gives: {moment: weak_strengths}
    why: Half the vertical steel lies at each face.
    examples:
      - given: {block_stress: 17 MPa, block_depth: 0.85, fyd: 400 MPa, length: 5 m, edge_distance: 50 mm, demand_weak_moment: [1 kNm], thickness: 1000 mm, demand_axial: [17000 kN], vertical_steel: 1 mm2}
        expect: [6800 kNm]
        note: Plain concrete, with a block 200 mm deep.

  - id: turkish.moment-strength
    pattern: zones.governing-strength
    source: TS 500, ultimate strength

  - id: turkish.neutral-axis
    title: Deepest neutral axis under earthquake
    source: TS 500, ultimate strength
    for: section
    derive: neutral_axis = max(neutral_axes over combination where seismic)
    why: The deeper it is, the less the section can turn.
    examples:
      - {given: {neutral_axes: [2 m, 1 m, 0.8 m], seismic: [false, true, true]}, expect: 1 m}

  - id: turkish.flexure
    title: Bending with axial load
    source: TS 500, ultimate strength
    for: section
    check:
      - {label: in plane, require: design_moments <= moment_strengths}
      - label: about both axes
        when: given(demand_weak_moment)
        require: ratio(design_moments, moment_strengths) + ratio(abs(demand_weak_moment), weak_strengths) <= 1
    remedies: [thicken, lengthen]
    why: Each combination is checked at its own axial load. Adding the two axes' shares errs on the safe side.
    examples:
      - {given: &bending {design_moments: [900 kNm], moment_strengths: [1000 kNm]}, expect: pass, ratio: 0.9}
      - {given: {<<: *bending, demand_weak_moment: [-20 kNm], weak_strengths: [100 kNm]}, expect: fail, ratio: 1.1}
