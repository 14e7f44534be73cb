"""The calculator: a service from requests to answers, the page that calls it, and its server."""
