"""The calculator as static files, in which the service runs under Pyodide."""
