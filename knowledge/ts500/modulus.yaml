# yaml-language-server: $schema=../../schemas/pack.json
pack: turkish-modulus
title: A given modulus beside that of TS 500
includes: [ts500]

parameters:
  turkish.modulus_above: {value: 2 %, range: [0 %, 20 %], source: The rounding of the table in TS 500, meaning: How far a given modulus may lie above that of TS 500}
  turkish.modulus_below: {value: 10 %, range: [0 %, 50 %], source: Shearwise's default, meaning: How far it may lie below}

quantities:
  ts500_modulus: {for: material, symbol: Ec_TS500, dimension: stress, meaning: Elastic modulus that TS 500 gives the concrete}
  modulus_is_softer: {for: material, dimension: flag, meaning: The given modulus is below that of TS 500}

rules:
  - id: turkish.code-modulus
    title: The modulus of TS 500
    source: TS 500
    for: material
    when: given(concrete_modulus)
    derive: ts500_modulus = 3250 * sqrt(fck * 1 MPa) + 14000 MPa
    why: A modulus that the case gives is held against it.
    examples:
      - {given: {concrete_modulus: 40 GPa, fck: C25}, expect: 30250 MPa}

  - id: turkish.softer-modulus
    title: A given modulus that lowers the forces
    source: TBDY 2018 7.2.4; TEC 2007 3.2.4
    for: material
    when: [given(concrete_modulus), concrete_modulus < (1 - turkish.modulus_above) * ts500_modulus]
    derive: modulus_is_softer = true
    notice: The given modulus is below that of TS 500, which lengthens the period and may lower the forces.
    why: The reader should know, even where the difference is too small to fail the case.
    examples:
      - {given: {concrete_modulus: 30 GPa, ts500_modulus: 31.8 GPa}, expect: true}
