# yaml-language-server: $schema=../../schemas/pack.json
pack: asce7-edition
title: What the editions of ASCE 7 share
includes: [core]

quantities:
  asce_edition: {for: building, meaning: Year of the edition, choices: [2016, 2022]}
