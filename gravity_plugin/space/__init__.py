"""Coordinate systems, ground distances, and the geometry types that the rest works on."""
