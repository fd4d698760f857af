"""The least size for each criterion, and charts of it."""
