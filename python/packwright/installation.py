"""Finds Packwright's folder, and a Java for it."""

import os
import re
import shutil
from glob import glob
from pathlib import Path

JDK_FOLDERS = (
    "/usr/lib/jvm/*",
    "/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "/opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home",
    "/usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home",
)
JVM_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")


def find_home(chosen: str | os.PathLike[str] | None) -> Path:
    """The chosen folder, PACKWRIGHT_HOME, or the folder of the `packwright` on the PATH."""
    script = shutil.which("packwright")
    folder = chosen or os.environ.get("PACKWRIGHT_HOME") or script and Path(script).resolve().parent
    if not folder:
        raise FileNotFoundError("set PACKWRIGHT_HOME to Packwright's folder, or call start(folder)")
    for home in (Path(folder), Path(folder, ".build/product")):
        if any(home.glob("plugins/org.packwright.launcher_*.jar")):
            return home.resolve()
    raise FileNotFoundError(f"{folder} is neither an unpacked archive nor a built checkout")


def class_path(home: Path) -> list[str]:
    bundles = ("org.packwright.api", "org.packwright.launcher", "org.eclipse.osgi")
    return [str(jar) for bundle in bundles for jar in home.glob(f"plugins/{bundle}_*.jar")]


def find_jvm(home: Path) -> Path:
    """The JVM library of the installation's own runtime, or else of a Java 25 or later."""
    java = shutil.which("java")
    folders = [home / "runtime", os.environ.get("JAVA_HOME")]
    folders.append(Path(java).resolve().parents[1] if java else None)
    folders += [folder for pattern in JDK_FOLDERS for folder in glob(pattern)]
    for jdk in (Path(folder) for folder in folders if folder):
        for library in JVM_LIBRARIES:
            if (jdk / library).exists() and java_version(jdk) >= 25:
                return jdk / library
    raise FileNotFoundError("no Java 25 or later was found; install one, or point JAVA_HOME at it")


def java_version(jdk: Path) -> int:
    release = jdk / "release"
    found = re.search(rb'JAVA_VERSION="(\d+)', release.read_bytes()) if release.exists() else None
    return int(found[1]) if found else 0
