# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-19-stiffness
title: Cracked stiffness in an analysis, by ACI 318-19 6.6.3

parameters:
  earthquake.wall_bending: {value: 0.5, range: [0.1, 1], source: ACI 318-19 6.6.3.1.2, meaning: A wall's bending stiffness over that of its gross section}

rules:
  - id: aci318-19.stiffness
    title: Bending stiffness of a wall or pier
    source: ACI 318-19 6.6.3.1.2
    for: section
    derive: stiffness = earthquake.wall_bending * concrete_modulus * inertia
    why: The factor allows for cracking. Flanges stiffen the wall in its own plane only.
    examples:
      - {given: {concrete_modulus: 30 GPa, inertia: 2 m4}, expect: 30000 MN*m2}
