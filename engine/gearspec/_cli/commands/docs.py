"""In a checkout, write the site's generated pages, plots and calculator, for `mkdocs build`."""

from argparse import ArgumentParser, Namespace

from gearspec._cli.status import DONE
from gearspec._compiler.standards import shipped_standards
from gearspec._model.errors import InputError
from gearspec._model.extras import require
from gearspec._model.files import checkout


def add_arguments(parser: ArgumentParser) -> None:
    text = "leave out the proofs, jumps and reviews, and the standards built on another"
    parser.add_argument("--quick", action="store_true", help=text)


def run(options: Namespace) -> int:
    root = checkout()
    for module in ("matplotlib", "hypothesis", "z3"):
        require(module, "docs")
    from gearspec._compiler.emit.build import is_built
    from gearspec._report.site.revision_pages import revision_pages
    from gearspec._report.site.site import CALCULATOR, FOLDER, write_site
    from gearspec._verify.proofs.claims import proved_claims
    from gearspec._web.browser.site import write_calculator

    # The plots and the validation are computed by the generated code.
    if not is_built(root):
        raise InputError("generated/ does not match spec/. Run: gearspec build")
    examined = [] if options.quick else shipped_standards()
    revisions = revision_pages(examined)
    proofs = {x.name: proved_claims(x) for x in examined if x.header.is_default}
    write_calculator(root / "docs" / CALCULATOR, root)
    standards = shipped_standards(with_kinds=True)
    if options.quick:
        standards = [each for each in standards if not each.parent or each.parent.header.is_base]
    count = write_site(root / "docs", standards, revisions, proofs)
    print(f"Wrote {count} pages to docs/{FOLDER}/. Next: mkdocs build --strict")
    return DONE
