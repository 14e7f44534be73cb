"""A review as JSON. The keys are public: add to them, and never rename one."""

from typing import Any

from gearspec._report.review.differing_lines import differing_lines, line_text
from gearspec._report.review.extremes import extremes
from gearspec._report.review.witnesses import witness_json
from gearspec._report.verification.check import finding_json
from gearspec._studies.review.differences import by_topic
from gearspec._studies.review.impact import Effect
from gearspec._studies.review.review import Review

QUANTILES = {
    "least": 0,
    "p05": 0.05,
    "p25": 0.25,
    "median": 0.5,
    "p75": 0.75,
    "p95": 0.95,
    "most": 1,
}


def review_json(review: Review) -> dict[str, Any]:
    found, impact, behaviour = review.differences, review.impact, review.behaviour
    return {
        "from": review.labels[0],
        "to": review.labels[1],
        "changed": found.changed,
        "added": found.added,
        "removed": found.removed,
        "rewritten": found.rewritten,
        "undecided": found.undecided,
        "unless_given": {name: list(others) for name, others in found.unless_given.items()},
        "topics": {
            "added": by_topic(review.versions[1], found.added),
            "removed": by_topic(review.versions[0], found.removed),
        },
        "formulas": {
            name: _formulas(review, name)
            for name in (*found.changed, *found.undecided, *found.added, *found.removed)
        },
        "witnesses": {name: witness_json(each) for name, each in found.witnesses.items()},
        "limits": {name: limits._asdict() for name, limits in found.limits.items()},
        "impact": {effect.name: _effect(review, effect) for effect in impact.effects},
        "sample": {
            "designs": len(impact.designs),
            "seed": review.seed,
            "refused_only": dict(zip(("old", "new"), impact.refused, strict=True)),
            "passed_only": dict(zip(("old", "new"), impact.verdicts, strict=True)),
        },
        "findings": {
            "brought_in": list(map(finding_json, behaviour.brought_in)),
            "removed": list(map(finding_json, behaviour.removed)),
            "not_checked": behaviour.obstacle or None,
        },
    }


def _formulas(review: Review, name: str) -> dict[str, list[str]]:
    old_and_new = differing_lines(review.versions, name)
    sides = zip(("old", "new"), review.versions, old_and_new, strict=True)
    return {key: [line_text(line, standard) for line in lines] for key, standard, lines in sides}


def _effect(review: Review, effect: Effect) -> dict[str, Any]:
    return {
        "ratio": {key: effect.quantile(share) for key, share in QUANTILES.items()},
        "share": {"gains": effect.share(1), "stays": effect.share(0), "loses": effect.share(-1)},
        "factors": {
            name: {
                "share": len(ratios) / len(effect.samples),
                "least": min(ratios),
                "most": max(ratios),
            }
            for name, ratios in effect.factors.items()
        },
        **{
            f"{extreme.verb}_most": {
                "quantity": extreme.sample.node,
                "values": [extreme.sample.old, extreme.sample.new],
                "ratio": extreme.sample.ratio,
                "inputs": review.impact.designs[extreme.sample.design],
            }
            for extreme in extremes(review)
            if extreme.result == effect.name
        },
    }
