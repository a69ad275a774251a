"""Run mypy on the source: python -m tools.check_types MYPY BUILD_FOLDER

The checkout is a package whose folder may have any name, so mypy is shown it under its real one.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from .package import PLUGIN, ROOT, link_plugin

if __name__ == "__main__":
    mypy, build = (os.path.abspath(argument) for argument in sys.argv[1:])
    with tempfile.TemporaryDirectory() as folder:
        link_plugin(Path(folder))
        scripts = ["tools", "benchmarks"]
        for name in scripts:
            Path(folder, name).symlink_to(ROOT / name)
        options = ["--config-file", str(ROOT / "pyproject.toml"), "--cache-dir", f"{build}/mypy"]
        sys.exit(subprocess.call([mypy, *options, PLUGIN, *scripts], cwd=folder))
