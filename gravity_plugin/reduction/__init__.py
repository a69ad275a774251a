"""Normal gravity and the corrections that turn observed gravity into anomalies."""
