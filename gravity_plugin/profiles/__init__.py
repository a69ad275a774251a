"""Lines across the isoanomalies, and values along them."""
