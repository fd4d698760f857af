# yaml-language-server: $schema=../../schemas/pack.json
pack: turkish-buildings
title: What the Turkish earthquake codes ask alike of a building
includes:
  - demand-patterns
  - geometry-patterns
  - turkish-code-remedies
  - turkish-code-regularity
  - turkish-modulus
  - earthquake-demands
  - earthquake-remedies
  - {pack: turkish-ersoy, if_using: ersoy-criteria}

remedies:
  add-wall: [turkish.axial, turkish.flexure, turkish.end-zones, turkish.shear, turkish.sliding, turkish.beam-shear, turkish.beam-flexure, turkish.diagonal-beam, turkish.beam-bars-fit]
  lengthen: [turkish.beam-shear, turkish.beam-flexure, turkish.diagonal-beam, turkish.beam-bars-fit]

quantities:
  frame_ductility: {for: building, meaning: Ductility level of the frames, choices: [high, nominal], names: names.ductility, input: building.frame_ductility}
  highest_storey_height: {for: building, symbol: h_max, dimension: length, meaning: Height of the highest storey}
  walls_are_coupled: {for: direction, dimension: flag, meaning: Every wall along the load counts as coupled}
  floor_system: {for: building, meaning: "Floors on beams, flat slabs, or one-way joists", choices: [beams, flat-slab, joists], input: building.floor_system}
  frames_are_idle: {for: direction, dimension: flag, meaning: The building has frames whose stiffness the case does not give}
  assumes_beams: {for: building, dimension: flag, meaning: The frames are taken to have beams of full depth}
  live_share_may_be_low: {for: building, dimension: flag, meaning: The building's use may ask for more live load in its weight}
  lintel_overhangs: {for: beam, dimension: flag, meaning: The lintel is wider than its wall}
  lintel_strength: {for: beam, symbol: Mr_b, dimension: moment, meaning: Moment with which a yielding lintel bends its pier}
  joint_beam_strength: {for: section, symbol: Mr_b, dimension: moment, meaning: Moment strength of the lintel at the storey's head}
  strength_above: {for: section, symbol: Mr_above, dimension: moment, meaning: Least moment strength of the same pier in the next storey}

rules:
  - id: turkish.default-importance
    title: Ordinary importance
    source: TBDY 2018 Table 3.1; TEC 2007 2.4.2
    for: building
    derive: importance = 1
    notice: No importance factor is given, so 1.0 (housing and offices) was used.
    why: Most buildings are of this class.
    examples:
      - {given: {}, expect: 1}

  - id: turkish.frame-ductility
    title: Frames are as ductile as the walls
    source: Shearwise's default
    for: building
    when: system == "wall-frame"
    derive: frame_ductility
    cases:
      - {when: given(floor_system) and floor_system != beams, then: '"nominal"', label: the floors have no beams}
      - {otherwise: ductility, label: the frames are detailed as the walls are}
    notice: The frames are taken to have the walls' ductility level unless they lack beams, and carry load only where a storey gives frame_stiffness.
    why: A mixed system is the exception.
    examples:
      - {given: {system: wall-frame, ductility: high}, expect: high}
      - {given: {system: wall-frame, ductility: high, floor_system: joists}, expect: nominal}

  - id: turkish.assumed-floors
    title: Frames have beams
    source: Shearwise's default
    for: building
    when: [system == "wall-frame", not given(floor_system)]
    derive: assumes_beams = true
    notice: No building.floor_system is given, so the frames are taken to have beams. Flat slabs and joist floors earn a lower R.
    why: That is the usual frame.
    examples:
      - {given: {system: wall-frame}, expect: true}

  - id: turkish.idle-frames
    title: Frames of unknown stiffness
    source: Shearwise's default
    for: direction
    when: [system == "wall-frame", any(frame_stiffness == 0 over storey)]
    derive: frames_are_idle = true
    notice: A storey gives no frame_stiffness in {where}, so its walls take all the load. Frames of limited ductility that in fact take over a quarter would lower R.
    why: The walls' share decides the system.
    examples:
      - {given: {system: wall-frame, storey: [{frame_stiffness: 0 MN/m}]}, expect: true}

  - id: turkish.shallow-frames
    title: Frames without beams are of limited ductility
    source: TBDY 2018 4.3.4.3; TEC 2007 2.5.1.3 and 2.5.1.4
    for: building
    when: [system == "wall-frame", given(floor_system), floor_system != beams]
    check: frame_ductility == nominal
    why: A slab or a joist cannot hinge as a beam does.
    examples:
      - {given: {system: wall-frame, floor_system: joists, frame_ductility: nominal}, expect: pass}
      - {given: {system: wall-frame, floor_system: joists, frame_ductility: high}, expect: fail}

  - id: turkish.live-share
    title: The weight holds enough of the live load
    source: TBDY 2018 Table 4.3; TEC 2007 Table 2.7
    for: building
    when: [given(live_share), any(live_load > 0 over floor)]
    check: {require: live_share >= earthquake.live_share, yes_or_no: true}
    why: No use allows less. Raise the share, and the storeys' weight with it.
    examples:
      - {given: {live_share: 0.6, floor: [{live_load: 2 kN/m2}]}, expect: pass}
      - {given: {live_share: 0, floor: [{live_load: 2 kN/m2}]}, expect: fail}

  - id: turkish.crowded-use
    title: Live load in the weight of a crowded building
    source: TBDY 2018 Table 4.3; TEC 2007 Table 2.7
    for: building
    when: not given(live_share) or live_share < 0.6 and importance > 1 and importance < 1.5
    derive: live_share_may_be_low = true
    notice: The weight is taken to hold the live load of housing or offices. A school, hall or shop needs a building.live_share of 0.6, and a store 0.8.
    why: An importance factor between 1 and 1.5 shows such a use. One of 1.5 may be a hospital's.
    examples:
      - {given: {}, expect: true}
      - {given: {importance: 1.2, live_share: 0.3}, expect: true}
      - {given: {importance: 1.5, live_share: 0.3}, expect: not-applicable}

  - id: turkish.modulus
    title: The given modulus is that of TS 500
    source: TBDY 2018 7.2.4; TEC 2007 3.2.4
    for: material
    when: given(concrete_modulus)
    check:
      - {label: too stiff, require: concrete_modulus <= (1 + turkish.modulus_above) * ts500_modulus}
      - {label: too soft, require: concrete_modulus >= (1 - turkish.modulus_below) * ts500_modulus}
    why: The code fixes it. A higher one hides drift, and a lower one lengthens the period and lowers the forces. Remove materials.modulus.
    examples:
      - {given: {concrete_modulus: 32 GPa, ts500_modulus: 31.8 GPa}, expect: pass}
      - {given: {concrete_modulus: 40 GPa, ts500_modulus: 31.8 GPa}, expect: fail, ratio: 1.233}
      - {given: {concrete_modulus: 20 GPa, ts500_modulus: 31.8 GPa}, expect: fail}

  - id: turkish.section-height
    pattern: geometry.storey-height

  - id: turkish.stiffness
    pattern: geometry.stiffness
    source: TBDY 2018 Table 4.2; TEC 2007 3.2.3

  - id: turkish.roof-share
    title: Extra force at the roof
    source: TBDY 2018 Eq. 4.22; TEC 2007 2.7.2.2
    for: building
    derive: roof_share = min(turkish.roof_share * max(storey_number over floor), 1)
    why: It stands for the higher modes.
    examples:
      - {given: {floor: [{storey_number: 10}]}, expect: 0.075}

  - id: turkish.height-exponent
    title: Forces grow in a straight line
    source: TBDY 2018 Eq. 4.23; TEC 2007 2.7.2.3
    for: direction
    derive: height_exponent = 1
    why: The first mode is taken to be straight.
    examples:
      - {given: {}, expect: 1}

  - id: turkish.drift-exponent
    title: The forces for drift have the same shape
    source: TBDY 2018 Eq. 4.23; TEC 2007 2.7.2.3
    for: direction
    derive: drift_exponent = height_exponent
    why: The shape does not depend on the period.
    examples:
      - {given: {height_exponent: 1}, expect: 1}

  - id: turkish.least-modal-shear
    title: Least modal base shear
    source: TBDY 2018 4.8.4; TEC 2007 2.8.5
    for: direction
    derive: least_modal_shear = if(is_irregular, turkish.irregular_modal_share, turkish.modal_share) * static_base_shear
    why: An irregular building gets less credit for its modal analysis.
    examples:
      - {given: {is_irregular: true, static_base_shear: 1000 kN}, expect: 900 kN}

  - id: turkish.least-drift-shear
    title: Least modal base shear for drift
    source: TBDY 2018 4.8.4 and 4.9.1.1; TEC 2007 2.8.5
    for: direction
    derive: least_drift_shear = least_modal_shear * drift_base_shear / static_base_shear
    why: Drifts are scaled as forces are, but to the static base shear for drift.
    examples:
      - {given: {least_modal_shear: 900 kN, drift_base_shear: 500 kN, static_base_shear: 1000 kN}, expect: 450 kN}

  - id: turkish.lintels-couple
    title: Whether a wall counts as coupled
    source: TBDY 2018 4.5.4.5; TEC 2007 3.6.8.2
    for: wall
    derive: lintels_couple = is_coupled and base_coupling >= earthquake.least_coupling
    why: The lintels must carry a third of the moment.
    examples:
      - {given: {is_coupled: true, base_coupling: 50 %}, expect: true}
      - {given: {is_coupled: true, base_coupling: 20 %}, expect: false}

  - id: turkish.limited-axial
    title: Axial load for its limit
    source: TBDY 2018 7.6.1.1 and 4.5.4.5
    for: section
    derive: limited_axial
    cases:
      - {when: lintels_couple, then: gravity_axial, label: the piers act as one coupled wall}
      - {otherwise: demand_axial, label: each pier is a wall of its own}
    why: A coupled wall is taken as a whole, so what its lintels add cancels. Under a weaker coupling each pier is a wall of its own.
    examples:
      - {given: {lintels_couple: true, gravity_axial: [900 kN], demand_axial: [1000 kN]}, expect: [900 kN]}
      - {given: {lintels_couple: false, gravity_axial: [900 kN], demand_axial: [1000 kN]}, expect: [1000 kN]}

  - id: turkish.wide-lintel
    title: A lintel that is wider than its wall
    source: Geometry
    for: beam
    when: [given(beam_width), beam_width > thickness + 1 mm]
    derive: lintel_overhangs = true
    notice: The whole width of {where} is counted, though it is wider than its wall. That holds only if all its bars are anchored in the piers.
    why: Bars that pass beside a pier couple nothing.
    examples:
      - {given: {beam_width: 600 mm, thickness: 300 mm}, expect: true}

  - id: turkish.lintel-strength
    title: Moment strength of a lintel
    source: TS 500, ultimate strength
    for: beam
    when: ductility == high
    derive: lintel_strength = fyd * if(is_diagonal, diagonal_steel * sin(diagonal_angle) * span, max(top_steel, bottom_steel) * (beam_d - beam_edge))
    why: It is the most that the lintel can put into a pier.
    examples:
      - {given: {ductility: high, is_diagonal: false, fyd: 400 MPa, top_steel: 1000 mm2, bottom_steel: 500 mm2, beam_d: 650 mm, beam_edge: 50 mm}, expect: 240 kNm}

  - id: turkish.joint-beam
    title: The lintel at each storey of a pier
    source: Geometry
    for: wall
    when: [is_coupled, ductility == high]
    calculate:
      using: look-down
      with: {level: each(section_level over section), at: each(section_level over section), in_first_pier: 1, moment: each(sum(lintel_strength over beam) over section)}
      gives: {moment: joint_beam_strength}
    why: Both piers meet the same lintel.
    examples:
      - {given: {is_coupled: true, ductility: high, section: [{section_level: 0 m, beam: [{lintel_strength: 9 kNm}]}, {section_level: 0 m}]}, expect: [9 kNm, 9 kNm]}

  - id: turkish.strength-above
    title: The pier above each lintel
    source: Geometry
    for: wall
    when: [is_coupled, ductility == high]
    calculate:
      using: look-down
      with: {level: each(section_level over section), at: each(section_level + storey_height over section), moment: each(min(moment_strengths over combination where seismic) over section)}
      gives: {moment: strength_above}
    why: The axial load that leaves it weakest is taken.
    examples:
      - given: {is_coupled: true, ductility: high, section: [{<<: &pier {storey_height: 3 m, seismic: [true]}, section_level: 0 m, moment_strengths: [9 kNm]}, {<<: *pier, section_level: 3 m, moment_strengths: [7 kNm]}]}
        expect: [7 kNm, 7 kNm]

  - id: turkish.strong-pier
    title: A pier is stronger than its lintel
    source: TBDY 2018 7.6.6.2; TEC 2007 3.6.6.2
    for: section
    when: [is_coupled, ductility == high, is_slender, storey_number < top_storey]
    check: 1.2 * joint_beam_strength <= min(moment_strengths over combination where seismic) + strength_above
    remedies: [thicken, lengthen]
    why: The lintels must yield, and the piers stay whole above their base.
    examples:
      - {given: &joint {is_coupled: true, ductility: high, is_slender: true, storey_number: 1, top_storey: 4, seismic: [true], moment_strengths: [700 kNm], strength_above: 500 kNm, joint_beam_strength: 800 kNm}, expect: pass, ratio: 0.8}
      - {given: {<<: *joint, joint_beam_strength: 1100 kNm}, expect: fail}

  - id: turkish.walls-are-coupled
    title: Whether the walls count as coupled
    source: TBDY 2018 4.5.4.5; TEC 2007 3.6.8.2
    for: direction
    derive: walls_are_coupled = any(lintels_couple over wall) and all(lintels_couple over wall)
    why: Beside any solid wall, the lower R of solid walls holds.
    examples:
      - {given: {wall: [{lintels_couple: true}]}, expect: true}
      - {given: {wall: [{lintels_couple: true}, {lintels_couple: false}]}, expect: false}

  - id: turkish.behaviour-factor
    title: The greater behaviour factor
    source: Shearwise's default
    for: building
    derive: behaviour_factor = max(response_factor over direction)
    why: Rules that know one R for the building use it to amplify, so the greater is the safer.
    examples:
      - {given: {direction: [{response_factor: 6}, {response_factor: 4.8}]}, expect: 6}

  - id: turkish.light-walls
    title: Whether thinner walls and lighter webs are allowed
    source: TBDY 2018 7.6.1.3; TEC 2007 3.6.1.2
    for: building
    derive: >
      light_walls = system == walls and all(wall_area >= 0.002 * total_floor_area
      and max(seismic_base_shear, static_base_shear) <= 0.5 * sum(count * area * fctd over section) over storey where storey_number == 1)
    why: Walls so lightly loaded hardly crack. Both conditions must hold in both directions.
    examples:
      - given: {system: walls, total_floor_area: 7800 m2, storey: [&base {storey_number: 1, wall_area: 16 m2, seismic_base_shear: 8000 kN, static_base_shear: 8000 kN, section: [{count: 8, area: 2 m2, fctd: 1.2 MPa}]}]}
        expect: true
      - {given: {system: walls, total_floor_area: 9000 m2, storey: [*base]}, expect: false}

  - id: turkish.highest-storey
    title: The highest storey
    source: TBDY 2018 7.6.1.3; TEC 2007 3.6.1.2
    for: building
    derive: highest_storey_height = max(storey_height over floor)
    why: Light walls take their least thickness from it.
    examples:
      - {given: {floor: [{storey_height: 4.5 m}, {storey_height: 3 m}]}, expect: 4.5 m}

  - id: turkish.light-thickness
    title: Least thickness of light walls
    source: TBDY 2018 7.6.1.3; TEC 2007 3.6.1.2
    for: section
    when: [light_walls, "highest_storey_height / 20 <= max(unsupported_height / turkish.height_over_thickness, turkish.min_thickness)"]
    overrides: turkish.min-thickness
    derive: min_wall_thickness = max(highest_storey_height / 20, turkish.light_thickness)
    why: Such walls are not expected to buckle or to hinge.
    examples:
      - {given: {light_walls: true, highest_storey_height: 4.2 m, unsupported_height: 4.2 m}, expect: 210 mm}

  - id: turkish.combination-names
    pattern: loads.names
    where: {table: turkish.combinations}
    source: TBDY 2018 4.4.4; TS 500
    why: The earthquake acts in either sense along each axis, with 30 % of that along the other. Snow and earth pressure are not separated.
    examples:
      - {given: {}, expect: derived}

  - id: turkish.dead-factor
    pattern: loads.shaken-dead
    where: {table: turkish.combinations, column: G, vertical: Ez}
    source: TBDY 2018 4.4.4; TS 500
    examples:
      - {given: &gravity {load_combination: ["U = 1.4G + 1.6Q"], vertical_acceleration: 0.6, direction: [{force_factor: 1}]}, expect: [1.4]}

  - id: turkish.live-factor
    pattern: loads.live
    where: {table: turkish.combinations, column: Q}
    source: TBDY 2018 4.4.4; TS 500
    examples:
      - {given: *gravity, expect: [1.6]}

  - id: turkish.x-factor
    pattern: loads.x
    where: {table: turkish.combinations}
    source: TBDY 2018 4.4.2; TEC 2007 2.7.5
    examples:
      - {given: *gravity, expect: [0]}

  - id: turkish.y-factor
    pattern: loads.y
    where: {table: turkish.combinations}
    source: TBDY 2018 4.4.2; TEC 2007 2.7.5
    examples:
      - {given: *gravity, expect: [0]}
