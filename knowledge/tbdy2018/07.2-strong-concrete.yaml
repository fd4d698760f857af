# yaml-language-server: $schema=../../schemas/pack.json
pack: tbdy2018-strong-concrete
title: Concrete from C55 to C80, by TBDY 2018 7.2.4
includes: [ts500]

parameters:
  tbdy2018.greatest_concrete: {value: 80 MPa, range: [50 MPa, 90 MPa], source: TBDY 2018 7.2.5.1, meaning: Strongest concrete}

rules:
  - id: tbdy2018.strong-concrete
    title: The concrete is within the code's range
    source: TBDY 2018 7.2.5.1
    for: material
    severity: input
    when: fck > 50 MPa
    overrides: ts500.range
    check: [fck <= tbdy2018.greatest_concrete, fyk <= ts500.greatest_steel]
    why: The code covers concrete up to C80 and steel up to 500 MPa. Choose weaker materials.
    examples:
      - {given: {fck: C80, fyk: B420C}, expect: pass}
      - {given: {fck: 90 MPa, fyk: B420C}, expect: fail}

  - id: tbdy2018.strong-block-stress
    title: Stress in the block, above C50
    source: TBDY 2018 7.2.4; EN 1992-1-1 3.1.7
    for: material
    when: fck > 50 MPa
    overrides: ts500.block-stress
    derive: block_stress = (1 - (fck - 50 MPa) / 200 MPa) * 0.85 * fcd
    why: Strong concrete is brittle, so less of its strength can be counted on. The factor 0.85 of TS 500 is kept.
    examples:
      - {given: {fck: C70, fcd: 46.67 MPa}, expect: 35.7 MPa}

  - id: tbdy2018.strong-block-depth
    title: Depth of the block, above C50
    source: TBDY 2018 7.2.4; EN 1992-1-1 3.1.7
    for: material
    when: fck > 50 MPa
    overrides: ts500.block-depth
    derive: block_depth = 0.8 - (fck - 50 MPa) / 400 MPa
    why: TS 500 stops at C50.
    examples:
      - {given: {fck: C70}, expect: 0.75}

  - id: tbdy2018.strong-strain
    title: Strain at which the concrete crushes, above C50
    source: TBDY 2018 7.2.4; EN 1992-1-1 Table 3.1
    for: material
    when: fck > 50 MPa
    overrides: ts500.ultimate-strain
    derive: ultimate_strain = min(ts500.crushing_strain, 0.0026 + 0.035 * ((90 MPa - fck) / 100 MPa)^4)
    why: Strong concrete crushes sooner. The strain of TS 500 is never passed.
    examples:
      - {given: {fck: C70}, expect: 0.002656, note: "The standard's table prints 2.7 per thousand."}

  - id: tbdy2018.strong-modulus
    title: Elastic modulus, above C50
    source: TBDY 2018 7.2.4; EN 1992-1-1 Table 3.1
    for: material
    when: fck > 50 MPa
    overrides: ts500.modulus
    derive: concrete_modulus = tbdy2018.eurocode_modulus
    why: TS 500 stops at C50.
    examples:
      - {given: {fck: C80}, expect: 42.2 GPa, note: "The standard's table prints 42 GPa."}

formulas:
  tbdy2018.eurocode_modulus: {formula: 22000 MPa * ((fck + 8 MPa) / 10 MPa)^0.3, symbol: Ecm, meaning: Secant modulus at the mean strength}
