"""The menu, the docks and the map tool. Imported only when QGIS has a window."""
