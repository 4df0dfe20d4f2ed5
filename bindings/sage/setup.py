"""Builds the package, and bundles a libchevbas that cargo compiles from the crate two folders up.

With CHEVBAS_NO_BUNDLE=1 nothing is compiled, and the package is pure Python that uses the system's library.
"""

import json
import os
import shutil
import subprocess
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # setuptools before 70.1
    from wheel.bdist_wheel import bdist_wheel

BUNDLE = os.environ.get("CHEVBAS_NO_BUNDLE", "") in ("", "0")
CRATE = Path(__file__).resolve().parent.parent.parent
HEADER = Path(__file__).resolve().parent / "src" / "chevbas" / "chevbas.h"
OTHERWISE = "or set CHEVBAS_NO_BUNDLE=1 to use a libchevbas that is already installed"


def compile_library():
    """Runs cargo and returns the path of the shared library."""
    cargo = shutil.which(os.environ.get("CARGO", "cargo"))
    if cargo is None:
        raise SystemExit(f"chevbas: cargo was not found. Install Rust and put cargo on the PATH, {OTHERWISE}.")
    if not (CRATE / "Cargo.toml").is_file():
        raise SystemExit(f"chevbas: there is no crate in {CRATE}. Build from the whole repository, {OTHERWISE}.")
    command = [cargo, "build", "--release", "--locked", "--lib", "--message-format=json-render-diagnostics"]
    build = subprocess.run(command, cwd=CRATE, stdout=subprocess.PIPE, text=True, check=False)
    if build.returncode != 0:
        raise SystemExit(f"chevbas: cargo failed; its message is above. Correct that, {OTHERWISE}.")
    for line in build.stdout.splitlines():
        for name in json.loads(line).get("filenames", []) if line.startswith("{") else []:
            if Path(name).name in ("libchevbas.so", "libchevbas.dylib"):
                return name
    raise SystemExit("chevbas: cargo built no shared library for this platform.")


class BuildWithLibrary(build_py):
    def run(self):
        # setuptools would pass over a broken link in silence.
        if not HEADER.is_file():
            raise SystemExit(f"chevbas: {HEADER} links to include/chevbas.h. Build from the whole repository.")
        super().run()
        bundled = Path(self.build_lib, "chevbas", "libchevbas.so")
        bundled.unlink(missing_ok=True)
        if BUNDLE and not getattr(self, "editable_mode", False):
            shutil.copy(compile_library(), bundled)


class PlatformDistribution(Distribution):
    def has_ext_modules(self):
        return BUNDLE


class WheelForAnyPython(bdist_wheel):
    def get_tag(self):
        # Through ctypes the library depends on the platform, but not on the interpreter.
        return "py3", "none", super().get_tag()[2]


setup(
    name="chevbas",
    version="0.2.0",
    description="Certified Chevalley bases of Lie algebras, for SageMath and plain Python",
    license="MIT OR Apache-2.0",
    license_files=["LICENSE-MIT", "LICENSE-APACHE"],
    classifiers=["Topic :: Scientific/Engineering :: Mathematics", "Typing :: Typed"],
    python_requires=">=3.9",
    packages=["chevbas", "chevbas._calls", "chevbas._sage", "chevbas.plain"],
    package_dir={"": "src"},
    package_data={"chevbas": ["chevbas.h", "py.typed"]},
    distclass=PlatformDistribution,
    cmdclass={"build_py": BuildWithLibrary, "bdist_wheel": WheelForAnyPython},
)
