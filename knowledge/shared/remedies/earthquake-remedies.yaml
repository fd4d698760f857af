# yaml-language-server: $schema=../../../schemas/pack.json
# The checks that these answer name them, or a code's pack does so under `remedies`.
pack: earthquake-remedies
title: Longer and further walls for a building with a plan
includes: [plan, length-sizing]

rules:
  - id: earthquake.max-length
    title: Bound on length
    source: Geometry
    for: wall
    derive: max_length = if(is_placed, clear_length, plan_length)
    why: A wall grows about its centre, and stays on the floor.
    examples:
      - {given: {is_placed: true, clear_length: 8 m}, expect: 8 m}
      - {given: {is_placed: false, plan_length: 20 m}, expect: 20 m}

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
    title: Lengthen
    source: Shearwise's default
    for: wall
    when: not any(given(layer_position) over section)
    propose: {action: lengthen, change: length, lifts_earlier: true, step: length_step, limit: max_length}
    why: Stiffness grows with the cube of the length. A longer wall also draws more load, and moves the centre of stiffness.
    examples:
      - {given: {length_step: 100 mm, max_length: 10 m}, expect: not-applicable}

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
