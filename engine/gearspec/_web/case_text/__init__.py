"""A case as the text of its file, which edits change in place."""
