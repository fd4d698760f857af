"""Running knowledge over facts, on experta."""
