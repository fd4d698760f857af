# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-95-wind
title: What a given modulus may decide in a building under ACI 318-95
includes: [aci318-sections, wind-limits]

parameters:
  aci318-95.sure_modulus: {value: 1.07, range: [1, 2], source: Shearwise's default, meaning: Untested modulus over the usual formula's on which a verdict may rest}

quantities:
  unproven_stiffness: {for: direction, symbol: k_E_given, meaning: Given modulus over that on which a verdict may rest}

rules:
  - id: aci318-95.unproven-stiffness
    title: How far a given modulus passes the sure one
    source: Shearwise's default
    for: direction
    derive: unproven_stiffness
    cases:
      - when: any(given(concrete_modulus) over section)
        then: max(concrete_modulus / (aci318-95.sure_modulus * formula_modulus) over section where given(concrete_modulus))
        label: the case gives a modulus
      - {otherwise: 1, label: the modulus is the code's}
    why: The formula by weight gives 1.07 times the usual one at 150 pcf (2400 kg/m3). The sway would grow by the rest.
    examples:
      - {given: {section: [{concrete_modulus: 32.1 GPa, formula_modulus: 25 GPa}]}, expect: 1.2}

  - id: aci318-95.modulus-decides
    title: A verdict that rests on a given modulus
    source: Shearwise's default
    for: direction
    when:
      - unproven_stiffness > 1
      - >
        wind_second_order_counts or unproven_stiffness * roof_deflection > allowed_deflection
        or given(drift_index) and any(unproven_stiffness * drift_ratio * drift_index > 1 over storey)
    check: all(modulus_tested over section)
    why: With the code's own modulus the sway would pass its limit, or the second-order forces would be greater.
    examples:
      - {given: &near {unproven_stiffness: 1.2, wind_second_order_counts: false, roof_deflection: 90 mm, allowed_deflection: 100 mm, section: [{}]}, expect: not-checked}
      - {given: {<<: *near, roof_deflection: 80 mm}, expect: not-applicable}
      - {given: {<<: *near, section: [{modulus_tested: true}]}, expect: pass}
      - {given: {<<: *near, section: [{modulus_tested: false}]}, expect: fail}
