# yaml-language-server: $schema=../../../schemas/pack.json
pack: wind-cases
title: The ways in which wind loads a plan, which a code adopts with a table of its own

series:
  wind_case: {meaning: One way in which the wind loads the plan}

patterns:
  wind.load-cases:
    where: {table: ~, model: ~, eccentricity: ~}
    title: Forces under each case of wind
    for: building
    calculate:
      using: load-case-envelope
      like: $model
      with:
        force: each(floor_wind_force over storey)
        eccentricity: each($eccentricity over storey)
        along_x: $table(keys($table over wind_case), "x")
        along_y: $table(keys($table over wind_case), "y")
        eccentric: $table(keys($table over wind_case), "e")
    why: The wind of each direction acts in both senses, and so does its eccentricity.
