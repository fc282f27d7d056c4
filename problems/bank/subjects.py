"""Load the shipped subjects and topics, with the board's weights and mix. An admin's own choices stay."""

from pathlib import Path
from typing import Any

import yaml

from problems.models import Subject, Topic


def load_subjects(path: Path) -> None:
    for position, entry in enumerate(yaml.safe_load(path.read_bytes())):
        weights, mix = entry.pop("topics"), entry.pop("mix", {})
        subject, _ = Subject.objects.get_or_create(
            code=entry["code"], defaults=entry | {"position": position}
        )
        _load_mix(subject, [mix.get(form, 0) for form in ("lone", "situations", "terms")])
        _load_topics(subject, weights if isinstance(weights, dict) else dict.fromkeys(weights, 1))


def _load_mix(subject: Subject, mix: list[int]) -> None:
    if subject.mix == (subject.shipped_mix or [0, 0, 0]):
        subject.lone_share, subject.situation_share, subject.term_share = mix
    subject.shipped_mix = mix
    subject.save()


def _load_topics(subject: Subject, weights: dict[str, Any]) -> None:
    """Add new topics and update the weights, unless an admin has changed any in this subject.

    Weights are relative, so one change keeps them all. A weight of 0 only turns a topic off, and is no such
    change.
    """
    topics = list(subject.topics.order_by("pk"))
    shipped = {name: next((each for each in topics if each.is_called(name)), None) for name in weights}
    in_use = [topic for topic in topics if topic.weight]
    is_admins = any(topic.weight != topic.shipped_weight or topic not in shipped.values() for topic in in_use)
    kept = {name: topic.weight for name, topic in shipped.items() if topic and topic.weight}
    scale = sum(kept.values()) / (sum(weights[name] for name in kept) or 1) if is_admins and kept else 1
    for place, (name, weight) in enumerate(weights.items()):
        if (topic := shipped[name]) is None:
            topic = Topic(subject=subject, name=name, position=place, weight=max(1, round(weight * scale)))
        elif topic.weight not in (0, weight) and not is_admins:
            topic.weight = weight
        elif topic.shipped_weight == weight:
            continue
        topic.shipped_weight = weight
        topic.save()
