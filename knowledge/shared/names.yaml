# yaml-language-server: $schema=../../schemas/pack.json
pack: names
title: The names of material grades and bar sizes

tables:
  names.concrete:
    meaning: Cylinder strength of each concrete class
    source: TS 500 and EN 206 class names
    rows:
      C14: 14 MPa
      C16: 16 MPa
      C18: 18 MPa
      C20: 20 MPa
      C25: 25 MPa
      C30: 30 MPa
      C35: 35 MPa
      C40: 40 MPa
      C45: 45 MPa
      C50: 50 MPa
      C55: 55 MPa
      C60: 60 MPa
      C70: 70 MPa
      C80: 80 MPa
      C16/20: 16 MPa
      C20/25: 20 MPa
      C25/30: 25 MPa
      C30/37: 30 MPa
      C35/45: 35 MPa
      C40/50: 40 MPa
      C45/55: 45 MPa
      C50/60: 50 MPa
      C55/67: 55 MPa
      C60/75: 60 MPa
      C70/85: 70 MPa
      C80/95: 80 MPa

  names.steel:
    meaning: Yield strength of each steel grade
    source: TS 708 and ASTM A615 grade names
    rows:
      S220: 220 MPa
      S420: 420 MPa
      S420a: 420 MPa
      B420B: 420 MPa
      B420C: 420 MPa
      S500: 500 MPa
      B500A: 500 MPa
      B500B: 500 MPa
      B500C: 500 MPa
      Grade 40: 40 ksi
      Grade 60: 60 ksi
      Grade 80: 80 ksi
      Grade 100: 100 ksi

  names.steel_class:
    meaning: Ductility class of each steel whose name states one
    source: EN 10080 and TS 708 grade names
    rows: {B420B: B, B420C: C, B500A: A, B500B: B, B500C: C}

  names.bar_diameter:
    meaning: Nominal diameter of each US bar
    source: ASTM A615 bar sizes
    rows: {
      No. 3: 0.375 in, No. 4: 0.5 in, No. 5: 0.625 in, No. 6: 0.75 in, No. 7: 0.875 in,
      No. 8: 1 in, No. 9: 1.128 in, No. 10: 1.27 in, No. 11: 1.41 in, No. 14: 1.693 in,
      No. 18: 2.257 in,
      "#3": 0.375 in, "#4": 0.5 in, "#5": 0.625 in, "#6": 0.75 in, "#7": 0.875 in,
      "#8": 1 in, "#9": 1.128 in, "#10": 1.27 in, "#11": 1.41 in, "#14": 1.693 in,
      "#18": 2.257 in,
    }

  names.bar_area:
    meaning: Nominal area of each US bar
    source: ASTM A615 bar sizes
    rows: {
      No. 3: 0.11 in2, No. 4: 0.20 in2, No. 5: 0.31 in2, No. 6: 0.44 in2, No. 7: 0.60 in2,
      No. 8: 0.79 in2, No. 9: 1.00 in2, No. 10: 1.27 in2, No. 11: 1.56 in2, No. 14: 2.25 in2,
      No. 18: 4.00 in2,
      "#3": 0.11 in2, "#4": 0.20 in2, "#5": 0.31 in2, "#6": 0.44 in2, "#7": 0.60 in2,
      "#8": 0.79 in2, "#9": 1.00 in2, "#10": 1.27 in2, "#11": 1.56 in2, "#14": 2.25 in2,
      "#18": 4.00 in2,
    }
