# yaml-language-server: $schema=../../../schemas/pack.json
# aci318-95 includes this part, and holds the checks that it answers.
pack: aci318-95-remedies
title: What design may change in a wall under ACI 318-95
includes: [aci318-sections, remedy-patterns]

rules:
  - id: aci318-95.thicken
    pattern: remedy.thicken
    source: SWESA paper
    propose:
      answers: [aci318-95.axial, aci318-95.flexure, aci318-95.empirical, aci318-95.shear, aci318-95.shear-friction,
        aci318-95.vertical-steel, aci318.bars-fit]

  - id: aci318-95.close-vertical-bars
    pattern: remedy.close-web-bars
    source: ACI 318-95 14.3
    confirmed: false
    propose: {answers: &vertical-spacing-checks [aci318-95.axial, aci318-95.flexure, aci318-95.shear-friction, aci318-95.vertical-steel]}

  - id: aci318-95.close-horizontal-bars
    pattern: remedy.close-wall-bars
    where: {input: horizontal_spacing, bars: horizontal bars}
    source: ACI 318-95 11.10.9
    confirmed: false
    propose: {answers: [aci318-95.shear, aci318-95.horizontal-steel]}

  - id: aci318-95.write-ties
    title: Choose ties
    source: ACI 318-95 14.3.6
    confirmed: false
    for: section
    when: [has_vertical_bars, needs_ties, not (given(tie_bar) and given(tie_spacing))]
    propose:
      action: add-steel
      fill:
        tie_bar: tie_size
        tie_spacing: round_down(max_tie_spacing, spacing_step)
    terms:
      tie_size:
        symbol: ; Smallest tie
        cases:
          - {when: least_tie_bar > 10 mm, then: 'if(us, "No. 4", "Ø14")', label: the bars are larger than No. 10}
          - {otherwise: 'if(us, "No. 3", "Ø10")', label: the bars are No. 10 or smaller}
    why: They are the smallest ties at the widest spacing.
    examples:
      - {given: {has_vertical_bars: true, needs_ties: true, us: true, least_tie_bar: 9.5 mm, max_tie_spacing: 10 in, spacing_step: 1 in}, expect: proposed}

  - id: aci318-95.add-layer-area
    title: Add steel to the layers
    source: ACI 318-95 10.2
    confirmed: false
    for: wall
    when: any(given(layer_area) over section)
    propose: {action: add-steel, answers: *vertical-spacing-checks, by_part: true, change: layer_area, step: "if(us, 0.1 in2, 50 mm2)", limit: aci318-95.max_ratio * max(area over section) / 4}
    why: Each row of layers in the file can grow by itself, and keeps its position.
    examples:
      - {given: {aci318-95.flexure: fail, us: true, section: [{layer_area: [1 in2], area: 1 m2}]}, expect: proposed}

  - id: aci318-95.enlarge-vertical-bars-us
    pattern: remedy.enlarge-us-bars
    where: {input: vertical_bar, bars: vertical bars}
    when: not given(layer_area)
    propose:
      answers: &vertical-bar-checks [aci318-95.axial, aci318-95.flexure, aci318-95.shear-friction, aci318-95.vertical-steel,
        aci318-95.ties]

  - id: aci318-95.enlarge-vertical-bars-si
    pattern: remedy.enlarge-metric-bars
    where: {input: vertical_bar, bars: vertical bars}
    when: not given(layer_area)
    propose: {answers: *vertical-bar-checks}

  - id: aci318-95.enlarge-horizontal-bars-us
    pattern: remedy.enlarge-us-bars
    where: {input: horizontal_bar, bars: horizontal bars}
    propose: {answers: [aci318-95.shear, aci318-95.horizontal-steel]}

  - id: aci318-95.enlarge-horizontal-bars-si
    pattern: remedy.enlarge-metric-bars
    where: {input: horizontal_bar, bars: horizontal bars}
    propose: {answers: [aci318-95.shear, aci318-95.horizontal-steel]}

  - id: aci318-95.enlarge-end-bars-us
    pattern: remedy.enlarge-us-bars
    where: {input: end_zone_bar, bars: end bars}
    propose: {answers: *vertical-bar-checks}

  - id: aci318-95.enlarge-end-bars-si
    pattern: remedy.enlarge-metric-bars
    where: {input: end_zone_bar, bars: end bars}
    propose: {answers: *vertical-bar-checks}

  - id: aci318-95.add-vertical-curtain
    pattern: remedy.add-curtain
    where: {input: vertical_curtains, way: vertical}
    propose: {answers: aci318-95.horizontal-steel}

  - id: aci318-95.add-horizontal-curtain
    pattern: remedy.add-curtain
    where: {input: horizontal_curtains, way: horizontal}
    propose: {answers: aci318-95.horizontal-steel}

  - id: aci318-95.add-end-bars
    pattern: remedy.add-end-bars
    propose: {answers: *vertical-bar-checks}

  - id: aci318-95.add-end-area
    pattern: remedy.add-end-area
    where: {max_ratio: aci318-95.max_ratio}
    propose: {answers: *vertical-bar-checks}

  - id: aci318-95.lengthen-end-zones
    pattern: remedy.lengthen-end-zones
    propose: {answers: aci318.bars-fit}

  - id: aci318-95.close-ties
    pattern: remedy.close-bars
    where: {input: tie_spacing, bars: ties}
    propose: {answers: aci318-95.ties}
    why: Closer ties keep the bars from buckling.
