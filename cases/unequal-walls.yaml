# yaml-language-server: $schema=../schemas/case.json
# Twenty unequal walls, too light for this site. Try: shearwise design cases/unequal-walls.yaml
format: 1
name: Thirteen storeys on twenty unequal walls
codes: [ersoy]
materials: {concrete: C30, steel: S420}
building:
  system: walls
  ductility: high
  storeys:
    - {count: 13, height: 3 m, weight: 12 kN/m2, plan: {x: 24 m, y: 30 m}}
seismic: {zone: 1, soil: Z3, importance: 1.0}
walls:
  - {id: X1, direction: x, length: 6.4 m, thickness: 30 cm}
  - {id: X2, direction: x, length: 6.0 m, thickness: 30 cm}
  - {id: X3, direction: x, length: 5.8 m, thickness: 30 cm}
  - {id: X4, direction: x, length: 5.5 m, thickness: 25 cm}
  - {id: X5, direction: x, length: 5.2 m, thickness: 25 cm}
  - {id: X6, direction: x, length: 6.8 m, thickness: 35 cm}
  - {id: X7, direction: x, length: 4.6 m, thickness: 25 cm}
  - {id: X8, direction: x, length: 4.2 m, thickness: 25 cm}
  - {id: X9, direction: x, length: 6.2 m, thickness: 30 cm}
  - {id: X10, direction: x, length: 5.0 m, thickness: 25 cm}
  - {id: Y1, direction: y, length: 7.2 m, thickness: 30 cm}
  - {id: Y2, direction: y, length: 6.9 m, thickness: 30 cm}
  - {id: Y3, direction: y, length: 6.5 m, thickness: 30 cm}
  - {id: Y4, direction: y, length: 6.1 m, thickness: 25 cm}
  - {id: Y5, direction: y, length: 5.6 m, thickness: 25 cm}
  - {id: Y6, direction: y, length: 7.0 m, thickness: 35 cm}
  - {id: Y7, direction: y, length: 4.8 m, thickness: 25 cm}
  - {id: Y8, direction: y, length: 4.4 m, thickness: 25 cm}
  - {id: Y9, direction: y, length: 6.3 m, thickness: 30 cm}
  - {id: Y10, direction: y, length: 5.4 m, thickness: 25 cm}
design:
  max_length: 9 m
  locks: {X8: all, Y8: [length, count]}  # beside the stairs
