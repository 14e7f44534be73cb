import itertools
import math
from pathlib import Path

import numpy as np
import pytest
import yaml

import gearspec
from gearspec._compiler.checks.assemble import assemble
from gearspec._inputs.cases.case import read_case
from gearspec._model.search import Front
from gearspec._report.studies.sizing import front_chart
from gearspec._studies.sizing import study
from gearspec._studies.sizing.selection import SCORE, Unbeaten
from support import ROOT

DUTY = {
    "T_1": 300,
    "n_1": 1450,
    "L_h": 20000,
    "K_A": 1.25,
    "material": "18CrNiMo7-6",
    "S_Fmin": 1.4,
}
SMALL = {"u": 3.2, "a": 140, "beta": 15, "m_n": [2, 2.5, 3]}
# The third stage of the NREL 5 MW gearbox, at less than its power so that every pair passes.
NREL = {**DUTY, "T_1": 25000, "n_1": 1165.9, "K_Hbeta": 1.15}
NREL_SEARCH = {
    **{"u": 95 / 24, "u_tolerance": 0.01, "a": 861, "b": 360, "beta": 10, "coprime": True},
    **{"z_1": {"from": 17}, "sum_x": {"from": 0, "to": 1.2}, "m_n": [10, 11, 12, 14, 16, 18]},
}
# With these the rating needs no tooth stiffness, whose formula wants x_1 >= x_2.
LOAD_FACTORS = {"K_v": 1.1, "K_Halpha": 1, "K_Falpha": 1}


def case_of(sizing=SMALL, inputs=DUTY, **more):
    return {"sizing": sizing, "inputs": inputs, **more}


def sized(sizing=SMALL, inputs=DUTY, top=1, front=1, **more):
    return gearspec.size(case_of(sizing, inputs, **more), top=top, front=front)


def write(name, document):
    Path(name).write_text(yaml.safe_dump(document), encoding="utf-8")


def test_the_listing_has_the_six_pairs_of_the_benchmark():
    result = sized(NREL_SEARCH, NREL, top=20)
    found = {(x["m_n"], *x["z"]): x["sum_x"] for x in result.ratings}
    assert result.tried == 6
    assert found == pytest.approx(
        {
            (10, 34, 135): 0.3002,
            (11, 31, 122): 0.6087,
            (11, 31, 123): 0.0852,
            (14, 24, 95): 1.1491,
            (16, 21, 83): 1.0769,
            (18, 19, 75): 0.1092,
        },
        abs=5e-5,
    )


@pytest.mark.parametrize(
    ("split", "x_1", "rounding"),
    [
        ("specific_sliding", 0.4801, 5e-5),
        ("sliding_speed", 0.3097, 5e-5),
        ("din_3992", 0.543, 5e-4),
        ("iso_tr_4467", 0.530, 5e-4),
    ],
)
def test_the_split_and_the_tips_of_the_published_design(split, x_1, rounding):
    (rating,) = sized({**NREL_SEARCH, "m_n": 14, "split": split}, NREL | LOAD_FACTORS).ratings
    assert rating["x_1"] == pytest.approx(x_1, abs=rounding)
    assert 14 * rating["k_tip_1"] == pytest.approx(-0.938, abs=5e-4)
    assert rating["c_tip"] == pytest.approx((3.5, 3.5), abs=2e-3)


def test_the_pinion_takes_half_where_the_stiffness_needs_it():
    search = {**NREL_SEARCH, "m_n": 14}
    result = sized(search, NREL)
    assert result.ratings[0]["x"] == (0.5746, 0.5745)
    assert "it gets half" in result.to_dict()["notes"][0]
    nearest = sized({**search, "pinion_takes_half": False}, NREL).to_dict()["nearest"]
    assert nearest["inputs"]["x"][0] == 0.4801
    assert "stiffness series" in nearest["breaks"][0]


