"""The distribution's folder has the jars. A build from the sources, as from a git URL, compiles them with the JDK."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

HERE = Path(__file__).resolve().parent
MODULES = ("api", "sos-provider", "filter-provider", "channel-demo")


def jdk(tool: str, *words: str | Path) -> None:
    home = os.environ.get("JAVA_HOME")
    program = shutil.which(tool, path=str(Path(home, "bin")) if home else None)
    if program is None:
        raise SystemExit(f"chanfield: cannot find {tool}; install JDK 17 or later, or set JAVA_HOME")
    subprocess.run([program, *words], check=True)


def compile_jars(project: Path, jars: Path) -> None:
    shutil.rmtree(jars, ignore_errors=True)
    jars.mkdir(parents=True)
    for module in MODULES:
        main = project / module / "src" / "main"
        with tempfile.TemporaryDirectory() as classes:
            # The first modules export to later ones, which do not exist yet.
            options = ["--release", "17", "-encoding", "UTF-8", "-Xlint:-module", "--module-path", str(jars)]
            jdk("javac", *options, "-d", classes, *sorted((main / "java").rglob("*.java")))
            if (main / "resources").is_dir():
                shutil.copytree(main / "resources", classes, dirs_exist_ok=True)
            jdk("jar", "--create", "--file", jars / f"chanfield-{module}.jar", "-C", classes, ".")


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        if not (HERE / "chanfield" / "jars").is_dir():
            compile_jars(HERE.parents[3], Path(self.build_lib, "chanfield", "jars"))


setup(cmdclass={"build_py": BuildWithJars})
