"""The toolbox group: Regional and residual."""
