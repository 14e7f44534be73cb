"""The shipped rules for given values, in spec/given/."""

from random import Random

import pytest
import yaml

import gearspec
from gearspec._compiler.standards import find_standard, shipped_standards
from gearspec._model.entries import GIVEN_GROUPS
from gearspec._model.units import to_shown
from gearspec._report.document.terminal import terminal_text
from gearspec._report.rating import front_page
from gearspec._report.rating.calculation_lines import calculation_lines
from gearspec._report.rating.subject import Subject
from support import ROOT, calculate, write
from support.designs import random_designs
from support.given import AGMA, CASES, DIN, PLANETARY, START, given_warnings

STANDARDS = [standard.name for standard in shipped_standards()]


def warned(case, standard=None):
    return {finding.quantity for finding in given_warnings(gearspec.rate(case, standard).findings)}


@pytest.mark.parametrize(("standard", "inputs", "names"), CASES)
def test_a_given_value_warns_only_if_it_is_implausible(standard, inputs, names):
    assert warned(inputs, standard) == set(names.split())


@pytest.mark.parametrize(
    ("changes", "names"),
    [
        ({}, ""),
        ({"F_t": 9544}, ""),
        ({"F_t": 3000}, "F_t"),
        ({"root_loading": "pulsating"}, "root_loading"),
        ({"root_loading": ["pulsating", "alternating", "pulsating"]}, ""),
        ({"K_gamma": 1.0}, ""),
        ({"K_gamma": 1.0, "planets": 4, "K_gamma_method": "agma_level_1"}, "K_gamma"),
        ({"N_M": 1}, "N_M"),
        ({"E": 30000}, "E"),
        ({"S_H": 9}, "S_H"),
    ],
)
def test_a_planetary_stage_has_rules_too(changes, names):
    assert warned({"kind": "planetary", "inputs": PLANETARY | changes}) == set(names.split())


def test_a_warning_shows_both_values_once():
    (finding,) = given_warnings(gearspec.rate(START | {"m_t": 4}).findings)
    assert finding.message.startswith("m_t is entered as 4 mm, but the other inputs give 3.623 mm.")
    assert len(given_warnings(gearspec.rate(START | {"K_Hbeta": 1, "d_sh": 20}).findings)) == 1


def test_a_value_that_feeds_its_own_formula_meets_the_case_without_it():
    assert calculate(START | {"sigma_FE": 900}).own("sigma_FE_1") == 1000
    own = gearspec.rate(AGMA, "AGMA 2001").values["K_m"]
    assert calculate(AGMA | {"K_m": 1.3}, "AGMA 2001").own("K_m") == own


def test_a_default_is_not_shown_as_what_the_other_inputs_give():
    first, _ = given_warnings(gearspec.rate(DIN | {"nu": 0.03}, "DIN 3990:1987").findings)
    assert first.message.startswith("Pinion: nu is entered as 0.03. ")


def _computed(standard, count):
    """For a seeded design: its calculation, and some numbers behind its results, by node."""
    inputs = random_designs(standard, 1, seed=1)[0]
    rated = calculate(inputs, standard)
    entries = {node: rated.standard.nodes[node].entry for node in rated.used if node not in inputs}
    nodes = [n for n, entry in entries.items() if entry.cases and entry.kind == "number"]
    chosen = Random(standard).sample(nodes, min(count, len(nodes)))
    return inputs, rated, {n: to_shown(entries[n], rated.evaluation.value(n)) for n in chosen}


@pytest.mark.parametrize("standard", STANDARDS)
def test_a_computed_value_that_is_rounded_and_given_draws_nothing(standard):
    inputs, rated, values = _computed(standard, 30)
    before = {finding.quantity for finding in given_warnings(rated.met())}
    for node, value in values.items():
        again = calculate(inputs | {node: float(f"{value:.4g}")}, standard)
        assert {finding.quantity for finding in given_warnings(again.met())} <= before, node


@pytest.mark.parametrize("standard", STANDARDS)
def test_every_computed_quantity_has_a_rule_of_its_own(standard):
    found = find_standard(standard)
    for name, entry in found.entries.items():
        if not entry.is_input and not any(case.along for case in entry.cases):
            assert set(found.rules_if_given(name)) > {"outside_bounds"}, name


def test_each_name_in_a_rule_exists_in_some_standard():
    standards, known = shipped_standards(with_kinds=True), set(GIVEN_GROUPS)
    for standard in standards:
        known |= {*standard.entries, *standard.topics, *(t.split("/")[0] for t in standard.topics)}
    named = {n for each in standards for rule in each.header.given_rules for n in rule.names}
    assert len(named) > 100
    assert not named - known


@pytest.mark.filterwarnings("ignore:.*hardness is outside")
def test_the_highest_limits_are_those_of_the_best_quality():
    table = yaml.safe_load((ROOT / "spec/given/iso6336.yaml").read_text(encoding="utf-8"))
    for materials, *limits in table["tables"]["highest_limits"]["rows"]:
        best = [
            {"material": material, "material_quality": "ME", "HV": 1200}
            for material in ([materials] if isinstance(materials, str) else materials)
        ]
        for name, limit in zip(("sigma_Hlim_1", "sigma_Flim_1"), limits, strict=True):
            assert max(gearspec.evaluate(name, x) for x in best) == pytest.approx(limit, abs=5.5)


def test_an_own_standard_replaces_a_rule_and_loses_one_that_reads_what_it_removes(tmp_path):
    spec = """
        standard: House rules
        extends: ISO 6336:2019
        remove: [highest_limits]
        if_given:
          dynamic_factor: {names: [K_v], require: entered >= own, otherwise: warn, message: Low.}
        """
    own = write(tmp_path / "house.yaml", spec)
    assert warned(START | {"K_v": 1.0, "sigma_Hlim": 2900}, own) == {"K_v"}


def test_the_summary_the_report_and_explain_show_both_values(cli, tmp_path):
    inputs = START | {"Z_H": 2.4, "sigma_Flim": 520}
    write(tmp_path / "case.yaml", yaml.safe_dump({"inputs": inputs}))
    own = f"{gearspec.rate(START).values['Z_H']:.4g}"
    out = " ".join(cli("rate", "case.yaml").out.split())
    assert f"Z_H = 2.4 (formula: {own}), sigma_Flim = 520 N/mm² (formula: 500 N/mm²)" in out
    subject = Subject(calculate(inputs))
    report = terminal_text([*front_page.results(subject), *calculation_lines([subject])])
    report = " ".join(report.split())
    assert report.count("(formula: ") == 2
    assert report.count("The other inputs give") == 1
    assert f"The other inputs give Z_H = {own}." in gearspec.rate(inputs).explain("Z_H")
