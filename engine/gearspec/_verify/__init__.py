"""Tests how far a standard can be trusted. It returns data and prints nothing.

`examples` and `status` compare with published figures, and `checking` holds the property tests. The
other modules make test points and find the places where a formula can jump.
"""
