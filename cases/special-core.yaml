# yaml-language-server: $schema=../schemas/case.json
# A flanged special wall, a pier and two coupling beams, with the steel left to `design`.
format: 1
name: Part of a core in design category D
codes: [aci318-19]
materials: {concrete: 35 MPa, steel: 420 MPa}
wall_defaults: {detailing: special, height: 36 m, storey_height: 3.2 m, storeys_above: 11, edge_distance: 60 mm}
walls:
  - id: W1
    length: 6 m
    thickness: 400 mm
    design_displacement: 250 mm
    flanges:
      start: {width: 700 mm, thickness: 700 mm}
      end: {width: 700 mm, thickness: 700 mm}
    demands:
      - {id: G, P: 9000 kN, M: 0 kNm, V: 0 kN}
      - {id: E+, seismic: true, P: 7500 kN, M: 36000 kNm, V: 1700 kN}
      - {id: E-, seismic: true, P: 4200 kN, M: -36000 kNm, V: -1700 kN}
  - id: Pier
    length: 1.5 m
    thickness: 400 mm
    demands:
      - {id: E, seismic: true, P: 1500 kN, M: 900 kNm, V: 350 kN, M_weak: 40 kNm}
beams:
  - id: B1
    detailing: special
    span: 1.4 m
    depth: 900 mm
    width: 400 mm
    edge_distance: 65 mm
    reinforcement:
      diagonal: {bar: 28 mm, count: 4, angle: 24 deg}
      stirrups: {bar: 14 mm, spacing: 100 mm, legs: 3, horizontal_legs: 6}
    demands:
      - {id: E, M: 525 kNm, V: 750 kN}
  - id: B2
    detailing: special
    span: 3 m
    depth: 600 mm
    width: 400 mm
    edge_distance: 65 mm
    demands:
      - {id: E, M: 270 kNm, V: 180 kN}
