# yaml-language-server: $schema=../../../schemas/pack.json
pack: turkish-wall-bars
title: Real vertical bars for a wall that gives none, by the Turkish earthquake codes
includes: [zoned-design]

parameters:
  turkish.closest_rows: {value: 90 mm, source: Shearwise's default, meaning: Closest rows of end-zone bars that are chosen}
  turkish.widest_rows: {value: 200 mm, source: Shearwise's default, meaning: Widest rows of end-zone bars that are chosen}

tables:
  turkish.web_bars:
    meaning: Bars from which webs and stirrups are chosen
    source: Usual sizes
    rows: {10 mm: Ø10, 12 mm: Ø12, 14 mm: Ø14, 16 mm: Ø16, 18 mm: Ø18, 20 mm: Ø20, 22 mm: Ø22, 25 mm: Ø25, 28 mm: Ø28}
  turkish.main_bars:
    meaning: Bars from which end zones and beams are chosen
    source: Usual sizes
    rows: {14 mm: Ø14, 16 mm: Ø16, 18 mm: Ø18, 20 mm: Ø20, 22 mm: Ø22, 25 mm: Ø25, 28 mm: Ø28, 32 mm: Ø32}

rules:
  - id: turkish.choose-web-bars
    pattern: zones.choose-web-bars
    where: {web_bars: turkish.web_bars, least_ratio: turkish.web_ratio, widest: turkish.web_spacing}
    source: TBDY 2018 7.6.3.1; TEC 2007 3.6.3.1

  - id: turkish.derived-web-ratio
    pattern: zones.chosen-web-ratio

  - id: turkish.choose-end-bars
    pattern: zones.choose-end-bars
    where: {crushing_strain: ultimate_strain, steel_modulus: ts500.steel_modulus, main_bars: turkish.main_bars, least_ratio: turkish.web_ratio, greatest_ratio: turkish.max_end_ratio, closest: turkish.closest_rows, widest: turkish.widest_rows}
    source: TS 500, ultimate strength

  - id: turkish.derived-end-zone-steel
    pattern: zones.chosen-steel
