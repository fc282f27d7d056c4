"""What the editor's script asks the server. Nothing here saves a template."""

from collections.abc import Callable, Iterable
from dataclasses import asdict
from functools import wraps
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from problems import generator
from problems.bank import document, picture_references
from problems.bank.commas import comma_faults
from problems.bank.pictures import PictureError, data_address
from problems.bank.revisions import BankError, checked, header_and_topic
from problems.editor import proposals, variation
from problems.editor.edits import posted_edits
from problems.editor.formula_boxes import WHICH_READING, shown_back, typeset
from problems.editor.likeness import near_duplicates
from problems.editor.spread import spreads
from problems.editor.trial import (
    Fault,
    case_names,
    fault_of,
    idle_givens,
    misplaced_letters,
    try_once,
)
from problems.editor.wording import advice, in_owners_words, place_of
from problems.models import Template
from problems.solver import FORMULAS

Reply = dict[str, Any]
Endpoint = Callable[[HttpRequest, Any], Reply]  # given the problem's owner, or None in the admin


def endpoint(view: Endpoint, *, for_owners: bool = False) -> Callable[[HttpRequest], HttpResponse]:
    """A view for curators or, `for_owners`, for an instructor's own problems. The caller checks that role."""

    @require_POST
    @wraps(view)
    def answer(request: HttpRequest) -> HttpResponse:
        user = request.user
        if not for_owners and not any(
            user.has_perm(f"problems.{verb}_template") for verb in ("add", "change")
        ):
            raise PermissionDenied
        try:
            reply = view(request, user if for_owners else None)
        except (generator.TemplateError, BankError) as error:
            reply = {"refusal": str(error), "faults": _worded([fault_of(error)], "")}
        except (proposals.CannotVary, PictureError) as error:
            reply = {"refusal": str(error)}
        return JsonResponse(_for_an_owner(reply) if for_owners else reply)

    return answer


def _for_an_owner(reply: Reply) -> Reply:
    for fault in reply.get("faults", ()):
        fault |= {part: in_owners_words(fault[part]) for part in ("advice", "cause", "place")}
    return reply | ({"refusal": in_owners_words(reply["refusal"])} if "refusal" in reply else {})


def _worded(faults: Iterable[Fault], text: str) -> list[Reply]:
    """`cause` speaks of the YAML's keys, and `advice` of the form's fields."""
    return [asdict(each) | {"advice": advice(each, text), "place": place_of(each.field)} for each in faults]


def _text(request: HttpRequest) -> str:
    return document.with_edits(request.POST.get("text", ""), posted_edits(request.POST, request.FILES))


def _template(request: HttpRequest, owner: Any) -> Template:
    return Template.objects.kept_by(owner).filter(code=request.POST.get("saved_as", "")).first() or Template()


def convert(request: HttpRequest, owner: Any) -> Reply:
    """The template as YAML and as form data. Refuses a list with 1,200, which the form would split."""
    text = _text(request)
    if not posted_edits(request.POST, request.FILES) and (split := comma_faults(text, "YAML").errors):
        raise split[0]
    return {"text": text, "data": picture_references.shortened(document.read(text, "YAML"))}


def preview(request: HttpRequest, owner: Any) -> Reply:
    asked = request.POST.get("seed", "")
    seed = int(asked) if asked.isdecimal() and len(asked) < 20 else 0
    text = _text(request)
    cases = case_names(text)
    case = next((name for name in cases if name == request.POST.get("case")), cases[0] if cases else None)
    template = _template(request, owner)
    variant, faults = try_once(template, text, seed, case)
    readings = (
        shown_back(text, template.text)
        if posted_edits(request.POST, request.FILES)
        else shown_back(text, text)
    )
    doubts = [Fault(field, WHICH_READING) for field, found in readings.items() if len(found) > 1]
    faults = doubts + [each for each in faults if len(readings.get(each.field, ())) < 2]
    html = variant and render_to_string("editor/variant.html", {"variant": variant})
    return {
        "html": html,
        "cases": cases,
        "drawn": case,
        "formulas": readings,
        "faults": _worded(faults, text),
    }


def checks(request: HttpRequest, owner: Any) -> Reply:
    text = _text(request)
    header, _ = header_and_topic(_template(request, owner), text)
    report = checked(text, header.code)
    variants = list(report.variants) if header.kind != "fixed" else []
    template = generator.parse_template(text, header.code) if variants else None
    firsts = [
        generator.with_every_mistake(template, one) if template and not one.seed else one for one in variants
    ]
    draws = len(variants) // header.cases
    context = {"report": report, "spreads": spreads(firsts), "draws": draws}
    faults = [
        *map(fault_of, report.errors),
        *(fault_of(warning, is_warning=True) for warning in report.warnings),
        *([] if report.errors else [*idle_givens(text), *misplaced_letters(text)]),
    ]
    if alike := near_duplicates(text, header.code, owner):
        first = f'"{alike[0].title.rstrip(".")}"' if owner else str(alike[0])
        others = f", and at least {len(alike) - 1} more" * (len(alike) > 1)
        faults.append(Fault("", f"This reads much like {first}{others}.", is_warning=True))
    return {"html": render_to_string("editor/spread.html", context), "faults": _worded(faults, text)}


def formulas(request: HttpRequest, owner: Any) -> Reply:
    # Django's templates call any callable, so pass each formula's attributes rather than the formula.
    listed = [(vars(formula), f"${formula.tex}$") for formula in FORMULAS.values()]
    return {"html": render_to_string("editor/formulas.html", {"formulas": listed})}


def picture(request: HttpRequest, owner: Any) -> Reply:
    if (upload := request.FILES.get("picture")) is None:
        raise PictureError("Choose a picture's file.")
    return {"data": data_address(upload)}


def propose(request: HttpRequest, owner: Any) -> Reply:
    data = document.read(_text(request), "YAML")
    offer = proposals.propose(data)
    has_picture = "picture" in data or any("solution_picture" in each for each in data["questions"])
    likeliest = offer.formulas({step.name: 0 for step in offer.steps})
    context = {
        "proposals": offer.proposals,
        "steps": [
            (step, [(each.text, typeset(step.name, each.text)) for each in step.formulas])
            for step in offer.steps
        ],
        "slips": proposals.slips_for(data, offer, likeliest),
        "unanswered": [number for number, step in enumerate(offer.answers, 1) if not step],
        "has_solution": any(each.get("solution") for each in data["questions"]),
        "has_picture": has_picture,
    }
    return {"html": render_to_string("editor/proposals.html", context)}


def vary(request: HttpRequest, owner: Any) -> Reply:
    text, ticked = _text(request), request.POST.getlist("varies")
    choices = [(name, str(index) in ticked) for index, name in enumerate(request.POST.getlist("name"))]
    picked = (each.partition("=") for each in request.POST.getlist("pick"))
    picks = {step: int(index) if index.isdecimal() and len(index) < 3 else None for step, _, index in picked}
    data = variation.make_vary(document.read(text, "YAML"), choices, picks, request.POST.getlist("declined"))
    return {"text": document.write(text, data), "data": picture_references.shortened(data)}


ENDPOINTS = [convert, preview, checks, formulas, picture, propose, vary]
