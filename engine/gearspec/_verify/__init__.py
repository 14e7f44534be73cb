"""How far a standard can be trusted: published examples, properties and reviews."""
