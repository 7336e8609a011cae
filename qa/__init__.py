"""Quality assurance: the rules, the standards and the workflow around them."""
