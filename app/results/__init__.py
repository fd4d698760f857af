"""What a trace means: the verdict, the caveats and the explanations, as data."""
