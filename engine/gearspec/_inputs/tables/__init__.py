"""Tables of cases, a row each: CSV, xlsx, Parquet and data frames, in and out."""
