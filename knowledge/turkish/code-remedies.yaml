# yaml-language-server: $schema=../../schemas/pack.json
pack: turkish-code-remedies
title: What to change when a wall or beam fails the Turkish earthquake codes, and the bars that a design writes
includes: [turkish-code-hoops, turkish-code-beams, turkish-code-room]

rules:
  - id: turkish.thicken
    title: Thicken
    source: Shearwise's default
    for: wall
    propose: {action: thicken, change: thickness, lifts_earlier: true, step: thickness_step, limit: max_thickness}
    why: A thicker wall has lower stresses and more room for steel, and leaves the plan almost as it is. Its lintels widen with it.
    examples:
      - {given: {turkish.shear: fail, thickness_step: 50 mm, max_thickness: 600 mm}, expect: proposed}
      - {given: {turkish.shear: pass}, expect: not-applicable}

  - id: turkish.widen-beam
    title: Widen the beam
    source: Shearwise's default
    for: beam
    when: given(beam_width)
    propose: {action: thicken, change: beam_width, step: thickness_step, limit: design.max_thickness}
    why: The opening sets its span and depth.
    examples:
      - {given: {turkish.beam-shear: fail, beam_width: 300 mm, thickness_step: 50 mm}, expect: proposed}

  - id: turkish.raise-grade
    title: Raise the concrete grade
    source: TS 500
    for: material
    propose:
      action: raise-grade
      opt_in: true
      answers: [turkish.materials, turkish.axial, turkish.flexure, turkish.shear, turkish.sliding, turkish.end-zones, turkish.beam-shear]
      change: fck
      through: [C20, C25, C30, C35, C40, C45, C50]
      limit: max_concrete
    why: Stronger concrete carries more compression and shear, and is a little stiffer.
    examples:
      - {given: {turkish.shear: fail}, expect: proposed}

  # Bars that the case leaves out

  - id: turkish.write-vertical-bars
    title: Write in the vertical bars
    source: Shearwise's default
    for: section
    when: not has_vertical_bars
    propose:
      action: add-steel
      fill:
        vertical_bar: turkish.web_bars(sqrt(4 * web_bar_area / pi))
        vertical_spacing: web_spacing
        vertical_curtains: 2
        end_zone_bar: turkish.main_bars(chosen_end_bar)
        end_zone_bars: chosen_end_bars
        end_zone_length: end_zone_length
    why: They are the bars with which the wall was checked.
    examples:
      - {given: {has_vertical_bars: false, web_bar_area: 78.5398163397 mm2, web_spacing: 200 mm, chosen_end_bar: 16 mm, chosen_end_bars: 12, end_zone_length: 1 m}, expect: proposed}

  - id: turkish.write-web-bars
    title: Write in the web between given end zones
    source: TBDY 2018 7.6.3.1; TEC 2007 3.6.3.1
    for: section
    when: [has_end_zone_bars, not (given(vertical_spacing) or given(vertical_bar))]
    propose:
      action: add-steel
      fill: {vertical_bar: turkish.web_bars(sqrt(4 * web_bar_area / pi)), vertical_spacing: web_spacing, vertical_curtains: 2}
    why: The web gets the least mesh.
    examples:
      - {given: {has_end_zone_bars: true, web_bar_area: 78.5398163397 mm2, web_spacing: 200 mm}, expect: proposed}

  - id: turkish.write-horizontal-bars
    title: Write in the horizontal bars
    source: Shearwise's default
    for: section
    when: not has_horizontal_bars
    propose:
      action: add-steel
      fill: {horizontal_bar: turkish.web_bars(sqrt(4 * horizontal_size / pi)), horizontal_spacing: horizontal_pitch, horizontal_curtains: 2}
    why: They carry the shear that the chosen vertical bars attract.
    examples:
      - {given: {has_horizontal_bars: false, horizontal_size: 78.5398163397 mm2, horizontal_pitch: 200 mm}, expect: proposed}

  - id: turkish.write-hoops
    title: Write in the hoops
    source: Shearwise's default
    for: section
    when: [is_slender, not (given(hoop_bar) and given(hoop_spacing) and given(legs_across) and given(legs_along))]
    propose:
      action: add-steel
      fill:
        hoop_bar: chosen_hoop_bar
        hoop_spacing: chosen_hoop_spacing
        legs_across: chosen_legs
        legs_along: >
          max(1 + round_up((thickness - 2 * hoop_cover - chosen_hoop_bar) / (25 * chosen_hoop_bar), 1),
          round_up(leg_demand * chosen_hoop_spacing * (thickness - 2 * hoop_cover) / (pi * chosen_hoop_bar^2 / 4), 1))
    why: They meet the limits on spacing and area.
    examples:
      - {given: {is_slender: true, chosen_hoop_bar: 10 mm, chosen_hoop_spacing: 100 mm, chosen_legs: 7, thickness: 300 mm, hoop_cover: 25 mm, leg_demand: 0.003}, expect: proposed}

  - id: turkish.write-crossties
    title: Write in the crossties
    source: Shearwise's default
    for: section
    when: [not given(crossties), not has_vertical_bars]
    propose: {action: add-steel, fill: {crossties: crossties}}
    why: The schedule is then whole.
    examples:
      - {given: {has_vertical_bars: false}, expect: not-checked}

  - id: turkish.write-dowels
    title: Write in the dowels
    source: Shearwise's default
    for: section
    when: [not has_vertical_bars, dowel_steel > 0]
    propose: {action: add-steel, fill: {dowel_steel: dowel_steel}}
    why: The joint needs them beside the vertical bars.
    examples:
      - {given: {has_vertical_bars: false, dowel_steel: 900 mm2}, expect: proposed}

  - id: turkish.write-beam-bars
    title: Write in a beam's top and bottom bars
    source: Shearwise's default
    for: beam
    when: [not beam_is_drawn, not is_diagonal]
    propose:
      action: add-steel
      fill: {top_bar: &main turkish.main_bars(chosen_beam_bar), top_bars: chosen_beam_bars, bottom_bar: *main, bottom_bars: chosen_beam_bars}
    why: They are the bars with which the beam was checked.
    examples:
      - {given: &beam {beam_is_drawn: false, is_diagonal: false, chosen_beam_bar: 16 mm, chosen_beam_bars: 4}, expect: proposed}

  - id: turkish.write-diagonals
    title: Write in a beam's diagonals
    source: Shearwise's default
    for: beam
    when: [not beam_is_drawn, is_diagonal]
    propose:
      action: add-steel
      fill: {diagonal_bar: *main, diagonal_bars: chosen_beam_bars, bundle_hoop_bar: 8 mm, bundle_hoop_spacing: 100 mm}
    why: They are the bars with which the beam was checked.
    examples:
      - {given: {<<: *beam, is_diagonal: true}, expect: proposed}

  - id: turkish.write-stirrups
    title: Write in a beam's stirrups and side bars
    source: Shearwise's default
    for: beam
    when: not beam_is_drawn
    propose:
      action: add-steel
      fill:
        stirrup_bar: turkish.web_bars(sqrt(4 * chosen_stirrup_area / pi))
        stirrup_spacing: chosen_stirrup_spacing
        stirrup_legs: chosen_stirrup_legs
        side_bar: 12 mm
        side_spacing: min(250 mm, round_down(226 mm2 / (0.001 * beam_width), 25 mm))
    why: They are the bars with which the beam was checked.
    examples:
      - {given: {beam_is_drawn: false, chosen_stirrup_area: 78.5398163397 mm2, chosen_stirrup_spacing: 100 mm, chosen_stirrup_legs: 2, beam_width: 300 mm}, expect: proposed}

  # Bars that the case gives

  - id: turkish.add-end-bars
    title: Add end-zone bars
    source: Shearwise's default
    for: wall
    when: any(given(end_zone_bars) over section)
    propose: {action: add-steel, answers: [turkish.flexure, turkish.end-zones, turkish.axial, turkish.sliding, turkish.hoops], change: end_zone_bars, by_part: true, step: 2, limit: 2 * max(end_zone_bars over section where given(end_zone_bars)) + 30}
    why: Bars at the ends have the longest lever arm. They go in pairs.
    examples:
      - {given: {turkish.flexure: fail, section: [{end_zone_bars: 8}]}, expect: proposed}

  - id: turkish.enlarge-end-bars
    title: Enlarge the end-zone bars
    source: Shearwise's default
    for: wall
    when: any(given(end_zone_bar) over section)
    propose: {action: add-steel, answers: [turkish.flexure, turkish.end-zones, turkish.axial, turkish.sliding, turkish.hoops], change: end_zone_bar, by_part: true, through: [14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 32 mm]}
    why: Larger bars add strength without crowding the zone.
    examples:
      - {given: {turkish.flexure: fail, section: [{end_zone_bar: 14 mm}]}, expect: proposed}

  - id: turkish.lengthen-end-zones
    title: Lengthen the end zones
    source: Shearwise's default
    for: wall
    when: any(given(end_zone_length) over section)
    propose: {action: add-steel, answers: [turkish.end-zones], change: end_zone_length, by_part: true, step: thickness_step, limit: 0.45 * first(length over section)}
    why: A longer zone reaches the least length, and gives its bars more room.
    examples:
      - {given: {turkish.end-zones: fail, thickness_step: 50 mm, section: [{end_zone_length: 600 mm, length: 4 m}]}, expect: proposed}

  - id: turkish.close-vertical-bars
    title: Close up the vertical bars
    source: Shearwise's default
    for: wall
    when: any(given(vertical_spacing) over section)
    propose: {action: add-steel, answers: [turkish.web-steel, turkish.flexure, turkish.end-zones, turkish.sliding], change: vertical_spacing, by_part: true, step: -spacing_step, limit: min_spacing}
    why: Closer bars raise the web ratio, the moment strength and the friction across the joint.
    examples:
      - {given: {turkish.web-steel: fail, spacing_step: 25 mm, section: [{vertical_spacing: 300 mm}]}, expect: proposed}

  - id: turkish.enlarge-vertical-bars
    title: Enlarge the vertical bars
    source: Shearwise's default
    for: wall
    when: any(given(vertical_bar) over section)
    propose: {action: add-steel, answers: [turkish.web-steel, turkish.flexure, turkish.end-zones, turkish.sliding], change: vertical_bar, by_part: true, through: [8 mm, 10 mm, 12 mm, 14 mm, 16 mm, 18 mm, 20 mm]}
    why: Larger bars raise the web ratio, the moment strength and the friction across the joint.
    examples:
      - {given: {turkish.web-steel: fail, section: [{vertical_bar: 8 mm}]}, expect: proposed}

  - id: turkish.close-horizontal-bars
    title: Close up the horizontal bars
    source: Shearwise's default
    for: wall
    when: any(given(horizontal_spacing) over section)
    propose: {action: add-steel, answers: [turkish.shear, turkish.web-steel], change: horizontal_spacing, by_part: true, step: -spacing_step, limit: min_spacing}
    why: More bars cross each diagonal crack.
    examples:
      - {given: {turkish.shear: fail, spacing_step: 25 mm, section: [{horizontal_spacing: 300 mm}]}, expect: proposed}

  - id: turkish.enlarge-horizontal-bars
    title: Enlarge the horizontal bars
    source: Shearwise's default
    for: wall
    when: any(given(horizontal_bar) over section)
    propose: {action: add-steel, answers: [turkish.shear, turkish.web-steel], change: horizontal_bar, by_part: true, through: [8 mm, 10 mm, 12 mm, 14 mm, 16 mm, 18 mm, 20 mm]}
    why: More steel crosses each diagonal crack.
    examples:
      - {given: {turkish.shear: fail, section: [{horizontal_bar: 8 mm}]}, expect: proposed}

  - id: turkish.close-hoops
    title: Close up the hoops
    source: Shearwise's default
    for: wall
    when: any(given(hoop_spacing) over section)
    propose: {action: add-steel, answers: [turkish.hoops], change: hoop_spacing, by_part: true, step: -10 mm, limit: 50 mm}
    why: Closer hoops confine better.
    examples:
      - {given: {turkish.hoops: fail, section: [{hoop_spacing: 150 mm}]}, expect: proposed}

  - id: turkish.enlarge-hoops
    title: Enlarge the hoops
    source: Shearwise's default
    for: wall
    when: any(given(hoop_bar) over section)
    propose: {action: add-steel, answers: [turkish.hoops], change: hoop_bar, by_part: true, through: [8 mm, 10 mm, 12 mm, 14 mm, 16 mm, 18 mm, 20 mm]}
    why: Larger hoops confine better, and their legs may stand further apart.
    examples:
      - {given: {turkish.hoops: fail, section: [{hoop_bar: 8 mm}]}, expect: proposed}

  - id: turkish.add-legs-across
    title: Add hoop legs across the wall
    source: Shearwise's default
    for: wall
    when: any(given(legs_across) over section)
    propose: {action: add-steel, answers: [turkish.hoops], change: legs_across, by_part: true, step: 1, limit: 40}
    why: Each leg holds a row of bars.
    examples:
      - {given: {turkish.hoops: fail, section: [{legs_across: 3}]}, expect: proposed}

  - id: turkish.add-legs-along
    title: Add hoop legs along the wall
    source: Shearwise's default
    for: wall
    when: any(given(legs_along) over section)
    propose: {action: add-steel, answers: [turkish.hoops], change: legs_along, by_part: true, step: 1, limit: 8}
    why: A thick end zone needs more than its two sides.
    examples:
      - {given: {turkish.hoops: fail, section: [{legs_along: 2}]}, expect: proposed}

  - id: turkish.add-crossties
    title: Add crossties
    source: Shearwise's default
    for: wall
    when: any(given(crossties) over section)
    propose: {action: add-steel, answers: [turkish.crossties], change: crossties, by_part: true, step: 2, limit: 20}
    why: The code sets their number.
    examples:
      - {given: {turkish.crossties: fail, section: [{crossties: 4}]}, expect: proposed}

  - id: turkish.add-dowels
    title: Add dowels
    source: Shearwise's default
    for: wall
    when: any(has_vertical_bars over section)
    propose: {action: add-steel, answers: [turkish.sliding], change: dowel_steel, by_part: true, step: 500 mm2, limit: 0.02 * first(area over section)}
    why: Short bars clamp the joint without adding to the moment strength.
    examples:
      - {given: {turkish.sliding: fail, section: [{has_vertical_bars: true, area: 1 m2}]}, expect: proposed}

  - id: turkish.enlarge-top-bars
    title: Enlarge the top bars
    source: Shearwise's default
    for: beam
    when: given(top_bar)
    propose: {action: add-steel, answers: [turkish.beam-flexure], change: top_bar, through: [14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 32 mm]}
    why: Larger bars fit the same layer.
    examples:
      - {given: {turkish.beam-flexure: fail, top_bar: 14 mm}, expect: proposed}

  - id: turkish.enlarge-bottom-bars
    title: Enlarge the bottom bars
    source: Shearwise's default
    for: beam
    when: given(bottom_bar)
    propose: {action: add-steel, answers: [turkish.beam-flexure], change: bottom_bar, through: [14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 32 mm]}
    why: Larger bars fit the same layer.
    examples:
      - {given: {turkish.beam-flexure: fail, bottom_bar: 14 mm}, expect: proposed}

  - id: turkish.enlarge-diagonals
    title: Enlarge the diagonals
    source: Shearwise's default
    for: beam
    when: given(diagonal_bar)
    propose: {action: add-steel, answers: [turkish.diagonal-beam], change: diagonal_bar, through: [14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 32 mm]}
    why: Larger bars fit the same bundle.
    examples:
      - {given: {turkish.diagonal-beam: fail, diagonal_bar: 14 mm}, expect: proposed}

  - id: turkish.close-stirrups
    title: Close up the stirrups
    source: Shearwise's default
    for: beam
    when: given(stirrup_spacing)
    propose: {action: add-steel, answers: [turkish.beam-shear], change: stirrup_spacing, step: -spacing_step, limit: 50 mm}
    why: More stirrups cross each crack.
    examples:
      - {given: {turkish.beam-shear: fail, spacing_step: 25 mm, stirrup_spacing: 200 mm}, expect: proposed}

  - id: turkish.enlarge-stirrups
    title: Enlarge the stirrups
    source: Shearwise's default
    for: beam
    when: given(stirrup_bar)
    propose: {action: add-steel, answers: [turkish.beam-shear], change: stirrup_bar, through: [8 mm, 10 mm, 12 mm, 14 mm, 16 mm, 18 mm, 20 mm]}
    why: More steel crosses each crack.
    examples:
      - {given: {turkish.beam-shear: fail, stirrup_bar: 8 mm}, expect: proposed}
