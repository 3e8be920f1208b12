#!/usr/bin/env bash
# Runs ruff on all Python, and mypy on all but the tests. pyproject.toml has their settings.
set -euo pipefail
# shellcheck source=.ci/conda.sh
source .ci/conda.sh

# Each minor release of ruff may add rules or change the format.
conda_environment "$PWD/build/ruff" --no-deps 'ruff=0.16'
git ls-files -z '*.py' '*.pyi' | xargs -0 build/ruff/bin/ruff check
git ls-files -z '*.py' '*.pyi' | xargs -0 build/ruff/bin/ruff format --diff
git ls-files -z '*.py' '*.pyi' ':!tests' | xargs -0 /usr/bin/python3 -m mypy
