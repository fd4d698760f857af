# yaml-language-server: $schema=../../../schemas/pack.json
pack: wall-strength
title: The strength of a rectangular wall, from a code's strain limit and design strengths
includes: [zoned-design]

requires:
  quantities:
    block_stress: {}
    block_depth: {}
    crushing_strain: {for: material, symbol: eps_cu, meaning: Strain at which the concrete crushes}
    fyd: {for: material, symbol: fyd, dimension: stress, meaning: Design yield strength of the steel}
    steel_modulus: {for: material, symbol: Es, dimension: stress, meaning: Elastic modulus of the steel}

views:
  moment_strength: moment_strengths
  moment_demand: design_moments

rules:
  - {id: section.even-steel, pattern: zones.even-steel}
  - {id: section.lighter-steel, pattern: zones.lighter-steel}
  - {id: section.heavier-steel, pattern: zones.heavier-steel}
  - {id: section.layered-web, pattern: zones.layered-web}
  - {id: section.layer-gap, pattern: zones.layer-gap}
  - {id: section.web-steel, pattern: zones.web-steel}
  - {id: section.vertical-steel, pattern: zones.vertical-steel}
  - {id: section.end-zone-ratio, pattern: zones.ratio}
  - {id: section.strength, pattern: zones.strength}
  - {id: section.layered-strength, pattern: zones.layered-strength}
  - {id: section.governing-strength, pattern: zones.governing-strength}

  - id: section.axial
    title: Axial load within the section's reach
    source: Statics
    for: section
    check:
      - {label: compression, require: demand_axial <= block_stress * (area - vertical_steel) + squash_stress * vertical_steel}
      - {label: tension, require: -demand_axial <= fyd * vertical_steel}
    terms:
      squash_stress: {formula: "min(fyd, crushing_strain * steel_modulus)", meaning: Stress in the bars when the concrete crushes}
    why: Beyond these loads there is no bending strength, which a wall with no moment would not show. A code may set a lower limit.
    examples:
      - given: &wall {demand_axial: [10000 kN], block_stress: 16 MPa, area: 1.01 m2, vertical_steel: 0.01 m2, fyd: 400 MPa, crushing_strain: 0.003, steel_modulus: 200 GPa}
        expect: pass
        ratio: 0.5
      - {given: {<<: *wall, demand_axial: [-5000 kN]}, expect: fail, ratio: 1.25}
