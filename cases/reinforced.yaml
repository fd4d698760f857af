# yaml-language-server: $schema=../schemas/case.json
# Steel that is given is checked. This case also shows values that change with height.
format: 1
name: Eight storeys with their reinforcement drawn
codes: [ersoy]
materials: {concrete: C30, steel: S420}
building:
  system: wall-frame
  ductility: high
  storeys:
    - {count: 1, height: 3.6 m, weight: 13 kN/m2, plan: {x: 20 m, y: 20 m}}
    - {count: 7, height: 3 m, weight: 12 kN/m2, plan: {x: 20 m, y: 20 m}}
seismic: {zone: 1, soil: Z2, importance: 1.0}
wall_defaults:
  thickness: {1-4: 30 cm, 5-top: 25 cm}
  reinforcement:
    vertical: {bar: 12 mm, spacing: 200 mm, curtains: 2}
    horizontal: {bar: 12 mm, spacing: 150 mm, curtains: 2}
    end_zone:
      1-3: {bar: 20 mm, count: 20}
      4-top: {bar: 16 mm, count: 12}
walls:
  - {id: P1, direction: x, count: 4, length: 5.4 m}
  - {id: P2, direction: y, count: 2, length: 6 m}
  - {id: P3, direction: y, count: 2, length: 4.8 m}
