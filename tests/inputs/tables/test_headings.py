import pytest

from gearspec import InputError
from gearspec._compiler.standards import find_standard, shipped_standards
from gearspec._inputs.cases.case import read_case
from gearspec._inputs.tables.header import bind_header
from gearspec._inputs.tables.headings import ColumnOptions
from gearspec._studies.variants import base_inputs
from support.stages import gearbox, planetary
from support.tables import ISO

PLANETARY, GEARBOX = (base_inputs(read_case(x()), None).standard for x in (planetary, gearbox))


def bind(*headings, standard=ISO, cell="12", **options):
    """Beside a column that is always read."""
    options = ColumnOptions(**options)
    return bind_header(standard, [*headings, "alpha_pr"], "", options, lambda _: [cell])


def read(*headings, **options):
    return [f"{c.name} {c.unit}".strip() for c in bind(*headings, **options).columns[:-1]]


@pytest.mark.parametrize("standard", shipped_standards(), ids=lambda standard: standard.name)
def test_the_common_names_and_labels_under_every_standard(standard):
    names = ["Torque", "Power", "Speed", "Module", "Face width", "Helix angle", "Pinion teeth"]
    expected = ["T_1", "P", "n_1", "m_n", "b", "beta", "z_1", "L_h"]
    assert read(*names, "Life", standard=standard) == expected
    labels = ["Tag", "Item", "Rev", "No.", "SN", "P/N", "#", "Load case", "Plant", "Stage", "Cost"]
    labels += ["Admin", "Customer", "Anzahl", "Min order qty", "Comment", "Freq. code"]
    for cell in ("12", "CV-01"):
        header = bind(*labels, standard=standard, cell=cell)
        assert ([c.name for c in header.columns if c.name], header.warnings) == (["alpha_pr"], [])


@pytest.mark.parametrize(
    ("heading", "meaning"),
    [
        ("Power (hp)", "P hp"),
        ("torque_kNm", "T_1 kNm"),
        ("Torque in N m", "T_1 N m"),
        ("Helix angle°", "beta °"),
        ("RPM", "n_1"),
        ("Wheel torque", "T_2"),
        ("Face width (wheel) [in]", "b_2 in"),
        ("No. of teeth, wheel", "z_2"),
        ("Gear 1 teeth", "z_1"),
        ("PinionTeeth", "z_1"),
        ("Wheel HRC", "HRC_2"),
        ("Pinion x", "x_1"),
        ("Face width b [mm]", "b mm"),
        ("b (Face width)", "b"),
        ("Torque T2", "T_2"),
        ("Life (years)", "L_h years"),
        ("Life (cycles)", "N_L_1 cycles"),
        ("Load (kN)", "F_t kN"),
        ("Hardness (HB)", "HB"),
        ("b [m]", "b m"),
        ("b (m)", "b m"),
        ("b m", "b m"),
        ("b (s)", "b_s"),
        ("L [h]", "L_h"),
    ],
)
def test_a_heading_is_read(heading, meaning):
    assert read(heading) == [meaning]


@pytest.mark.parametrize(
    ("standard", "heading", "meaning"),
    [
        (PLANETARY, "Carrier torque (kNm)", "T_carrier kNm"),
        (PLANETARY, "Ring gear teeth", "z_3"),
        (PLANETARY, "Planet face width", "b_2"),
        (GEARBOX, "Torque", "stage_1.T_1"),
        (GEARBOX, "Module", "m_n"),
        (GEARBOX, "Module, stage 2", "stage_2.m_n"),
        (GEARBOX, "Stage 1 wheel teeth", "stage_1.z_2"),
        (GEARBOX, "Sun teeth", "stage_2.z_1"),
        (find_standard("AGMA 2001"), "Overload factor", "K_o"),
        (find_standard("BS 436:1940"), "Hours per day", "hours_per_day"),
    ],
)
def test_stages_and_other_standards_have_their_own_names(standard, heading, meaning):
    assert read(heading, standard=standard) == [meaning]


