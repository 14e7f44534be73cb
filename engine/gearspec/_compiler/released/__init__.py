"""Keeps a spec that was written for the first release working, as the shipped ones gain names."""
