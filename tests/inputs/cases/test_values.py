from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import gearspec
from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases import names
from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.reading.typed_units import conversion
from gearspec._model.reading.unit_registry import registry
from support import base

ISO = find_standard(None)
POUND_FOOT = 1.3558179483314


def read(**written):
    return Inputs(ISO).add(written)


SAME = [
    ("alpha_n", 20, ["20 deg", "20°", "20 º", "20 Degrees", "0.349065850 rad", "20°0'"]),
    ("beta", 15.8, ["15,8", "15°48'", "15° 48′ 0″", "１５．８", "'15.8", '="15.8"', "+15.8\u200b"]),
    ("b", 101.6, ["0.1016 m", "4 in", '4"', "4in.", "4 inches", "10,16 cm", "101.6 MM", "4 [in]"]),
    ("b", 38.1, ["1 1/2 in", "1½″", "1-1/2 inch", "38.1\u00a0mm", "1500 mil"]),
    ("T_1", 9000, ["9 kNm", "9 kN·m", "9 kN⋅m", "9 kN m", "9kN.m", "9 kN-m", "9 KNM", "9e6 Nmm"]),
    ("T_1", 9000, ["9000 Nm", "9000 N m", "9000 nm", "900 daNm", "0.009 MNm", "9000000 mNm"]),
    ("T_1", 9000, ["9 000", "9\u202f000", "9'000", "9_000", "9,000.0", "9.000,0", "9×10³", "9E3"]),
    ("T_1", POUND_FOOT, ["1 lbf ft", "1 ft-lb", "1 lb·ft", "1 ft lbs", "12 in-lbf", "1 lbft"]),
    ("n_1", 360, ["360 rpm", "360 RPM", "360 r/min", "360 1/min", "360/min", "360 rev/min"]),
    ("n_1", 360, ["360 min^-1", "360 min⁻¹", "360 min-1", "360 U/min", "6 Hz", "6 1/s", "6 rps"]),
    ("n_1", 360, ["37.69911184 rad/s", "2160 deg/s", "360 r.p.m.", "360 revolutions per minute"]),
    ("P", 339.29344, ["455 hp", "455 HP", "339293.44 W", "0.33929344 MW", "339.29344 KW"]),
    ("P", 73.549875, ["100 PS"]),
    ("F_t", 4448.2216153, ["1000 lbf", "1000 lb", "1 kip"]),
    ("Ra_flank", 0.8128, ["0.8128 µm", "0.8128 μm", "0.8128 um", "32 µin", "0,8128 microns"]),
    ("nu_40", 320, ["320 cSt", "320 cst", "320 mm²/s", "320 mm2/s", "3.2e-4 m^2/s"]),
    ("sigma_Hlim", 1500, ["1500 MPa", "1500 Mpa", "1.5 GPa", "1500 N/mm²", "217.556607 ksi"]),
    ("E", 206000, ["206,000", "206 GPa", "2.06*10^5", "2,06e5 N/mm2"]),
    ("density", 7830, ["7.83 g/cm³", "7.83 kg/dm^3", "0.282876696 lb/in^3"]),
    ("L_h", 50000, ["5e4", "50000", "50000 hrs", "50,000.0 h", "3000000 min"]),
    ("N_L", 1e7, ["10^7", "10⁷", "1e7 cycles", "10,000,000", "1,00,00,000"]),
    ("x", -0.25, ["−0.25", "–0,25", "- 0.25", "-.25", Decimal("-0.25"), Fraction(-1, 4)]),
    ("z", 17, ["017", "17.0", 17.0, np.int64(17), np.array(17), np.array([17, 17])]),
    ("HRC", 60, ["60 HRC", "60HRC", "HRC 60", "60 hrc"]),
    ("HB", 300, ["300 HBW", "300 HBW 10/3000"]),
    ("power_share", 0.5, ["50 %"]),
    ("Z_E", 189.8, ["189.8 (N/mm²)^0.5", "189.8 sqrt(MPa)", "189.8 √MPa"]),
    ("c_prime", 14, ["14 N/(mm·µm)", "14 N/mm/um"]),
    ("material", "Eh", ["eh", " EH "]),
    ("helix_modification", "end_relief", ["End relief", "end-relief"]),
    ("tolerance_standard", "1995", [1995, 1995.0, "1995.0"]),
    ("limited_pitting", True, ["TRUE", "Yes", "1", np.True_, "WAHR"]),
]


@pytest.mark.parametrize(
    ("name", "value", "typed"), [(n, v, each) for n, v, forms in SAME for each in forms]
)
def test_a_value_is_read_as_it_is_meant(name, value, typed):
    inputs = read(**{name: typed})
    assert inputs.problems == {}
    expected = value if isinstance(value, str | bool) else pytest.approx(value, rel=1e-7)
    assert list(inputs.given.values()) == [expected] * len(ISO.nodes_of(name))


def test_a_pint_quantity_keeps_its_unit():
    quantity = registry().Quantity
    inputs = read(m_n=quantity(0.5, "inch"), n_1=quantity(360, "rpm"), P=quantity(2, "MW"))
    assert inputs.given == {"m_n": 12.7, "n_1": 360, "P": 2000}


