# yaml-language-server: $schema=../../../schemas/pack.json
pack: shapes-of-legs
title: A leg as a rectangle, where a code reads a section's shape
includes: [core-sections]

exempts:
  - {when: is_joined, why: A leg's area is the part of its core that is its own., rules: shapes.properties}

rules:
  - id: shapes.leg-inertia
    title: Second moment of a leg by itself
    source: Geometry
    for: section
    when: is_joined
    derive: inertia = thickness * length^3 / 12
    why: The analysis takes each leg's stiffness from its own rectangle, and then joins the legs.
    examples:
      - {given: {is_joined: true, thickness: 0.3 m, length: 2 m}, expect: 0.2 m4}

  - id: shapes.leg-centroid
    title: Centroid of a leg by itself
    source: Geometry
    for: section
    when: is_joined
    derive: centroid = length / 2
    why: A leg is a rectangle.
    examples:
      - {given: {is_joined: true, length: 2 m}, expect: 1 m}
