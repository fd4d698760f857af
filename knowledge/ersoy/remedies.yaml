# yaml-language-server: $schema=../../schemas/pack.json
pack: ersoy-remedies
title: What to change when an Ersoy/TNC criterion fails, and how to pre-dimension
includes: [ersoy-criteria, length-sizing]

remedies:
  thicken: [ersoy.bars-fit]
  lengthen: [turkish.supported]

quantities:
  length_for_cracking: {for: direction, dimension: length, show: [m, ft], meaning: Least wall length for criterion 4}

sizing:
  - find: length
    for: direction
    between: [shortest_length, longest_length]
    step: length_step
    least_for:
      length_for_compression: ersoy.criterion-1
      length_for_end_steel: ersoy.criterion-2
      length_for_drift: ersoy.criterion-3
      length_for_cracking: ersoy.criterion-4
      length_for_shear: ersoy.criterion-5
      length_for_proportions: ersoy.item-6
    result: required_length
    chart: [kx, end_zone_ratio, drift_ratio]

rules:
  - id: ersoy.thicken
    title: Thicken
    source: Ersoy/TNC paper, section 4 (a)
    for: wall
    propose:
      action: thicken
      answers: &geometry
        - ersoy.criterion-1
        - ersoy.criterion-2
        - ersoy.criterion-3
        - ersoy.criterion-4
        - ersoy.criterion-5
        - ersoy.item-6
        - ersoy.flexure
      change: thickness
      lifts_earlier: true
      step: thickness_step
      limit: max_thickness
    why: A thicker wall has lower stresses and more room for steel, and leaves the plan almost as it is.
    examples:
      - {given: {ersoy.criterion-1: fail, thickness_step: 50 mm, max_thickness: 600 mm}, expect: proposed}
      - {given: {ersoy.criterion-1: pass}, expect: not-applicable}

  - id: ersoy.lengthen
    title: Lengthen
    source: Ersoy/TNC paper, section 4 (b)
    for: wall
    when: not any(given(layer_position) over section)
    propose:
      action: lengthen
      answers: *geometry
      change: length
      lifts_earlier: true
      step: length_step
      limit: max_length
    why: >
      Stiffness grows with the cube of the length, and the lever arm with the length. A wall whose
      bars are given by position keeps its length, since they would not move with its end.
    examples:
      - {given: {ersoy.criterion-3: fail, length_step: 100 mm, max_length: 10 m}, expect: proposed}
      - {given: {ersoy.criterion-3: fail, section: [{layer_position: [50 mm]}]}, expect: not-applicable}

  - id: ersoy.add-wall
    title: Add a wall
    source: Ersoy/TNC paper, section 4 (c)
    for: wall
    propose:
      action: add-wall
      answers: *geometry
      change: count
      step: 1
      limit: max_count
    why: One more wall like the others takes a share of their lateral and gravity load.
    examples:
      - {given: {ersoy.criterion-4: fail, max_count: 8}, expect: proposed}

  - id: ersoy.add-end-zone-bars
    title: Add end-zone bars
    source: Ersoy/TNC paper, section 4
    for: wall
    when: any(given(end_zone_bars) over section)
    propose:
      action: add-steel
      answers: &bending [ersoy.flexure, ersoy.criterion-2, ersoy.criterion-5]
      change: end_zone_bars
      by_part: true
      step: 2
      limit: 4 * max(end_zone_bars over section where given(end_zone_bars)) + 40
    why: Bars at the ends have the longest lever arm. They go in pairs, one on each face.
    examples:
      - {given: {ersoy.flexure: fail, section: [{end_zone_bars: 8}]}, expect: proposed}
      - {given: {ersoy.flexure: fail, section: [{}]}, expect: not-applicable}

  - id: ersoy.add-end-zone-area
    title: Add end-zone steel
    source: Ersoy/TNC paper, section 4
    for: wall
    when: any(given(end_zone_steel) over section)
    propose:
      action: add-steel
      answers: *bending
      change: end_zone_steel
      by_part: true
      step: if(units == us, 0.5 in2, 250 mm2)
      limit: 2 * ersoy.max_end_zone_ratio * max(end_zone_length * thickness over section)
    why: Steel at the ends has the longest lever arm. The bound leaves room for a wall that also grows.
    examples:
      - {given: {ersoy.flexure: fail, section: [{end_zone_steel: 2000 mm2, end_zone_length: 1 m, thickness: 300 mm}]}, expect: proposed}

  - id: ersoy.add-layer-area
    title: Add steel to the layers
    source: Ersoy/TNC paper, section 4
    for: wall
    when: any(given(layer_area) over section)
    propose:
      action: add-steel
      answers: [ersoy.flexure, ersoy.criterion-2, ersoy.criterion-5, ersoy.vertical-web-steel]
      change: layer_area
      by_part: true
      step: if(units == us, 0.1 in2, 50 mm2)
      limit: 2 * ersoy.max_end_zone_ratio * max(end_zone_length * thickness over section)
    why: Each row of layers in the file can grow by itself, and keeps its position.
    examples:
      - {given: {ersoy.flexure: fail, section: [{layer_area: [400 mm2], end_zone_length: 1 m, thickness: 300 mm}]}, expect: proposed}

  - id: ersoy.close-vertical-bars
    title: Close up the vertical bars
    source: TEC 2007 3.6.3.1
    for: wall
    when: any(given(vertical_spacing) and not given(layer_area) over section)
    propose:
      action: add-steel
      answers: [ersoy.vertical-web-steel, ersoy.flexure, ersoy.criterion-2, ersoy.criterion-5]
      change: vertical_spacing
      by_part: true
      step: -spacing_step
      limit: min_spacing
    why: Closer bars raise the web ratio, the moment strength and the friction across the joint.
    examples:
      - {given: {ersoy.vertical-web-steel: fail, spacing_step: 25 mm, section: [{vertical_spacing: 300 mm}]}, expect: proposed}

  - id: ersoy.close-horizontal-bars
    title: Close up the horizontal bars
    source: Ersoy/TNC paper, Eq. 16
    for: wall
    when: any(given(horizontal_spacing) over section)
    propose:
      action: add-steel
      answers: [ersoy.horizontal-web-steel, ersoy.criterion-5]
      change: horizontal_spacing
      by_part: true
      step: -spacing_step
      limit: min_spacing
    why: More bars cross each diagonal crack.
    examples:
      - {given: {ersoy.criterion-5: fail, spacing_step: 25 mm, section: [{horizontal_spacing: 200 mm}]}, expect: proposed}

  - id: ersoy.lengthen-end-zones
    title: Lengthen the end zones
    source: TEC 2007 3.6.2.3
    confirmed: false
    for: wall
    when: any(given(end_zone_length) over section)
    propose:
      action: add-steel
      answers: [ersoy.end-zones, ersoy.criterion-2, ersoy.bars-fit]
      change: end_zone_length
      by_part: true
      step: thickness_step
      limit: max_length / 2
    why: A longer zone reaches the least length, and gives its bars more room.
    examples:
      - {given: {ersoy.end-zones: fail, thickness_step: 50 mm, max_length: 8 m, section: [{end_zone_length: 600 mm}]}, expect: proposed}

  - id: ersoy.raise-grade
    title: Raise the concrete grade
    source: TS 500
    for: material
    propose:
      action: raise-grade
      opt_in: true
      answers: [ersoy.criterion-1, ersoy.criterion-2, ersoy.criterion-3, ersoy.criterion-4, ersoy.criterion-5, ersoy.flexure, ersoy.materials]
      change: fck
      through: [C20, C25, C30, C35, C40, C45, C50]
      limit: max_concrete
    why: Stronger concrete needs a shallower compression zone, cracks later and is a little stiffer.
    examples:
      - {given: {ersoy.criterion-1: fail}, expect: proposed}

  - id: ersoy.nominal-ductility
    title: Fall back to nominal ductility
    source: Ersoy/TNC paper, section 4
    for: building
    when: [failed(ersoy.criterion-1), passed(ersoy.criterion-2)]
    propose:
      action: nominal-ductility
      opt_in: true
      last_resort: true
      answers: ersoy.criterion-1
      change: ductility
      through: nominal
    why: >
      Walls that can hold their steel but cannot be ductile may be designed for larger forces
      instead. The engineer must accept this; R drops, and every force and check is found again.
    examples:
      - {given: {ersoy.criterion-1: fail, ersoy.criterion-2: pass}, expect: proposed}
      - {given: {ersoy.criterion-1: fail, ersoy.criterion-2: fail}, expect: not-applicable}
      - {given: {ersoy.criterion-1: pass, ersoy.criterion-2: pass}, expect: not-applicable}

  - id: ersoy.nominal-ductility-barred
    title: Important buildings keep high ductility
    source: TEC 2007 2.5.1.5
    confirmed: false
    for: building
    when: [failed(ersoy.criterion-1), needs_high_ductility]
    overrides: ersoy.nominal-ductility
    propose: {action: nominal-ductility, refuse: true}
    why: In zones 1 and 2, a building with an importance factor of 1.4 or more may not have nominal ductility.
    examples:
      - {given: {ersoy.criterion-1: fail, needs_high_ductility: true}, expect: refused}
      - {given: {ersoy.criterion-1: fail, needs_high_ductility: false}, expect: not-applicable}

  - id: ersoy.max-length
    title: Bound on length
    source: Geometry
    for: wall
    derive: max_length = plan_length
    why: No wall can be longer than the building.
    examples:
      - {given: {plan_length: 20 m}, expect: 20 m}

  - id: ersoy.section-height
    title: Height that a section stands for
    source: Geometry
    for: section
    derive: section_height = storey_height
    why: Each storey keeps the steel found at its foot.
    examples:
      - {given: {storey_height: 3 m}, expect: 3 m}
