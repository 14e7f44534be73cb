"""The `search` of a sizing spec: what is listed, what is rated, and how designs are ranked."""

from typing import NamedTuple

# Pairs of a name and the names that it stands for.
Links = tuple[tuple[str, tuple[str, ...]], ...]


class Variable(NamedTuple):
    """An entry whose values are listed. `when`, `low`, `high` and `step` name quantities."""

    name: str
    # A flag: whether it is listed at all.
    when: str = ""
    series: tuple[float, ...] = ()
    low: str = ""
    high: str = ""
    # Where it has a value, its multiples take the place of the series.
    step: str = ""
    # What to say if no value lies between the ends.
    message: str = ""


class Front(NamedTuple):
    """The figures in which one design can beat another. The first of `least` is the size."""

    least: tuple[str, ...] = ()
    greatest: tuple[str, ...] = ()
    # It ends at this multiple of the least size.
    within: float = float("inf")


class Search(NamedTuple):
    # The kind of case.
    serves: str = ""
    # The outermost loop first.
    variables: tuple[Variable, ...] = ()
    # By input of the sizing spec: the standard's name that gives it, before or after the rating.
    from_case: Links = ()
    from_rating: Links = ()
    # By flag of the sizing spec: it is true if a rating uses the formula of one of these names.
    if_rating_uses: Links = ()
    # By the standard's name: the quantity that gives it, always or where the rating lacks it.
    design: Links = ()
    assumes: Links = ()
    # The standard's names that describe one design, so that a sizing case cannot give them.
    excludes: tuple[str, ...] = ()
    least: str = ""
    front: Front = Front()
    # Proposals differ in one of the first group of names; if too few do, in one of the next.
    differ_in: tuple[tuple[str, ...], ...] = ()
    # The columns of a table of designs: the standard's inputs, and quantities of the sizing spec.
    shows: tuple[str, ...] = ()
    figures: tuple[str, ...] = ()
    # By key of `sizing:`: the quantity that fills it in, for a case that has a design already.
    starts_from: Links = ()
