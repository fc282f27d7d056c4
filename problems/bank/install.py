"""Bring a site's database up to date: its tables, and the bank that ships with Exambank."""

import hashlib
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from django.conf import settings
from django.core.files import locks
from django.core.management import call_command
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import OuterRef

from problems import generator
from problems.bank.new_tables import create_tables
from problems.bank.revisions import BankError, add_revision, describe, revise, topic_of
from problems.bank.shipped_lessons import load_lessons
from problems.bank.subjects import load_subjects
from problems.bank.topics import TopicFinder, shipped_topic
from problems.models import Revision, ShippedBank, Status, Template

SUBJECTS_FILE = "subjects.yaml"


@dataclass
class Changes:
    """The codes that a load touched. `kept` stay as a curator left them, despite a newer file."""

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)
    retired: list[str] = field(default_factory=list)
    kept_lessons: list[str] = field(default_factory=list)


def ensure_ready() -> Changes:
    """Migrate and load the shipped bank, if either is due. Prints nothing. Raises BankError."""
    with _one_process_at_a_time():
        executor = MigrationExecutor(connection)
        if not connection.introspection.table_names():
            create_tables(executor.loader.graph.nodes)
            emit_post_migrate_signal(0, False, connection.alias)  # which adds the permissions
        elif executor.migration_plan(executor.loader.graph.leaf_nodes()):
            call_command("migrate", verbosity=0, interactive=False)
        return load_bank(Path(settings.BANK_DIR))


def load_bank(folder: Path) -> Changes:
    """Load all of a shipped bank or none of it. A curator's edits and choice of status always stay."""
    paths = sorted(folder.rglob("*.yaml"))
    if folder / SUBJECTS_FILE not in paths:
        raise BankError(f"{folder / SUBJECTS_FILE} is missing. Install Exambank again.")
    lessons = sorted(folder.rglob("*.md"))
    # A lesson's name is that of its file, so the names count too.
    contents = [path.read_bytes() for path in paths + lessons] + [path.name.encode() for path in lessons]
    digest = hashlib.sha256(b"\0".join(contents)).hexdigest()
    changes = Changes()
    if ShippedBank.objects.filter(digest=digest).exists():
        return changes
    paths.remove(folder / SUBJECTS_FILE)
    with transaction.atomic():
        load_subjects(folder / SUBJECTS_FILE)
        find_topic = cache(shipped_topic)
        _load_templates(paths, find_topic, changes)
        changes.kept_lessons = load_lessons(lessons, find_topic)
        ShippedBank.objects.update_or_create(pk=1, defaults={"digest": digest})
    return changes


@contextmanager
def _one_process_at_a_time() -> Iterator[None]:
    if connection.vendor == "postgresql":  # the other processes may be on other machines
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(hashtext('exambank setup'))")
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(hashtext('exambank setup'))")
        return
    with (Path(settings.DATA_DIR) / "setup.lock").open("a") as file:
        locks.lock(file, locks.LOCK_EX)
        try:
            yield
        finally:
            locks.unlock(file)


def _load_templates(paths: list[Path], find_topic: TopicFinder, changes: Changes) -> None:
    stored = {template.code: template for template in Template.objects.select_related("revision")}
    codes: dict[Path, str] = {}
    first_revisions: list[Revision] = []
    for path in paths:
        text, header = _read(path)
        codes[path] = header.code
        template = stored.get(header.code) or Template()
        if _is_in_curators_hands(template, header.status):
            _hold_back(template, text, changes)
            continue
        if template.pk is None or template.status == template.shipped_status:
            template.status = header.status
        template.shipped_status, template.conflict = header.status, None
        describe(template, header, topic_of(header, str(path), find_topic))
        if template.pk is None:
            changes.added.append(template.code)
            first_revisions.append(Revision(template=template, number=1, text=text, shipped=True))
        else:
            changes.updated += [template.code] if _is_news(template, text) else []
            revise(template, text, shipped=True)
    _refuse_shared_codes(codes)
    _add_templates(first_revisions)
    _retire_all_but(set(codes.values()), changes)


def _read(path: Path) -> tuple[str, generator.Header]:
    try:
        text = generator.read_source(path)
        return text, generator.read_header(text, str(path))
    except generator.TemplateError as error:
        raise BankError(str(error)) from None


def _is_news(template: Template, text: str) -> bool:
    last_shipped = template.revisions.filter(shipped=True).order_by("-number").first()
    return last_shipped is None or last_shipped.text != text


def _hold_back(template: Template, text: str, changes: Changes) -> None:
    """File a newer shipped text beside the curator's."""
    if _is_news(template, text):
        arrived = add_revision(template, text, shipped=True)
        template.conflict = arrived if text != template.text else None
        template.save(update_fields=["conflict"])
        changes.kept += [template.code] if template.conflict else []


def _add_templates(first_revisions: list[Revision]) -> None:
    """Save these with their templates, all at once, since a new site has hundreds."""
    Template.objects.bulk_create(revision.template for revision in first_revisions)
    Revision.objects.bulk_create(first_revisions)
    first = Revision.objects.filter(template=OuterRef("pk"), number=1).order_by().values("pk")
    Template.objects.filter(revision=None).update(revision=first)


def _is_in_curators_hands(template: Template, arriving_status: str) -> bool:
    """Whether an upgrade must leave it: it was edited here, or published here and arrives as a draft."""
    if template.revision is None:
        return False
    published_here = template.status == Status.PUBLISHED != template.shipped_status
    return not template.revision.shipped or (published_here and arriving_status != Status.PUBLISHED)


def _refuse_shared_codes(codes: dict[Path, str]) -> None:
    for code, count in Counter(codes.values()).items():
        if count > 1:
            files = " and ".join(str(path) for path in codes if codes[path] == code)
            raise BankError(f'{files}: code: each template needs its own, but these share "{code}".')


def _retire_all_but(codes: set[str], changes: Changes) -> None:
    """Retire what no longer ships, unless a curator has edited it or set its status."""
    for template in Template.objects.filter(revision__shipped=True).exclude(status=Status.RETIRED):
        if template.code not in codes and template.status == template.shipped_status:
            template.status = template.shipped_status = Status.RETIRED
            template.save()
            changes.retired.append(template.code)
