"""Errors, warnings, plugins, and the JVM among other processes."""

import os
import pickle
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import chanfield as cf

PROJECT = Path(__file__).parents[4]
FIELD = "import chanfield as cf; print(cf.field('gaussian', 5).normal((1, 2)))"


def python(code, **variables):
    words = [sys.executable, "-c", code]
    return subprocess.run(words, env=os.environ | variables, capture_output=True, text=True, timeout=60)


def site():
    return cf.Model("UMi", 3.5e9, seed=3, map="bundled").site("mast", (0, 0, 10))


@pytest.mark.parametrize(
    "call, cause",
    [
        (lambda: cf.Model("UMx", 3.5e9), "--scenario must be"),
        (lambda: cf.Model("UMi", 3.5), "--frequency"),
        (lambda: cf.Model("UMi", 3.5e9, sede=1), "--sede"),
        (lambda: cf.Model("UMi", 3.5e9, map="none.osm"), "none.osm"),
        (lambda: cf.field("exponential", 10, seed=1.5), "seed must be a whole number"),
        (lambda: cf.Panel(2.5, 1), "rows"),
        (lambda: cf.field("exponential", -1), "decorrelation"),
        (lambda: cf.field("exponential", 10, provider="nope"), "nope"),
        (lambda: cf.field("exponential", 10).normal([1, 2, 3, 4]), "shape"),
        (lambda: cf.link_field("exponential", 10, provider="filter"), "filter"),
        (lambda: site().links([(np.nan, 1)]), "finite"),
        (lambda: site().links([(np.inf, 1)]), "Infinity"),
        (lambda: site().links([(1, 1)] * 3, los=[1, 0]), "los has the shape"),
        (lambda: site().links([(1, 1)] * 600).response(-1, 4), "bandwidth"),
        (lambda: site().links([(1, 1)]).response(1e6, 4, site_array=cf.Panel(3, 1, ports=(2, 1))), "rows"),
        (lambda: site().links([(1, 1)]).cir(steps=2), "rate"),
        (lambda: site().links([(1, 1)]).elevation_deg, "satellites"),
    ],
)
def test_bad_input_is_a_value_error_with_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_the_models_warnings_point_at_the_callers_line():
    with pytest.warns(cf.ModelWarning, match="--building-height has no effect") as caught:
        cf.Model("UMi", 3.5e9, building_height=9)
    assert caught[0].filename == __file__
    with pytest.warns(cf.ModelWarning, match="detail has no effect"):
        cf.Model("UMi", 3.5e9, detail="rays")


def test_a_pickled_site_keeps_its_values():
    assert pickle.loads(pickle.dumps(site())).links((90, 5)).gain_db == site().links((90, 5)).gain_db


@pytest.mark.parametrize("method, outcome", [("spawn", "True"), ("fork", "'spawn'")])
def test_a_spawned_worker_works_and_a_forked_one_says_so(tmp_path, method, outcome):
    script = tmp_path / "workers.py"
    script.write_text(
        f"""
import gc, multiprocessing, chanfield as cf
def gain(site):
    gc.collect()
    return float(site.links((90, 5)).gain_db)
def inherited(_):
    return gain(site)
if __name__ == "__main__":
    site = cf.Model("UMi", 3.5e9).site("mast", (0, 0, 10))
    with multiprocessing.get_context("{method}").Pool(1) as pool:
        print(pool.map(*((gain, [site]) if "{method}" == "spawn" else (inherited, [0]))) == [gain(site)])
"""
    )
    result = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=60)
    assert outcome in result.stdout + result.stderr


def test_a_forked_child_may_end_in_the_usual_way():
    assert python(FIELD + "\nimport os\nif os.fork(): print('status', os.wait()[1])").stdout.endswith("status 0\n")


def test_a_missing_or_old_java_is_named(tmp_path):
    assert "cannot find Java" in python(FIELD, JAVA_HOME="", PATH="").stderr
    assert "finds no JVM" in python(FIELD, JAVA_HOME=str(tmp_path)).stderr
    (tmp_path / "release").write_text('JAVA_VERSION="11.0.2"\n')
    assert "Java 11.0.2, which is too old" in python(FIELD, JAVA_HOME=str(tmp_path)).stderr


def test_a_jvm_that_runs_already_is_used():
    start = "import glob, jpype; jpype.startJVM(classpath=glob.glob('/usr/share/java/org.jpype.jar'))\n"
    assert float(python(start + FIELD).stdout) == cf.field("gaussian", 5).normal((1, 2))


def test_a_plugin_jar_adds_its_provider(tmp_path):
    main = PROJECT / "docs/examples/provider/src/main"
    lib = Path(os.environ["CHANFIELD_HOME"], "lib")
    classes = tmp_path / "classes"
    subprocess.run(["javac", "-cp", f"{lib}/*", "-p", lib, "-d", classes, *main.rglob("*.java")], check=True)
    shutil.copytree(main / "resources", classes, dirs_exist_ok=True)
    subprocess.run(["jar", "cf", tmp_path / "own.jar", "-C", classes, "."], check=True)
    values = cf.field("exponential", 10, provider="bands", plugins=tmp_path).normal([(0, 0), (0.01, 0)])
    assert 0 < abs(values[1] - values[0]) < 0.5
    assert cf.Model("UMi", 3.5e9, provider="bands", plugins=tmp_path).site("a", (0, 0)).links((50, 0)).gain_db < -60
