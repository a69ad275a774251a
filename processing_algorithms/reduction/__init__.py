"""The toolbox group: Reduction."""
