"""What every algorithm stands on: parameters, layers as arrays and back, and styles."""
