"""One rating as a terminal summary, a report, a notebook cell or JSON."""
