"""A forward-chaining engine for YAML rule packs. Internal: the public API is `shearwise`."""
