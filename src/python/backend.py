# Tangled from noweb/python/backend.nw: edit there.
"""Builds the wheel and the source archive for pip; see PEP 517."""
from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

VERSION = re.findall(r'RD_VERSION "(.*)"', Path("src/raindrop.h").read_text("utf-8"))[0]
NAME = f"raindrop-{VERSION}"
METADATA = (f"Metadata-Version: 2.1\nName: raindrop\nVersion: {VERSION}\n"
            "Summary: Sound near a staircase, by a boundary integral method\nLicense: MIT\n"
            "Requires-Python: >=3.9\nRequires-Dist: numpy>=1.21\n")


def compiled_library() -> bytes:
    if not shutil.which("make"):
        raise SystemExit("Building raindrop needs GNU Make: install the package 'make'.")
    plain = {k: v for k, v in os.environ.items() if k not in ("MAKEFLAGS", "MAKELEVEL")}
    with tempfile.TemporaryDirectory() as folder:
        library = Path(folder, "libraindrop.so")
        command = ["make", "-s", f"-j{os.cpu_count() or 1}", "-f", "mk/wheel.mk",
                   f"BUILD={folder}", f"VERSION={VERSION}", str(library)]
        if subprocess.run(command, env=plain).returncode != 0:
            raise SystemExit("The C library could not be built; the reason is above.")
        return library.read_bytes()


def record_of(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=")
    return f"{name},sha256={digest.decode()},{len(data)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    tag = "py3-none-" + re.sub("[-.]", "_", sysconfig.get_platform())
    info = f"{NAME}.dist-info"
    files = {f"raindrop/{path.name}": path.read_bytes()
             for path in sorted(Path("src/python/raindrop").glob("*.py"))}
    files["raindrop/py.typed"] = b""
    files["raindrop/libraindrop.so"] = compiled_library()
    files[f"{info}/LICENSE"] = Path("LICENSE").read_bytes()
    files[f"{info}/METADATA"] = METADATA.encode()
    files[f"{info}/WHEEL"] = ("Wheel-Version: 1.0\nGenerator: raindrop\n"
                              f"Root-Is-Purelib: false\nTag: {tag}\n").encode()
    record = "".join(record_of(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    files[f"{info}/RECORD"] = record.encode()
    wheel = Path(wheel_directory, f"{NAME}-{tag}.whl")
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 * 2 ** 16  # a file that all may read
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    path = Path(sdist_directory, f"{NAME}.tar.gz")
    with tarfile.open(path, "w:gz") as archive:
        for part in "LICENSE", "pyproject.toml", "mk", "scripts/deps", "src":
            archive.add(part, f"{NAME}/{part}",
                        filter=lambda file: None if "__pycache__" in file.name else file)
        entry = tarfile.TarInfo(f"{NAME}/PKG-INFO")
        entry.size = len(METADATA)
        archive.addfile(entry, io.BytesIO(METADATA.encode()))
    return path.name
