"""From pack files to one validated, ordered body of knowledge."""
