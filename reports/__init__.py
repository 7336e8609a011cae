"""Printed output. It reads stored verdicts and never judges."""
