# yaml-language-server: $schema=../../schemas/pack.json
# aci318-95 includes this part, and holds the checks that it answers.
pack: aci318-95-remedies
title: What design may change in a wall under ACI 318-95
includes: [aci318-sections]

rules:
  - id: aci318-95.thicken
    title: Thicken
    source: SWESA paper
    for: wall
    propose:
      action: thicken
      answers: [aci318-95.axial, aci318-95.flexure, aci318-95.empirical, aci318-95.shear, aci318-95.shear-friction, aci318-95.vertical-steel, aci318.bars-fit]
      change: thickness
      lifts_earlier: true
      step: thickness_step
      limit: max_thickness
    why: A thicker wall has lower stresses and buckles later.
    examples:
      - {given: {aci318-95.shear: fail, thickness_step: 2 in, max_thickness: 24 in}, expect: proposed}

  - id: aci318-95.close-vertical-bars
    title: Close up the vertical bars
    source: ACI 318-95 14.3
    confirmed: false
    for: wall
    when: any(given(vertical_spacing) and not given(layer_area) over section)
    propose: &close
      action: add-steel
      answers: [aci318-95.axial, aci318-95.flexure, aci318-95.shear-friction, aci318-95.vertical-steel]
      change: vertical_spacing
      by_part: true
      step: -spacing_step
      limit: min_spacing
    why: Closer bars raise the ratio and the moment strength.
    examples:
      - {given: {aci318-95.flexure: fail, spacing_step: 1 in, section: [{vertical_spacing: 12 in}]}, expect: proposed}

  - id: aci318-95.close-horizontal-bars
    title: Close up the horizontal bars
    source: ACI 318-95 11.10.9
    confirmed: false
    for: wall
    when: any(given(horizontal_spacing) over section)
    propose: {<<: *close, answers: [aci318-95.shear, aci318-95.horizontal-steel], change: horizontal_spacing}
    why: More bars cross each diagonal crack.
    examples:
      - {given: {aci318-95.shear: fail, spacing_step: 1 in, section: [{horizontal_spacing: 12 in}]}, expect: proposed}

  - id: aci318-95.write-ties
    title: Choose ties
    source: ACI 318-95 14.3.6
    confirmed: false
    for: section
    when: [has_vertical_bars, needs_ties, not (given(tie_bar) and given(tie_spacing))]
    propose:
      action: add-steel
      fill:
        tie_bar: if(least_tie_bar > 10 mm, if(us, "No. 4", "Ø14"), if(us, "No. 3", "Ø10"))
        tie_spacing: round_down(max_tie_spacing, spacing_step)
    why: They are the smallest ties at the widest spacing.
    examples:
      - {given: {has_vertical_bars: true, needs_ties: true, us: true, least_tie_bar: 9.5 mm, max_tie_spacing: 10 in, spacing_step: 1 in}, expect: proposed}

  - id: aci318-95.add-layer-area
    title: Add steel to the layers
    source: ACI 318-95 10.2
    confirmed: false
    for: wall
    when: any(given(layer_area) over section)
    propose: {<<: *close, change: layer_area, step: "if(us, 0.1 in2, 50 mm2)", limit: aci318-95.max_ratio * max(area over section) / 4}
    why: Each row of layers in the file can grow by itself, and keeps its position.
    examples:
      - {given: {aci318-95.flexure: fail, us: true, section: [{layer_area: [1 in2], area: 1 m2}]}, expect: proposed}

  - id: aci318-95.enlarge-vertical-bars-us
    title: Enlarge the vertical bars
    source: Shearwise's default
    for: section
    when: [us, given(vertical_bar), not given(layer_area)]
    propose:
      action: add-steel
      answers: [aci318-95.axial, aci318-95.flexure, aci318-95.shear-friction, aci318-95.vertical-steel, aci318-95.ties]
      change: vertical_bar
      through: &us [No. 4, No. 5, No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
    why: Larger bars give more steel, and may be tied further apart.
    examples:
      - {given: {aci318-95.flexure: fail, us: true, vertical_bar: No. 5}, expect: proposed}

  - id: aci318-95.enlarge-vertical-bars-si
    title: Enlarge the vertical bars
    source: Shearwise's default
    for: section
    when: [not us, given(vertical_bar), not given(layer_area)]
    propose:
      action: add-steel
      answers: [aci318-95.axial, aci318-95.flexure, aci318-95.shear-friction, aci318-95.vertical-steel, aci318-95.ties]
      change: vertical_bar
      through: &si [10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]
    why: Larger bars give more steel, and may be tied further apart.
    examples:
      - {given: {aci318-95.flexure: fail, us: false, vertical_bar: 12 mm}, expect: proposed}

  - id: aci318-95.enlarge-horizontal-bars-us
    title: Enlarge the horizontal bars
    source: Shearwise's default
    for: section
    when: [us, given(horizontal_bar)]
    propose:
      action: add-steel
      answers: [aci318-95.shear, aci318-95.horizontal-steel]
      change: horizontal_bar
      through: *us
    why: Larger bars carry more shear at the same spacing.
    examples:
      - {given: {aci318-95.shear: fail, us: true, horizontal_bar: No. 5}, expect: proposed}

  - id: aci318-95.enlarge-horizontal-bars-si
    title: Enlarge the horizontal bars
    source: Shearwise's default
    for: section
    when: [not us, given(horizontal_bar)]
    propose:
      action: add-steel
      answers: [aci318-95.shear, aci318-95.horizontal-steel]
      change: horizontal_bar
      through: *si
    why: Larger bars carry more shear at the same spacing.
    examples:
      - {given: {aci318-95.shear: fail, us: false, horizontal_bar: 12 mm}, expect: proposed}

  - id: aci318-95.enlarge-end-bars-us
    title: Enlarge the end bars
    source: Shearwise's default
    for: section
    when: [us, given(end_zone_bar)]
    propose:
      action: add-steel
      answers: [aci318-95.axial, aci318-95.flexure, aci318-95.shear-friction, aci318-95.vertical-steel, aci318-95.ties]
      change: end_zone_bar
      through: *us
    why: Larger bars give more steel in the same room.
    examples:
      - {given: {aci318-95.flexure: fail, us: true, end_zone_bar: No. 5}, expect: proposed}

  - id: aci318-95.enlarge-end-bars-si
    title: Enlarge the end bars
    source: Shearwise's default
    for: section
    when: [not us, given(end_zone_bar)]
    propose:
      action: add-steel
      answers: [aci318-95.axial, aci318-95.flexure, aci318-95.shear-friction, aci318-95.vertical-steel, aci318-95.ties]
      change: end_zone_bar
      through: *si
    why: Larger bars give more steel in the same room.
    examples:
      - {given: {aci318-95.flexure: fail, us: false, end_zone_bar: 12 mm}, expect: proposed}

  - id: aci318-95.add-vertical-curtain
    title: Add a vertical curtain
    source: Shearwise's default
    for: section
    when: [given(vertical_curtains), vertical_curtains < 2]
    propose:
      action: add-steel
      answers: [aci318-95.horizontal-steel]
      change: vertical_curtains
      through: 2
    why: A thick wall needs two curtains each way.
    examples:
      - {given: {aci318-95.horizontal-steel: fail, vertical_curtains: 1}, expect: proposed}

  - id: aci318-95.add-horizontal-curtain
    title: Add a horizontal curtain
    source: Shearwise's default
    for: section
    when: [given(horizontal_curtains), horizontal_curtains < 2]
    propose:
      action: add-steel
      answers: [aci318-95.horizontal-steel]
      change: horizontal_curtains
      through: 2
    why: A thick wall needs two curtains each way.
    examples:
      - {given: {aci318-95.horizontal-steel: fail, horizontal_curtains: 1}, expect: proposed}

  - id: aci318-95.add-end-bars
    title: Add end bars
    source: Shearwise's default
    for: section
    when: given(end_zone_bars)
    propose:
      action: add-steel
      answers: [aci318-95.axial, aci318-95.flexure, aci318-95.shear-friction, aci318-95.vertical-steel, aci318-95.ties]
      change: end_zone_bars
      step: 2
      limit: 2 * end_zone_bars + 30
    why: Bars at the ends have the longest lever arm.
    examples:
      - {given: {aci318-95.flexure: fail, end_zone_bars: 4}, expect: proposed}

  - id: aci318-95.add-end-area
    title: Add end steel
    source: Shearwise's default
    for: section
    when: given(end_zone_steel)
    propose:
      action: add-steel
      answers: [aci318-95.axial, aci318-95.flexure, aci318-95.shear-friction, aci318-95.vertical-steel, aci318-95.ties]
      change: end_zone_steel
      step: if(us, 0.5 in2, 250 mm2)
      limit: aci318-95.max_ratio * area / 2
    why: Steel at the ends has the longest lever arm.
    examples:
      - {given: {aci318-95.flexure: fail, end_zone_steel: 2 in2, us: true, area: 1 m2}, expect: proposed}

  - id: aci318-95.lengthen-end-zones
    title: Lengthen the end zones
    source: Shearwise's default
    for: section
    when: given(end_zone_length)
    propose:
      action: add-steel
      answers: [aci318.bars-fit]
      change: end_zone_length
      step: thickness_step
      limit: 0.45 * length
    why: The end bars get more room.
    examples:
      - {given: {aci318.bars-fit: fail, end_zone_length: 12 in, thickness_step: 2 in, length: 10 ft}, expect: proposed}

  - id: aci318-95.close-ties
    title: Close up the ties
    source: Shearwise's default
    for: section
    when: given(tie_spacing)
    propose:
      action: add-steel
      answers: [aci318-95.ties]
      change: tie_spacing
      step: -spacing_step
      limit: min_spacing
    why: Closer ties keep the bars from buckling.
    examples:
      - {given: {aci318-95.ties: fail, tie_spacing: 16 in, spacing_step: 1 in}, expect: proposed}
