# yaml-language-server: $schema=../../schemas/pack.json
pack: tec2007-spectrum
title: The design earthquake of the 2007 Turkish code
includes: [building]

tables:
  tec2007.ground_acceleration:
    meaning: Effective ground acceleration, in g, by zone
    source: TEC 2007 2.4.1
    rows: {1: 0.40, 2: 0.30, 3: 0.20, 4: 0.10}
  tec2007.plateau_start:
    meaning: Period at which the spectrum's plateau starts, by soil class
    source: TEC 2007 2.4.3
    rows: {Z1: 0.10 s, Z2: 0.15 s, Z3: 0.15 s, Z4: 0.20 s}
  tec2007.plateau_end:
    meaning: Period at which the spectrum's plateau ends, by soil class
    source: TEC 2007 2.4.3
    rows: {Z1: 0.30 s, Z2: 0.40 s, Z3: 0.60 s, Z4: 0.90 s}

quantities:
  zone: {for: building, meaning: Seismic zone, choices: [1, 2, 3, 4], input: seismic.zone}
  soil: {for: building, meaning: Local soil class, choices: [Z1, Z2, Z3, Z4], input: seismic.soil}
  importance:
    for: building
    symbol: I
    meaning: Importance factor
    input: seismic.importance
    range: [1, 2]
  ground_acceleration: {for: building, symbol: A0, meaning: Effective ground acceleration in g}
  plateau_start: {for: building, symbol: TA, dimension: time, meaning: Period at which the plateau starts}
  plateau_end: {for: building, symbol: TB, dimension: time, meaning: Period at which the plateau ends}
  behaviour_factor: {for: building, symbol: R, meaning: Structural behaviour factor}
  spectrum_coefficient: {for: direction, symbol: S, meaning: Spectrum coefficient at the period}
  spectral_acceleration: {for: direction, symbol: A, meaning: Elastic spectral acceleration in g}
  load_reduction: {for: direction, symbol: Ra, meaning: Load reduction factor at the period}

rules:
  - id: tec2007.ground-acceleration
    title: Ground acceleration of the zone
    source: TEC 2007 2.4.1
    for: building
    derive: ground_acceleration = tec2007.ground_acceleration(zone)
    why: The zone map sets the size of the design earthquake.
    examples:
      - {given: {zone: 1}, expect: 0.40}
      - {given: {zone: 3}, expect: 0.20}

  - id: tec2007.plateau-start
    title: Start of the plateau
    source: TEC 2007 2.4.3
    for: building
    derive: plateau_start = tec2007.plateau_start(soil)
    why: Very stiff buildings move with the ground and are amplified less.
    examples:
      - {given: {soil: Z3}, expect: 0.15 s}

  - id: tec2007.plateau-end
    title: End of the plateau
    source: TEC 2007 2.4.3
    for: building
    derive: plateau_end = tec2007.plateau_end(soil)
    why: Soft soil amplifies longer periods.
    examples:
      - {given: {soil: Z3}, expect: 0.60 s}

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
