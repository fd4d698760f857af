"""The tools behind `shearwise rules`."""
