# yaml-language-server: $schema=../schemas/case.json
format: 1
name: A channel under given forces
codes: [aci318-19]
materials: {concrete: 40 MPa, steel: 420 MPa}
wall_defaults: {thickness: 450 mm, height: 36 m, storey_height: 3.6 m, detailing: special, storeys_above: 10, design_displacement: 300 mm}
walls:
  - {id: web, from: {x: 0 m, y: 0 m}, to: {x: 8 m, y: 0 m}}
  - {id: left, from: {x: 0 m, y: 0 m}, to: {x: 0 m, y: 3.5 m}}
  - {id: right, from: {x: 8 m, y: 0 m}, to: {x: 8 m, y: 3.5 m}}
cores:
  - id: C1
    walls: [web, left, right]
    demands:
      - {id: EX+, seismic: true, P: 12000 kN, Mx: 9000 kNm, My: 70000 kNm, Vx: 2600 kN, Vy: 400 kN, T: 1000 kNm}
      - {id: EY+, seismic: true, P: 12000 kN, Mx: 30000 kNm, My: 20000 kNm, Vx: 800 kN, Vy: 1300 kN, T: 500 kNm}
      - {id: EY-, seismic: true, P: 9000 kN, Mx: -30000 kNm, My: -20000 kNm, Vx: -800 kN, Vy: -1300 kN, T: -500 kNm}
      - {id: EX-, seismic: true, P: 9000 kN, Mx: -9000 kNm, My: -70000 kNm, Vx: -2600 kN, Vy: -400 kN, T: -1000 kNm}
