"""python -m gravity_plugin: the gravity-workflow command."""

from .command import main

raise SystemExit(main())
