"""A spec written for the first release keeps its meaning beside the names gained since."""

import csv

import pytest

import gearspec
from gearspec._cli.main import main
from support import base, write
from support.stages import gearbox, planetary

OPENING = "standard: Rule\nextends: ISO 6336:2019\n"
SPECTRUM = [{"T_1": 9000, "L_h": 100}, {"T_1": 7000, "L_h": 20000}]


@pytest.fixture
def spec(tmp_path):
    return lambda text, name="rule.yaml", opening=OPENING: write(tmp_path / name, opening + text)


def own(name, more=""):
    """An input of this name that stands for Z_beta."""
    return (
        f"inputs: {{{name}: {{title: Mine, range: [0.5, 2], default: 1{more}}}}}\n"
        f"quantities: {{Z_beta: {{clause: '1', is: {name}}}}}\n"
    )


def notes(rating, word):
    return [each for each in rating.findings if word in each.message]


@pytest.mark.parametrize("name", ["T_peak", "f_ca", "k_peen", "CHD_rec", "f_be_gear_1", "S_H_peak"])
def test_an_own_input_takes_the_value_and_feeds_no_shipped_formula(spec, name):
    shipped = gearspec.rate(base())
    rating = gearspec.rate(base(**{name: 1.25}), standard=spec(own(name)))
    assert rating[name] == 1.25
    assert rating["S_H"] == gearspec.rate(base(Z_beta=1.25))["S_H"]
    assert rating["S_F"] == shipped["S_F"]
    assert [each.level for each in notes(rating, "_std")] == ["note"]


def test_the_shipped_one_lives_on(spec):
    rating = gearspec.rate(base(T_peak=1, T_peak_std=15000), standard=spec(own("T_peak")))
    assert rating["S_F_peak"] == gearspec.rate(base(T_peak=15000))["S_F_peak"]
    assert "T_peak_std" in rating.explain("F_t_peak") + rating.explain("T_peak_pinion")


@pytest.mark.parametrize(
    "text",
    [
        "functions: {k_peen: {title: F, clause: '1', of: [arg], is: 2*arg}}\n"
        "quantities: {mine: {title: M, clause: '1', is: k_peen(3)}}",
        "functions: {twice: {title: F, clause: '1', of: [T_peak], is: 2*T_peak}}\n"
        "quantities: {mine: {title: M, clause: '1', is: twice(3)}}",
        "tables: {f_ca: {title: T, clause: '1', keys: [k], columns: {v: '1'}, rows: [[3, 6]]}}\n"
        "quantities: {mine: {title: M, clause: '1', is: f_ca(3)}}",
        "inputs: {buttressing_at: {title: B, default: 6}}\n"
        "quantities: {mine: {title: M, clause: '1', is: buttressing_at}}",
        "functions: {inherited: {title: F, clause: '1', of: [arg], is: 2*arg}}\n"
        "quantities: {mine: {title: M, clause: '1', is: inherited(3)}}",
    ],
)
def test_functions_tables_and_arguments(spec, text):
    rating = gearspec.rate(base(), standard=spec(text))
    assert (rating["mine"], rating["S_F"]) == (6, gearspec.rate(base())["S_F"])


def test_an_own_check_stands_beside_the_shipped_one(spec):
    check = "{quantity: b, clause: '1', require: b < 1, otherwise: warn, message: Too wide.}"
    case = base(CHD=0.1)
    rating = gearspec.rate(case, standard=spec(f"checks: {{case_is_deep_enough: {check}}}"))
    assert notes(rating, "Too wide")
    assert notes(gearspec.rate(case), "CHD")
    assert set(gearspec.rate(case).findings) < set(rating.findings)


@pytest.mark.parametrize(
    "text",
    [
        "quantities: {k_peen: {clause: '1', is: 1.1}}",
        "format: 2\nquantities: {k_peen: {title: Peening, clause: '1', is: 1.1}}",
        "quantities: {k_peen: {title: Peening, clause: '1', is: 1.1*inherited(k_peen)}}",
    ],
)
def test_a_newer_name_can_be_replaced_on_purpose(spec, text):
    rating = gearspec.rate(base(), standard=spec(text))
    assert rating["S_F_1"] == pytest.approx(gearspec.rate(base(k_peen=1.1))["S_F_1"])
    assert rating["S_F_1"] > gearspec.rate(base())["S_F_1"]
    assert not notes(rating, "_std")


