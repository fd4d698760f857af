# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-19-remedies
title: What to change when an ACI 318-19 check fails
includes: [aci318-19-bar-choice, aci318-19-beam-bar-choice, aci318-19-beam-remedies]

rules:
  - id: aci318-19.thicken
    title: Thicken
    source: ACI 318-19 11.3
    for: wall
    propose:
      action: thicken
      answers:
        - aci318-19.shear
        - aci318-19.flexure
        - aci318-19.axial
        - aci318-19.biaxial
        - aci318-19.web-span
        - aci318-19.shear-friction
        - aci318-19.weak-shear
        - aci318-19.thickness
        - aci318-19.simplified
        - aci318-19.slenderness
        - aci318-19.vertical-steel
        - aci318-19.horizontal-steel
        - aci318-19.boundary-width
        - aci318-19.boundary-hoops
        - aci318-19.ties
        - aci318.bars-fit
        - aci318-19.hoop-placing
        - aci318-19.effective-flange
      change: thickness
      lifts_earlier: true
      step: thickness_step
      limit: max_thickness
    why: A thicker wall has lower stresses and buckles later. Where the forces are given they are kept, so analyse the building again.
    examples:
      - {given: {aci318-19.shear: fail, thickness_step: 2 in, max_thickness: 24 in}, expect: proposed}

  - id: aci318-19.lengthen
    title: Lengthen
    source: ACI 318-19 11.5
    for: wall
    when: all(given(demand_axial) and not given(layer_position) over section)
    propose:
      action: lengthen
      answers:
        - aci318-19.shear
        - aci318-19.flexure
        - aci318-19.axial
        - aci318-19.biaxial
        - aci318-19.shear-friction
        - aci318-19.weak-shear
        - aci318-19.simplified
        - aci318-19.slenderness
      change: length
      step: length_step
      limit: max_length
    why: A longer wall has a longer lever arm and a larger web. It will attract more load, so analyse the building again.
    examples:
      - {given: {aci318-19.shear: fail, length_step: 6 in, max_length: 30 ft, section: [{demand_axial: 1 kN}]}, expect: proposed}

  - id: aci318-19.close-vertical-bars
    title: Close up the vertical bars
    source: ACI 318-19 11.7.2
    for: section
    when: [given(vertical_spacing), not given(layer_area)]
    propose:
      action: add-steel
      answers:
        - aci318-19.flexure
        - aci318-19.axial
        - aci318-19.biaxial
        - aci318-19.web-span
        - aci318-19.shear-friction
        - aci318-19.vertical-steel
        - aci318-19.end-steel
        - aci318-19.weak-shear
        - aci318-19.slenderness
        - aci318-19.boundary-hoops
        - aci318-19.boundary-ties
        - aci318-19.effective-flange
      change: vertical_spacing
      step: -spacing_step
      limit: min_spacing
    why: Closer bars raise the web ratio, the moment strength and the friction across the joint.
    examples:
      - {given: {aci318-19.flexure: fail, vertical_spacing: 12 in, spacing_step: 1 in}, expect: proposed}

  - id: aci318-19.close-horizontal-bars
    title: Close up the horizontal bars
    source: ACI 318-19 11.7.3
    for: section
    when: given(horizontal_spacing)
    propose:
      action: add-steel
      answers: [aci318-19.shear, aci318-19.horizontal-steel, aci318-19.pier]
      change: horizontal_spacing
      step: -spacing_step
      limit: min_spacing
    why: More bars cross each diagonal crack.
    examples:
      - {given: {aci318-19.shear: fail, horizontal_spacing: 12 in, spacing_step: 1 in}, expect: proposed}

  - id: aci318-19.enlarge-vertical-bars-us
    title: Enlarge the vertical bars
    source: ACI 318-19 20.2.1
    for: section
    when: [us, given(vertical_bar), not given(layer_area)]
    propose:
      action: add-steel
      answers:
        - aci318-19.flexure
        - aci318-19.axial
        - aci318-19.biaxial
        - aci318-19.web-span
        - aci318-19.shear-friction
        - aci318-19.vertical-steel
        - aci318-19.end-steel
        - aci318-19.weak-shear
        - aci318-19.slenderness
        - aci318-19.ties
        - aci318-19.boundary-hoops
        - aci318-19.boundary-ties
        - aci318-19.effective-flange
      change: vertical_bar
      through: [No. 4, No. 5, No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
    why: Larger bars give more steel, and may be tied further apart.
    examples:
      - {given: {aci318-19.flexure: fail, us: true, vertical_bar: No. 5}, expect: proposed}

  - id: aci318-19.enlarge-vertical-bars-si
    title: Enlarge the vertical bars
    source: ACI 318-19 20.2.1
    for: section
    when: [not us, given(vertical_bar), not given(layer_area)]
    propose:
      action: add-steel
      answers:
        - aci318-19.flexure
        - aci318-19.axial
        - aci318-19.biaxial
        - aci318-19.web-span
        - aci318-19.shear-friction
        - aci318-19.vertical-steel
        - aci318-19.end-steel
        - aci318-19.weak-shear
        - aci318-19.slenderness
        - aci318-19.ties
        - aci318-19.boundary-hoops
        - aci318-19.boundary-ties
        - aci318-19.effective-flange
      change: vertical_bar
      through: [10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]
    why: Larger bars give more steel, and may be tied further apart.
    examples:
      - {given: {aci318-19.flexure: fail, us: false, vertical_bar: 12 mm}, expect: proposed}

  - id: aci318-19.enlarge-horizontal-bars-us
    title: Enlarge the horizontal bars
    source: ACI 318-19 20.2.1
    for: section
    when: [us, given(horizontal_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.shear, aci318-19.horizontal-steel]
      change: horizontal_bar
      through: [No. 4, No. 5, No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
    why: Larger bars carry more shear at the same spacing.
    examples:
      - {given: {aci318-19.shear: fail, us: true, horizontal_bar: No. 5}, expect: proposed}

  - id: aci318-19.enlarge-horizontal-bars-si
    title: Enlarge the horizontal bars
    source: ACI 318-19 20.2.1
    for: section
    when: [not us, given(horizontal_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.shear, aci318-19.horizontal-steel]
      change: horizontal_bar
      through: [10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]
    why: Larger bars carry more shear at the same spacing.
    examples:
      - {given: {aci318-19.shear: fail, us: false, horizontal_bar: 12 mm}, expect: proposed}

  - id: aci318-19.enlarge-end-bars-us
    title: Enlarge the end bars
    source: ACI 318-19 20.2.1
    for: section
    when: [us, given(end_zone_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.flexure, aci318-19.axial, aci318-19.biaxial, aci318-19.end-steel, aci318-19.vertical-steel]
      change: end_zone_bar
      through: [No. 4, No. 5, No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
    why: Larger bars give more steel in the same room.
    examples:
      - {given: {aci318-19.flexure: fail, us: true, end_zone_bar: No. 5}, expect: proposed}

  - id: aci318-19.enlarge-end-bars-si
    title: Enlarge the end bars
    source: ACI 318-19 20.2.1
    for: section
    when: [not us, given(end_zone_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.flexure, aci318-19.axial, aci318-19.biaxial, aci318-19.end-steel, aci318-19.vertical-steel]
      change: end_zone_bar
      through: [10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]
    why: Larger bars give more steel in the same room.
    examples:
      - {given: {aci318-19.flexure: fail, us: false, end_zone_bar: 12 mm}, expect: proposed}

  - id: aci318-19.add-vertical-curtain
    title: Add a vertical curtain
    source: ACI 318-19 11.7.2.3
    for: section
    when: [given(vertical_curtains), vertical_curtains < 2]
    propose:
      action: add-steel
      answers: [aci318-19.vertical-steel, aci318-19.hoop-placing]
      change: vertical_curtains
      through: 2
    why: Two curtains control cracks on both faces.
    examples:
      - {given: {aci318-19.vertical-steel: fail, vertical_curtains: 1}, expect: proposed}

  - id: aci318-19.add-horizontal-curtain
    title: Add a horizontal curtain
    source: ACI 318-19 11.7.2.3
    for: section
    when: [given(horizontal_curtains), horizontal_curtains < 2]
    propose:
      action: add-steel
      answers: [aci318-19.horizontal-steel, aci318-19.shear]
      change: horizontal_curtains
      through: 2
    why: Two curtains control cracks on both faces.
    examples:
      - {given: {aci318-19.horizontal-steel: fail, horizontal_curtains: 1}, expect: proposed}

  - id: aci318-19.add-end-bars
    title: Add end bars
    source: ACI 318-19 11.5.2
    for: section
    when: given(end_zone_bars)
    propose:
      action: add-steel
      answers: [aci318-19.flexure, aci318-19.axial, aci318-19.biaxial, aci318-19.shear-friction, aci318-19.end-steel, aci318-19.vertical-steel, aci318-19.boundary-hoops, aci318-19.boundary-ties, aci318-19.effective-flange]
      change: end_zone_bars
      step: 2
      limit: 2 * end_zone_bars + 30 + 2 * max(start_width, end_width) / min_spacing
    why: Bars at the ends have the longest lever arm.
    examples:
      - {given: {aci318-19.flexure: fail, end_zone_bars: 4}, expect: proposed}

  - id: aci318-19.add-end-area
    title: Add end steel
    source: ACI 318-19 11.5.2
    for: section
    when: given(end_zone_steel)
    propose:
      action: add-steel
      answers: [aci318-19.flexure, aci318-19.axial, aci318-19.biaxial, aci318-19.shear-friction, aci318-19.end-steel, aci318-19.vertical-steel, aci318-19.effective-flange]
      change: end_zone_steel
      step: if(us, 0.5 in2, 250 mm2)
      limit: aci318-19.max_ratio * area / 2
    why: Steel at the ends has the longest lever arm.
    examples:
      - {given: {aci318-19.flexure: fail, end_zone_steel: 2 in2, us: true, area: 1 m2}, expect: proposed}

  - id: aci318-19.lengthen-end-zones
    title: Lengthen the end zones
    source: ACI 318-19 25.2.3
    for: section
    when: given(end_zone_length)
    propose:
      action: add-steel
      answers: [aci318-19.vertical-steel, aci318-19.boundary-hoops, aci318-19.boundary-ties, aci318.bars-fit]
      change: end_zone_length
      step: thickness_step
      limit: 0.45 * length
    why: The end bars get more room, and reach further along the hoops.
    examples:
      - {given: {aci318-19.vertical-steel: fail, end_zone_length: 12 in, thickness_step: 2 in, length: 10 ft}, expect: proposed}

  - id: aci318-19.add-layer-area
    title: Add steel to the layers
    source: ACI 318-19 11.5.2
    for: section
    when: given(layer_area)
    propose:
      action: add-steel
      answers:
        - aci318-19.flexure
        - aci318-19.axial
        - aci318-19.biaxial
        - aci318-19.web-span
        - aci318-19.shear-friction
        - aci318-19.vertical-steel
        - aci318-19.end-steel
        - aci318-19.weak-shear
        - aci318-19.slenderness
        - aci318-19.effective-flange
      change: layer_area
      by_part: true
      step: if(us, 0.1 in2, 50 mm2)
      limit: aci318-19.max_ratio * area / 4
    why: Each row of layers in the file can grow by itself, and keeps its position.
    examples:
      - {given: {aci318-19.flexure: fail, layer_area: [1 in2], us: true, area: 1 m2}, expect: proposed}

  - id: aci318-19.add-dowels
    title: Add dowels
    source: ACI 318-19 22.9.4
    for: section
    propose:
      action: add-steel
      answers: [aci318-19.shear-friction]
      change: dowel_steel
      step: if(us, 0.5 in2, 250 mm2)
      limit: 0.02 * area
    why: Short bars stop the joint from sliding without raising the moment strength.
    examples:
      - {given: {aci318-19.shear-friction: fail, us: true, area: 1 m2}, expect: proposed}

  - id: aci318-19.close-ties
    title: Close up the ties
    source: ACI 318-19 25.7.2
    for: section
    when: given(tie_spacing)
    propose:
      action: add-steel
      answers: [aci318-19.ties, aci318-19.web-ties]
      change: tie_spacing
      step: -spacing_step
      limit: 2 * spacing_step
    why: The bars buckle over a shorter length.
    examples:
      - {given: {aci318-19.ties: fail, tie_spacing: 12 in, spacing_step: 1 in}, expect: proposed}

  - id: aci318-19.enlarge-ties-si
    title: Enlarge the ties
    source: ACI 318-19 25.7.2
    for: section
    when: [not us, given(tie_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.ties, aci318-19.web-ties]
      change: tie_bar
      through: [10 mm, 14 mm]
    why: Large bars need stiffer ties.
    examples:
      - {given: {aci318-19.ties: fail, us: false, tie_bar: 8 mm}, expect: proposed}

  - id: aci318-19.enlarge-ties-us
    title: Enlarge the ties
    source: ACI 318-19 25.7.2
    for: section
    when: [us, given(tie_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.ties, aci318-19.web-ties]
      change: tie_bar
      through: [No. 3, No. 4]
    why: Large bars need stiffer ties.
    examples:
      - {given: {aci318-19.ties: fail, us: true, tie_bar: No. 3}, expect: proposed}

  - id: aci318-19.close-hoops
    title: Close up the hoops
    source: ACI 318-19 18.10.6.4
    for: section
    when: given(hoop_spacing)
    propose:
      action: add-steel
      answers: [aci318-19.boundary-hoops, aci318-19.boundary-ties]
      change: hoop_spacing
      step: -spacing_step
      limit: 2 * spacing_step
    why: Closer hoops confine more, and hold the bars better.
    examples:
      - {given: {aci318-19.boundary-hoops: fail, hoop_spacing: 6 in, spacing_step: 1 in}, expect: proposed}

  - id: aci318-19.enlarge-hoops-us
    title: Enlarge the hoops
    source: ACI 318-19 18.10.6.4
    for: section
    when: [us, given(hoop_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.boundary-hoops, aci318-19.boundary-ties, aci318-19.hoop-placing]
      change: hoop_bar
      through: [No. 3, No. 4, No. 5, No. 6]
    why: Larger hoops confine more with the same legs.
    examples:
      - {given: {aci318-19.boundary-hoops: fail, us: true, hoop_bar: No. 4}, expect: proposed}

  - id: aci318-19.enlarge-hoops-si
    title: Enlarge the hoops
    source: ACI 318-19 18.10.6.4
    for: section
    when: [not us, given(hoop_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.boundary-hoops, aci318-19.boundary-ties, aci318-19.hoop-placing]
      change: hoop_bar
      through: [10 mm, 12 mm, 14 mm, 16 mm]
    why: Larger hoops confine more with the same legs.
    examples:
      - {given: {aci318-19.boundary-hoops: fail, us: false, hoop_bar: 12 mm}, expect: proposed}

  - id: aci318-19.lengthen-hoops
    title: Lengthen the hoops
    source: ACI 318-19 18.10.6.4
    for: section
    when: given(hoop_length)
    propose:
      action: add-steel
      answers: [aci318-19.boundary-hoops, aci318-19.boundary-ties]
      change: hoop_length
      step: thickness_step
      limit: length / 2 + thickness_step
    why: The hoops must cover the concrete that spalls.
    examples:
      - {given: {aci318-19.boundary-hoops: fail, hoop_length: 20 in, thickness_step: 2 in, length: 10 ft}, expect: proposed}

  - id: aci318-19.add-legs-across
    title: Add crossties across the wall
    source: ACI 318-19 18.10.6.4
    for: section
    when: given(legs_across)
    propose:
      action: add-steel
      answers: [aci318-19.boundary-hoops, aci318-19.boundary-ties, aci318-19.hoop-placing]
      change: legs_across
      step: 1
      limit: length / (6 * spacing_step)
    why: More legs give more area, closer together.
    examples:
      - {given: {aci318-19.boundary-hoops: fail, legs_across: 3, length: 10 ft, spacing_step: 1 in}, expect: proposed}

  - id: aci318-19.add-legs-along
    title: Add crossties along the wall
    source: ACI 318-19 18.10.6.4
    for: section
    when: given(legs_along)
    propose:
      action: add-steel
      answers: [aci318-19.boundary-hoops, aci318-19.boundary-ties]
      change: legs_along
      step: 1
      limit: legs_along + 12
    why: More legs give more area, closer together.
    examples:
      - {given: {aci318-19.boundary-hoops: fail, legs_along: 2}, expect: proposed}

  - id: aci318-19.raise-grade
    title: Raise the concrete strength
    source: ACI 318-19 19.2.1
    for: material
    propose:
      action: raise-grade
      opt_in: true
      answers:
        - aci318-19.axial
        - aci318-19.flexure
        - aci318-19.biaxial
        - aci318-19.shear
        - aci318-19.shear-friction
        - aci318-19.weak-shear
        - aci318-19.simplified
        - aci318-19.slenderness
        - aci318-19.boundary-width
        - aci318-19.special-concrete
        - aci318-19.beam-flexure
        - aci318-19.beam-shear
        - aci318-19.deep-beam
        - aci318-19.diagonal-beam
        - aci318-19.special-beam
        - aci318-19.special-beam-materials
      change: fck
      step: if(us, 1000 psi, 5 MPa)
      limit: max_concrete
    why: Stronger concrete needs a shallower compression zone, and crushes later in shear.
    examples:
      - {given: {aci318-19.axial: fail, us: true}, expect: proposed}
