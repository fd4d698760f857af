# yaml-language-server: $schema=../../schemas/pack.json
pack: tec2007-spectrum
title: The design earthquake of the 2007 Turkish code
includes: [building, tec2007-site]

views:
  spectrum: spectrum_coefficient

quantities:
  spectrum_coefficient: {for: direction, symbol: S, meaning: Spectrum coefficient at the period}

rules:
  - id: tec2007.spectrum
    title: Spectrum coefficient
    source: TEC 2007 2.4.3
    for: direction
    calculate:
      using: plateau-spectrum
      with: {period: period, plateau_start: plateau_start, plateau_end: plateau_end, at_zero: 1, plateau: 2.5, decay: 0.8}
      gives: {coefficient: spectrum_coefficient}
    why: It is the building's amplification of the ground motion at 5 % damping.
    examples:
      - {given: {period: 0.784 s, plateau_start: 0.15 s, plateau_end: 0.6 s}, expect: 2.018, note: The paper's example 5.1a}
      - {given: {period: 0.05 s, plateau_start: 0.1 s, plateau_end: 0.3 s}, expect: 1.75}

  - id: tec2007.spectral-acceleration
    title: Spectral acceleration
    source: TEC 2007 2.4
    for: direction
    derive: spectral_acceleration = ground_acceleration * importance * spectrum_coefficient
    why: It is the acceleration that the building would feel if it stayed elastic.
    examples:
      - {given: {ground_acceleration: 0.4, importance: 1.5, spectrum_coefficient: 2}, expect: 1.2}

  - id: tec2007.load-reduction
    title: Load reduction factor
    source: TEC 2007 2.5
    for: direction
    derive: load_reduction = 1.5 + (behaviour_factor - 1.5) * min(period / plateau_start, 1)
    why: A very stiff building gains little from yielding, so it does not get the whole of R.
    examples:
      - {given: {behaviour_factor: 6, period: 0.784 s, plateau_start: 0.15 s}, expect: 6}
      - {given: {behaviour_factor: 6, period: 0.05 s, plateau_start: 0.1 s}, expect: 3.75}

  - id: tec2007.base-shear
    title: Base shear
    source: TEC 2007 2.7.1
    for: direction
    derive: >
      base_shear = max(seismic_weight * spectral_acceleration / load_reduction,
      0.10 * ground_acceleration * importance * seismic_weight)
    why: The elastic force is reduced for ductility, but never below the code's floor.
    examples:
      - given: {seismic_weight: 93600 kN, spectral_acceleration: 0.8072, load_reduction: 6, ground_acceleration: 0.4, importance: 1}
        expect: 12590 kN
        note: The paper's example 5.1a
      - given: {seismic_weight: 10000 kN, spectral_acceleration: 0.2, load_reduction: 7, ground_acceleration: 0.4, importance: 1}
        expect: 400 kN
