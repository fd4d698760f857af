# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-19-boundaries
title: Boundary elements, ties and wall piers, by ACI 318-19
includes: [aci318-19-shear, hoops]

parameters:
  aci318-19.depth_at_design_point:
    value: true
    source: ACI MNL-17(21), shear wall example 2
    meaning: Take the neutral axis where phi Pn = Pu if that is deeper than where Pn = Pu
  aci318-19.web_ties_by_stress:
    value: true
    source: ACI 318-19 18.10.6.4(i)
    meaning: Ask for crossties in the web under the stress method too, though the clause measures them by the other method's hinge
  aci318-19.web_ties_from_aspect:
    value: 2
    range: [0, 2]
    source: ACI 318-19 18.10.6.4(i)
    meaning: Least height over length of a wall that gets them; the code defines that hinge for no squatter wall

quantities:
  confined_height: {for: wall, symbol: h_be, dimension: length, show: [m, ft], meaning: Height to which the base's boundary elements must run}
  passes_stress_limit: {for: wall, dimension: flag, meaning: Some storey of the wall needs boundary elements by its stress}
  design_drift: {for: section, symbol: du/hw, meaning: Design drift of the wall}
  edge_stress: {for: section, symbol: sigma_max, dimension: stress, meaning: Greatest compressive stress on the gross section under earthquake}
  needs_boundary: {for: section, dimension: flag, meaning: Special boundary elements are required}
  boundary_element_length: {for: section, symbol: lbe_min, dimension: length, meaning: Least length of a boundary element}
  boundary_element_height: {for: section, dimension: length, show: [m, ft], meaning: Height to confine above and below the critical section}
  boundary_width: {for: section, symbol: b, dimension: length, meaning: Width of the narrower compression zone}
  confined_width: {for: section, symbol: b_max, dimension: length, meaning: Width of the wider boundary element}
  drift_capacity: {for: section, symbol: dc/hw, meaning: Drift at which the wall loses strength}
  boundary_ratio: {for: section, symbol: rho_be, meaning: Ratio of vertical steel in the heavier boundary}
  needs_boundary_ties: {for: section, dimension: flag, meaning: An ordinary boundary needs hoops}
  confinement_ratio: {for: section, symbol: Ash/sbc, meaning: Least area of hoop legs over spacing and core size}
  hooped_rows: {for: section, meaning: Rows of vertical bars within the hoops}
  hooped_gap: {for: section, dimension: length, meaning: Greatest distance between the rows of bars within the hoops}
  assumes_hoops: {for: section, dimension: flag, meaning: The derived steel needs hoops or ties}
  leg_spacing: {for: section, symbol: hx, dimension: length, meaning: Greatest distance between hoop legs}
  max_hoop_spacing: {for: section, symbol: s_max, dimension: length, meaning: Greatest spacing of hoops for the bars' size and grade}
  held_gap: {for: section, dimension: length, meaning: Greatest distance between the rows of bars that the legs hold}
  most_hooped_rows: {for: section, meaning: Rows of vertical bars within the hoops at the end that has more}
  layered_boundary_ratio: {for: section, meaning: Steel ratio at the heavier end of a wall given as layers}
  needs_web_ties: {for: section, dimension: flag, meaning: The web's vertical bars need crossties}
  is_past_hinge: {for: section, dimension: flag, meaning: An ordinary boundary lies above the hinge region}
  tied_width: {for: section, dimension: length, meaning: Width of the wider end that hoops enclose}

rules:
  - id: aci318-19.needs-ties
    title: Whether the vertical bars need ties
    source: ACI 318-19 11.7.4.1
    for: section
    derive: >
      needs_ties = vertical_steel > 0.01 * area and (axial_steel > 0
      or any(demand_moment > untied_positive_strength or -demand_moment > untied_negative_strength over combination))
    why: Bars that the wall needs in compression must be kept from buckling.
    examples:
      - {given: {vertical_steel: 9000 mm2, area: 1 m2}, expect: false}
      - given: {vertical_steel: 12000 mm2, area: 1 m2, axial_steel: 0 mm2, demand_moment: [-9 kNm], untied_positive_strength: [10 kNm], untied_negative_strength: [8 kNm]}
        expect: true

  - id: aci318-19.ties
    title: Ties round the vertical bars
    source: ACI 318-19 11.7.4.1 and 25.7.2
    for: section
    when: [has_vertical_bars, needs_ties]
    check: [tie_spacing <= max_tie_spacing, {require: tie_bar >= least_tie_bar, yes_or_no: true}, {require: tie_spacing >= tie_bar + bar_clearance, yes_or_no: true}]
    why: Bars that the wall needs in compression must be kept from buckling.
    examples:
      - {given: {has_vertical_bars: true, needs_ties: true, tie_spacing: 150 mm, tie_bar: 10 mm, least_tie_bar: 9.5 mm, bar_clearance: 25 mm, max_tie_spacing: 192 mm}, expect: pass}
      - {given: {has_vertical_bars: true, needs_ties: true, tie_spacing: 300 mm, tie_bar: 10 mm, least_tie_bar: 9.5 mm, bar_clearance: 25 mm, max_tie_spacing: 192 mm}, expect: fail}
      - {given: {has_vertical_bars: true, needs_ties: true, max_tie_spacing: 192 mm}, expect: not-checked}

  # Whether a boundary element is needed

  - id: aci318-19.neutral-axis
    title: Depth of the neutral axis
    source: ACI 318-19 18.10.6.2
    for: section
    derive: >
      neutral_axis = max(if(aci318-19.depth_at_design_point, max(design_depth, nominal_depth), nominal_depth)
      over combination where seismic or not special)
    why: >
      The deepest of both senses and of all seismic combinations governs. The clause can be read at
      Pn = Pu, or at phi Pn = Pu, which is deeper and agrees with the handbook's example.
    examples:
      - {given: {nominal_depth: [1 m, 2 m], design_depth: [1.1 m, 3 m], seismic: [true, false], special: true}, expect: 1.1 m}
      - {given: {aci318-19.depth_at_design_point: false, nominal_depth: [1 m], seismic: [true], special: true}, expect: 1 m}

  - id: aci318-19.design-drift
    title: Design drift
    source: ACI 318-19 18.10.6.2
    for: section
    when: by_displacement
    derive: design_drift = max(design_displacement / wall_height, 0.005)
    why: The floor keeps some deformation capacity in a stiff building.
    examples:
      - {given: {by_displacement: true, design_displacement: 12 in, wall_height: 92 ft}, expect: 0.01087}

  - id: aci318-19.edge-stress
    title: Stress at the compressed edge
    source: ACI 318-19 18.10.6.3
    for: section
    when: [special, not by_displacement]
    derive: >
      edge_stress = max(demand_axial / area + max(demand_moment * centroid, -demand_moment * (length - centroid)) / inertia
      + 6 * abs(demand_weak_moment) / (area * thickness) over combination where seismic)
    why: It is an index on the elastic gross section, not a real stress.
    examples:
      - given: {special: true, by_displacement: false, demand_axial: [600 kN], demand_moment: [-900 kNm], demand_weak_moment: [0 kNm], area: 0.6 m2, thickness: 0.2 m, centroid: 1.5 m, length: 3 m, inertia: 0.45 m4, seismic: [true]}
        expect: 4 MPa

  - id: aci318-19.confined-height
    title: Height of the base's boundary elements
    source: ACI 318-19 18.10.6.2
    for: wall
    when: any(special over section)
    derive: confined_height
    cases:
      - when: any(by_displacement over section) and hinge_is_deep
        then: max(hinge_reach over section where by_displacement)
        label: the hinge needs boundary elements
      - {otherwise: 0, label: it needs none}
    terms:
      hinge_is_deep:
        cases:
          - {when: lowest_special_level > 0, then: stated_confinement, label: the case lacks the critical section}
          - otherwise: >
              any(neutral_axis >= length / (600 * 1.5 * design_drift) over section where by_displacement
              and is_critical_section)
            label: the critical section is in the case
    why: The hinge spreads that far, whatever the compression depth of the storeys above.
    examples:
      - given: {lowest_special_level: 0 m, section: [{special: true, by_displacement: true, is_critical_section: true, neutral_axis: 2 m, length: 6 m, design_drift: 0.01, hinge_reach: 8 m}]}
        expect: 8 m
      - {given: {lowest_special_level: 3 m, section: [{special: true, by_displacement: true, hinge_reach: 10 m}]}, expect: 10 m}

  - id: aci318-19.passes-stress-limit
    title: Whether any storey passes the stress limit
    source: ACI 318-19 18.10.6.3
    for: wall
    derive: >
      passes_stress_limit = any(edge_stress > 0.2 * fck or lowest_special_level > 0 and stated_confinement
      over section where special and not by_displacement)
    why: Boundary elements start at 0.2 f'c, which a base that is not in the case may pass.
    examples:
      - {given: {section: [{special: true, by_displacement: false, edge_stress: 7 MPa, fck: C30}]}, expect: true}

  - id: aci318-19.boundary-by-displacement
    title: Boundary elements, by displacement
    source: ACI 318-19 18.10.6.2
    for: section
    when: by_displacement
    derive: needs_boundary = neutral_axis >= length / (600 * 1.5 * design_drift) or section_level < confined_height
    why: Past this depth the concrete at the end crushes at the expected drift. The base's elements also run over its hinge.
    examples:
      - {given: {by_displacement: true, neutral_axis: 0.7 m, length: 6 m, design_drift: 0.01}, expect: true}
      - {given: &shallow {by_displacement: true, section_level: 6 m, confined_height: 8 m, neutral_axis: 0.5 m, length: 6 m, design_drift: 0.01}, expect: true}
      - {given: {<<: *shallow, section_level: 9 m}, expect: false}

  - id: aci318-19.boundary-by-stress
    title: Boundary elements, by stress
    source: ACI 318-19 18.10.6.3
    for: section
    when: not by_displacement
    derive: >
      needs_boundary = special and (edge_stress > 0.2 * fck or passes_stress_limit and edge_stress >= 0.15 * fck
      or section_level < confined_height)
    why: The elastic stress is only an index. Once started, boundary elements may stop only where it is under 0.15 f'c.
    examples:
      - {given: {by_displacement: false, special: true, edge_stress: 7 MPa, fck: C30}, expect: true}
      - {given: &between {by_displacement: false, special: true, passes_stress_limit: true, section_level: 0 m, confined_height: 0 m, edge_stress: 5 MPa, fck: C30}, expect: true}
      - {given: {<<: *between, passes_stress_limit: false}, expect: false}

  - id: aci318-19.boundary-length
    title: Length of the boundary
    source: ACI 318-19 18.10.6.4
    for: section
    when: special
    derive: boundary_element_length = min(length / 2, max(neutral_axis - 0.1 * length, neutral_axis / 2, past_flange))
    terms:
      past_flange:
        symbol: l_flange
        meaning: Length that reaches into the web
        cases:
          - when: needs_boundary and not is_rectangle
            then: max(start_depth, end_depth) + if(us, 12 in, 300 mm)
            label: the end has a flange
          - {otherwise: 0, label: the end has no flange to confine}
    why: It covers the concrete that spalls, and reaches past a flange into the web. Two of half the length confine the whole wall.
    examples:
      - {given: {special: true, neutral_axis: 67.9 in, length: 336 in, is_rectangle: true, needs_boundary: true}, expect: 34.3 in}
      - {given: {special: true, neutral_axis: 0.2 m, length: 6 m, is_rectangle: false, needs_boundary: true, start_depth: 0.3 m, us: false}, expect: 0.6 m}

  - id: aci318-19.boundary-height
    title: Height of the boundary element
    source: ACI 318-19 18.10.6.2
    for: section
    when: [by_displacement, needs_boundary]
    derive: boundary_element_height = min(wall_height, hinge_reach)
    why: It covers the hinge region, from the critical section.
    examples:
      - {given: {by_displacement: true, needs_boundary: true, wall_height: 60 m, hinge_reach: 5 m}, expect: 5 m}

  # Its width

  - id: aci318-19.compression-width
    title: Width of the compression zone
    source: ACI 318-19 18.10.6.4
    for: section
    when: special
    derive: boundary_width
    cases:
      - when: min(start_depth, end_depth) >= neutral_axis
        then: min(start_width, end_width)
        label: the flanges hold the compression zone
      - {otherwise: thickness, label: the compression zone reaches the web}
    why: A flange or column counts only where it holds the whole compression zone at both ends.
    examples:
      - {given: {special: true, neutral_axis: 1 m, thickness: 0.3 m}, expect: 0.3 m}
      - {given: {special: true, neutral_axis: 0.5 m, start_depth: 0.6 m, end_depth: 0.6 m, start_width: 0.6 m, end_width: 0.7 m}, expect: 0.6 m}

  - id: aci318-19.drift-capacity
    title: Drift capacity
    source: ACI 318-19 18.10.6.2
    for: section
    when: [by_displacement, needs_boundary]
    derive: >
      drift_capacity = max(0.015, (4 - length / boundary_width * min(neutral_axis, length) / boundary_width / 50
      - max(design_shears over combination where seismic) / greatest_shear) / 100)
    why: Thin, deep compression zones and high shear shorten it.
    examples:
      - given: {by_displacement: true, needs_boundary: true, length: 6 m, boundary_width: 0.3 m, neutral_axis: 0.75 m, design_shears: [500 kN], seismic: [true], greatest_shear: 1000 kN}
        expect: 0.025

  - id: aci318-19.boundary-width
    title: Boundary elements, width
    source: ACI 318-19 18.10.6.2 and 18.10.6.4
    for: section
    when: needs_boundary
    check:
      - {label: buckling, require: boundary_width >= unsupported_height / 16}
      - label: a deep compression zone
        when: aspect >= 2 and neutral_axis >= 3 / 8 * length
        require: boundary_width >= if(us, 12 in, 300 mm)
      - label: width or drift capacity
        when: by_displacement
        require: min(sqrt(0.025 * min(neutral_axis, length) * length) / boundary_width, 1.5 * design_drift / drift_capacity) <= 1
    why: A thin end that has yielded in tension buckles sideways when the load reverses.
    examples:
      - given: &boundary {needs_boundary: true, by_displacement: true, us: true, boundary_width: 24 in, unsupported_height: 18 ft, aspect: 3.3, neutral_axis: 60 in, length: 336 in, design_drift: 0.012, drift_capacity: 0.015}
        expect: pass
        ratio: 0.935
      - {given: {<<: *boundary, boundary_width: 12 in, drift_capacity: 0.02}, expect: fail, ratio: 1.125}
      - {given: {<<: *boundary, boundary_width: 16 in}, expect: fail, ratio: 1.2}

  # Its hoops

  - id: aci318-19.hoop-cover
    title: Cover to the hoops
    source: Shearwise's default
    for: section
    when: special
    derive: hoop_cover = max(if(us, 1.5 in, 40 mm), if(has_vertical_bars, edge_distance - largest_bar / 2 - 16 mm, 0))
    why: More cover leaves a smaller core, so this is on the safe side for walls indoors. Hoops follow bars that lie deeper.
    examples:
      - {given: {special: true, us: true, has_vertical_bars: false}, expect: 1.5 in}
      - {given: {special: true, us: false, has_vertical_bars: true, edge_distance: 90 mm, largest_bar: 28 mm}, expect: 60 mm}

  - id: aci318-19.hoop-bar-area
    title: Area of a hoop leg
    source: Geometry
    for: section
    when: given(hoop_bar)
    derive: hoop_bar_area = pi * hoop_bar^2 / 4
    why: A bar given by its diameter is a circle; a US bar size brings its own area.
    examples:
      - {given: {hoop_bar: 10 mm}, expect: 78.5 mm2}

  - id: aci318-19.confined-width
    title: Width to confine
    source: ACI 318-19 18.10.6.4
    for: section
    when: needs_boundary
    derive: confined_width = max(thickness, start_width, end_width)
    why: The whole flange is confined, and one hoop pattern serves both ends.
    examples:
      - {given: {needs_boundary: true, thickness: 0.3 m, end_width: 0.6 m}, expect: 0.6 m}

  - id: aci318-19.confinement-ratio
    title: Confinement needed
    source: ACI 318-19 18.10.6.4(g)
    for: section
    when: needs_boundary
    derive: confinement_ratio = fck / fyt * max(0.09, 0.3 * (gross_over_core - 1))
    terms:
      gross_over_core:
        formula: ratio(boundary_width, boundary_width - 2 * hoop_cover) * ratio(reach, reach - hoop_cover)
        symbol: Ag/Ach
        meaning: Area of the element over that of its core
      reach: {formula: "given_or(hoop_length, max(boundary_element_length, thickness))", symbol: lbe, meaning: Length of the element}
    why: The hoops make up for the cover that spalls from the length that they confine. Until they are drawn, the least length is taken.
    examples:
      - {given: &core {needs_boundary: true, fck: 30 MPa, fyt: 420 MPa, boundary_element_length: 1 m, thickness: 0.2 m, boundary_width: 0.6 m, hoop_cover: 40 mm}, expect: 0.00643}
      - {given: {<<: *core, boundary_width: 0.2 m}, expect: 0.01577}
      - {given: {<<: *core, boundary_width: 0.2 m, boundary_element_length: 0.2 m, hoop_length: 1 m}, expect: 0.01577}

  - id: aci318-19.assumes-hoops
    title: Hoops or ties round derived steel
    source: ACI 318-19 11.7.4.1, 18.10.6.4 and 18.10.6.5(b)
    for: section
    when: [not has_vertical_bars, "needs_boundary or needs_ties or special and vertical_ratio > if(us, 400 psi, 2.8 MPa) / fyk"]
    derive: assumes_hoops = true
    notice: Derived vertical steel needs boundary hoops or ties at {where}. The verdict holds only if they are provided.
    why: Hoops can be checked only round real bars.
    examples:
      - {given: {has_vertical_bars: false, needs_boundary: true}, expect: true}

  - id: aci318-19.hoops-fit
    title: The hoops lie within the wall
    source: Case format
    for: section
    severity: input
    when: given(hoop_length)
    check: hoop_length <= length
    why: Give the confined length of one end.
    examples:
      - {given: {hoop_length: 1 m, length: 4 m}, expect: pass}
      - {given: {hoop_length: 7 m, length: 4 m}, expect: fail}

  - id: aci318-19.hooped-bars
    title: The bars within the hoops
    source: Geometry
    for: section
    when: [has_vertical_bars, needs_boundary or needs_boundary_ties]
    calculate:
      using: rows-near-ends
      with: {position: bar_x, length: length, reach: hoop_length, legs: legs_across}
      gives: {count: hooped_rows, largest_gap: hooped_gap, most: most_hooped_rows, held_gap: held_gap}
    why: A leg works only where it hooks round a vertical bar.
    examples:
      - given: {has_vertical_bars: true, needs_boundary: true, bar_x: [0.05 m, 0.45 m, 3.55 m, 3.75 m, 3.95 m], length: 4 m, hoop_length: 0.5 m, legs_across: 2}
        expect: {hooped_rows: 2, hooped_gap: 0.4 m}

  - id: aci318-19.leg-spacing
    title: Distance between the legs
    source: Geometry
    for: section
    when: [has_vertical_bars, needs_boundary]
    derive: >
      leg_spacing = max((hoop_length - hoop_cover - hoop_bar) / (legs_across - 1),
      (confined_width - 2 * hoop_cover - hoop_bar) / (legs_along - 1), hooped_gap, held_gap, if(is_rectangle, 0, end_gap))
    notice: Each crosstie that runs along a wall is taken to hook round a bar in its end face.
    why: The legs are evenly spread, but can be no closer than the bars that they hold.
    examples:
      - given: &legs_held {has_vertical_bars: true, needs_boundary: true, is_rectangle: true, hooped_gap: 100 mm, held_gap: 100 mm, hoop_length: 850 mm, hoop_cover: 40 mm, hoop_bar: 10 mm, legs_across: 5, confined_width: 400 mm, legs_along: 3}
        expect: 200 mm
      - {given: {<<: *legs_held, hooped_gap: 440 mm}, expect: 440 mm}

  - id: aci318-19.past-hinge
    title: Whether the wider spacing of hoops applies
    source: ACI 318-19 18.10.6.5(b)
    for: section
    when: [has_vertical_bars, special]
    derive: is_past_hinge = section_level > 0 and has_one_hinge and not is_pier and not needs_boundary and section_level >= hinge_reach
    why: Bars that do not yield buckle less readily. A wall that steps, and a pier, may yield anywhere.
    examples:
      - {given: {has_vertical_bars: true, special: true, section_level: 9 m, hinge_reach: 8 m, has_one_hinge: true, is_pier: false, needs_boundary: false}, expect: true}

  - id: aci318-19.max-hoop-spacing
    title: Greatest spacing of hoops
    source: ACI 318-19 18.10.6.5(b)
    for: section
    when: [has_vertical_bars, special]
    derive: max_hoop_spacing = min(cap, diameters * held_bar)
    terms:
      cap:
        symbol: s_cap
        meaning: Greatest spacing for any bar
        cases:
          - {when: is_past_hinge and fyk <= 420 MPa, then: "if(us, 8 in, 200 mm)", label: Grade 60 bars lie past the hinge}
          - {otherwise: "if(us, 6 in, 150 mm)", label: they lie in the hinge or are stronger}
      held_bar:
        formula: if(given(end_zone_bar) and end_zone_length >= boundary_element_length, end_zone_bar, smallest_bar)
        symbol: db
        meaning: Smallest bar that the hoops hold
      diameters:
        symbol: n
        meaning: Spacing in bar diameters
        cases:
          - {when: is_past_hinge and fyk <= 420 MPa, then: 8, label: Grade 60 bars lie past the hinge}
          - {when: is_past_hinge, then: 6, label: stronger bars lie past the hinge}
          - {when: fyk <= 420 MPa, then: 6, label: Grade 60 bars lie in the hinge}
          - {when: fyk <= 80 ksi, then: 5, label: Grade 80 bars lie in the hinge}
          - {otherwise: 4, label: Grade 100 bars lie in the hinge}
    why: Stronger bars buckle at the same strain under more force.
    examples:
      - {given: {has_vertical_bars: true, special: true, is_past_hinge: false, us: true, fyk: 60 ksi, smallest_bar: 0.75 in}, expect: 4.5 in}
      - {given: {has_vertical_bars: true, special: true, is_past_hinge: false, us: true, fyk: 80 ksi, smallest_bar: 0.75 in}, expect: 3.75 in}

  - id: aci318-19.boundary-hoops
    title: Boundary elements, hoops
    source: ACI 318-19 18.10.6.4 and 18.7.5.3
    for: section
    when: [has_vertical_bars, needs_boundary]
    check:
      - {label: length, require: hoop_length >= boundary_element_length}
      - label: spacing
        require: >
          hoop_spacing <= min(max_hoop_spacing, min(boundary_width, hoop_length) / 3,
          if(us, clamp(4 in + (14 in - leg_spacing) / 3, 4 in, 6 in), clamp(100 mm + (350 mm - leg_spacing) / 3, 100 mm, 150 mm)))
      - {label: distance between legs, require: "leg_spacing <= min(if(us, 14 in, 350 mm), 2 / 3 * boundary_width)"}
      - {label: legs across, require: legs_across * hoop_bar_area >= confinement_ratio * hoop_spacing * (hoop_length - hoop_cover)}
      - {label: legs along, require: legs_along * hoop_bar_area >= confinement_ratio * hoop_spacing * (confined_width - 2 * hoop_cover)}
      - {label: a bar for each leg, yes_or_no: true, require: legs_across <= hooped_rows}
    why: Close hoops let the core take large strains, and keep the bars straight.
    examples:
      - given: &hoops {has_vertical_bars: true, hooped_rows: 7, hoop_bar: 12 mm, needs_boundary: true, us: false, hoop_length: 1040 mm, boundary_element_length: 900 mm, hoop_spacing: 100 mm, max_hoop_spacing: 150 mm, boundary_width: 480 mm, confined_width: 480 mm, leg_spacing: 200 mm, legs_across: 7, legs_along: 3, hoop_bar_area: 113 mm2, confinement_ratio: 0.007, hoop_cover: 40 mm}
        expect: pass
        ratio: 0.885
      - {given: {<<: *hoops, legs_along: 2}, expect: fail, ratio: 1.239}
      - {given: {<<: *hoops, boundary_element_length: 1300 mm}, expect: fail, ratio: 1.25}

  - id: aci318-19.layered-boundary-ratio
    title: Steel ratio at the end of a wall given as layers
    source: ACI 318-19 18.10.6.5(b)
    for: section
    when: [special, given(layer_area) or has_vertical_bars and not is_rectangle, not needs_boundary]
    calculate:
      using: boundary-steel
      with: {bar_x: bar_x, bar_y: bar_y, bar_area: bar_area, length: length, thickness: thickness, start_width: start_width, start_depth: start_depth, start_offset: start_offset, end_width: end_width, end_depth: end_depth, end_offset: end_offset}
      gives: {ratio: layered_boundary_ratio}
    why: Bars gathered at an end, or in a flange, count over their own concrete.
    examples:
      - given: {special: true, needs_boundary: false, layer_area: [1 mm2], bar_x: [0.05 m, 0.2 m, 1 m, 2 m, 3 m, 3.95 m], bar_y: [0 m, 0 m, 0 m, 0 m, 0 m, 0 m], bar_area: [500 mm2, 500 mm2, 200 mm2, 200 mm2, 200 mm2, 200 mm2], length: 4 m, thickness: 0.2 m, start_offset: 0 m, end_offset: 0 m}
        expect: 0.02

  - id: aci318-19.boundary-ratio
    title: Steel ratio of the boundary
    source: ACI 318-19 18.10.6.5(b)
    for: section
    when: [has_vertical_bars, special, not needs_boundary]
    derive: boundary_ratio = max(vertical_ratio, of_layers, of_end_zone)
    terms:
      of_layers:
        formula: if(given(layer_area) or not is_rectangle, layered_boundary_ratio, 0)
        symbol: rho_layers
        meaning: Ratio of the bars in the compression zone
      of_end_zone:
        symbol: rho_end
        meaning: Ratio of the end zone
        cases:
          - when: has_end_zone_bars and min(start_depth, end_depth) == 0
            then: end_zone_steel / (thickness * given_or(end_zone_length, min(end_zone_length, thickness)))
            label: an end without a flange has bars of its own
          - {otherwise: 0, label: no such end has}
    why: >
      End bars count over their own zone, however deep the compression zone, since lighter bars beside them
      do not keep them from buckling. A zone of no given length may be as short as the wall is thick.
    examples:
      - given: {has_vertical_bars: true, special: true, needs_boundary: false, is_rectangle: true, has_end_zone_bars: true, vertical_ratio: 0.0026, end_zone_steel: 3.16 in2, thickness: 16 in, end_zone_length: 11 in}
        expect: 0.01795

  - id: aci318-19.needs-boundary-ties
    title: Whether an ordinary boundary needs hoops
    source: ACI 318-19 18.10.6.5(b)
    for: section
    derive: needs_boundary_ties = has_vertical_bars and special and not needs_boundary and boundary_ratio > if(us, 400 psi, 2.8 MPa) / fyk
    why: Heavy bars can buckle and burst the cover even where the concrete needs no confinement.
    examples:
      - {given: {has_vertical_bars: true, special: true, needs_boundary: false, boundary_ratio: 0.007, us: true, fyk: 60 ksi}, expect: true}
      - {given: {special: false}, expect: false}

  - id: aci318-19.boundary-ties
    title: Hoops at an ordinary boundary
    source: ACI 318-19 18.10.6.5(b) and 18.7.5.2
    for: section
    when: needs_boundary_ties
    check:
      - {label: length, require: hoop_length >= boundary_element_length}
      - {label: spacing, require: hoop_spacing <= max_hoop_spacing}
      - {label: distance between legs, require: "max(hooped_gap, held_gap, (hoop_length - hoop_cover) / (legs_across - 1)) <= if(us, 14 in, 350 mm)"}
      - label: distance between legs along the wall
        when: tied_width - 2 * hoop_cover > if(us, 14 in, 350 mm)
        require: (tied_width - 2 * hoop_cover - hoop_bar) / (legs_along - 1) <= if(us, 14 in, 350 mm)
      - {label: a bar for each leg, yes_or_no: true, require: legs_across <= hooped_rows}
    why: The hoops keep the boundary's bars straight.
    examples:
      - given: &ties {needs_boundary_ties: true, hooped_rows: 3, hooped_gap: 250 mm, held_gap: 250 mm, tied_width: 300 mm, hoop_bar: 10 mm, us: false, hoop_length: 600 mm, boundary_element_length: 500 mm, hoop_spacing: 100 mm, max_hoop_spacing: 150 mm, hoop_cover: 40 mm, legs_across: 3}
        expect: pass
      - {given: {<<: *ties, hoop_spacing: 300 mm}, expect: fail, ratio: 2}
      - {given: {<<: *ties, tied_width: 790 mm, legs_along: 2}, expect: fail, ratio: 2}

  - id: aci318-19.tied-width
    title: Width that the hoops enclose
    source: Geometry
    for: section
    when: [has_vertical_bars, needs_boundary or needs_boundary_ties]
    derive: tied_width = max(thickness, start_width, end_width)
    why: One hoop pattern serves both ends.
    examples:
      - {given: {has_vertical_bars: true, needs_boundary: true, thickness: 0.3 m, end_width: 0.6 m}, expect: 0.6 m}

  - id: aci318-19.hoop-placing
    title: Hoops, size and placing
    source: ACI 318-19 18.7.5.2, 25.2.3 and 25.7.2
    for: section
    when: [has_vertical_bars, needs_boundary or needs_boundary_ties]
    check:
      - {label: size, yes_or_no: true, require: hoop_bar >= least_tie_bar}
      - {label: room between the hoops, yes_or_no: true, require: hoop_spacing >= hoop_bar + bar_clearance}
      - {label: a leg at every other row, yes_or_no: true, require: 2 * legs_across - 1 >= most_hooped_rows}
      - label: a bar without a leg lies near one that has
        yes_or_no: true
        when: legs_across < most_hooped_rows
        require: min(hooped_gap, held_gap / 2) - largest_bar <= if(us, 6 in, 150 mm)
      - label: room for a bar at each leg along the wall
        yes_or_no: true
        when: given(legs_along) and legs_along > 2
        require: >
          (legs_along - 1) * (given_or(vertical_bar, 10 mm) + if(us, 1.5 in, 40 mm)) <= tied_width - 2 * (hoop_cover
          + hoop_bar) - largest_bar
      - {label: cover, yes_or_no: true, when: given(hoop_cover), require: hoop_cover >= least_wall_cover}
      - label: the bars lie inside the hoops
        yes_or_no: true
        when: given(hoop_cover) and given(edge_distance)
        require: hoop_cover + hoop_bar + largest_bar / 2 <= edge_distance + 2 mm
      - label: two curtains for the hoops to hold
        yes_or_no: true
        when: is_rectangle and not given(layer_area)
        require: vertical_curtains >= 2
    why: A hoop works only if it can be placed, and holds the bars that it is meant to.
    examples:
      - given: &placed {has_vertical_bars: true, needs_boundary: true, is_rectangle: true, vertical_curtains: 2, us: false, hoop_bar: 10 mm, least_tie_bar: 9.5 mm, hoop_spacing: 100 mm, bar_clearance: 25 mm, legs_across: 4, most_hooped_rows: 7, hooped_gap: 100 mm, held_gap: 200 mm, largest_bar: 25 mm}
        expect: pass
      - {given: {<<: *placed, legs_across: 3}, expect: fail, ratio: 1.4}

  - id: aci318-19.needs-web-ties
    title: Whether the web needs crossties
    source: ACI 318-19 18.10.6.4(i)
    for: section
    derive: >
      needs_web_ties = has_vertical_bars and needs_boundary
      and (by_displacement or aci318-19.web_ties_by_stress and aspect >= aci318-19.web_ties_from_aspect)
      and section_level < hinge_reach and not (given(hoop_length) and hoop_length >= length / 2)
    why: In the hinge, the web's bars yield in tension too, and then buckle.
    examples:
      - {given: {has_vertical_bars: true, needs_boundary: true, by_displacement: true, section_level: 0 m, hinge_reach: 6 m}, expect: true}
      - {given: {has_vertical_bars: true, needs_boundary: true, by_displacement: false, aspect: 3, section_level: 0 m, hinge_reach: 6 m}, expect: true}
      - {given: {has_vertical_bars: true, needs_boundary: true, by_displacement: false, aspect: 1.5}, expect: false}

  - id: aci318-19.web-ties
    title: Crossties in the web of the hinge
    source: ACI 318-19 18.10.6.4(i)
    for: section
    when: needs_web_ties
    check: ["tie_spacing <= if(us, 12 in, 300 mm)", {require: tie_bar >= 9.5 mm, yes_or_no: true}]
    why: Give them as reinforcement.ties.
    examples:
      - {given: {needs_web_ties: true, us: true, tie_spacing: 9 in, tie_bar: 0.375 in}, expect: pass, ratio: 0.75}
      - {given: {needs_web_ties: true, us: true, tie_spacing: 18 in, tie_bar: 0.375 in}, expect: fail, ratio: 1.5}

  # Other rules for special walls

  - id: aci318-19.end-steel
    title: Steel at the ends
    source: ACI 318-19 18.10.2.4
    for: section
    when: [has_vertical_bars, min_end_ratio > 0]
    check: min(start_steel, end_steel) / (0.15 * length) >= min_end_ratio
    terms:
      start_steel:
        formula: sum(bar_area / if(bar_x < start_depth, start_width, thickness) over bar where bar_x <= 0.15 * length)
        symbol: As_start/b
        meaning: Steel near the start over the width
      end_steel:
        formula: sum(bar_area / if(bar_x > length - end_depth, end_width, thickness) over bar where bar_x >= 0.85 * length)
        symbol: As_end/b
        meaning: Steel near the end over the width
    why: With less, one crack takes all the yielding and the bars break. A flange's bars count over the flange's width.
    examples:
      - given: &ends {has_vertical_bars: true, min_end_ratio: 0.007, length: 4 m, thickness: 0.25 m, bar_x: [0.1 m, 3.9 m], bar_area: [1500 mm2, 3000 mm2]}
        expect: pass
        ratio: 0.7
      - {given: {<<: *ends, bar_area: [3000 mm2, 750 mm2]}, expect: fail, ratio: 1.4}
      - {given: {<<: *ends, start_width: 1 m, start_depth: 0.25 m}, expect: fail, ratio: 2.8}

  - id: aci318-19.special-joint
    title: Joints of a special wall
    source: ACI 318-19 18.10.10
    for: section
    when: [special, given(joint)]
    check: joint != smooth
    why: A smooth joint slides once reversed yielding has opened it. Roughen it.
    examples:
      - {given: {special: true, joint: roughened}, expect: pass}
      - {given: {special: true, joint: smooth}, expect: fail}

  - id: aci318-19.special-concrete
    title: Concrete of a special wall
    source: ACI 318-19 18.2.5 and 19.2.1.1
    for: section
    when: special
    check:
      - fck >= if(fyk > 80 ksi, 5000 psi, 3000 psi)
      - {when: lightweight_factor < 1, require: fck <= 35 MPa}
    why: Weak concrete cannot anchor yielding bars, and strong lightweight concrete is untested under reversals.
    examples:
      - {given: {special: true, fck: 4000 psi, fyk: 60 ksi}, expect: pass}
      - {given: {special: true, fck: 4000 psi, fyk: 100 ksi}, expect: fail}

  - id: aci318-19.special-steel
    title: Steel of a special wall
    source: ACI 318-19 18.2.6 and 20.2.2.5
    confirmed: false
    for: section
    when: [special, fyk < grade_60]
    check: fyk >= 400 MPa
    why: Bars that are to yield in an earthquake are of Grade 60, 80 or 100.
    examples:
      - {given: {special: true, fyk: 60 ksi, grade_60: 420 MPa}, expect: pass}
      - {given: {special: true, fyk: 40 ksi, grade_60: 60 ksi}, expect: fail}

  - id: aci318-19.section-in-wall
    title: The storey lies within the wall's height
    source: Geometry
    for: section
    when:
      - given(section_level) and given(wall_height) and section_level > 0
      - wall_height < section_level + if(given(unsupported_height), 0.9 * unsupported_height, 1 mm)
    check: wall_height >= section_level + if(given(unsupported_height), 0.5 * unsupported_height, 1 mm)
    why: The height is that of the whole wall, from its base. A lower one would let it off as squat.
    examples:
      - {given: {section_level: 6 m, wall_height: 8.5 m, unsupported_height: 3 m}, expect: pass}
      - {given: {section_level: 6 m, wall_height: 3 m, unsupported_height: 3 m}, expect: fail}

  - id: aci318-19.flange-width
    title: Effective flange width
    source: ACI 318-19 18.10.5.2
    for: section
    when: not is_rectangle
    check: >
      max((start_width - thickness) / 2 + abs(start_offset), (end_width - thickness) / 2 + abs(end_offset))
      <= 0.25 * wall_height
    why: Shear lag leaves the rest of a flange idle. Give only the effective width, and no more than half way to the next web.
    examples:
      - {given: {is_rectangle: false, start_width: 2.3 m, thickness: 0.3 m, start_offset: 0 m, end_offset: 0 m, wall_height: 8 m}, expect: pass, ratio: 0.5}
      - {given: {is_rectangle: false, start_width: 3.3 m, thickness: 0.3 m, start_offset: 1.5 m, end_offset: 0 m, wall_height: 8 m}, expect: fail, ratio: 1.5}

  - id: aci318-19.pier
    title: Wall pier
    source: ACI 318-19 18.10.8.1 and 18.7
    for: section
    when: is_pier
    check:
      - label: hoop spacing
        when: length / thickness > 2.5 and (has_horizontal_bars or has_vertical_bars)
        require: horizontal_spacing <= if(us, 6 in, 150 mm)
      - {label: the rules for columns, when: length / thickness <= 2.5, require: checked_as_column}
    why: >
      Its horizontal bars must be close hoops. The stockiest piers follow the rules for columns,
      which this pack lacks, so the case must say that they were checked.
    examples:
      - {given: {is_pier: true, length: 1.2 m, thickness: 0.3 m, has_horizontal_bars: true, horizontal_spacing: 100 mm, us: false}, expect: pass}
      - {given: {is_pier: true, length: 1.2 m, thickness: 0.3 m, has_horizontal_bars: true, horizontal_spacing: 200 mm, us: false}, expect: fail}
      - {given: {is_pier: true, length: 0.7 m, thickness: 0.3 m}, expect: not-checked}
