"""Spreadsheets as sites keep them, read into records."""