def test_the_command_writes_cases_that_pass_as_they_are(cli):
    write("duty.yaml", case_of(inputs={**DUTY, "T_1": "0.3 kN*m"}, project={"number": "7: a"}))
    done = cli("size", "duty.yaml", "--top", 3, "--front", 2, "-o", "out", "--json")
    assert done.status == 0
    assert done.json == gearspec.size("duty.yaml", top=3, front=2).to_dict()
    designs = done.json["designs"]
    masses = [sum(design["values"]["mass"]) for design in designs]
    assert masses == sorted(masses)
    assert masses == pytest.approx([design["figures"]["total_mass"] for design in designs])
    assert len({(x["inputs"]["m_n"], x["inputs"]["z"][0]) for x in designs}) == 3
    files = [*sorted(Path("out").glob("*.yaml")), *sorted(Path("out/front").iterdir())]
    for file, design in zip(files, (*designs, *done.json["front"]), strict=True):
        rating = gearspec.rate(file)
        assert (rating.verdict, list(rating["S_H"])) == ("passed", design["values"]["S_H"])
    written = yaml.safe_load(files[0].read_text(encoding="utf-8"))
    assert (written["inputs"]["T_1"], written["project"]) == ("0.3 kN*m", {"number": "7: a"})


def test_the_best_is_the_lightest_that_passes_by_itself():
    widths = [26, 30, 34]
    search = {**SMALL, "m_n": 2.5, "b": widths, "x_1": 0.4, "sum_x": {"from": -0.3, "to": 0.8}}
    result = sized(search)
    best, passing, count = result.designs[0]["inputs"], [], 0
    for z_1, z_2, b in itertools.product(range(24, 29), range(75, 92), widths):
        a_d = (z_1 + z_2) * 2.5 / math.cos(math.radians(15)) / 2
        if abs(z_2 / z_1 / 3.2 - 1) <= 0.02 + 1e-9 and abs(a_d - 140) < 3:
            design = {**best, "z": [z_1, z_2], "b": b, "x": [0.4, None], "k_tip": 0}
            if -0.3 <= (sum_x := gearspec.rate(design)["sum_x"]) <= 0.8:
                rating, count = gearspec.rate(design, k_tip=(140 - a_d) / 2.5 - sum_x), count + 1
                if rating.verdict == "passed":
                    passing.append((sum(rating["mass"]), [z_1, z_2], b))
    assert (result.tried, result.to_dict()["passing"]) == (count, len(passing))
    assert min(passing)[1:] == (best["z"], best["b"])


@pytest.mark.parametrize(
    ("standard", "more"),
    [
        ("AGMA 2001-D04", {"material": "Eh", "agma_grade": 2, "P_nd": 10}),
        ("DIN 3990", {"sigma_Hlim": 1500, "sigma_Flim": 430, "m_n": 2.5}),
    ],
)
def test_other_standards(standard, more):
    result = sized({"u": 3.2, "a": 140, "beta": 15}, DUTY | more, standard=standard)
    rating = gearspec.rate(result.designs[0])
    assert (rating.verdict, rating.standard.startswith(standard)) == ("passed", True)
    assert rating["m_n"] == pytest.approx(more.get("m_n", 2.54))


def test_an_internal_pair_is_ranked_by_the_size_of_its_centre_distance():
    result = sized({"u": -4, "beta": 0, "m_n": 2.5, "least": "a"}, top=3)
    distances = [-rating["a"] for rating in result.ratings]
    assert 0 < distances[0] <= distances[1] <= distances[2]
    assert all(abs(rating["u"] / -4 - 1) <= 0.02 + 1e-9 for rating in result.ratings)


