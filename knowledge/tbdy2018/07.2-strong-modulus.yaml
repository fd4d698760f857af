# yaml-language-server: $schema=../../schemas/pack.json
pack: tbdy2018-strong-modulus
title: A given modulus beside that of TBDY 2018, above C50
includes: [tbdy2018-strong-concrete, turkish-modulus]

rules:
  - id: tbdy2018.strong-code-modulus
    title: The modulus that the code gives, above C50
    source: TBDY 2018 7.2.4; EN 1992-1-1 Table 3.1
    for: material
    when: [given(concrete_modulus), fck > 50 MPa]
    overrides: turkish.code-modulus
    derive: ts500_modulus = tbdy2018.eurocode_modulus
    why: A given modulus is held to this one.
    examples:
      - {given: {concrete_modulus: 40 GPa, fck: C60}, expect: 39.1 GPa}
