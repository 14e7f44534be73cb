"""Groups the topics of a standard by part, as spec/reference/parts.yaml says."""

from collections import Counter
from functools import cache
from typing import Any

from gearspec._model.entries import Topic
from gearspec._model.files import spec_folder
from gearspec._model.reading import strict_yaml
from gearspec._model.standard import Standard
from gearspec._report.formulas.reference import defining_topics

# The share of a part's topics that must cite a document for the title to name it.
_MOST = 0.75


@cache
def _titles() -> dict[str, str]:
    """The title of the part, by each folder and file that it lists."""
    parts: Any = strict_yaml.load(spec_folder() / "reference" / "parts.yaml")
    return {str(name): str(title) for title, names in dict(parts).items() for name in names}


def parts_of(standard: Standard) -> dict[str, list[Topic]]:
    """The topics by the title of their part, which names the document that most of them cite."""
    titles = _titles()
    parts: dict[str, list[Topic]] = {title: [] for title in titles.values()}
    for topic in defining_topics(standard):
        title = titles.get(topic.name) or titles.get(topic.name.partition("/")[0])
        parts.setdefault(title or topic.document or standard.name, []).append(topic)
    return {_with_document(title, topics): topics for title, topics in parts.items() if topics}


def _with_document(title: str, topics: list[Topic]) -> str:
    [(document, count)] = Counter(x.document.partition(":")[0] for x in topics).most_common(1)
    is_named = document and count >= _MOST * len(topics) and not title.startswith(document)
    return f"{title} ({document})" if is_named else title