def test_planets_assemble_and_all_count_in_the_mass():
    duty = {"P": 200, "n_sun": 1450, "L_h": 20000, "material": "18CrNiMo7-6", "planets": 4}
    result = sized({"u": 5, "m_n": 3, "b": 60}, duty, top=3, kind="planetary")
    for design, case in zip(result.to_dict()["designs"], result.designs, strict=True):
        rating, (sun, _, ring) = gearspec.rate(case), design["inputs"]["z"]
        assert (rating.verdict, (sun - ring) % 4) == ("passed", 0)
        assert rating["n_sun"] / rating["n_carrier"] == pytest.approx(5, rel=0.02)
        mass = rating["mass_1"] + 4 * rating["sun_planet.mass_2"] + rating["mass_3"]
        assert design["figures"]["total_mass"] == pytest.approx(mass)


def test_a_spectrum_is_sized_under_it_if_the_search_is_small():
    bins = [{"T_1": 400, "n_1": 1000, "L_h": 100}, {"T_1": 200, "n_1": 1400, "L_h": 9000}]
    duty = {"material": "18CrNiMo7-6"}
    result = sized({**SMALL, "m_n": 3, "b": 40, "z_1": 21}, duty, spectrum=bins)
    assert result.designs[0]["spectrum"] == bins
    assert gearspec.rate(result.designs[0])["S_H"] == result.ratings[0]["S_H"]
    with pytest.raises(gearspec.InputError, match=r"over the limit of 1,000\. Under a spectrum"):
        sized({"u": 3.2, "m_n": 3}, duty, spectrum=bins)


def test_if_none_passes_it_names_the_limit_and_the_nearest(cli):
    write("duty.yaml", case_of())
    done = cli("size", "duty.yaml", "--set", "a=100", "-o", "out")
    assert (done.status, Path("out").exists()) == (1, False)
    assert "Pitting: S_H is below S_Hmin." in done.out
    assert "Nearest" in done.out
    assert "Pitting of the pinion: S_H = 0." in done.out


def test_a_warning_of_the_duty_removes_all():
    result = sized(inputs={**DUTY, "nu_40": 5})
    found, (file,) = result.to_dict(), result.write("out")
    assert file.read_text(encoding="utf-8").startswith("# Not a proposal")
    assert (file.name, gearspec.rate(file).verdict) == ("nearest.yaml", "passed_with_warnings")
    first = found["limits"][0]
    assert (found["designs"], first["removed"]) == ([], found["tried"])
    assert "oil is thinner" in first["text"]
    assert found["nearest"]["breaks"] == [first["text"]]
    assert found["nearest"]["verdict"] == "passed_with_warnings"


def test_a_design_that_its_own_rating_does_not_confirm_is_not_proposed(monkeypatch):
    monkeypatch.setattr(
        "gearspec._runtime.rows.outcomes.Outcomes.all_warnings", lambda outcomes, standard: []
    )
    found = sized({**SMALL, "m_n": 2.5, "z_1": 26}, {**DUTY, "nu_40": 5}).to_dict()
    assert (found["designs"], found["front"], found["passing"]) == ([], [], 0)
    assert "oil is thinner" in found["nearest"]["breaks"][0]


def test_inputs_fix_variables_and_unused_ones_are_reported():
    inputs = {**DUTY, "m_n": 2.5, "b": "1.5 in", "a": 140, "yield_strength": 800, "theta_oil": 70}
    result = sized({"u": 3.2, "beta": 15}, {**inputs, "oil": "ISO VG 220"})
    (rating,), found = result.ratings, result.to_dict()
    assert (rating["m_n"], rating["b_1"], rating["a"]) == (2.5, 38.1, 140)
    assert found["designs"][0]["figures"]["loss"] == pytest.approx(100 - rating["eta_z"])
    assert found["notes"][1:] == [
        "The search keeps m_n, a and b as under `inputs:`.",
        "yield_strength is given but unused: it cannot affect this result.",
    ]


def test_the_place_of_the_pinion_limits_its_width_and_shapes_the_assumed_shaft():
    overhung = sized({**SMALL, "a": 160}, {**DUTY, "shaft_arrangement": "overhung", "K_Hbeta": 1.3})
    assert "unused" not in str(overhung)
    assert "The rating's defaults: " in str(overhung)
    (rating,) = sized({**SMALL, "a": 200, "m_n": 4}, {**DUTY, "pinion_offset": 120}).ratings
    assert rating["bearing_span"] == 420


