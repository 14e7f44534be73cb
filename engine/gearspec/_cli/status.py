"""Exit statuses."""

DONE = 0
FALLS_SHORT = 1
REFUSED = 2
# A fault in gearspec itself: EX_SOFTWARE of sysexits.h.
FAULT = 70
# As a shell reports SIGINT and SIGPIPE.
INTERRUPTED = 130
PIPE_CLOSED = 141
