"""Builds a wheel that holds the udsat binary.

The binary is compiled with Go from the clone around this folder. The release script
instead gives one in UDSAT_WHEEL_BINARY, with its platform tag in UDSAT_WHEEL_PLATFORM.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # before setuptools 70.1
    from wheel.bdist_wheel import bdist_wheel

VERSION = "0.1.0"
CLONE = Path(__file__).resolve().parent.parent
GIVEN_BINARY = os.environ.get("UDSAT_WHEEL_BINARY")
GIVEN_PLATFORM = os.environ.get("UDSAT_WHEEL_PLATFORM")


def commit() -> str:
    """Return the clone's commit as udsat's linkedCommit has it, or "" if there is none."""
    def git(*args: str) -> str:
        return subprocess.run(["git", *args], cwd=CLONE, check=True, capture_output=True, text=True).stdout.strip()

    if not (CLONE / ".git").exists():
        return ""
    try:
        return git("rev-parse", "HEAD")[:12] + ("+dirty" if git("status", "--porcelain") else "")
    except (OSError, subprocess.CalledProcessError):
        return ""


COMMIT = commit()


def compile_binary(target: Path) -> None:
    if not (CLONE / "go.mod").exists():
        sys.exit(f"udsat's Go source is not in {CLONE}; install from the python folder of a whole clone")
    go = shutil.which("go")
    if go is None:
        sys.exit("building udsat needs Go 1.26 or later on the PATH; install Go, or install a wheel of udsat")
    # The wheel is for this machine, whatever the user has set Go to build for.
    host = subprocess.check_output([go, "env", "GOHOSTOS", "GOHOSTARCH"], cwd=CLONE, text=True).split()
    subprocess.run(
        [go, "build", "-trimpath", f"-buildvcs={'auto' if COMMIT else 'false'}", "-gcflags=all=-dwarf=false",
         f"-ldflags=-s -w -X main.linkedCommit={COMMIT}", "-o", str(target), "./cmd/udsat"],
        cwd=CLONE, env={**os.environ, "CGO_ENABLED": "0", "GOOS": host[0], "GOARCH": host[1]}, check=True,
    )


class BuildWithBinary(build_py):
    def run(self) -> None:
        super().run()
        packages = CLONE / "python" / "src" if getattr(self, "editable_mode", False) else Path(self.build_lib)
        windows = GIVEN_BINARY.endswith(".exe") if GIVEN_BINARY else os.name == "nt"
        binary = packages.resolve() / "udsat" / "bin" / ("udsat.exe" if windows else "udsat")
        binary.parent.mkdir(parents=True, exist_ok=True)
        if GIVEN_BINARY:
            shutil.copy(GIVEN_BINARY, binary)
        else:
            compile_binary(binary)
        shutil.copy(CLONE / "LICENSE", binary.parent)


class PlatformDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True  # so that the package is installed as one that depends on the platform


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", GIVEN_PLATFORM or super().get_tag()[2]


# A folder that outlived the build would pass its binary on to the next platform's wheel.
with tempfile.TemporaryDirectory() as scratch:
    setup(
        name="udsat",
        version=f"{VERSION}+g{COMMIT.replace('+', '.')}" if COMMIT else VERSION,
        description="The upper domination number of NetworkX and SageMath graphs, exactly",
        author="The udsat authors",
        license="MIT",
        python_requires=">=3.9",
        package_dir={"": "src"},
        packages=["udsat"],
        package_data={"udsat": ["py.typed"]},
        entry_points={"console_scripts": ["udsat = udsat.__main__:main"]},
        distclass=PlatformDistribution,
        cmdclass={"build_py": BuildWithBinary, "bdist_wheel": WheelForAnyPython},
        options={"build": {"build_base": scratch}},
    )
