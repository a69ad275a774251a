"""The plugin in the real QGIS application, under Xvfb."""

from support.data import ROOT
from tools import desktop


def test_it_loads_maps_the_example_serves_both_tools_and_unloads(tmp_path):
    found = desktop.run(ROOT / "tests" / "support" / "desktop_session.py", tmp_path, seconds=180)
    assert found == {"errors": [], "requests": []}, "\n".join(found["errors"])
    assert (tmp_path / "finished").exists()
