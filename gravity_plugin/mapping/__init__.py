"""Gridding, regional surfaces, filters and contours."""
