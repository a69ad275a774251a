"""The printed map: its layers, its sheet, and the record of how it was made."""
