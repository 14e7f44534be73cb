"""The output of `check`, `validate` and `standards`, as text or JSON."""
