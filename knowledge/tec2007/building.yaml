# yaml-language-server: $schema=../../schemas/pack.json
pack: tec2007-building
title: Systems, earthquake forces, drift and second-order effects, by TEC 2007
includes: [turkish-buildings, tec2007-ductility]

views:
  drift: drift_ratio

parameters:
  earthquake.live_share: {value: 0.3, source: TEC 2007 Table 2.7, meaning: Share of live load in the seismic weight of housing and offices}
  earthquake.wall_bending: {value: 1, source: TEC 2007 3.2.3, confirmed: false, meaning: A wall's bending stiffness over that of its gross section}
  earthquake.wall_shear: {value: 1, source: TEC 2007 3.2.3, confirmed: false, meaning: A wall's shear stiffness over that of its gross section}
  earthquake.lintel_bending: {value: 1, source: TEC 2007 3.2.3, confirmed: false, meaning: A lintel's bending stiffness over that of its gross section}
  earthquake.eccentricity: {value: 5 %, source: TEC 2007 2.7.3.1, meaning: Accidental eccentricity over the plan's width}
  earthquake.leaning_live_share: {value: 0, source: TEC 2007 2.10.2.1, confirmed: false, meaning: Live load beside the seismic weight in second-order effects}
  turkish.attached_infill_share: {value: 0.15, source: TEC 2007 Table 2.1, confirmed: false, meaning: Share of attached infill's area that counts towards a storey's strength}
  turkish.roof_share: {value: 0.0075, source: TEC 2007 2.7.2.2, confirmed: false, meaning: Roof force over the base shear for each storey}
  turkish.torsion_limit: {value: 1.2, source: TEC 2007 Table 2.1, confirmed: false, meaning: Torsion ratio above which a storey is irregular}
  turkish.soft_storey_limit: {value: 2, source: TEC 2007 Table 2.1, confirmed: false, meaning: Drift ratio over a neighbour's above which a storey is soft}
  turkish.weakest_storey: {value: 0.6, source: TEC 2007 2.3.2.3, confirmed: false, meaning: Least wall area of a storey over that of the one above}
  turkish.modal_share: {value: 0.8, source: TEC 2007 2.8.5, confirmed: false, meaning: Least modal over static base shear}
  turkish.irregular_modal_share: {value: 0.9, source: TEC 2007 2.8.5, confirmed: false, meaning: The same for an irregular building}
  turkish.light_thickness: {value: 150 mm, source: TEC 2007 3.6.1.2, confirmed: false, meaning: Least thickness of light walls}
  tec2007.drift_limit: {value: 0.02, source: TEC 2007 2.10.1.3, meaning: Greatest storey drift ratio once multiplied by R}
  tec2007.stability_limit: {value: 0.12, source: TEC 2007 2.10.2.1, confirmed: false, meaning: Greatest second-order index}

tables:
  turkish.combinations:
    meaning: Factors on dead load, live load, and the earthquake along x, y and the vertical
    source: TS 500; TEC 2007 2.7.5
    keys: [exact, exact]
    columns: [G, Q, Ex, Ey, Ez]
    rows:
      "U = 1.4G + 1.6Q": [1.4, 1.6, 0, 0, 0]
      "U = G + Q + Ex + 0.3Ey": [1, 1, 1, 0.3, 0]
      "U = G + Q - Ex - 0.3Ey": [1, 1, -1, -0.3, 0]
      "U = G + Q + 0.3Ex + Ey": [1, 1, 0.3, 1, 0]
      "U = G + Q - 0.3Ex - Ey": [1, 1, -0.3, -1, 0]
      "U = 0.9G + Ex + 0.3Ey": [0.9, 0, 1, 0.3, 0]
      "U = 0.9G - Ex - 0.3Ey": [0.9, 0, -1, -0.3, 0]
      "U = 0.9G + 0.3Ex + Ey": [0.9, 0, 0.3, 1, 0]
      "U = 0.9G - 0.3Ex - Ey": [0.9, 0, -0.3, -1, 0]

quantities:
  wall_response_factor: {for: direction, symbol: R_walls, meaning: Behaviour factor of the walls alone}
  elastic_mode_acceleration: {for: building, per: mode, symbol: A, meaning: Elastic spectral acceleration of each mode in g}

sizing:
  - find: length
    for: direction
    between: [shortest_length, longest_length]
    step: length_step
    least_for:
      length_for_compression: turkish.axial
      length_for_end_steel: [turkish.end-zones, turkish.flexure]
      length_for_drift: [tec2007.drift, tec2007.second-order]
      length_for_shear: [turkish.shear, turkish.sliding]
      length_for_proportions: turkish.proportions
    result: required_length

rules:
  - id: tec2007.wall-response-factor
    title: Behaviour factor of the walls alone
    source: TEC 2007 Table 2.5
    confirmed: false
    for: direction
    derive: wall_response_factor
    cases:
      - {when: ductility == nominal, then: 4, label: the walls are of nominal ductility}
      - {when: walls_are_coupled, then: 7, label: ductile walls are coupled}
      - {otherwise: 6, label: ductile walls are solid}
    why: Lintels that yield add to the damping.
    examples:
      - {given: {ductility: high, walls_are_coupled: false}, expect: 6}
      - {given: {ductility: nominal}, expect: 4}

  - id: tec2007.response-factor
    title: Behaviour factor
    source: TEC 2007 Table 2.5, 2.5.2, 2.5.4 and 2.3.2.3
    confirmed: false
    for: direction
    derive: response_factor = min(1, 1.25 * weak_storey_ratio) * regular
    terms:
      regular:
        symbol: R0
        meaning: Factor of a building with no weak storey
        cases:
          - when: system == walls or ductility == nominal
            then: wall_response_factor
            label: the walls act alone, or are of nominal ductility
          - when: frame_ductility == high
            then: clamp(10 - 4 * greatest_wall_shear_share, wall_response_factor, 7)
            label: ductile walls stand beside ductile frames
            source: TEC 2007 2.5.2
          - otherwise: 4 + min(1.5 * least_wall_shear_share, 1) * (wall_response_factor - 4)
            label: ductile walls stand beside nominal frames
            source: TEC 2007 2.5.4
    why: Ductile frames earn R = 7 only if they carry a quarter of the shear. Beside nominal frames, R grows with the walls' share.
    examples:
      - {given: &dual {weak_storey_ratio: 1, system: wall-frame, ductility: high, frame_ductility: high, least_wall_shear_share: 0.9, greatest_wall_shear_share: 0.9, wall_response_factor: 6}, expect: 6.4}
      - {given: {<<: *dual, greatest_wall_shear_share: 0.6}, expect: 7}
      - {given: {<<: *dual, least_wall_shear_share: 0.5, frame_ductility: nominal}, expect: 5.5}

  - id: tec2007.wall-share
    title: The walls carry enough beside less ductile frames
    source: TEC 2007 2.5.3 and 2.5.4
    confirmed: false
    for: direction
    when: [system == "wall-frame", ductility == nominal or frame_ductility == nominal]
    check: least_wall_shear_share >= if(ductility == high, 0.4, 0.75)
    remedies: [thicken, lengthen, add-wall]
    why: Otherwise it is a frame building, with limits of its own.
    examples:
      - {given: {<<: *dual, frame_ductility: nominal}, expect: pass}
      - {given: {<<: *dual, ductility: nominal, least_wall_shear_share: 0.6}, expect: fail}

  - id: tec2007.overstrength
    title: Greatest amplification of shear
    source: TEC 2007 3.6.6.3
    confirmed: false
    for: building
    derive: overstrength_factor = max(1, behaviour_factor / 2)
    why: It gives the forces of an analysis with Ra = 2.
    examples:
      - {given: {behaviour_factor: 6}, expect: 3}

  - id: tec2007.static-allowed
    title: Limits of the static method
    source: TEC 2007 Table 2.6
    confirmed: false
    for: building
    derive: static_allowed
    cases:
      - {when: zone >= 3, then: building_height <= 40 m, label: the zone is 3 or 4}
      - otherwise: torsion_irregularity <= 2 and building_height <= if(soft_storey_ratio <= turkish.soft_storey_limit, 40 m, 25 m)
        label: the zone is 1 or 2
    why: Higher modes and torsion matter more where the shaking is strong.
    examples:
      - {given: {zone: 1, building_height: 30 m, torsion_irregularity: 1.5, soft_storey_ratio: 1.5}, expect: true}
      - {given: {zone: 1, building_height: 30 m, torsion_irregularity: 1.5, soft_storey_ratio: 2.2}, expect: false}

  - id: tec2007.period-cap
    title: Cap on the period
    source: TEC 2007 2.7.4
    confirmed: false
    for: direction
    derive: period_cap
    cases:
      - when: max(storey_number over storey) > 13
        then: min(rayleigh_period, 0.1 s * max(storey_number over storey))
        label: the building has over 13 storeys
      - {otherwise: rayleigh_period, label: the building has up to 13 storeys}
    why: No period may be longer than the model's, nor in a tall building than a tenth of a second a storey.
    examples:
      - {given: {rayleigh_period: 2 s, storey: [{storey_number: 15}]}, expect: 1.5 s}
      - {given: {rayleigh_period: 2 s, storey: [{storey_number: 13}]}, expect: 2 s}

  - id: tec2007.design-spectrum
    title: Elastic spectral acceleration
    source: TEC 2007 2.4
    for: direction
    calculate:
      using: plateau-spectrum
      with: {period: design_period, plateau_start: plateau_start, plateau_end: plateau_end, at_zero: ground_acceleration * importance, plateau: 2.5 * ground_acceleration * importance, decay: 0.8}
      gives: {coefficient: spectral_acceleration}
    why: It is the acceleration that the building would feel if it stayed elastic.
    examples:
      - {given: {<<: &site {plateau_start: 0.15 s, plateau_end: 0.6 s, ground_acceleration: 0.4, importance: 1}, design_period: 0.784 s}, expect: 0.8072, note: The Ersoy/TNC paper's example 5.1a}

  - id: tec2007.mode-spectrum
    title: Elastic spectral acceleration of each mode
    source: TEC 2007 2.4
    for: building
    calculate: {using: plateau-spectrum, like: tec2007.design-spectrum, with: {period: mode_period}, gives: {coefficient: elastic_mode_acceleration}}
    why: Each mode responds at its own period.
    examples:
      - {given: {<<: *site, mode_period: [0.784 s, 0.2 s]}, expect: [0.8072, 1]}

  - id: tec2007.direction-reduction
    title: Load reduction factor
    source: TEC 2007 2.5
    for: direction
    derive: load_reduction = 1.5 + (response_factor - 1.5) * min(design_period / plateau_start, 1)
    why: A very stiff building gains little from yielding, so it does not get the whole of R.
    examples:
      - {given: {response_factor: 6, design_period: 0.05 s, plateau_start: 0.1 s}, expect: 3.75}

  - id: tec2007.mode-acceleration
    title: Reduced acceleration of each mode
    source: TEC 2007 2.5 and 2.8.1
    for: direction
    derive: mode_acceleration = elastic_mode_acceleration / (1.5 + (response_factor - 1.5) * min(mode_period / plateau_start, 1))
    why: Very short modes are reduced less.
    examples:
      - {given: {response_factor: 6, mode_period: [1 s, 0.05 s], plateau_start: 0.1 s, elastic_mode_acceleration: [0.6, 0.75]}, expect: [0.1, 0.2]}

  - id: tec2007.static-base-shear
    title: Equivalent lateral force
    source: TEC 2007 2.7.1
    for: direction
    derive: static_base_shear = seismic_weight * max(spectral_acceleration / load_reduction, 0.10 * ground_acceleration * importance)
    why: The elastic force is reduced for ductility, but never below the code's floor.
    examples:
      - {given: {seismic_weight: 93600 kN, spectral_acceleration: 0.8072, load_reduction: 6, ground_acceleration: 0.4, importance: 1}, expect: 12590 kN, note: The Ersoy/TNC paper's example 5.1a}

  - id: tec2007.drift-base-shear
    title: Equivalent lateral force for drift
    source: TEC 2007 2.10.1.1
    confirmed: false
    for: direction
    derive: drift_base_shear = static_base_shear
    why: Any relief that the code gives for drift is not taken.
    examples:
      - {given: {static_base_shear: 1000 kN}, expect: 1000 kN}

  - id: tec2007.no-vertical
    title: No vertical earthquake
    source: TEC 2007 2.7.5
    confirmed: false
    for: building
    derive: vertical_acceleration = 0
    why: The code has none for walls.
    examples:
      - {given: {}, expect: 0}

  - id: tec2007.force-factor
    title: No factor for second-order effects
    source: TEC 2007 2.10.2
    confirmed: false
    for: direction
    derive: force_factor = 1
    why: They are limited, and then ignored.
    examples:
      - {given: {}, expect: 1}

  - id: tec2007.drift
    title: Storey drift
    source: TEC 2007 2.10.1
    for: storey
    check: response_factor * elastic_edge_drift / storey_height <= tec2007.drift_limit
    remedies: [thicken, lengthen, add-wall]
    why: A yielding building moves about as far as an elastic one would.
    examples:
      - {given: {response_factor: 6, elastic_edge_drift: 6 mm, storey_height: 3 m}, expect: pass, ratio: 0.6}
      - {given: {response_factor: 6, elastic_edge_drift: 12 mm, storey_height: 3 m}, expect: fail}

  - id: tec2007.second-order
    title: Second-order effects
    source: TEC 2007 2.10.2
    confirmed: false
    for: storey
    check: stability_index <= tec2007.stability_limit
    remedies: [thicken, lengthen, add-wall]
    why: Past this index the structure must be made stiffer.
    examples:
      - {given: {stability_index: 0.06}, expect: pass, ratio: 0.5}
      - {given: {stability_index: 0.15}, expect: fail}
