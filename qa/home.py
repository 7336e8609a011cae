"""Where an installation keeps its data."""

import os
from pathlib import Path

import platformdirs

DEFAULT_ZONE = "Asia/Shanghai"


def data_folder() -> Path:
    named = os.environ.get("PIPEQA_DATA")
    return Path(named).expanduser().resolve() if named else platformdirs.user_data_path("pipeqa", appauthor=False)
