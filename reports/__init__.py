"""Printed output. It reads stored verdicts and never judges."""

import warnings

# pyHanko imports a sort of key that we never use, and the warning would reach the user's terminal.
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")
