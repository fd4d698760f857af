# yaml-language-server: $schema=../schemas/case.json
format: 1
name: Offices round a lift core and a stair core
codes: [aci318-19, asce7-22]
materials: {concrete: 40 MPa, steel: 420 MPa}
building:
  system: walls
  wall_gravity_share: 0.5
  storeys:
    - {count: 7, height: 3.5 m, weight: 9 kN/m2, live: 2.5 kN/m2, plan: {x: 36 m, y: 20 m}}
seismic: {sds: 0.6, sd1: 0.25, s1: 0.22, tl: 8 s, risk_category: II, soil: C}
wind: {speed: 50 m/s, service_speed: 36 m/s, exposure: C, deflection_index: 500}
wall_defaults: {thickness: 450 mm}
walls:
  - {id: A, from: {x: 4 m, y: 5 m}, to: {x: 4 m, y: 15 m}}
  - {id: B, from: {x: 4 m, y: 5 m}, to: {x: 10 m, y: 5 m}}
  - {id: C, from: {x: 4 m, y: 15 m}, to: {x: 10 m, y: 15 m}}
  - {id: D, from: {x: 32 m, y: 5 m}, to: {x: 32 m, y: 15 m}}
  - {id: E, from: {x: 26 m, y: 5 m}, to: {x: 32 m, y: 5 m}}
  - {id: F, from: {x: 26 m, y: 15 m}, to: {x: 32 m, y: 15 m}}
cores:
  - {id: Lift, walls: [A, B, C]}
  - {id: Stair, walls: [D, E, F]}
