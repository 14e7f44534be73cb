"""A review of a revision as a document or JSON."""
