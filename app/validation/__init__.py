"""Predictions beside laboratory tests."""
