# yaml-language-server: $schema=../../schemas/pack.json
pack: aci318-95-scope
title: Where a section shows that it is no plain wall, under ACI 318-95
includes: [aci318-sections]

rules:
  - id: aci318-95.column
    title: A member that is a column
    source: ACI 318-95 10.8 and 10.10
    confirmed: false
    for: section
    when: >
      length < 3 * thickness
      or (given(unsupported_height) or not given(demand_axial)) and axial_load > 0 and unsupported_height / sqrt(inertia / area) > 22
    check: checked_as_column
    why: >
      A member under three thicknesses long needs a column's 1 % of steel and its ties, and one that is slender
      in its own plane needs magnified moments. This pack checks neither. Check it so, and give checked_as_column.
    examples:
      - {given: &stocky {length: 0.6 m, thickness: 0.3 m}, expect: not-checked}
      - {given: {<<: *stocky, checked_as_column: true}, expect: pass}
      - {given: {<<: *stocky, checked_as_column: false}, expect: fail}
      - {given: {length: 0.6 m, thickness: 0.2 m, unsupported_height: 5 m, axial_load: 1 kN, inertia: 0.0036 m4, area: 0.12 m2}, expect: not-checked}

  - id: aci318-95.flange-width
    title: Effective flange width
    source: Shearwise's default, from later editions
    for: section
    when:
      - not is_rectangle
      - max((start_width - thickness) / 2 + abs(start_offset), (end_width - thickness) / 2 + abs(end_offset)) > 0.25 * section_height
    check: >
      max((start_width - thickness) / 2 + abs(start_offset), (end_width - thickness) / 2 + abs(end_offset))
      <= 0.25 * wall_height
    why: Force spreads into a flange over the wall's height, so a wider part does not work. Give the effective width.
    examples:
      - {given: &wide {is_rectangle: false, thickness: 0.2 m, start_width: 4.2 m, start_offset: 0 m, end_offset: 0 m, section_height: 3 m, wall_height: 16 m}, expect: pass, ratio: 0.5}
      - {given: {<<: *wide, wall_height: 4 m}, expect: fail, ratio: 2}
