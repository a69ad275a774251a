"""The terrain correction. `correction.correct_terrain` is the way in."""
