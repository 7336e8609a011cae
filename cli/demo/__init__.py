"""Sample projects, made through the same workflow as real ones. `projects/` holds a script for each."""