@pytest.mark.parametrize(
    ("standard", "heading", "choices"),
    [
        (ISO, "Teeth", "z_1 .* or z_2"),
        (ISO, "Gear torque", "T_1 .* or T_2"),
        (ISO, "Load", "T_1 .* P .* or F_t"),
        (ISO, "Hardness", "HRC .* HV .* or HB"),
        (ISO, "b_m", r"B_M or b \[m\]"),
        (PLANETARY, "Speed (rpm)", "n_sun .* n_carrier .* or n_ring"),
    ],
)
def test_a_heading_that_fits_two_inputs_is_refused(standard, heading, choices):
    with pytest.raises(InputError, match=f"may be {choices}.*--map"):
        bind(heading, standard=standard)


@pytest.mark.parametrize(
    "heading",
    [
        *("Output speed", "Stall torque", "Torque 2", "Torque %", "Life min", "Speed (m/s)"),
        *("Weight (kg)", "Drehmoment Nm", "Torqe", "Gear ratio", "Pitch diameter", "Quality"),
        *("Diametral pitch", "Sun torque", "Q_v", "kW"),
        *("SF", "S.F.", "S_F", "SH1", "Nm", "NM", "N m", "[Nm]", "Wheel Nm", "Nm 1", "cm", "ft"),
        *("Tmax", "T max", "nmax", "Min safety", "Safety", "Service factor", "Drehmoment"),
        *("Leistung", "Drehzahl", "Zähnezahl", "Couple moteur"),
    ],
)
def test_a_column_that_seems_to_be_an_input_is_warned_of_unless_it_is_kept(heading):
    header = bind(heading)
    assert (header.columns[0].name, len(header.warnings)) == ("", 1)
    assert header.warnings[0].startswith(f"Column {heading} is not read")
    assert not bind(heading, keep=[heading]).warnings


def test_numbers_with_a_unit_or_without_a_heading_are_warned_of():
    assert "cells have a unit" in bind("Rating", cell="450 kW").warnings[0]
    assert [text[:9] for text in bind("", "").warnings] == ["Column 2 "]


def test_a_symbol_that_is_spelt_otherwise_is_said_once():
    header = bind("Z1", "Ft", "N_M", "b [in]")
    assert [note.partition(" (")[0] for note in header.notes if " is read as " in note] == [
        "Column Z1 is read as z_1",
        "Column Ft is read as F_t",
    ]


def test_only_headings_as_gearspec_writes_them_are_earlier_results():
    header = bind("SF", "S_H_1", "Kv", "warnings", "error")
    assert [column.heading for column in header.earlier_results] == ["S_H_1", "warnings", "error"]
    assert [column.name for column in header.columns] == ["", "K_v", "alpha_pr"]


def test_other_columns_settle_a_name():
    assert read("Gear teeth", "Pinion teeth") == ["z_2", "z_1"]
    assert read("Torque", "T_1") == ["", "T_1"]
    assert bind("Torque", "T_1").warnings == [
        "Column Torque is not read: another column gives T_1."
    ]
    with pytest.raises(InputError, match="both give b_1"):
        bind("Width", "Face width")


@pytest.mark.parametrize(
    ("heading", "mapped", "meaning"),
    [
        ("Mt", {"Mt": "T_1"}, "T_1"),
        ("Mt [kNm]", {"mt": "T1"}, "T_1 kNm"),
        ("Mt kNm", {"Mt kNm": "T_1"}, "T_1 kNm"),
        ("Mt (nominal)", {"Mt (nominal)": "T_1 [kNm]"}, "T_1 kNm"),
        ("Torque", {"Torque": "T_2"}, "T_2"),
    ],
)
def test_a_mapping_settles_a_column_and_keeps_its_unit(heading, mapped, meaning):
    assert read(heading, mapped=mapped) == [meaning]


@pytest.mark.parametrize(
    ("heading", "mapped", "message"),
    [
        ("Md", {"Mt": "T_1"}, "no column Mt"),
        ("Md", {"Md": "T_9"}, "unknown input T_9"),
        ("Md [kW]", {"Md": "T_1"}, "not a torque"),
        ("Md kW", {"Md": "T_1"}, "not a torque"),
        ("Md [Nm]", {"Md": "T_1 [kNm]"}, "another unit"),
    ],
)
def test_a_faulty_mapping_is_refused(heading, mapped, message):
    with pytest.raises(InputError, match=message):
        bind(heading, mapped=mapped)
