# yaml-language-server: $schema=../../schemas/pack.json
pack: wall-code
title: All that a new code needs beside its own provisions
includes:
  - {pack: walls-under-forces, unless_case_has: building.storeys}
  - {pack: walls-under-earthquake, if_case_has: building.storeys}
