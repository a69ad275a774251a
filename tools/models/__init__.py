"""The recipes of the shipped models: one module for each, with a function `build`.

`python -m tools.models NAME` writes processing_algorithms/models/NAME.model3. Run it on the oldest
supported QGIS, whose files every later one opens.
"""
