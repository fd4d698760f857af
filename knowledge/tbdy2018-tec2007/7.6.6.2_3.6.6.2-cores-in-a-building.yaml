# yaml-language-server: $schema=../../schemas/pack.json
pack: turkish-cores-in-a-building
title: What a whole building decides for its cores, by the Turkish earthquake codes
includes: [turkish-cores, cores-under-earthquake]

quantities:
  core_joint_strength: {for: core, symbol: sum_Mr_b, dimension: moment, meaning: Moment strength of the lintels at the head of the core}

remedies:
  add-wall: [turkish.core-axial, turkish.core-flexure]

exempts:
  - {when: is_joined, why: turkish.strong-core takes its place., rules: [turkish.strong-pier, turkish.strength-above]}

rules:
  - id: turkish.core-base-ratio
    title: How far the overturning moment has fallen
    source: Statics
    for: core
    when: core_may_yield
    derive: core_base_ratio = max(at_base(seismic_storey_moment) / seismic_storey_moment over section)
    why: A core that ran down to the base would have that much more moment there.
    examples:
      - {given: {core_may_yield: true, section: [{seismic_storey_moment: 900 kNm}]}, expect: 1}

  - id: turkish.core-limited-axial
    title: Axial load for the limit, on a core
    source: TBDY 2018 7.6.1.1
    for: core
    derive: core_limited_axial
    cases:
      - {when: any(is_coupled over section) and all(lintels_couple over section where is_coupled), then: core_gravity_axial, label: it is a pier of a coupled wall}
      - {otherwise: core_axial, label: it is a wall of its own}
    why: A coupled wall is taken as a whole, in which the piers' couple cancels.
    examples:
      - {given: {core_gravity_axial: [900 kN], core_axial: [1500 kN], section: [{is_coupled: true, lintels_couple: true}]}, expect: [900 kN]}

  - id: turkish.strong-core
    title: A core is stronger than its lintels
    source: TBDY 2018 7.6.6.2; TEC 2007 3.6.6.2
    for: section
    when: [is_joined, is_coupled, ductility == high, is_slender, storey_number < top_storey]
    check: 1.2 * core_joint_strength <= weakest + above(weakest, 0)
    terms:
      weakest: {formula: "min(min(leg_positive_strength, leg_negative_strength) over combination where seismic)", symbol: Mr_min, meaning: Least strength of the core in the leg's plane}
    remedies: [thicken, lengthen]
    why: The lintels must yield first. All those that meet the core are counted against each of its directions.
    examples:
      - given: &joint {is_joined: true, is_coupled: true, ductility: high, is_slender: true, storey_number: 1, top_storey: 5, core_joint_strength: 500 kNm, leg_positive_strength: [1000 kNm], leg_negative_strength: [2000 kNm], seismic: [true]}
        expect: pass
        ratio: 0.6
      - {given: {<<: *joint, core_joint_strength: 900 kNm}, expect: fail}

  - id: turkish.core-joint-strength
    title: Strength of the lintels that meet a core
    source: Statics
    for: core
    when: [ductility == high, any(is_coupled over section)]
    derive: core_joint_strength = sum(joint_beam_strength over section where is_coupled)
    why: They bend the one section together.
    examples:
      - {given: {ductility: high, section: [{is_coupled: true, joint_beam_strength: 200 kNm}, {is_coupled: true, joint_beam_strength: 300 kNm}]}, expect: 500 kNm}
