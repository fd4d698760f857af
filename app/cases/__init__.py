"""From a case file to subjects and input facts."""
