"""Rating on executors: what a worker is sent, and what is said when one fails."""
