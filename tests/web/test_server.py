"""Who the server answers, and how it starts and stops."""

import json
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

import gearspec
from gearspec._web.server.workers import Worker
from gearspec._web.start import Start
from support import base
from support.calculator import template

CASE = json.dumps({"inputs": base()})


def fetch(address, path="/", body=None, **headers):
    connection = HTTPConnection(urlsplit(address).netloc, timeout=120)
    try:
        connection.request("GET" if body is None else "POST", path, body, headers)
        response = connection.getresponse()
        return response.status, response.headers, response.read()
    finally:
        connection.close()


def test_it_rates_a_case_and_refuses_a_faulty_one(served):
    assert urlsplit(served).hostname == "127.0.0.1"
    status, headers, content = fetch(served, "/api/rate", CASE, Origin=served.rstrip("/"))
    assert (status, headers["Content-Type"]) == (200, "application/json")
    assert json.loads(content)["values"]["S_H"][0] == gearspec.rate(base())["S_H_1"]
    status, _, content = fetch(served, "/api/rate", json.dumps({"inputs": base(b=0)}))
    assert (status, list(json.loads(content))) == (422, ["problems"])


def test_a_report_comes_as_pdf(served):
    request = json.dumps({"text": template("gearbox"), "format": "pdf", "short": True})
    status, headers, content = fetch(served, "/api/report", request)
    assert (status, headers["Content-Type"], content[:4]) == (200, "application/pdf", b"%PDF")


@pytest.mark.parametrize(
    ("header", "value", "status"),
    [
        ("Host", "localhost:{}", 200),
        ("Host", "other.test:{}", 403),
        ("Host", "127.0.0.1.other.test:{}", 403),
        ("Host", "127.0.0.1", 403),
        ("Origin", "http://other.test:{}", 403),
        ("Origin", "http://127.0.0.1:1{}", 403),
        ("Origin", "null", 403),
    ],
)
def test_it_answers_only_to_its_own_host_name_and_origin(served, header, value, status):
    headers = {header: value.format(urlsplit(served).port)}
    assert fetch(served, **headers)[0] == status
    assert fetch(served, "/api/start", "{}", **headers)[0] == status


@pytest.mark.parametrize("path", ["/../service.py", "/%2e%2e/service.py", "/results", "/api/rate"])
def test_only_the_files_of_the_page_are_served(served, path):
    assert fetch(served, path)[0] == 404


def test_the_policy_allows_nothing_inline_and_no_other_host(served):
    policy = fetch(served)[1]["Content-Security-Policy"]
    rules = dict(rule.split(maxsplit=1) for rule in policy.split("; "))
    assert rules["default-src"] == rules["frame-ancestors"] == "'none'"
    assert set(rules.values()) == {"'none'", "'self'"}


def test_a_large_request_is_refused(served):
    assert fetch(served, "/api/rate", iter([b" " * 500_001] * 2))[0] == 413


def test_a_request_over_its_time_is_ended_and_the_next_is_answered():
    worker = Worker(Start(), seconds=0)
    try:
        late = worker.answer("rate", CASE.encode())
        assert late.status == 503
        assert b"over the limit" in late.content
        worker.seconds = 120
        assert "examples" in json.loads(worker.answer("start", b"{}").content)
    finally:
        worker.stop()


def test_a_port_in_use_and_a_missing_case_are_refused(served, cli):
    taken = cli("serve", "--no-browser", "--port", urlsplit(served).port)
    assert taken.status == 2
    assert "in use" in taken.err
    missing = cli("serve", "--no-browser", "absent.yaml")
    assert missing.status == 2
    assert "absent.yaml" in missing.err
