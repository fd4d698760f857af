# yaml-language-server: $schema=../../schemas/pack.json
pack: turkish-walls
title: Wall sections as the Ersoy/TNC paper models them
includes: [building, reinforcement, ts500]

parameters:
  ersoy.min_web_ratio: {value: 0.0025, source: TEC 2007 3.6.3.1, meaning: Least ratio of web steel each way}
  ersoy.min_end_steel_critical:
    value: 0.002
    source: Ersoy/TNC paper, criterion 2
    meaning: Least steel of an end zone within the critical height, over bw lw
  ersoy.min_end_steel:
    value: 0.001
    source: Ersoy/TNC paper, criterion 2
    meaning: Least steel of an end zone above the critical height, over bw lw
  ersoy.literal_eq8:
    value: false
    source: Ersoy/TNC paper, Eq. 8
    meaning: Read 0.002 as Eq. 8 prints it, a maximum, and not as the text's minimum
  ersoy.setback:
    value: 20 %
    source: TEC 2007 3.6.2.2
    confirmed: false
    meaning: A drop in wall length beyond this starts a new critical height

quantities:
  hinge_level: {for: section, symbol: z0, dimension: length, show: [m, ft], meaning: Level of the base or of the nearest setback below}
  hinge_wall_length: {for: section, symbol: lw0, dimension: length, show: [m, ft], meaning: Wall length at that base or setback}
  critical_height: {for: section, symbol: Hcr, dimension: length, show: [m, ft], meaning: Height over which the wall may yield}
  in_critical_height: {for: section, dimension: flag, meaning: The storey's foot lies within the critical height}
  min_end_zone_length: {for: section, symbol: le_min, dimension: length, meaning: Least length of an end zone}
  min_end_zone_steel: {for: section, symbol: As_min, dimension: area, meaning: Least steel of an end zone}
  required_end_zone_steel: {for: section, symbol: As_req, dimension: area, meaning: Steel that bending needs in each end zone}
  heavier_end_zone_steel: {for: section, symbol: As_max, dimension: area, meaning: Steel of the heavier of two unequal end zones}
  end_zone_ratio: {for: section, symbol: rho_e, show: "%", meaning: Steel of the heavier end zone over that zone's area}
  web_steel: {for: section, symbol: Asw, dimension: area, meaning: Vertical steel between the end zones}
  layer_gap: {for: section, symbol: s_v, dimension: length, meaning: Longest stretch of the web without a vertical bar}
  effective_depth: {for: section, symbol: d, dimension: length, meaning: Depth to the centre of the tension end zone}
  kx: {for: section, meaning: Depth of the compression zone over the effective depth}

rules:
  # The critical height and the end zones

  - id: ersoy.hinges
    title: Where the wall may yield
    source: TEC 2007 3.6.2.2
    confirmed: false
    for: wall
    calculate:
      using: find-setbacks
      with: {level: each(level over section), length: each(length over section), drop: ersoy.setback}
      gives: {level: hinge_level, length: hinge_wall_length}
    why: A wall yields at its base, and again where it suddenly gets shorter.
    examples:
      - given: {section: [{level: 0 m, length: 8 m}, {level: 3 m, length: 7 m}, {level: 6 m, length: 5 m}]}
        expect: {hinge_level: [0 m, 0 m, 6 m], hinge_wall_length: [8 m, 8 m, 5 m]}

  - id: ersoy.critical-height
    title: Critical height
    source: TEC 2007 3.6.2.2
    confirmed: false
    for: section
    derive: critical_height = min(2 * hinge_wall_length, max(hinge_wall_length, (building_height - hinge_level) / 6))
    why: The plastic hinge spreads over about one wall length, and further in a slender wall.
    examples:
      - {given: {hinge_wall_length: 7.4 m, building_height: 39 m, hinge_level: 0 m}, expect: 7.4 m}
      - {given: {hinge_wall_length: 6 m, building_height: 39 m, hinge_level: 0 m}, expect: 6.5 m}
      - {given: {hinge_wall_length: 3 m, building_height: 39 m, hinge_level: 0 m}, expect: 6 m}

  - id: ersoy.in-critical-height
    title: Whether a storey reaches into the critical height
    source: TEC 2007 3.6.2.2
    confirmed: false
    for: section
    derive: in_critical_height = level < hinge_level + critical_height
    why: A storey that starts within the critical height is detailed for it throughout.
    examples:
      - {given: {level: 6 m, hinge_level: 0 m, critical_height: 7.4 m}, expect: true}
      - {given: {level: 6 m, hinge_level: 0 m, critical_height: 6 m}, expect: false}

  - id: ersoy.min-end-zone-length
    title: Least length of an end zone
    source: TEC 2007 3.6.2.3
    confirmed: false
    for: section
    derive: min_end_zone_length = if(in_critical_height, max(0.2 * length, 2 * thickness), max(0.1 * length, thickness))
    why: The zone must hold the concrete that is most compressed.
    examples:
      - {given: {in_critical_height: true, length: 7.4 m, thickness: 300 mm}, expect: 1480 mm}
      - {given: {in_critical_height: false, length: 2.5 m, thickness: 300 mm}, expect: 300 mm}

  - id: ersoy.end-zone-length
    title: Length of the end zones
    source: TEC 2007 3.6.2.3
    confirmed: false
    for: section
    derive: end_zone_length = min(max(0.2 * length, 2 * thickness), 0.45 * length)
    why: >
      Unless the case gives a length, the zones keep the length of the critical height on every
      storey. The cap only keeps a web in a section too stocky to be a wall, which item 6 fails.
    examples:
      - {given: {length: 7.4 m, thickness: 300 mm}, expect: 1480 mm}
      - {given: {length: 2.5 m, thickness: 300 mm}, expect: 600 mm}

  - id: ersoy.min-end-zone-steel
    title: Least steel of an end zone
    source: Ersoy/TNC paper, criterion 2
    for: section
    derive: >
      min_end_zone_steel = area
      * if(in_critical_height and not ersoy.literal_eq8, ersoy.min_end_steel_critical, ersoy.min_end_steel)
    why: With less steel the wall would break at its first crack.
    examples:
      - {given: {area: 2.22 m2, in_critical_height: true}, expect: 4440 mm2}
      - {given: {area: 2.22 m2, in_critical_height: false}, expect: 2220 mm2}

  # Vertical steel that the case leaves out

  - id: ersoy.derived-web-ratio
    title: Vertical web ratio, derived
    source: TEC 2007 3.6.3.1
    for: section
    when: not has_vertical_bars
    derive: vertical_ratio = ersoy.min_web_ratio
    why: The web gets the least steel, and the end zones carry the bending.
    examples:
      - {given: {has_vertical_bars: false}, expect: 0.0025}

  - id: ersoy.required-end-zone-steel
    title: End-zone steel that bending needs
    source: TS 500, ultimate strength
    for: section
    when: not has_vertical_bars
    calculate:
      using: required-end-steel
      with:
        <<: &materials
          block_stress: block_stress
          block_depth: block_depth
          crushing_strain: ts500.crushing_strain
          yield_stress: fyd
          steel_modulus: ts500.steel_modulus
        axial: axial_load
        moment: moment_demand
        length: length
        thickness: thickness
        end_zone_length: end_zone_length
        web_steel: web_steel
      gives: {end_zone_steel: required_end_zone_steel}
    why: The earthquake reverses, so both ends get the same steel.
    examples:
      - given: &section
          has_vertical_bars: false
          length: 5 m
          thickness: 200 mm
          end_zone_length: 200 mm
          web_steel: 0 mm2
          axial_load: 3400 kN
          moment_demand: 10640 kNm
          block_stress: 17 MPa
          block_depth: 0.85
          fyd: 400 MPa
        expect: 2020 mm2
        note: >
          Closed form with both zones yielded: 3400 a - 17 As = 3400 kN gives a = 1010 mm, and
          M = 3434 x 1.995 + As (2 x 400 - 17) x 2.4 m.

  - id: ersoy.derived-end-zone-steel
    title: End-zone steel, derived
    source: Ersoy/TNC paper, section 4
    for: section
    when: not has_vertical_bars
    derive: end_zone_steel = max(required_end_zone_steel, min_end_zone_steel)
    notice: Vertical steel is derived. The verdict holds only if it is provided.
    why: Each end gets what bending needs, and at least the minimum.
    examples:
      - {given: {has_vertical_bars: false, required_end_zone_steel: 900 mm2, min_end_zone_steel: 2220 mm2}, expect: 2220 mm2}

  # Vertical steel that the case gives

  - id: ersoy.uniform-end-zone-steel
    title: End-zone steel of a wall with even bars
    source: Geometry
    for: section
    when: [has_vertical_bars, not has_end_zone_bars, not given(layer_area)]
    derive: end_zone_steel = vertical_ratio * thickness * end_zone_length
    why: With no end-zone bars, the zones hold only their part of the distributed bars.
    examples:
      - given: {has_vertical_bars: true, has_end_zone_bars: false, vertical_ratio: 0.01, thickness: 300 mm, end_zone_length: 1 m}
        expect: 3000 mm2

  - id: ersoy.layered-end-zone-steel
    title: Steel of the lighter end zone, from the layers
    source: Geometry
    for: section
    when: [given(layer_area), not has_end_zone_bars]
    derive: >
      end_zone_steel = min(sum(layer_area over layer where layer_position <= end_zone_length),
      sum(layer_area over layer where layer_position >= length - end_zone_length))
    why: The minimum applies to each end.
    examples:
      - given: &layers
          has_end_zone_bars: false
          layer_area: [3000 mm2, 400 mm2, 2000 mm2]
          layer_position: [0.5 m, 2 m, 4.5 m]
          length: 5 m
          thickness: 200 mm
          end_zone_length: 1 m
        expect: 2000 mm2

  - id: ersoy.heavier-end-zone-steel
    title: Steel of the heavier end zone, from the layers
    source: Geometry
    for: section
    when: given(layer_area)
    derive: >
      heavier_end_zone_steel = max(sum(layer_area over layer where layer_position <= end_zone_length),
      sum(layer_area over layer where layer_position >= length - end_zone_length))
    why: The maximum applies to each end.
    examples:
      - {given: *layers, expect: 3000 mm2}

  - id: ersoy.layered-web-ratio
    title: Vertical web ratio, from the layers
    source: Geometry
    for: section
    when: given(layer_area)
    derive: >
      vertical_ratio = sum(layer_area over layer
      where layer_position > end_zone_length and layer_position < length - end_zone_length)
      / (thickness * (length - 2 * end_zone_length))
    why: Layers replace the distributed vertical bars.
    examples:
      - {given: *layers, expect: 0.000667}

  - id: ersoy.layer-gap
    title: Spacing of the layers in the web
    source: Geometry
    for: section
    when: given(layer_area)
    calculate:
      using: largest-gap
      with: {position: layer_position, start: end_zone_length, end: length - end_zone_length}
      gives: {gap: layer_gap}
    why: The widest gap decides how far a crack can open.
    examples:
      - {given: *layers, expect: 2 m}

  # Strength

  - id: ersoy.web-steel-area
    title: Vertical steel of the web
    source: Geometry
    for: section
    derive: web_steel = vertical_ratio * thickness * (length - 2 * end_zone_length)
    why: The web is the part between the end zones.
    examples:
      - {given: {vertical_ratio: 0.0025, thickness: 300 mm, length: 7.4 m, end_zone_length: 1.48 m}, expect: 3330 mm2}

  - id: ersoy.vertical-steel
    title: All vertical steel
    source: Geometry
    for: section
    derive: vertical_steel = if(given(layer_area), sum(layer_area over layer), 2 * end_zone_steel + web_steel)
    why: All of it crosses the construction joint.
    examples:
      - {given: {end_zone_steel: 4000 mm2, web_steel: 3000 mm2}, expect: 11000 mm2}
      - {given: *layers, expect: 5400 mm2}

  - id: ersoy.end-zone-ratio
    title: Steel ratio of the end zone
    source: Ersoy/TNC paper, example 5.1a
    for: section
    derive: end_zone_ratio = if(given(layer_area), heavier_end_zone_steel, end_zone_steel) / (end_zone_length * thickness)
    why: It measures how crowded the zone is for placing concrete.
    examples:
      - {given: {end_zone_steel: 15100 mm2, end_zone_length: 1480 mm, thickness: 300 mm}, expect: 3.4 %}

  - id: ersoy.zoned-strength
    title: Moment strength and neutral axis
    source: TS 500, ultimate strength
    for: section
    when: not given(layer_area)
    calculate:
      using: zoned-strength
      with:
        <<: *materials
        axial: axial_load
        length: length
        thickness: thickness
        end_zone_length: end_zone_length
        end_zone_steel: end_zone_steel
        web_steel: web_steel
      gives: {moment: moment_strength, neutral_axis: neutral_axis}
    why: The section fails when its compressed end crushes.
    examples:
      - given: {<<: *section, end_zone_steel: 2020 mm2}
        expect: {moment_strength: 10640 kNm, neutral_axis: 1188 mm}
        note: The closed form of ersoy.required-end-zone-steel, with c = a / 0.85.

  - id: ersoy.layered-strength
    title: Moment strength and neutral axis, from the layers
    source: TS 500, ultimate strength
    for: section
    when: given(layer_area)
    calculate:
      using: layered-strength
      with:
        <<: *materials
        axial: axial_load
        length: length
        thickness: thickness
        position: layer_position
        area: layer_area
      gives: {moment: moment_strength, neutral_axis: neutral_axis}
    why: The earthquake reverses, so the weaker sense governs.
    examples:
      - given: {<<: *section, layer_position: [100 mm, 4900 mm], layer_area: [2020 mm2, 2020 mm2]}
        expect: {moment_strength: 10640 kNm, neutral_axis: 1188 mm}
        note: The closed form of ersoy.required-end-zone-steel.

  - id: ersoy.effective-depth
    title: Effective depth
    source: Ersoy/TNC paper, Eq. 6
    for: section
    derive: effective_depth = length - end_zone_length / 2
    why: The tension steel acts at the centre of its end zone.
    examples:
      - {given: {length: 4.8 m, end_zone_length: 960 mm}, expect: 4320 mm}

  - id: ersoy.kx
    title: Relative compression depth
    source: Ersoy/TNC paper, Eq. 6
    for: section
    derive: kx = neutral_axis / effective_depth
    why: The smaller it is, the further the steel stretches before the concrete crushes.
    examples:
      - {given: {neutral_axis: 2268 mm, effective_depth: 4320 mm}, expect: 0.525}
