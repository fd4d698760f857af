# yaml-language-server: $schema=../../../schemas/pack.json
pack: demand-patterns
title: Load combinations and the marking of demands, which a code adopts under ids of its own

patterns:
  demands.seismic:
    title: Which combinations are designed for earthquake
    source: Case format
    for: section
    derive: seismic = demand_seismic or not any(demand_seismic over combination)
    why: If the case marks none, any of them might hold the earthquake.
    examples:
      - {given: {demand_seismic: [false, true]}, expect: [false, true]}
      - {given: {demand_seismic: [false, false]}, expect: [true, true]}

  # `table` has a row for each combination, and a column for each load. The code gives the source and an example.

  loads.names:
    where: {table: ~}
    title: The load combinations
    for: building
    derive: load_combination = keys($table over combination)
    why: Each row of the table is one combination.

  loads.dead:
    where: {table: ~, column: D}
    title: Factors on dead load
    for: building
    derive: dead_factor = $table(load_combination, "$column")
    why: Less dead load is the worse case for overturning.

  loads.shaken-dead:
    where: {table: ~, column: D, vertical: Ev}
    title: Factors on dead load
    for: building
    derive: dead_factor = $table(load_combination, "$column") + vertical_acceleration * $table(load_combination, "$vertical")
    why: A vertical earthquake adds to the dead load where that crushes a wall, and takes from it where it holds one down.

  loads.live:
    where: {table: ~, column: L}
    title: Factors on live load
    for: building
    derive: live_factor = $table(load_combination, "$column")
    why: Live load may be absent when the lateral load comes.

  loads.x:
    where: {table: ~}
    title: Factors on the earthquake along x
    for: building
    derive: x_factor = $table(load_combination, "Ex") * first(force_factor over direction)
    why: The analysis gives sizes, so the sign of the factor sets the sense.

  loads.y:
    where: {table: ~}
    title: Factors on the earthquake along y
    for: building
    derive: y_factor = $table(load_combination, "Ey") * last(force_factor over direction)
    why: The analysis gives sizes, so the sign of the factor sets the sense.
