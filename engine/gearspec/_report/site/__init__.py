"""The generated pages of the MkDocs site."""
