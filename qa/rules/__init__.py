"""Pure judging: no Flask and no database."""
