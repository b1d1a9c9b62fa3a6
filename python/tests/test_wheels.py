"""What is installed, and the release wheels in the folder UDSAT_DIST."""

import hashlib
import os
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import udsat

TARGETS = [f"{system}-{cpu}" for system in ("linux", "darwin", "windows") for cpu in ("amd64", "arm64")]


def test_the_package_is_typed_and_runs_as_the_command():
    assert (Path(udsat.__file__).parent / "py.typed").exists()
    done = subprocess.run([sys.executable, "-m", "udsat"], input="Dhc\nDh\n", capture_output=True, encoding="utf-8")
    assert done.returncode == 2 and "Γ = 2" in done.stdout


def platforms(binary):
    """The tags that a binary's own header calls for."""
    def number(form, offset):
        return struct.unpack_from("<" + form, binary, offset)[0]

    if binary.startswith(b"\x7fELF"):
        cpu = {62: "x86_64", 183: "aarch64"}[number("H", 18)]
        segments = [number("I", number("Q", 32) + 56 * i) for i in range(number("H", 56))]
        assert 3 not in segments, "PT_INTERP: the binary is not static"
        return {f"{libc}_{cpu}" for libc in ("manylinux2014", "manylinux_2_17", "musllinux_1_1")}
    if binary.startswith(b"MZ"):
        return {{0x8664: "win_amd64", 0xAA64: "win_arm64"}[number("H", number("I", 60) + 4)]}
    cpu = {0x1000007: "x86_64", 0x100000C: "arm64"}[number("I", 4)]
    command = 32
    while number("I", command) != 0x32:  # Mach-O's LC_BUILD_VERSION
        command += number("I", command + 4)
    return {f"macosx_{number('I', command + 12) >> 16}_0_{cpu}"}


@pytest.mark.skipif(not os.environ.get("UDSAT_DIST"), reason="UDSAT_DIST does not name a folder of release builds")
@pytest.mark.parametrize("target", TARGETS)
def test_release_wheel(target):
    dist, suffix = Path(os.environ["UDSAT_DIST"]), ".exe" if "windows" in target else ""
    binary = (dist / f"udsat-{target}{suffix}").read_bytes()
    tags = platforms(binary)
    [path] = [path for path in dist.glob("udsat-*-py3-none-*.whl") if set(path.stem.split("-")[-1].split(".")) == tags]
    assert f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}" in (dist / "SHA256SUMS").read_text()
    with zipfile.ZipFile(path) as wheel:
        [member] = [member for member in wheel.infolist() if member.filename.startswith("udsat/bin/udsat")]
        assert member.filename == f"udsat/bin/udsat{suffix}" and wheel.read(member) == binary
        assert member.external_attr >> 16 & 0o111
        [about] = [wheel.read(name).decode().splitlines() for name in wheel.namelist() if name.endswith("/WHEEL")]
        assert {line for line in about if line.startswith("Tag:")} == {f"Tag: py3-none-{tag}" for tag in tags}
        assert "Root-Is-Purelib: false" in about
