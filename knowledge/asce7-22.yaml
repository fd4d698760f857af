# yaml-language-server: $schema=../schemas/pack.json
# Use it beside a concrete code: codes: [aci318-19, asce7-22]. The provisions are in parts/asce7-wind.yaml.
pack: asce7-22
title: Wind by ASCE 7-22
includes: [asce7-wind]

rules:
  - id: asce7-22.edition
    title: The edition of ASCE 7
    source: ASCE 7-22
    for: building
    derive: asce_edition = 2022
    why: The editions differ in their wind profiles.
    examples:
      - {given: {}, expect: 2022}
