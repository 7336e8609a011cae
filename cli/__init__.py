"""The `pipeqa` command."""
