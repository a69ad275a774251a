"""The science of Gravity Workflow, on plain arrays. Nothing here imports QGIS or Qt."""
