"""A document as LaTeX that pdflatex compiles with the packages of a basic installation."""

import re
from collections.abc import Iterator, Sequence

from gearspec._report.document import inline, model
from gearspec._report.document.columns import GAP, TEXT_WIDTH, TYPE_SIZE, column_widths
from gearspec._report.document.inline import Content
from gearspec._report.document.model import Block
from gearspec._report.math.latex import COMMANDS, latex

_PREAMBLE = r"""\documentclass[10pt,a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=20mm]{geometry}
\usepackage{amsmath,array,color,graphicx,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\setlength{\lineskip}{3pt}
\setlength{\lineskiplimit}{2pt}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{4pt}
\setlength{\LTpost}{4pt}
\setcounter{secnumdepth}{2}
\setcounter{tocdepth}{2}
\renewcommand{\arraystretch}{1.2}
\raggedright
\raggedbottom
% What a formula is, and its source.
\newcommand{\Caption}[2]{\par\addvspace{5pt}\pagebreak[1]{\color[gray]{0.8}\hrule}\nobreak
  \vskip3pt\parbox[t]{0.55\linewidth}{\raggedright #1\strut}%
  \parbox[t]{0.45\linewidth}{\raggedleft\footnotesize\leavevmode\color{small}#2\strut}\par\nobreak}
% One row of a formula, and small print under it; the first argument is the indentation.
\newcommand{\Row}[2]{\par\hbox to\linewidth{\hspace{#1em}$\displaystyle #2$\hfil}}
\newcommand{\Remark}[2]{\par\nobreak
  {\leftskip=#1em\parskip=1pt\footnotesize\leavevmode\color{small}#2\par}\vskip2pt}
% A figure is a file beside this one.
\newcommand{\Figure}[2]{\par\medskip\begin{minipage}{\linewidth}\raggedright
  \IfFileExists{#1}{\includegraphics[width=\linewidth]{#1}}{\fbox{The figure's file is missing.}}%
  \par\small #2\end{minipage}\par\medskip}
% What stands for a character that the fonts lack.
\newcommand{\Character}[3]{\ifdefined\DeclareUnicodeCharacter
  \ifcsname u8:\detokenize{#1}\endcsname\else\DeclareUnicodeCharacter{#2}{#3}\fi\fi}
\makeatletter
\renewcommand{\l@subsection}{\@dottedtocline{2}{1.5em}{3em}}
\newcommand{\Footer}[1]{\def\@oddfoot{\footnotesize\color{small}#1\hfil\thepage}}
\makeatother"""
_ESCAPES = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}"},
    **{"'": r"\textquotesingle{}", "`": r"\textasciigrave{}", '"': r"\textquotedbl{}"},
}
_STYLES = {
    "strong": r"\textbf{%s}",
    "mark": r"\textcolor{mark}{\emph{%s}}",
    "faint": r"\textcolor{small}{%s}",
    "raised": r"\textcolor{mark}{\textsuperscript{%s}}",
}
# A cell may run into the gap after it, and does not break after a minus sign.
_CELL = r"\hfuzz=3pt\binoppenalty=10000"
_RAGGED = {"l": r"\raggedright", "c": r"\centering", "r": r"\raggedleft"}
# Of a table, in points.
_EM = 10 * TYPE_SIZE
_SECTIONS = ("section", "subsection", "subsubsection")


def latex_page(document: model.Document, source: model.FileOf) -> str:
    """Render a document as LaTeX. `source` gives the name of a chart's file."""
    body = "\n".join(
        (
            rf"\Footer{{{_inline(document.footer)}}}",
            rf"{{\LARGE\bfseries {_inline(document.title)}\par}}\medskip",
            rf"{{\large {_inline(document.subtitle)}\par}}\medskip",
            *(_block(block, source) for block in document.blocks),
        )
    )
    colours = (
        rf"\definecolor{{{name}}}{{RGB}}{{{','.join(map(str, bytes.fromhex(code)))}}}"
        for name, code in inline.COLOURS.items()
    )
    head = "\n".join((_PREAMBLE, *colours, *_characters(body)))
    return f"{head}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"


def _characters(text: str) -> Iterator[str]:
    for sign in sorted(sign for sign in set(text) if not sign.isascii()):
        code = f"{ord(sign):04X}"
        shown = rf"\ensuremath{{{COMMANDS[sign]}}}" if sign in COMMANDS else f"(U+{code})"
        yield rf"\Character{{{sign}}}{{{code}}}{{{shown}}}"


