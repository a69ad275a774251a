"""Bodies, sections, inversion and depth rules."""