def test_temperatures_convert_with_their_offset():
    assert [
        conversion(unit, "degC")(t) for t, unit in ((212, "°F"), (373.15, "K"), (100, "℃"))
    ] == [pytest.approx(100)] * 3


@pytest.mark.parametrize(
    ("name", "typed", "message"),
    [
        ("alpha_n", "0.349", "The unit is degrees"),
        ("alpha_n", "20 grad", "unknown unit"),
        ("alpha_n", "20 mm", "not an angle"),
        ("b", "100 N", "not a length"),
        ("b", "100 m", "read as 100000 mm"),
        ("b", "100 mmm", "unknown unit"),
        ("b", "1 mm**9**9**9", "unknown unit"),
        ("b", "45,40", "45.40 or [45, 40]"),
        ("b", "45, 40", "[45, 40]"),
        ("b", "45 40", "not a number"),
        ("b", "45-50", "not a number"),
        ("b", "45/40", "not a number"),
        ("b", "1.2.3", "not a number"),
        ("b", {"a": 1}, "not a number"),
        ("z", "17,103", "[17, 103]"),
        ("z", [17.5, 103], "whole number"),
        ("z", [17, 50, 103], "3 values"),
        ("z", [], "0 values"),
        ("x", "0.25-", "not a number"),
        ("x", ["0", "25", "0"], "decimal comma"),
        ("T_1", "9,000", "ambiguous"),
        ("T_1", "9,000 kNm", "ambiguous"),
        ("T_1", "9 N/m", "not a torque"),
        ("T_1", "9k", "not a torque"),
        ("T_1", 0, "above 0"),
        ("P", "5 mw", "unknown unit"),
        ("n_1", "3601/min", "not a number"),
        ("n_1", "360 rad", "not a rotational speed"),
        ("K_A", "1.25 rad", "pure number"),
        ("HV", "600 HB", "pure number"),
        ("m_n", -8, "0.05 to 200 mm"),
        ("m_n", ".nan", "finite"),
        ("m_n", ".inf", "finite"),
        ("m_n", "1e999", "finite"),
        ("m_n", float("nan"), "finite"),
        pytest.param("m_n", 10**5000, "finite", id="huge"),
        ("m_n", True, "not a number"),
        ("m_n", "true", "not a number"),
        ("m_n", 1j, "not a number"),
        ("m_n", "0x10", "not a number"),
        ("m_n", "1:30", "not a number"),
        ("material", "Ehh", "Did you mean Eh?"),
        ("limited_pitting", "maybe", "true or false"),
    ],
)
def test_the_rest_is_refused_with_the_key_and_the_cause(name, typed, message):
    (problem,) = set(read(**{name: typed}).problems.values())
    assert problem.startswith(name)
    assert message in problem


@pytest.mark.parametrize(
    ("typed", "name"),
    {
        "K_a": "K_A",
        "KA": "K_A",
        "mn": "m_n",
        "sigma_hlim": "sigma_Hlim",
        "σ_Hlim": "sigma_Hlim",
        "K_Hβ": "K_Hbeta",
        "h_aP*": "h_aP_star",
        "Z1": "z_1",
        "b1": "b_1",
        "z_wheel": "z_2",
        "zn": "z_n",
        "ZN": "Z_N",
        "z_n": "z_n",
        "Z_N": "Z_N",
    }.items(),
)
def test_a_name_is_accepted_where_only_one_fits(typed, name):
    assert names.match_name(ISO, typed) == name


@pytest.mark.parametrize(
    ("typed", "message"),
    [("K_Hbetta", "Did you mean K_Hbeta?"), ("Zn", "Letter case"), ("pressure", "alpha_n (Normal")],
)
def test_any_other_name_is_refused_with_the_nearest(typed, message):
    with pytest.raises(gearspec.InputError) as refusal:
        gearspec.rate(base(**{typed: 1.3}))
    assert message in str(refusal.value)


def test_two_spellings_of_one_name_are_a_repeat():
    assert read(K_A=1, KA=2).problems == {"K_A": "KA repeats K_A."}


def test_a_name_of_another_standard_is_foreign_unless_it_spells_one_of_these(monkeypatch):
    monkeypatch.setattr(names.index(), "NAMES", {*names.index().NAMES, "K_V", "K_m", "Q_zz"})
    inputs = read(K_V=1.1, K_m=1.3, Q_zz=1)
    assert (inputs.given, list(inputs.foreign)) == ({"K_v": 1.1}, ["K_m", "Q_zz"])
    assert list(read(K_v=1.2, K_V=1.1).foreign) == ["K_V"]


def test_names_that_one_standard_tells_apart_stay_apart_under_another():
    inputs = Inputs(find_standard("AGMA 2101-D04")).add({"z_n": 20})
    assert (inputs.given, list(inputs.foreign)) == ({}, ["z_n"])


def test_power_in_place_of_torque_and_both_at_odds():
    for inputs in (base(), base(T_1=None, P=339.292)):
        assert gearspec.rate(inputs)["F_t"] == pytest.approx(127352, abs=1)
    with pytest.raises(gearspec.InputError, match=r"T_1.*\bP\b|\bP\b.*T_1"):
        gearspec.rate(base(P=300))
