"""A rating as a notebook shows it."""

from gearspec._report.document.html import html_fragment
from gearspec._report.document.markdown import markdown_blocks
from gearspec._report.document.model import Block, Heading
from gearspec._report.rating.front_page import findings, key_values, results, verdict
from gearspec._report.rating.subject import Subject
from gearspec._runtime.calculation import Calculation


def _blocks(calculation: Calculation) -> list[Block]:
    subject = Subject(calculation, linked=False)
    title = ": ".join(filter(None, (calculation.case.title, calculation.standard.name)))
    sections = (verdict, results, findings, key_values)
    return [Heading(title, 2), *(block for build in sections for block in build(subject))]


def rating_html(calculation: Calculation) -> str:
    return html_fragment(_blocks(calculation))


def rating_markdown(calculation: Calculation) -> str:
    return markdown_blocks(_blocks(calculation))
