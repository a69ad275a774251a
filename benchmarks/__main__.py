"""python -m benchmarks [NAME...]: run `main(folder)` of each module, with a scratch folder."""

import importlib
import pkgutil
import sys
import tempfile
from pathlib import Path

every = [entry.name for entry in pkgutil.iter_modules([str(Path(__file__).parent)])]
for name in sys.argv[1:] or every:
    module = None if name == "__main__" else importlib.import_module(f".{name}", __package__)
    if module and hasattr(module, "main"):
        print(f"\n== {name}", flush=True)
        with tempfile.TemporaryDirectory() as folder:
            module.main(Path(folder))
