"""What people read of a calculation: terminal, JSON and documents."""
