# yaml-language-server: $schema=../../../schemas/pack.json
pack: zoned-sections
title: A rectangular wall as two end zones and a web
includes: [reinforcement, ts500, earthquake-terms, end-zones]

requires:
  quantities:
    shortest_below: {optional: true}

quantities:
  hinge_level: {for: section, symbol: z0, dimension: length, show: [m, ft], meaning: Level of the base or of the nearest setback below}
  hinge_wall_length: {for: section, symbol: lw0, dimension: length, show: [m, ft], meaning: Wall length at that base or setback}
  highest_hinge_top: {for: section, symbol: z_cr_max, dimension: length, show: [m, ft], meaning: Highest level that a critical height reaches from this storey or below}
  shortest_below: {for: section, symbol: lw_below, dimension: length, show: [m, ft], meaning: Least length of the wall in this storey and those below it}
  assumes_zone_length: {for: section, dimension: flag, meaning: End-zone bars are given without the length that they fill}
  critical_height: {for: section, symbol: Hcr, dimension: length, show: [m, ft], meaning: Height over which the wall may yield}
  in_critical_height: {for: section, dimension: flag, meaning: The storey's foot lies within the critical height}
  crushing_shear: {for: section, symbol: Vmax, dimension: force, meaning: Shear at which the web crushes}

rules:
  - id: ersoy.uniform-end-zone-steel
    pattern: zones.even-steel

  - id: ersoy.layered-end-zone-steel
    pattern: zones.lighter-steel

  - id: ersoy.heavier-end-zone-steel
    pattern: zones.heavier-steel

  - id: ersoy.layered-web-ratio
    pattern: zones.layered-web

  - id: ersoy.layer-gap
    pattern: zones.layer-gap

  - id: ersoy.web-steel-area
    pattern: zones.web-steel

  - id: ersoy.vertical-steel
    pattern: zones.vertical-steel

  - id: ersoy.end-zone-ratio
    pattern: zones.ratio

  - id: turkish.supported
    title: A wall stands on the wall below
    source: TBDY 2018 3.6.2.4; TEC 2007 2.3.2.4
    for: section
    when: length > shortest_below
    check: length <= shortest_below + 100 mm
    why: An end that overhangs rests on a column, a beam or nothing, and the code allows none of these. 50 mm at each end is let pass, which keeps the outer bars over the wall below.
    examples:
      - {given: {length: 4.1 m, shortest_below: 4 m}, expect: pass}
      - {given: {length: 6.5 m, shortest_below: 4 m}, expect: fail, ratio: 1.585}

  - id: turkish.assumed-zone-length
    title: End-zone bars without a length
    source: Case format
    for: section
    when: [has_end_zone_bars, not given(end_zone_length)]
    derive: assumes_zone_length = true
    notice: The end-zone bars of {where} are taken to fill the length that the critical height asks for. Give end_zone.length if they are closer.
    why: A shorter zone could be too short or too crowded.
    examples:
      - {given: {has_end_zone_bars: true}, expect: true}
