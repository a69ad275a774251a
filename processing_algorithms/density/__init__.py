"""The toolbox group: Density."""
