# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-sections
title: What the editions of ACI 318 share about wall sections
includes: [aci318-19-materials, demands, shapes, design]

quantities:
  web_area: {for: section, symbol: Acv, dimension: area, meaning: Area that resists shear}
  min_horizontal_ratio: {for: section, symbol: rho_t_min, meaning: Least horizontal ratio}
  min_vertical_ratio: {for: section, symbol: rho_l_min, meaning: Least vertical web ratio}
  max_vertical_spacing: {for: section, symbol: s_v_max, dimension: length, meaning: Greatest spacing of vertical bars}
  max_horizontal_spacing: {for: section, symbol: s_h_max, dimension: length, meaning: Greatest spacing of horizontal bars}
  min_curtains: {for: section, symbol: n_min, meaning: Least number of curtains}
  high_shear: {for: section, dimension: flag, meaning: The shear passes half the concrete's design strength}
  strength_ratio: {for: section, symbol: rho_t_req, meaning: Horizontal ratio that the shear can need at most}
  concrete_shear: {for: section, per: combination, symbol: Vc, dimension: force, meaning: Shear strength of the concrete}
  axial_steel: {for: section, symbol: As_axial, dimension: area, meaning: Steel that the greatest compression needs}
  required_steel: {for: section, symbol: As_req, dimension: area, meaning: Least steel for strength as an even plate}
  governs_steel: {for: section, per: combination, meaning: 1 for the combination whose bending sets the least steel}
  derived_steel: {for: section, symbol: As_plate, dimension: area, meaning: Least plate that also meets the code's minima}
  length_factor:
    for: section
    symbol: k
    meaning: Effective length factor; 0.8 if an end is fixed against rotation, 2 if unbraced
    input: walls.k
    range: [0.8, 2]
    default: 1
  simplified_strength: {for: section, symbol: phiPn, dimension: force, meaning: Axial strength by the simplified method}
  axial_strength: {for: section, symbol: phiPn_max, dimension: force, meaning: Design strength in compression}
  nominal_shears: {for: section, per: combination, symbol: Vn, dimension: force, meaning: Nominal shear strength under each combination}
  nominal_shear: {for: section, symbol: Vn_min, dimension: force, meaning: Least nominal shear strength among the combinations}

rules:
  - id: aci318.default-edge
    title: Usual edge distance
    source: Shearwise's default
    for: section
    derive: edge_distance = if(us, 2 in, 50 mm)
    notice: A wall gives no edge_distance, so bars are taken to lie 2 in (50 mm) from its faces.
    why: That suits ordinary cover over the horizontal bars.
    examples:
      - {given: {us: true}, expect: 2 in}

  - id: aci318.default-end-zone
    title: Length over which the end bars lie
    source: Shearwise's default
    for: section
    when: has_end_zone_bars
    derive: end_zone_length = 0.15 * length
    notice: End-zone bars with no length are spread over 0.15 of the wall, or round its flange.
    why: It is the length over which ACI 318-19 counts boundary steel.
    examples:
      - {given: {has_end_zone_bars: true, length: 4 m}, expect: 0.6 m}

  - id: aci318.web-area
    title: Area that resists shear
    source: Geometry
    for: section
    derive: web_area = thickness * length
    why: Flange overhangs carry no shear.
    examples:
      - {given: {thickness: 12 in, length: 336 in}, expect: 4032 in2}

  - id: aci318.bar-curtains
    title: Curtains of the vertical bars
    source: Shearwise's default
    for: section
    derive: >
      bar_curtains = if(given(vertical_curtains), vertical_curtains, if(given(horizontal_curtains), horizontal_curtains,
      if(has_vertical_bars, 1, if(thickness >= 3 * edge_distance, 2, 1))))
    why: Layers that say nothing of curtains are put on the centreline, where they help least out of plane.
    examples:
      - {given: {has_vertical_bars: true}, expect: 1}
      - {given: {has_vertical_bars: false, thickness: 200 mm, edge_distance: 50 mm}, expect: 2}

  - id: aci318.section-height
    title: Height that a section stands for
    source: Shearwise's default
    for: section
    derive: section_height = if(given(demand_axial) and not given(unsupported_height), 1 m, unsupported_height)
    why: In a section case each wall is designed by itself, so its height scales the cost without changing the choice.
    examples:
      - {given: {demand_axial: 1 kN}, expect: 1 m}

  - id: aci318.max-length
    title: Bound on length
    source: Shearwise's default
    for: wall
    derive: max_length = 1.25 * first(length over section)
    why: A longer wall attracts more load, so the given forces hold only for a small change.
    examples:
      - {given: {section: [{length: 4 m}]}, expect: 5 m}

  - id: aci318.checks-strength
    title: A concrete code is in use
    source: Case format
    for: building
    derive: has_strength_code = true
    why: A pack of loads alone must not pass a building.
    examples:
      - {given: {}, expect: true}
