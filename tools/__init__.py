"""Scripts that build, check and demonstrate the plugin. None of them is shipped."""