def test_own_names_keep_both_without_a_note(spec):
    text = "format: 2\nown_names: [T_peak]\n" + own("T_peak")
    rating = gearspec.rate(base(T_peak=1.25), standard=spec(text))
    assert "S_F_peak" not in rating.values
    assert not notes(rating, "_std")


def test_a_second_generation_replaces_the_users_own(spec):
    spec(own("T_peak"), "first.yaml")
    text = "inputs: {T_peak: {title: Again, default: 2}, T_peak_std: {title: Third, default: 7}}"
    rating = gearspec.rate(
        base(), standard=spec(text, opening="standard: B\nextends: first.yaml\n")
    )
    assert (rating["Z_beta"], rating["T_peak_std"]) == (2, 7)
    assert "S_F_peak" not in rating.values


def with_spectrum(**more):
    return {"inputs": base(T_1=None, L_h=None, **more), "spectrum": SPECTRUM}


@pytest.mark.parametrize(
    ("case", "name"),
    [
        *((planetary, name) for name in ("T_peak", "T_peak_sun", "S_H_peak", "K_v_peak")),
        (gearbox, "T_peak"),
        *((with_spectrum, name) for name in ("T_peak", "S_H_bins", "S_H_peak")),
    ],
)
def test_kinds_and_the_spectrum_keep_out_of_the_way(spec, case, name):
    rating = gearspec.rate(case(**{name: 1.25}), standard=spec(own(name)))
    expected = gearspec.rate(case(Z_beta=1.25))
    for result in ("S_H", "S_F"):
        assert rating[result] == pytest.approx(expected[result])


@pytest.mark.parametrize("case", [planetary, gearbox])
def test_a_kind_still_passes_on_the_shipped_peak_torque(spec, case):
    rating = gearspec.rate(case(T_peak_std=900), standard=spec(own("T_peak")))
    assert rating["S_F_peak"] == pytest.approx(gearspec.rate(case(T_peak=900))["S_F_peak"])


@pytest.mark.parametrize(
    "case",
    [
        planetary(),
        gearbox(),
        with_spectrum(),
        base(),
    ],
)
def test_newer_items_go_with_what_they_read(spec, case):
    text = (
        "remove: [K_Falpha]\n"
        "quantities: {sigma_F: {clause: '1', is: sigma_F0*K_A*K_gamma*K_v*K_Fbeta}}\n"
    )
    rating = gearspec.rate(case, standard=spec(text))
    given = {**case, "inputs": {**case["inputs"], "K_Falpha": 1}} if "inputs" in case else None
    assert rating["S_F"] == pytest.approx(gearspec.rate(given or base(K_Falpha=1))["S_F"])


def test_a_released_reader_still_refuses_a_removal(spec):
    with pytest.raises(gearspec.SpecError, match="unknown name K_Falpha"):
        gearspec.rate(base(), standard=spec("remove: [K_Falpha]"))


def test_a_column_with_a_newer_name_is_passed_through_where_it_cannot_be_read(tmp_path):
    case = write(tmp_path / "case.yaml", f"inputs: {base()}".replace("None", "null"))
    table = write(
        tmp_path / "in.csv",
        "b,T_peak,f_ca [kg],T_peaks\n100,see drawing,1,2\n100,15000,1,2\nwide,15000,1,2\n",
    )
    main(["batch", str(table), "--case", str(case), "-o", str(tmp_path / "out.csv")])
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        unread, read, refused = csv.DictReader(file)
    assert (unread["T_peak"], unread["error"]) == ("see drawing", "")
    assert "Column T_peak is not read in this row" in unread["warnings"]
    assert "Column T_peak is not" not in read["warnings"]
    assert "f_ca [kg]" in read["warnings"]
    assert (unread["S_F_peak_1"], bool(read["S_F_peak_1"])) == ("", True)
    assert "wide" in refused["error"]
