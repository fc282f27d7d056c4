"""Load the lessons that ship as Markdown files beside the templates."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml
from django.core.exceptions import ValidationError

from problems import generator
from problems.bank.lesson_blocks import LessonError, one_of, read_blocks
from problems.bank.revisions import BankError
from problems.bank.topics import TopicFinder, UnknownTopic
from problems.models import Lesson

_FRONT_MATTER = re.compile(r"---\n(.*?)\n---\n+", re.DOTALL)
_KEYS = ["format", "title", "subject", "topic", "position", "summary"]


def load_lessons(paths: Sequence[Path], find_topic: TopicFinder) -> list[str]:
    """Load the files, and return the names of lessons that keep a curator's text despite a newer file."""
    files: dict[str, Path] = {}
    for path in paths:
        if (first := files.setdefault(path.stem, path)) != path:
            raise BankError(f"{first} and {path}: each lesson needs a name of its own.")
    arriving = {name: _read(path, find_topic) for name, path in files.items()}
    stored = Lesson.objects.in_bulk(field_name="name")
    Lesson.objects.bulk_create(
        Lesson(name=name, shipped=content, **content)
        for name, content in arriving.items()
        if name not in stored
    )
    kept = [name for name in files if name in stored and not _update(stored[name], arriving[name])]
    for lesson in Lesson.objects.exclude(name__in=files).exclude(shipped={}):
        if lesson.is_edited:
            Lesson.objects.filter(pk=lesson.pk).update(shipped={})
        else:
            lesson.delete()
    return kept


def _update(lesson: Lesson, arriving: dict[str, Any]) -> bool:
    """Returns False if what arrives is newer but was held back, because a curator edited the lesson."""
    if lesson.shipped == arriving:
        return True
    if not lesson.is_edited:
        Lesson.objects.update_or_create(name=lesson.name, defaults=arriving | {"shipped": arriving})
        return True
    lesson.shipped = arriving
    lesson.save(update_fields=["shipped"])
    return not lesson.is_edited


def _read(path: Path, find_topic: TopicFinder) -> dict[str, Any]:
    try:
        text = generator.read_source(path)
        if not (front := _FRONT_MATTER.match(text)):
            raise LessonError(f"a lesson starts with {', '.join(_KEYS)}, between two lines of ---.")
        keys = _read_keys(front[1], find_topic)
        lesson = Lesson(name=path.stem, body=text[front.end() :].rstrip(), **keys)
        lesson.clean_fields(exclude=["topic"])
        read_blocks(lesson.body, front[0].count("\n") + 1)
    except generator.TemplateError as error:
        raise BankError(str(error)) from None
    except ValidationError as error:
        causes = (f"{key}: {' '.join(messages)}" for key, messages in error.message_dict.items())
        raise BankError(f"{path}: {' '.join(causes)}") from None
    except (LessonError, UnknownTopic) as error:
        raise BankError(f"{path}: {error}") from None
    return lesson.content


def _read_keys(front_matter: str, find_topic: TopicFinder) -> dict[str, Any]:
    try:
        keys = yaml.load(front_matter, yaml.BaseLoader)
    except yaml.YAMLError:
        keys = None
    if not isinstance(keys, dict) or not all(isinstance(value, str) for value in keys.values()):
        raise LessonError("write the front matter as lines of key: value. Text that holds ': ' needs quotes.")
    for key in keys:
        one_of(key, _KEYS, "key")
    if missing := [key for key in _KEYS if not keys.get(key)]:
        raise LessonError(f"{', '.join(missing)}: is missing.")
    if keys.pop("format") != "1":
        raise LessonError("format: this release reads format 1.")
    keys["topic"] = find_topic(keys.pop("subject"), keys["topic"])
    return keys
