"""Records, lists and blank templates as xlsx or CSV."""
