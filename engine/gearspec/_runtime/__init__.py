"""Runs a standard on a case: values, findings, the trace behind them, and the verdict."""
