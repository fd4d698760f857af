# yaml-language-server: $schema=../schemas/case.json
format: 1
name: Six storeys between two stair cores
codes: [tec2007]
materials: {concrete: C35, steel: S420}
building:
  system: walls
  wall_gravity_share: 0.5
  storeys:
    - {count: 6, height: 3 m, weight: 11 kN/m2, live: 2 kN/m2, plan: {x: 26 m, y: 14 m}}
seismic: {zone: 3, soil: Z2, importance: 1.0}
wall_defaults: {thickness: 350 mm}
walls:
  - {id: A, direction: y, length: 5 m, centre: {x: 1 m, y: 7 m}}
  - {id: A1, direction: x, length: 5 m, centre: {x: 3.5 m, y: 4.5 m}}
  - {id: A2, direction: x, length: 5 m, centre: {x: 3.5 m, y: 9.5 m}}
  - {id: B, direction: y, length: 5 m, centre: {x: 25 m, y: 7 m}}
  - {id: B1, direction: x, length: 5 m, centre: {x: 22.5 m, y: 4.5 m}}
  - {id: B2, direction: x, length: 5 m, centre: {x: 22.5 m, y: 9.5 m}}
cores:
  - {id: West, walls: [A]}
  - {id: East, walls: [B]}
