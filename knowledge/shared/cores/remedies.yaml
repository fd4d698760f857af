# yaml-language-server: $schema=../../../schemas/pack.json
pack: core-remedies
title: More steel in a core, for the checks that name it
includes: [core-bars, design, remedy-patterns]

patterns:
  remedy.enlarge-core-bars:
    where: {input: ~, bars: ~, inner: end_zone}
    title: Enlarge the $bars of a core
    source: Shearwise's default
    for: core
    when: any(given($input) over $inner)
    propose: {action: add-steel, change: $input, by_part: true, through: [12 mm, 14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 32 mm]}
    why: Each zone or web changes by itself, so the steel goes where the bending needs it.
    examples:
      - {given: {its checks: fail, $inner: [{$input: 16 mm}]}, expect: proposed}
  remedy.add-core-bars:
    where: {input: ~}
    title: Add bars to a core's zones
    source: Shearwise's default
    for: core
    when: any(given($input) over end_zone)
    propose: {action: add-steel, change: $input, by_part: true, step: 2, limit: 2 * max($input over end_zone where given($input)) + 20}
    why: Bars are added in pairs, one at each face.
    examples:
      - {given: {its checks: fail, end_zone: [{$input: 8}]}, expect: proposed}
  remedy.change-zone:
    where: {input: ~, what: ~, step: ~, limit: ~, value: ~}
    title: $what
    source: Shearwise's default
    for: wall
    when: any(given($input) over end_zone)
    propose: {action: add-steel, change: $input, by_part: true, step: $step, limit: $limit}
    why: Each zone changes by itself.
    examples:
      - {given: {its checks: fail, thickness_step: 50 mm, end_zone: [{$input: $value}]}, expect: proposed}
  cores.write-web:
    where: {bar: ~}
    title: Write in a leg's web bars
    source: Shearwise's default
    for: section
    when: [is_joined, not has_vertical_bars]
    propose: {action: add-steel, fill: {vertical_bar: $bar, vertical_spacing: placed_web_spacing, vertical_curtains: 2}}
    why: They are the bars with which the core was found strong enough.
    examples:
      - {given: {is_joined: true, has_vertical_bars: true}, expect: not-applicable}
  cores.write-zone:
    where: {bar: ~}
    title: Write in a zone's bars
    source: Shearwise's default
    for: end_zone
    when: [not has_vertical_bars, placed_zone_bars > 0]
    propose: {action: add-steel, fill: {zone_bar: $bar, zone_bars: placed_zone_bars, zone_length: placed_zone_length}}
    why: They are the bars with which the core was found strong enough.
    examples:
      - {given: {has_vertical_bars: true}, expect: not-applicable}
