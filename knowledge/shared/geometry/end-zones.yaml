# yaml-language-server: $schema=../../../schemas/pack.json
pack: end-zones
title: The steel of a rectangular wall as two end zones and a web, which a code adopts under ids of its own
includes: [reinforcement]

quantities:
  min_end_zone_length: {for: section, symbol: le_min, dimension: length, meaning: Least length of an end zone}
  min_end_zone_steel: {for: section, symbol: As_min, dimension: area, meaning: Least steel of an end zone}
  required_end_zone_steel: {for: section, symbol: As_req, dimension: area, meaning: Steel that bending needs in each end zone}
  heavier_end_zone_steel: {for: section, symbol: As_max, dimension: area, meaning: Steel of the heavier of two unequal end zones}
  end_zone_ratio: {for: section, symbol: rho_e, show: "%", meaning: Steel of the heavier end zone over that zone's area}
  web_steel: {for: section, symbol: Asw, dimension: area, meaning: Vertical steel between the end zones}
  layer_gap: {for: section, symbol: s_v, dimension: length, meaning: Longest stretch of the web without a vertical bar}

patterns:
  zones.even-steel:
    title: End-zone steel of a wall with even bars
    source: Geometry
    for: section
    when: [has_vertical_bars, not has_end_zone_bars, not given(layer_area)]
    derive: end_zone_steel = vertical_ratio * thickness * end_zone_length
    why: With no end-zone bars, the zones hold only their part of the distributed bars.
    examples:
      - given: {has_vertical_bars: true, has_end_zone_bars: false, vertical_ratio: 0.01, thickness: 300 mm, end_zone_length: 1 m}
        expect: 3000 mm2

  zones.lighter-steel:
    title: Steel of the lighter end zone, from the layers
    source: Geometry
    for: section
    when: [given(layer_area), not has_end_zone_bars]
    derive: >
      end_zone_steel = min(sum(layer_area over layer where layer_position <= end_zone_length),
      sum(layer_area over layer where layer_position >= length - end_zone_length))
    why: The minimum applies to each end.
    examples:
      - given: &layers
          has_end_zone_bars: false
          layer_area: [3000 mm2, 400 mm2, 2000 mm2]
          layer_position: [0.5 m, 2 m, 4.5 m]
          length: 5 m
          thickness: 200 mm
          end_zone_length: 1 m
        expect: 2000 mm2

  zones.heavier-steel:
    title: Steel of the heavier end zone, from the layers
    source: Geometry
    for: section
    when: given(layer_area)
    derive: >
      heavier_end_zone_steel = max(sum(layer_area over layer where layer_position <= end_zone_length),
      sum(layer_area over layer where layer_position >= length - end_zone_length))
    why: The maximum applies to each end.
    examples:
      - {given: *layers, expect: 3000 mm2}

  zones.layered-web:
    title: Vertical web ratio, from the layers
    source: Geometry
    for: section
    when: given(layer_area)
    derive: >
      vertical_ratio = sum(layer_area over layer
      where layer_position > end_zone_length and layer_position < length - end_zone_length)
      / (thickness * (length - 2 * end_zone_length))
    why: Layers replace the distributed vertical bars.
    examples:
      - {given: *layers, expect: 0.000667}

  zones.layer-gap:
    title: Spacing of the layers in the web
    source: Geometry
    for: section
    when: given(layer_area)
    calculate:
      using: largest-gap
      with: {position: layer_position, start: end_zone_length, end: length - end_zone_length}
      gives: {gap: layer_gap}
    why: The widest gap decides how far a crack can open.
    examples:
      - {given: *layers, expect: 2 m}

  zones.web-steel:
    title: Vertical steel of the web
    source: Geometry
    for: section
    derive: web_steel = vertical_ratio * thickness * (length - 2 * end_zone_length)
    why: The web is the part between the end zones.
    examples:
      - {given: {vertical_ratio: 0.0025, thickness: 300 mm, length: 7.4 m, end_zone_length: 1.48 m}, expect: 3330 mm2}

  zones.vertical-steel:
    title: All vertical steel
    source: Geometry
    for: section
    derive: vertical_steel
    cases:
      - {when: given(layer_area), then: sum(layer_area over layer), label: the bars are given as layers}
      - {otherwise: 2 * end_zone_steel + web_steel, label: the bars are given by zones}
    why: All of it crosses the construction joint.
    examples:
      - {given: {end_zone_steel: 4000 mm2, web_steel: 3000 mm2}, expect: 11000 mm2}
      - {given: *layers, expect: 5400 mm2}

  zones.ratio:
    title: Steel ratio of the end zone
    source: Geometry
    for: section
    derive: end_zone_ratio = if(given(layer_area), heavier_end_zone_steel, end_zone_steel) / (end_zone_length * thickness)
    why: It measures how crowded the zone is for placing concrete.
    examples:
      - {given: {end_zone_steel: 15100 mm2, end_zone_length: 1480 mm, thickness: 300 mm}, expect: 3.4 %}
