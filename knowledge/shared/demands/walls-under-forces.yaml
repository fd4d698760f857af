# yaml-language-server: $schema=../../../schemas/pack.json
pack: walls-under-forces
title: A new code on walls whose forces are given
includes: [wall-basics, geometry-patterns, remedy-patterns]

rules:
  - {id: forces.section-height, pattern: geometry.given-height}
  - {id: forces.max-length, pattern: geometry.length-bound}
  - {id: forces.lengthen, pattern: remedy.lengthen}
