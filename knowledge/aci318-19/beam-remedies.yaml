# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-19-beam-remedies
title: What to change when a beam fails
includes: [aci318-19-beams]

rules:
  - id: aci318-19.widen-beam
    title: Widen the beam
    source: ACI 318-19 9.5.1.1
    for: beam
    when: given(beam_width)
    propose:
      action: thicken
      answers:
        - aci318-19.beam-shear
        - aci318-19.beam-flexure
        - aci318-19.deep-beam
        - aci318-19.special-beam
        - aci318-19.diagonal-beam
        - aci318-19.beam-bars
        - aci318-19.beam-steel-fits
        - aci318-19.stirrups-fit
        - aci318-19.diagonals-fit
      change: beam_width
      step: thickness_step
      limit: design.max_thickness
    why: Its depth is set by the opening, so it can only get wider, and the wall with it.
    examples:
      - {given: {aci318-19.beam-shear: fail, thickness_step: 2 in, beam_width: 12 in}, expect: proposed}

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
    title: Enlarge the top bars
    source: ACI 318-19 9.5.2
    for: beam
    when: [us, given(top_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.beam-flexure, aci318-19.special-beam]
      change: top_bar
      through: [No. 4, No. 5, No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
    why: Larger bars give more steel in the same width.
    examples:
      - {given: {aci318-19.beam-flexure: fail, us: true, top_bar: No. 4}, expect: proposed}

  - id: aci318-19.enlarge-top-bars-si
    title: Enlarge the top bars
    source: ACI 318-19 9.5.2
    for: beam
    when: [not us, given(top_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.beam-flexure, aci318-19.special-beam]
      change: top_bar
      through: [12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]
    why: Larger bars give more steel in the same width.
    examples:
      - {given: {aci318-19.beam-flexure: fail, us: false, top_bar: 12 mm}, expect: proposed}

  - id: aci318-19.enlarge-bottom-bars-us
    title: Enlarge the bottom bars
    source: ACI 318-19 9.5.2
    for: beam
    when: [us, given(bottom_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.beam-flexure, aci318-19.special-beam]
      change: bottom_bar
      through: [No. 4, No. 5, No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
    why: Larger bars give more steel in the same width.
    examples:
      - {given: {aci318-19.beam-flexure: fail, us: true, bottom_bar: No. 4}, expect: proposed}

  - id: aci318-19.enlarge-bottom-bars-si
    title: Enlarge the bottom bars
    source: ACI 318-19 9.5.2
    for: beam
    when: [not us, given(bottom_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.beam-flexure, aci318-19.special-beam]
      change: bottom_bar
      through: [12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]
    why: Larger bars give more steel in the same width.
    examples:
      - {given: {aci318-19.beam-flexure: fail, us: false, bottom_bar: 12 mm}, expect: proposed}

  - id: aci318-19.enlarge-stirrups-us
    title: Enlarge the stirrups
    source: ACI 318-19 9.7.6
    for: beam
    when: [us, given(stirrup_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.beam-shear, aci318-19.diagonal-hoops]
      change: stirrup_bar
      through: [No. 3, No. 4, No. 5, No. 6]
    why: Larger legs give more area at the same spacing.
    examples:
      - {given: {aci318-19.beam-shear: fail, us: true, stirrup_bar: No. 4}, expect: proposed}

  - id: aci318-19.enlarge-stirrups-si
    title: Enlarge the stirrups
    source: ACI 318-19 9.7.6
    for: beam
    when: [not us, given(stirrup_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.beam-shear, aci318-19.diagonal-hoops]
      change: stirrup_bar
      through: [10 mm, 12 mm, 14 mm, 16 mm]
    why: Larger legs give more area at the same spacing.
    examples:
      - {given: {aci318-19.beam-shear: fail, us: false, stirrup_bar: 12 mm}, expect: proposed}

  - id: aci318-19.enlarge-diagonal-bars-us
    title: Enlarge the diagonal bars
    source: ACI 318-19 18.10.7.4
    for: beam
    when: [us, given(diagonal_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.diagonal-beam, aci318-19.diagonal-hoops]
      change: diagonal_bar
      through: [No. 4, No. 5, No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
    why: Larger bars are stronger, and may be held further apart.
    examples:
      - {given: {aci318-19.diagonal-beam: fail, us: true, diagonal_bar: No. 4}, expect: proposed}

  - id: aci318-19.enlarge-diagonal-bars-si
    title: Enlarge the diagonal bars
    source: ACI 318-19 18.10.7.4
    for: beam
    when: [not us, given(diagonal_bar)]
    propose:
      action: add-steel
      answers: [aci318-19.diagonal-beam, aci318-19.diagonal-hoops]
      change: diagonal_bar
      through: [12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]
    why: Larger bars are stronger, and may be held further apart.
    examples:
      - {given: {aci318-19.diagonal-beam: fail, us: false, diagonal_bar: 12 mm}, expect: proposed}

  - id: aci318-19.close-stirrups
    title: Close up the stirrups
    source: ACI 318-19 9.7.6
    for: beam
    when: given(stirrup_spacing)
    propose:
      action: add-steel
      answers: [aci318-19.beam-shear, aci318-19.deep-beam, aci318-19.special-beam, aci318-19.diagonal-hoops]
      change: stirrup_spacing
      step: -spacing_step
      limit: 2 * spacing_step
    why: More stirrups cross each diagonal crack.
    examples:
      - {given: {aci318-19.beam-shear: fail, stirrup_spacing: 8 in, spacing_step: 1 in}, expect: proposed}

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
    title: Close up the side bars
    source: ACI 318-19 9.9.3
    for: beam
    when: given(side_spacing)
    propose:
      action: add-steel
      answers: [aci318-19.deep-beam, aci318-19.beam-bars]
      change: side_spacing
      step: -spacing_step
      limit: 2 * spacing_step
    why: A closer mesh holds the struts together.
    examples:
      - {given: {aci318-19.deep-beam: fail, side_spacing: 8 in, spacing_step: 1 in}, expect: proposed}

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
