"""Lots, registers and nonconformances from a spreadsheet."""
