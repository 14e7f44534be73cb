"""`check` passes on every shipped standard, and finds the known jumps of ISO 6336 unaided."""

import pytest

import gearspec
from gearspec._compiler.standards import find_standard, shipped_standards
from gearspec._verify.checking.run import changed_quantities, check
from gearspec._verify.jumps import jumps_between, jumps_near
from support import base, calculate
from support.designs import random_designs


@pytest.mark.parametrize("standard", shipped_standards(), ids=lambda standard: standard.name)
def test_no_fault(standard):
    # A formula that is inherited unchanged, with unchanged arguments, is tested with the parent.
    outcome = check(standard, changed_quantities(standard), with_properties=True, with_proofs=False)
    assert [found for found in outcome.findings if found.is_fault] == []
    assert set(outcome.trials) == {claim.name for claim in standard.header.properties}


def test_the_known_jumps_are_found_without_their_declarations():
    shipped = find_standard("ISO 6336:2019")
    bare = shipped.with_entries({n: e._replace(jumps=()) for n, e in shipped.entries.items()})
    bare.code = shipped.code
    others = check(bare, ["Z_N", "K_v", "C_v4", "Y_RrelT_ref", "K_Hbeta", "Y_F"], with_proofs=False)
    # Its smaller jump needs a spur gear with a contact ratio above 2, which few designs are near.
    found = (*check(bare, ["f_epsilon"], depth=2).findings, *others.findings)
    sizes = {(x.quantity, x.at): x.size for x in found if x.is_fault}
    assert sizes["f_epsilon", "epsilon_alphan == 2"] == pytest.approx(0.3)
    assert sizes["f_epsilon", "epsilon_beta == 0"] == pytest.approx(1 - 0.7 / 0.5**0.5)
    assert sizes["C_v4", "epsilon_gamma == 2"] == pytest.approx(1 - 0.47 / 0.56 / 0.9)
    assert sizes["Y_RrelT_ref", "Rz_root == 1"] == pytest.approx(1 - 1.107 / 1.12, rel=0.01)
    assert 0.004 < sizes["Z_N", "N_L == 1e7"] < 0.01
    assert sizes["K_v", "N == N_S"] > 0.1
    assert not {"K_Hbeta", "Y_F"} & {quantity for quantity, _ in sizes}


def test_a_jump_is_listed_under_the_name_that_engineers_know():
    found = check(None, ["Y_RrelT"], with_proofs=False).findings[-1]
    assert (found.quantity, found.declared) == ("Y_RrelT", True)
    assert gearspec.rate(found.design)["Rz_root"].count(pytest.approx(1)) > 0


def test_random_designs_rate_and_repeat():
    designs = random_designs("ISO 6336:2006", 20, seed=3)
    assert designs == random_designs("ISO 6336:2006", 20, seed=3)
    assert len({gearspec.rate(design, "ISO 6336:2006")["S_F_1"] for design in designs}) == 20


def test_jumps_near_a_case_and_between_two():
    def rated(roughness):
        return calculate(base(Ra_root=None, Rz_root=roughness))

    smooth, rough, far = rated(0.99), rated(1.01), rated(3)
    nodes = smooth.evaluation.standard.nodes_of("Y_RrelT_ref")
    assert [near.node for near in jumps_near(smooth.evaluation, nodes)] == nodes
    assert jumps_near(far.evaluation, nodes) == []
    crossed = jumps_between(smooth.evaluation, rough.evaluation, smooth.used)
    assert [each.node for each in crossed] == nodes
    assert jumps_between(rough.evaluation, far.evaluation, rough.used) == []
