# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-19-cores-under-forces
title: Cores under given forces, by ACI 318-19
includes: [cores-under-forces, longer-legs]

remedies:
  lengthen: [aci318-19.shear, aci318-19.shear-friction]

rules:
  - id: aci318-19.leg-knows-height
    title: Whether a leg's height can be counted on
    source: The case
    for: section
    when: is_joined
    overrides: aci318-19.knows-height
    derive: knows_wall_height = given(wall_height)
    why: The core's effective flanges need it in any case.
    examples:
      - {given: {is_joined: true, wall_height: 30 m}, expect: true}

  - id: aci318-19.core-forces-are-given
    title: A core's forces come from the case
    source: The case
    for: building
    when: any(is_joined over wall)
    overrides: aci318.analyses-walls
    derive: analyses_walls = false
    why: A given modulus then moves no force.
    examples:
      - {given: {wall: [{is_joined: true}]}, expect: false}
