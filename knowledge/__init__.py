"""The shipped rule packs. This package holds data only."""
