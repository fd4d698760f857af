"""Pure mechanics in SI floats and arrays. Nothing here knows a code's limit or gives a verdict.

A calculator that cannot answer raises ValueError.
"""
