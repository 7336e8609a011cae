"""Keeping an installation running: its addresses, certificates and backups."""
