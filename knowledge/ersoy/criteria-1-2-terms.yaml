# yaml-language-server: $schema=../../schemas/pack.json
pack: ersoy-terms
title: The limits on steel and the compression depth, as the Ersoy/TNC paper defines them
includes: [zoned-sections]

parameters:
  ersoy.min_web_ratio: {value: 0.0025, source: TEC 2007 3.6.3.1, meaning: Least ratio of web steel each way}
  ersoy.min_end_steel_critical:
    value: 0.002
    source: Ersoy/TNC paper, criterion 2
    meaning: Least steel of an end zone within the critical height, over bw lw
  ersoy.literal_eq8:
    value: false
    source: Ersoy/TNC paper, Eq. 8
    meaning: Read 0.002 as Eq. 8 prints it, a maximum, and not as the text's minimum

quantities:
  effective_depth: {for: section, symbol: d, dimension: length, meaning: Depth to the centre of the tension end zone}
  kx: {for: section, meaning: Depth of the compression zone over the effective depth}

rules:
  - id: ersoy.effective-depth
    title: Effective depth
    source: Ersoy/TNC paper, Eq. 6
    for: section
    derive: effective_depth = length - end_zone_length / 2
    why: The tension steel acts at the centre of its end zone.
    examples:
      - {given: {length: 4.8 m, end_zone_length: 960 mm}, expect: 4320 mm}

  - id: ersoy.kx
    title: Relative compression depth
    source: Ersoy/TNC paper, Eq. 6
    for: section
    derive: kx = neutral_axis / effective_depth
    why: The smaller it is, the further the steel stretches before the concrete crushes.
    examples:
      - {given: {neutral_axis: 2268 mm, effective_depth: 4320 mm}, expect: 0.525}
