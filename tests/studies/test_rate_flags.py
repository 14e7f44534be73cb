from pathlib import Path


def test_rate_adds_the_studies_on_request(cli, beam_case):
    assert "capacity" not in cli("rate", beam_case, "--json").json
    both = ("rate", beam_case, "--capacity", "--sensitivity")
    assert cli(*both, "--json").json["sensitivity"]["ranking"] == {"S": ["load"]}
    printed = cli(*both, "--report", "r.html").out
    for text in (printed, Path("r.html").read_text(encoding="utf-8")):
        assert "Capacity: load = 100 N." in text
        assert "+5.26 %" in text