@pytest.mark.parametrize(
    ("sizing", "inputs", "message"),
    [
        ({"u": None}, {}, "u is missing under `sizing:`"),
        ({"u": 0.25}, {}, "enter the inverse ratio"),
        ({"u_tol": 0.01}, {}, "unknown key u_tol. Did you mean u_tolerance?"),
        ({"u_tolerance": 2}, {}, "0 to 0.5"),
        ({"K_A": [1, 2]}, {}, "K_A cannot be varied"),
        ({"m_n": {"from": 5, "to": 2}}, {}, "from 5 to 2 is empty"),
        ({"m_n": {"from": 2.1, "to": 2.2}}, {}, "holds none of its series"),
        ({"m_n": {"form": 2}}, {}, "Did you mean from?"),
        ({"m_n": []}, {}, "a list needs 1 to"),
        ({"b": {"from": 20, "to": 30, "step": 0}}, {}, "must be a number above 0"),
        ({"a": "5 kg"}, {}, "is not a length"),
        ({"sum_x": [0, 0.5]}, {}, "sum_x follows from the other variables"),
        ({"least": "masss"}, {}, "Did you mean mass?"),
        ({"least": "P_VZ"}, {}, "theta_oil is missing"),
        ({"rules": "none.yaml"}, {}, "there is no file none.yaml"),
        ({"rules": "Planetary sizing"}, {}, "is for `kind: planetary`"),
        (
            {"a": None, "m_n": None, "b": {"from": 1, "to": 900, "step": 0.01}},
            {},
            "limit of 20,000,000",
        ),
        ({}, {"m_n": 3}, "both `inputs:` and `sizing:`"),
        ({}, {"b": [45, 40]}, "b has unlike values"),
        ({}, {"d_a": [60, 200]}, "d_a is not for a sizing"),
        ({}, {"z": [21, "rack"]}, "rack_2 is not for a sizing"),
        ({}, {"n_1": None}, "n_1"),
        ({}, {"S_H": 1.3}, "To require a value, enter S_Hmin."),
        ({}, {"S_F_2": 2}, "To require a value, enter S_Fmin."),
        ({}, {"sigma_H": 1200}, "sigma_H is not for a sizing"),
        ({}, {"shaft_arrangement": "overhung"}, "or bearing_span with d_sh"),
    ],
)
def test_refusals(sizing, inputs, message):
    with pytest.raises(gearspec.InputError) as refusal:
        sized(SMALL | sizing, DUTY | inputs)
    assert message in str(refusal.value)


def test_a_caller_can_lower_the_limit():
    count = sized().tried
    with pytest.raises(gearspec.InputError, match=f"over the limit of {count - 1}"):
        gearspec.size(case_of(), most_candidates=count - 1)


def test_the_starter_is_sized_and_not_rated(cli):
    assert "gearspec size case.yaml" in cli("init", "--template", "sizing").out
    refused = cli("rate", "case.yaml")
    assert (refused.status, "`gearspec size`" in refused.err) == (2, True)
    done = cli("size", "case.yaml", "--top", 1, "--front", 1, "--json")
    assert math.gcd(*done.json["designs"][0]["inputs"]["z"]) == 1
    assert not [note for note in done.json["notes"] if "unused" in note]


