"""Reading and writing files, and making sense of what is in them."""
