"""A pressure logger's file, from its rows to the readings of a pressure test."""
