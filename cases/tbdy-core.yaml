# yaml-language-server: $schema=../schemas/case.json
format: 1
name: Ten storeys round a lift core with a door, and an L at a corner
codes: [tbdy2018]
materials: {concrete: C40, steel: B420C}
building:
  system: walls
  wall_gravity_share: 0.55
  storeys:
    - {count: 10, height: 3 m, weight: 11.5 kN/m2, live: 2 kN/m2, plan: {x: 28 m, y: 18 m}}
seismic: {ss: 0.9, s1: 0.25, ss_dd3: 0.36, s1_dd3: 0.1, soil: ZC, importance: 1.0}
wall_defaults: {thickness: 350 mm}
walls:
  - {id: back, from: {x: 10 m, y: 12 m}, to: {x: 17 m, y: 12 m}}
  - {id: left, from: {x: 10 m, y: 7 m}, to: {x: 10 m, y: 12 m}}
  - {id: right, from: {x: 17 m, y: 7 m}, to: {x: 17 m, y: 12 m}}
  - {id: front, from: {x: 10 m, y: 7 m}, to: {x: 17 m, y: 7 m}, piers: [2.2 m, 2.2 m], lintel: {span: 2.6 m, depth: 600 mm}}
  - {id: X1, from: {x: 28 m, y: 0 m}, to: {x: 23 m, y: 0 m}}
  - {id: Y1, from: {x: 28 m, y: 0 m}, to: {x: 28 m, y: 5 m}}
  - {id: S1, from: {x: 0.5 m, y: 13 m}, to: {x: 3.5 m, y: 17 m}}
cores:
  - {id: Lift, walls: [back, left, right, front]}
