"""Turns results into all that people read: terminal text, documents, charts, JSON and the site.

`rating`, `formulas`, `studies`, `compare`, `review`, `verification` and `site` each present one
subject. They build on `document` (blocks and file formats) and `math` (formula layout).
"""
