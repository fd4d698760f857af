"""Find the faults in packs that no single case would show."""
