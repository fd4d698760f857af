# yaml-language-server: $schema=../../schemas/pack.json
pack: asce7-cores-under-wind
title: ASCE 7's cases of wind alone, on cores
includes: [wind-on-cores, asce7-load-cases]

rules:
  - id: asce7.core-wind-cases
    pattern: wind.core-cases
    source: ASCE 7 27.3.5
    where: {table: asce7.wind_cases, model: wind.model-sway, eccentricity: gust_eccentricity}
    overrides: cores.wind-cases
