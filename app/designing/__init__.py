"""From a failing case to the cheapest that passes. The remedies themselves are rules."""