def _block(block: Block, source: model.FileOf) -> str:
    match block:
        case model.Heading(text, level):
            return f"\n\\{_SECTIONS[min(level, 3) - 1]}{{{_inline(text)}}}"
        case model.Paragraph(text, "good" | "bad" | "mark" as style):
            box = rf"\parbox{{0.96\linewidth}}{{\raggedright\bfseries {_inline(text)}}}"
            return rf"{{\color{{{style}}}\fboxsep=7pt\fboxrule=1pt\fbox{{{box}}}}}\par"
        case model.Paragraph(text, "small"):
            return rf"{{\small\leavevmode\color{{small}}{_inline(text)}\par}}"
        case model.Paragraph(text):
            return rf"{_inline(text)}\par"
        case model.Bullets(items):
            lines = "".join(f"\\item {_inline(item)}\n" for item in items)
            return f"\\begin{{itemize}}\\itemsep=0pt\n{lines}\\end{{itemize}}" if items else ""
        case model.Tree(branches):
            nested = (f"{_inline(text)}\\par\n{_block(tree, source)}" for text, tree in branches)
            return rf"{{\advance\leftskip 1em {''.join(nested)}}}"
        case model.Table():
            return _table(block)
        case model.Sheet():
            return _sheet(block)
        case model.Formula(_, _, depth):
            indent = f"{model.INDENT * (depth + 1):g}"
            return "\\nobreak\n".join(rf"\Row{{{indent}}}{{{latex(row)}}}" for row in block.rows)
        case model.Remark(text, depth):
            return rf"\Remark{{{model.INDENT * (depth + 1):g}}}{{{_inline(text)}}}"
        case model.Caption(text, cited):
            return rf"\Caption{{{_inline(text)}}}{{{_inline(cited)}}}"
        case model.Figure(chart, caption):
            return rf"\Figure{{{source(chart)}}}{{{_inline(caption)}}}"
        case model.Picture(_, caption):
            return rf"\Figure{{{source(block)}}}{{{_inline(caption)}}}"
        case model.Listing(text):
            listed = (_escaped(line).replace(" ", "\\ ") for line in text.splitlines())
            body = "".join(f"\\mbox{{}}{line}\\par\n" for line in listed)
            return f"{{\\small\\ttfamily\\parskip=0pt\n{body}}}"
        case model.Contents():
            return r"{\parskip=0pt\tableofcontents}"
    return r"\clearpage"


def _table(table: model.Table) -> str:
    def line(cells: Sequence[Content], form: str = "%s") -> str:
        texts = (form % _inline(cell) for cell in table.filled(cells))
        return " & ".join(texts) + r" \tabularnewline"

    gap = rf"@{{\hspace{{{GAP * _EM:g}pt}}}}"
    columns = "".join(
        rf">{{{_RAGGED[side]}}}p{{{size * _EM:.1f}pt}}{gap}"
        for side, size in zip(table.sides, column_widths(table), strict=True)
    )
    head = [line(table.head, r"\leavevmode\bfseries %s") + r" \hline\endhead"] if table.head else []
    rows = [line(cells, r"\leavevmode %s") for cells in table.rows]
    begin = rf"{{\small\begin{{longtable}}{{@{{}}{columns}}}"
    return "\n".join((begin, *head, *rows, r"\end{longtable}}"))


def _sheet(sheet: model.Sheet) -> str:
    """Each row is one line of boxes, so that a span needs no columns."""

    def line(row: model.SheetRow, font: str = "") -> str:
        boxes = "".join(
            rf"\parbox[t]{{{share * TEXT_WIDTH - 3:.1f}pt}}"
            rf"{{{_CELL}{_RAGGED[cell.side]}"
            rf"{font}\strut\hspace{{0pt}}{_inline(cell.content)}\strut}}\hfil"
            for cell, share in sheet.cells(row)
        )
        return rf"\hbox to\linewidth{{{boxes}}}"

    above = {"values": 0, "form": 3, "to sign": 12}[sheet.style]
    heads = [line(row, r"\bfseries") + r"\nobreak" for row in sheet.heads]
    rows = [
        rf"\kern{above}pt{line(row)}{{\color[gray]{{0.8}}\hrule}}\penalty0" for row in sheet.rows
    ]
    begin = r"\par\medskip{\scriptsize\baselineskip=8.5pt\lineskip=0pt\hrule\nobreak"
    return "\n".join((begin, *heads, r"\hrule\nobreak" if heads else "%", *rows, r"}\smallskip"))


def _escaped(text: str) -> str:
    escaped = "".join(_ESCAPES.get(sign, sign) for sign in text)
    # The fonts would join -- and ,, into other signs.
    return re.sub(r"([-,])(?=\1)", r"\1{}", escaped)


def _inline(content: Content) -> str:
    parts = []
    for part in inline.inlines(content):
        match part:
            case str():
                parts.append(_escaped(part))
            case inline.Styled(text, "code"):
                pieces = r"\allowbreak{}".join(map(_escaped, inline.code_pieces(text)))
                parts.append(rf"\texttt{{{pieces}}}")
            case inline.Styled(text, style):
                form = _STYLES.get(style, rf"\textcolor{{{style}}}{{\textbf{{%s}}}}")
                parts.append(form % _escaped(text))
            case inline.Link(text):
                parts.append(_inline(text))
            case inline.Anchor():
                continue
            case _:
                parts.append(f"${latex(part) or '{}'}$")
    return "".join(parts)
