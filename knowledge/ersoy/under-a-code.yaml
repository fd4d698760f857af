# yaml-language-server: $schema=../../schemas/pack.json
pack: turkish-ersoy
title: The five Ersoy/TNC criteria under a code's own analysis
includes: [ersoy-criteria]

remedies:
  thicken: &criteria [ersoy.criterion-1, ersoy.criterion-2, ersoy.criterion-3, ersoy.criterion-4, ersoy.criterion-5, ersoy.item-6]
  lengthen: *criteria
  add-wall: *criteria

rules:
  - id: turkish.principal-tension
    title: Principal tension at the centroid
    source: Ersoy/TNC paper, Eq. 11 and 12
    for: section
    overrides: ersoy.principal-tension
    calculate:
      using: principal-stresses
      with: {normal: min(demand_axial over combination where seismic) / area, shear: squat_factor * seismic_shear / area}
      gives: {tension: principal_tension}
    notice: The Ersoy/TNC criteria use the code's forces and drifts, with torsion and any cracked stiffness, which the paper leaves out.
    why: Compression delays diagonal cracks, so the least that goes with the earthquake is taken.
    examples:
      - {given: {demand_axial: [9000 kN, 6000 kN], seismic: [true, true], seismic_shear: 4000 kN, squat_factor: 1, area: 1 m2}, expect: 2 MPa}
