"""Saved models and scripts depend on these names. public_names.json may grow, but never change."""

import copy
import json

from tools import public_names

RECORDED = json.loads(public_names.FILE.read_text(encoding="utf-8"))


def test_nothing_that_a_saved_model_may_use_has_changed():
    assert public_names.breaks(RECORDED, public_names.snapshot()) == []


def test_new_names_are_recorded():
    assert public_names.snapshot() == RECORDED, "run make docs"


def test_the_guard_sees_each_kind_of_break():
    changed = copy.deepcopy(RECORDED)
    del changed["residual"]
    parameters = changed["reducestations"]["parameters"]
    parameters["NORMAL_GRAVITY"]["options"].reverse()
    parameters["GRAVITY_UNIT"]["options"].append("allowed")
    parameters["DENSITY"]["default"] = 2.0
    parameters["OUTPUT"]["fields"].remove("bouguer")
    parameters["NEW"] = {"type": "number", "optional": False}
    parameters["ALLOWED"] = {"type": "number", "optional": True}
    del parameters["GEOID"]
    assert len(public_names.breaks(RECORDED, changed)) == 6
