"""The acceptance dossier 竣工资料, a module for each sort of page. `compose` puts them in order."""
