# yaml-language-server: $schema=../../../schemas/pack.json
pack: wall-remedies
title: Thicker walls, stronger concrete and more steel, for the checks that name them
includes: [design, remedy-patterns]

rules:
  - {id: remedy.thicken, pattern: remedy.thicken}
  - {id: remedy.raise-grade, pattern: remedy.raise-grade}
  - {id: remedy.add-end-bars, pattern: remedy.add-end-zone-bars}
  - {id: remedy.enlarge-end-bars, pattern: remedy.enlarge-wall-bars, where: {input: end_zone_bar, bars: end-zone bars}, propose: {through: [14 mm, 16 mm, 20 mm, 25 mm, 28 mm, 32 mm]}}
  - {id: remedy.lengthen-end-zones, pattern: remedy.lengthen-wall-zones}
  - {id: remedy.close-vertical-bars, pattern: remedy.close-web-bars}
  - {id: remedy.enlarge-vertical-bars, pattern: remedy.enlarge-wall-bars, where: {input: vertical_bar, bars: vertical bars}}
  - {id: remedy.close-horizontal-bars, pattern: remedy.close-wall-bars, where: {input: horizontal_spacing, bars: horizontal bars}}
  - {id: remedy.enlarge-horizontal-bars, pattern: remedy.enlarge-wall-bars, where: {input: horizontal_bar, bars: horizontal bars}}
