"""Add revisions to templates, and check them before they are published."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

from django.core.management import CommandError
from django.db import transaction
from django.db.models import Max

from problems import generator
from problems.bank import document
from problems.bank.checks import DEFAULT_DRAWS, Report, check_template
from problems.bank.commas import comma_faults
from problems.bank.round_keys import round_keys
from problems.bank.table_limits import check_tables
from problems.bank.topics import TopicFinder, UnknownTopic, named_topic
from problems.models import Revision, Status, Template, Topic
from problems.typeset import TypesetError

_TAGS = {"subject", "topic", "source", "difficulty", "lesson"}


class BankError(CommandError):
    """A template or a shipped file cannot go into the bank. The message names the file, field and cause."""


def topic_of(header: generator.Header, origin: str, find_topic: TopicFinder = named_topic) -> Topic:
    try:
        return find_topic(header.subject, header.topic)
    except UnknownTopic as error:
        raise BankError(f"{origin}: subject and topic: {error}") from None


def describe(template: Template, header: generator.Header, topic: Topic) -> None:
    """Copy to the template's row the fields that the bank lists and searches by. Does not save."""
    template.code = header.code
    template.title = header.title
    template.topic = topic
    template.source = header.source
    template.kind = header.kind
    template.difficulty = header.difficulty
    template.lesson = header.lesson
    template.question_count = header.question_count
    template.case_count, template.term_count = header.cases, header.terms
    template.has_figure = header.has_figure


def add_revision(template: Template, text: str, *, author: Any = None, shipped: bool = False) -> Revision:
    """Add to a template's history without making the revision its current one."""
    last = template.revisions.aggregate(last=Max("number"))["last"] or 0
    return Revision.objects.create(
        template=template, number=last + 1, text=text, author=author, shipped=shipped
    )


@transaction.atomic
def revise(template: Template, text: str, *, author: Any = None, shipped: bool = False) -> None:
    """Save a described template, new or not, with `text` as its current revision."""
    if template.pk is None:
        template.save()
    if text != template.text:
        template.revision = add_revision(template, text, author=author, shipped=shipped)
    template.save()


@lru_cache(maxsize=8)
def checked(text: str, origin: str) -> Report:
    """`check_text` for the editor. It is cached, so that a save does not repeat it while it holds a lock."""
    report = check_text(text, origin)
    if report.errors:  # the draws may have stopped after a few, which say nothing of the keys
        return report
    return replace(report, warnings=[*report.warnings, *round_keys(report.variants, origin)])


def check_text(text: str, origin: str, draws: int = DEFAULT_DRAWS) -> Report:
    """Run every publishing check, starting with those that need the text as it was typed."""
    try:
        refuse_huge_tables(text, origin)
        commas = comma_faults(text, origin)
        if commas.errors:
            return Report(list(map(str, commas.errors)), [], [], 0)
        report = check_template(generator.parse_template(text, origin), draws)
    except generator.TemplateError as error:
        return Report([str(error)], [], [], 0)
    return replace(report, warnings=[*map(str, commas.warnings), *report.warnings])


def refuse_huge_tables(text: str, origin: str) -> None:
    """Raise TemplateError, blaming the longest text, if the template's tables are together too large."""
    texts = [(value, place) for value, place in document.texts_of(text, origin) if "|" in value]
    try:
        check_tables("\n\n".join(value for value, _ in texts))
    except TypesetError as error:
        raise max(texts, key=lambda each: len(each[0]))[1].error(str(error)) from None


def publishing_checks(text: str, origin: str) -> tuple[list[str], list[str]]:
    """The errors that forbid publishing `text`, and the warnings that do not."""
    report = checked(text, origin)
    return list(report.errors), list(report.warnings)


def header_and_topic(template: Template, text: str) -> tuple[generator.Header, Topic]:
    """Check the least that a draft needs: the right keys, a topic and its own code. Raises BankError."""
    origin = template.code or "New template"
    try:
        header = generator.read_header(text, origin)
    except generator.TemplateError as error:
        raise BankError(str(error)) from None
    if template.pk and header.code != template.code:
        raise BankError(f'{origin}: code: it must stay "{template.code}", as issued quizzes refer to it.')
    if not template.pk and Template.objects.filter(code=header.code).exists():
        raise BankError(f'{origin}: code: another template is already called "{header.code}".')
    return header, template.topic if _names_same_topic(template, header) else topic_of(header, origin)


def _names_same_topic(template: Template, header: generator.Header) -> bool:
    """Whether the new text names the same topic as the old. If so it stays there, despite any renaming."""
    try:
        stored = document.read(template.text)
    except generator.TemplateError:
        return False
    return (stored.get("subject"), stored.get("topic")) == (header.subject, header.topic)


def save_edit(
    template: Template, text: str, author: Any, status: str | None = None, *, shipped: bool = False
) -> list[str]:
    """Save a curator's text or status. What would be published must first pass the checks.

    Without `status`, the template keeps the one it has. Returns the warnings. Raises BankError.
    """
    header, _ = header_and_topic(template, text)
    warnings: list[str] = []
    if (status or template.status) == Status.PUBLISHED:
        errors, warnings = publishing_checks(text, header.code)
        if errors:
            raise BankError("; ".join(errors))
    _save_unless_overtaken(template, text, author, status, shipped=shipped)
    return warnings


def save_tags(template: Template, tags: dict[str, str], author: Any) -> None:
    """Set keys such as `topic` and `source`, and remove those that are empty. Raises BankError.

    No check reads a tag and the status stays, so nothing new is published and the checks are not run.
    """
    assert tags.keys() <= _TAGS
    data = document.read(template.text, template.code) | tags
    text = document.write(template.text, {key: value for key, value in data.items() if tags.get(key) != ""})
    _save_unless_overtaken(template, text, author, None, shipped=False)


@transaction.atomic
def _save_unless_overtaken(
    template: Template, text: str, author: Any, status: str | None, *, shipped: bool
) -> None:
    stored = Template.objects.select_for_update().filter(pk=template.pk).first() or template
    if stored.revision_id != template.revision_id or (not status and stored.status != template.status):
        raise BankError(f"{template.code}: someone else changed it just now. Look at it, and try again.")
    template.status = status or stored.status
    describe(template, *header_and_topic(template, text))
    revise(template, text, author=author, shipped=shipped)


def restore(revision: Revision, author: Any) -> list[str]:
    """Make an earlier text the current one, as a new revision. Returns the warnings. Raises BankError."""
    template = revision.template
    latest_shipped = template.revisions.filter(shipped=True).first()
    # Going back to the latest shipped text hands the template back to upgrades.
    is_shipped = latest_shipped is not None and latest_shipped.text == revision.text
    if is_shipped:
        template.conflict = None
    return save_edit(template, revision.text, author, shipped=is_shipped)
