"""What runs under Pyodide: at the build in node, and in the page's worker."""
