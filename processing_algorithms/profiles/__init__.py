"""The toolbox group: Profiles."""
