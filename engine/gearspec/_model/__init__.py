"""What a checked spec consists of. Light: rating imports this, and it imports no other stage."""
