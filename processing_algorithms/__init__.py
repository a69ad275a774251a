"""The Processing provider: thin wrappers round the core, one algorithm to a file."""