def test_a_company_overlays_its_series_limits_and_split(cli):
    rules = {
        "standard": "Works rules",
        "extends": "Pair sizing",
        "search": {
            "variables": {"m_n": {"series": [2.4, 2.8]}},
            "from_rating": {"overlap": "epsilon_beta"},
        },
        "inputs": {
            "overlap": {"title": "Overlap ratio", "unit": "1"},
            "least_overlap": {"title": "Least overlap ratio", "unit": "1", "default": 1},
        },
        "quantities": {"x_1": {"clause": "1", "is": "sum_x/2 + 0.25"}},
        "checks": {
            "quiet": {
                **{"quantity": "overlap", "clause": "2", "require": "overlap >= least_overlap"},
                **{"otherwise": "fail", "message": "Too loud."},
            }
        },
    }
    write("works.yaml", rules)
    found = sized({**SMALL, "m_n": None, "rules": "works.yaml", "least_overlap": 1.5}, top=2)
    for rating in found.ratings:
        assert rating["m_n"] in (2.4, 2.8)
        assert rating["epsilon_beta"] >= 1.5
        assert rating["x_1"] - rating["x_2"] == pytest.approx(0.5, abs=2e-4)
    assert len(found.ratings) == 2
    assert any(each["text"].startswith("Too loud.") for each in found.to_dict()["limits"])
    write("works.yaml", {**rules, "search": {"design": {"b": "widht"}}})
    with pytest.raises(gearspec.SpecError, match="unknown name widht"):
        sized({**SMALL, "rules": "works.yaml"})


def test_the_shipped_rules_meet_the_demands_on_a_shipped_standard():
    folder = ROOT / "spec" / "sizing"
    pair = assemble(folder / "pair.yaml", None, folder)
    stage = assemble(folder / "planetary.yaml", lambda name, beside: pair, folder)
    assert [each.header.search.serves for each in (pair, stage)] == ["pair", "planetary"]


def test_blocks_change_nothing(monkeypatch):
    whole = sized(top=3, front=3).to_dict()
    monkeypatch.setattr(study, "CHUNK_ROWS", 16)
    parted = sized(top=3, front=3).to_dict()
    for key in ("tried", "passing", "front_size", "designs", "front"):
        assert parted[key] == whole[key]


def test_the_front_holds_just_what_nothing_beats():
    size, loss, gain = points = np.random.default_rng(1).integers(10, 50, (3, 3000)).astype(float)
    gain += size + loss
    front = Unbeaten(Front(("size", "loss"), ("gain",), 3))
    for part in np.split(points, 3, axis=1):
        front.add(dict(zip(("size", "loss", "gain", SCORE), (*part, part[0]), strict=True)))
    expected = {
        (s, x, g)
        for s, x, g in points.T
        if s <= 30
        and not ((size <= s) & (loss <= x) & (gain >= g) & (size + loss - gain < s + x - g)).any()
    }
    found = list(zip(*(front.columns[name] for name in ("size", "loss", "gain")), strict=True))
    assert sorted(found) == sorted(expected)


def test_a_vast_front_is_thinned_to_some_that_are_unbeaten():
    size, loss, scatter = np.random.default_rng(2).uniform(1, 1.3, (3, 40_000))
    gain = size * loss + scatter / 1000
    front = Unbeaten(Front(("size", "loss"), ("gain",), 1.2))
    for part in np.split(np.array([size, loss, gain]), 2, axis=1):
        front.add(dict(zip(("size", "loss", "gain", SCORE), (*part, part[0]), strict=True)))
    assert (front.is_complete, front.columns["size"][0]) == (False, size.min())
    assert 100 < front.size < 1000
    for s, x, g in zip(*(front.columns[name] for name in ("size", "loss", "gain")), strict=True):
        assert np.count_nonzero((size <= s) & (loss <= x) & (gain >= g)) == 1


def test_each_point_of_the_chart_leads_to_its_design():
    sizing = study.size(read_case(case_of()), None, study.Wishes(top=1, front=4))
    chart, places = front_chart(sizing)
    assert sorted(itertools.chain(*places)) == [0, 1, 2, 3]
    for series, own in zip(chart.series, places, strict=True):
        masses = [sum(sizing.front[place].calculation.values["mass"]) for place in own]
        assert series.x == pytest.approx(masses)
