"""The main job, step by step."""

from __future__ import annotations

from .builder import Model, Step


def add_maps(model: Model, reduced: Step) -> None:
    """Everything that follows the reduction."""
    grid = model.step(
        "grid",
        "gridstations",
        {"OUTPUT": "Bouguer"},
        INPUT=reduced["OUTPUT"],
        FIELD="bouguer",
        CELL_SIZE=model.input("gridstations", "CELL_SIZE"),
    )
    trend = model.step(
        "trend",
        "trendsurface",
        {"REGIONAL": "Regional"},
        INPUT=grid["OUTPUT"],
        DEGREE=model.input("trendsurface", "DEGREE"),
    )
    residual = model.step(
        "residual",
        "residual",
        {"OUTPUT": "Residual"},
        INPUT=grid["OUTPUT"],
        REGIONAL=trend["REGIONAL"],
    )
    model.step("contours", "isoanomalies", {"OUTPUT": "Isoanomalies"}, INPUT=residual["OUTPUT"])
    profiles = model.step(
        "profiles", "perpendicularprofiles", {"OUTPUT": "Profiles"}, INPUT=residual["OUTPUT"]
    )
    model.step(
        "samples",
        "extractprofiles",
        {"OUTPUT": "Samples", "REPORT": "Report"},
        LINES=profiles["OUTPUT"],
        RASTERS=[residual["OUTPUT"], grid["OUTPUT"], trend["REGIONAL"]],
    )


def build() -> Model:
    model = Model(
        "Anomaly map, step by step",
        "Reduces the stations, grids them, subtracts a polynomial regional, and draws "
        "isoanomalies and profiles across them.",
    )
    names = "INPUT", "GRAVITY_FIELD", "HEIGHT_FIELD", "DENSITY"
    inputs = {name: model.input("reducestations", name) for name in names}
    add_maps(model, model.step("reduce", "reducestations", {"OUTPUT": "Stations"}, **inputs))
    return model
