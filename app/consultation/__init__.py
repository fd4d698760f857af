"""Writing a case from questions that the rules raise."""
