"""The expression language: syntax, types and evaluation."""
