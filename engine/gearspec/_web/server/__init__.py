"""Serves the page and the service on this machine."""
