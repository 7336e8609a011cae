"""The tables, the database engine and the file store."""
