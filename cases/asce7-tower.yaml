# yaml-language-server: $schema=../schemas/case.json
format: 1
name: The SWESA tower under ASCE 7 (the site, frequencies, weights and walls are assumed)
codes: [aci318-19, asce7-22]
units: us
materials: {steel: 60 ksi}
building:
  wall_gravity_share: 0.5
  storeys:
    - {count: 12, total_height: 116.3 ft, weight: 170 psf, live: 40 psf, plan: {x: 86 ft, y: 124 ft}, concrete: 6000 psi}
    - {count: 15, total_height: 150 ft, weight: 170 psf, live: 40 psf, plan: {x: 86 ft, y: 116 ft}, concrete: 5000 psi}
    - {count: 17, total_height: 168.3 ft, weight: 170 psf, live: 40 psf, plan: {x: 86 ft, y: 93 ft}, concrete: 4000 psi}
wind:
  speed: 115 mph
  service_speed: 85 mph
  exposure: B
  frequency: 0.15 Hz
  across_wind_studied: true
  damping: 0.02
  deflection_index: 520
wall_defaults:
  thickness: [16 in, 14 in, 12 in]
walls:
  - {id: WX, direction: x, count: 4, length: 36 ft}
  - {id: WY, direction: y, count: 4, length: 36 ft}
