"""Reads and writes xlsx workbooks, the format of ECMA-376."""
