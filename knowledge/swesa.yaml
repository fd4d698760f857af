# yaml-language-server: $schema=../schemas/pack.json
# The procedure of Al-Khaleefi and Jan. The provisions are in aci318-95/ and the shared wind parts.
pack: swesa
title: Wind from a table of pressures, the lightest walls for deflection, and strength by ACI 318-95
includes: [aci318-95, wind-demands, aci318-95-wind]

not_covered:
  - Earthquake, snow, wind on roofs or on both axes at once, motion across the wind, and comfort

rules:
  - id: swesa.thicken-lintels
    title: Thicken a wall with its lintels
    source: SWESA paper
    for: wall
    when: any(not given(beam_width) over beam)
    propose:
      action: thicken
      answers: [aci318-19.beam-flexure, aci318-19.beam-shear]
      change: thickness
      lifts_earlier: true
      step: thickness_step
      limit: max_thickness
    why: A lintel with no width of its own is as wide as its wall. Its depth is set by the opening.
    examples:
      - {given: {thickness_step: 50 mm, max_thickness: 600 mm, aci318-19.beam-flexure: fail, section: [{beam: [{}]}]}, expect: proposed}
