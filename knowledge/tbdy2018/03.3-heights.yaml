# yaml-language-server: $schema=../../schemas/pack.json
pack: tbdy2018-heights
title: The heights that limit a design by forces, by TBDY 2018
includes: [core]

tables:
  tbdy2018.class_height:
    meaning: Greatest height of each height class, by design class
    source: TBDY 2018 Table 3.3
    keys: [exact, exact]
    columns: [2, 3, 4, 5, 6, 7, 8]
    rows:
      1: &strong [70 m, 56 m, 42 m, 28 m, 17.5 m, 10.5 m, 7 m]
      2: *strong
      3: [91 m, 70 m, 56 m, 42 m, 28 m, 17.5 m, 10.5 m]
      4: [105 m, 91 m, 56 m, 42 m, 28 m, 17.5 m, 10.5 m]

quantities:
  nonlinear_assessment: {for: building, dimension: flag, meaning: "A nonlinear assessment, which Shearwise does not make", supplied: true}
