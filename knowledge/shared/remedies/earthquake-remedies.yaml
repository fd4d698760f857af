# yaml-language-server: $schema=../../../schemas/pack.json
# The checks that these answer name them, or a code's pack does so under `remedies`.
pack: earthquake-remedies
title: Longer and further walls for a building with a plan
includes: [plan, length-sizing, geometry-patterns, remedy-patterns, {pack: longer-legs-under-earthquake, if_case_has: cores.walls}]

rules:
  - id: earthquake.max-length
    pattern: geometry.plan-bound

  - id: earthquake.max-count
    title: Bound on the number of placed walls
    source: Case format
    for: wall
    when: given(centre_x)
    overrides: design.max-count
    derive: max_count = place_count
    why: An added wall needs a place.
    examples:
      - {given: {centre_x: 0 m, place_count: 3}, expect: 3}

  - id: earthquake.lengthen
    pattern: remedy.lengthen
    propose: {lifts_earlier: true}
    why: Stiffness grows with the cube of the length. A longer wall also draws more load, and moves the centre of stiffness.

  - id: earthquake.add-wall
    title: Add a wall
    source: Shearwise's default
    for: wall
    when: not given(centre_x) or count < place_count
    propose: {action: add-wall, change: count, step: 1, limit: max_count}
    why: One more wall like this one takes a share of the load. In a plan, it stands at the next of the wall's candidates.
    examples:
      - {given: {plan.torsion: fail, centre_x: 0 m, place_count: 2, max_count: 2}, expect: proposed}
      - {given: {plan.torsion: fail, centre_x: 0 m, place_count: 1}, expect: not-applicable}
