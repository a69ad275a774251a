"""The toolbox group: Maps."""
