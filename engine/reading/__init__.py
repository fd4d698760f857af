"""From bytes to located values: encodings, YAML, numbers and units."""
