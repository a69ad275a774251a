"""The toolbox group: Interpretation."""
