# yaml-language-server: $schema=../../../schemas/pack.json
pack: true-plan-under-earthquake
title: Skew walls among frames
includes: [true-plan-in-a-building]

exempts:
  - {when: has_skew_walls, why: plan.restrained takes every wall at its own angle., rules: [plan.stable, plan.torsion]}
  - {when: not has_skew_walls, why: plan.stable and plan.torsion say the same., rules: plan.restrained}
  - {when: is_skew or is_drawn, why: plan.ends-on-floor checks its ends., rules: plan.wall-on-floor}

rules:
  - id: plan.restraint
    title: How the walls and frames hold a floor
    source: Statics
    for: floor
    calculate:
      using: plan-restraint
      with:
        angle: each(wall_angle + 0 * place_x / 1 m over section)
        x: each(place_x over section)
        y: each(place_y over section)
        frame_x: if(frames_count and frame_x > 0, plan_y, 0)
        frame_y: if(frames_count and frame_y > 0, plan_x, 0)
      gives: {sway: sway_restraint, twist: twist_restraint}
    why: Each wall holds the floor along its own line, and frames along the floor's edges.
    examples:
      - {given: {frames_count: false, section: [{wall_angle: 0, place_x: [0 m, 0 m], place_y: [0 m, 6 m]}]}, expect: {twist_restraint: 6 m}}
