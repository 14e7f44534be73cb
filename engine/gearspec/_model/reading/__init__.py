"""Reading of text that people wrote, shared by specs and cases."""
