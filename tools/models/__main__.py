import importlib
import sys

from .. import headless
from ..package import ROOT

headless.start()
for name in sys.argv[1:]:
    recipe = importlib.import_module(f".{name}", __package__)
    recipe.build().save(ROOT / "processing_algorithms" / "models" / f"{name}.model3")
