"""One case under several standards: what differs, and why."""
