"""Meter files, calibration, tide and network adjustment."""
