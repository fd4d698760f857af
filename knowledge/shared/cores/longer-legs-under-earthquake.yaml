# yaml-language-server: $schema=../../../schemas/pack.json
pack: longer-legs-under-earthquake
title: What a remedy may not do to a core in a building
includes: [longer-legs]

exempts:
  - {when: has_fixed_ends, why: It grows at a free end alone., rules: earthquake.lengthen}
  - {when: is_joined, why: A copy of one leg would not be a core., rules: earthquake.add-wall}
