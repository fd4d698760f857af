# yaml-language-server: $schema=../../schemas/pack.json
pack: wall-basics
title: What a new code needs in every kind of case
includes: [wall-strength, wall-bar-choice, wall-remedies, wall-scope]

remedies:
  thicken: [section.axial, bars.fit]
  lengthen: [section.axial, bars.fit]
  add-steel: [section.axial, bars.fit]
  raise-grade: section.axial

requires:
  quantities:
    design_shear: {meaning: "Shear that the section must carry; with no amplification, it is shear_demand"}
  checks:
    moment_strengths: bending
    design_shear: shear
    vertical_ratio: the least vertical steel
    horizontal_ratio: the least horizontal steel
