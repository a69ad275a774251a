"""Speed and memory, measured beside peers in the same run: make bench."""
