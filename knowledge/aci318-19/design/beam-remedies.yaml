# yaml-language-server: $schema=../../../schemas/pack.json
pack: aci318-19-beam-remedies
title: What to change when a beam fails
includes: [aci318-19-beams, remedy-patterns]

rules:
  - id: aci318-19.widen-beam
    pattern: remedy.widen-beam
    source: ACI 318-19 9.5.1.1
    propose:
      answers: [aci318-19.beam-shear, aci318-19.beam-flexure, aci318-19.deep-beam, aci318-19.special-beam,
        aci318-19.diagonal-beam, aci318-19.beam-bars, aci318-19.beam-steel-fits, aci318-19.stirrups-fit,
        aci318-19.diagonals-fit]

  - id: aci318-19.add-beam-row
    title: Make room for another row of bars
    source: ACI 318-19 25.2.2
    for: beam
    when: not is_diagonal
    propose:
      action: add-steel
      answers: [aci318-19.beam-bars, aci318-19.beam-steel-fits]
      change: beam_edge
      step: if(us, 1.25 in, 25 mm)
      limit: beam_depth / 4
    why: A second row holds as many bars again, at a shorter lever arm.
    examples:
      - {given: {aci318-19.beam-steel-fits: fail, is_diagonal: false, us: true, beam_depth: 30 in}, expect: proposed}

  - id: aci318-19.add-top-bars
    title: Add top bars
    source: ACI 318-19 9.5.2
    for: beam
    when: given(top_bars)
    propose:
      action: add-steel
      answers: [aci318-19.beam-flexure, aci318-19.special-beam, aci318-19.beam-bars]
      change: top_bars
      step: 1
      limit: beam_width / (2 * top_bar)
    why: They carry the moment that stretches the top. One row must hold them.
    examples:
      - {given: {aci318-19.beam-flexure: fail, top_bars: 2, beam_width: 300 mm, top_bar: 20 mm}, expect: proposed}

  - id: aci318-19.add-bottom-bars
    title: Add bottom bars
    source: ACI 318-19 9.5.2
    for: beam
    when: given(bottom_bars)
    propose:
      action: add-steel
      answers: [aci318-19.beam-flexure, aci318-19.special-beam, aci318-19.beam-bars]
      change: bottom_bars
      step: 1
      limit: beam_width / (2 * bottom_bar)
    why: They carry the moment that stretches the bottom. One row must hold them.
    examples:
      - {given: {aci318-19.beam-flexure: fail, bottom_bars: 2, beam_width: 300 mm, bottom_bar: 20 mm}, expect: proposed}

  - id: aci318-19.enlarge-top-bars-us
    pattern: remedy.enlarge-us-bars
    where: {input: top_bar, bars: top bars}
    source: ACI 318-19 9.5.2
    for: beam
    propose: {answers: [aci318-19.beam-flexure, aci318-19.special-beam]}

  - id: aci318-19.enlarge-top-bars-si
    pattern: remedy.enlarge-metric-bars
    where: {input: top_bar, bars: top bars}
    source: ACI 318-19 9.5.2
    for: beam
    propose: {answers: [aci318-19.beam-flexure, aci318-19.special-beam], through: [12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]}

  - id: aci318-19.enlarge-bottom-bars-us
    pattern: remedy.enlarge-us-bars
    where: {input: bottom_bar, bars: bottom bars}
    source: ACI 318-19 9.5.2
    for: beam
    propose: {answers: [aci318-19.beam-flexure, aci318-19.special-beam]}

  - id: aci318-19.enlarge-bottom-bars-si
    pattern: remedy.enlarge-metric-bars
    where: {input: bottom_bar, bars: bottom bars}
    source: ACI 318-19 9.5.2
    for: beam
    propose: {answers: [aci318-19.beam-flexure, aci318-19.special-beam], through: [12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]}

  - id: aci318-19.enlarge-stirrups-us
    pattern: remedy.enlarge-us-bars
    where: {input: stirrup_bar, bars: stirrups}
    source: ACI 318-19 9.7.6
    for: beam
    propose: {answers: [aci318-19.beam-shear, aci318-19.diagonal-hoops], through: [No. 3, No. 4, No. 5, No. 6]}

  - id: aci318-19.enlarge-stirrups-si
    pattern: remedy.enlarge-metric-bars
    where: {input: stirrup_bar, bars: stirrups}
    source: ACI 318-19 9.7.6
    for: beam
    propose: {answers: [aci318-19.beam-shear, aci318-19.diagonal-hoops], through: [10 mm, 12 mm, 14 mm, 16 mm]}

  - id: aci318-19.enlarge-diagonal-bars-us
    pattern: remedy.enlarge-us-bars
    where: {input: diagonal_bar, bars: diagonal bars}
    source: ACI 318-19 18.10.7.4
    for: beam
    propose: {answers: [aci318-19.diagonal-beam, aci318-19.diagonal-hoops]}

  - id: aci318-19.enlarge-diagonal-bars-si
    pattern: remedy.enlarge-metric-bars
    where: {input: diagonal_bar, bars: diagonal bars}
    source: ACI 318-19 18.10.7.4
    for: beam
    propose:
      answers: [aci318-19.diagonal-beam, aci318-19.diagonal-hoops]
      through: [12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]

  - id: aci318-19.close-stirrups
    pattern: remedy.close-bars
    where: {input: stirrup_spacing, bars: stirrups}
    source: ACI 318-19 9.7.6
    for: beam
    propose:
      answers: [aci318-19.beam-shear, aci318-19.deep-beam, aci318-19.special-beam, aci318-19.diagonal-hoops]
      limit: 2 * spacing_step

  - id: aci318-19.add-stirrup-legs
    title: Add stirrup legs
    source: ACI 318-19 9.7.6
    for: beam
    when: given(stirrup_legs)
    propose:
      action: add-steel
      answers: [aci318-19.beam-shear, aci318-19.special-beam, aci318-19.diagonal-hoops]
      change: stirrup_legs
      step: 1
      limit: max(2, beam_width / 100 mm)
    why: More legs give more area at the same spacing.
    examples:
      - {given: {aci318-19.beam-shear: fail, stirrup_legs: 2, beam_width: 400 mm}, expect: proposed}

  - id: aci318-19.add-beam-crossties
    title: Add crossties to the beam
    source: ACI 318-19 18.10.7.4
    for: beam
    when: given(stirrup_cross_legs)
    propose:
      action: add-steel
      answers: [aci318-19.diagonal-hoops]
      change: stirrup_cross_legs
      step: 1
      limit: 30
    why: More legs give more area, closer together.
    examples:
      - {given: {aci318-19.diagonal-hoops: fail, stirrup_cross_legs: 2}, expect: proposed}

  - id: aci318-19.close-side-bars
    pattern: remedy.close-bars
    where: {input: side_spacing, bars: side bars}
    source: ACI 318-19 9.9.3
    for: beam
    propose: {answers: [aci318-19.deep-beam, aci318-19.beam-bars], limit: 2 * spacing_step}
    why: A closer mesh holds the struts together.

  - id: aci318-19.add-diagonal-bars
    title: Add diagonal bars
    source: ACI 318-19 18.10.7.4
    for: beam
    when: given(diagonal_bars)
    propose:
      action: add-steel
      answers: [aci318-19.diagonal-beam]
      change: diagonal_bars
      step: 2
      limit: 16
    why: The strength grows with the steel of each group.
    examples:
      - {given: {aci318-19.diagonal-beam: fail, diagonal_bars: 4}, expect: proposed}
