"""Find subjects and topics by name, and count what they hold."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from django.db.models import Count, Q

from problems.models import Subject, Template, Topic

# Finds a topic by the names of its subject and itself. Raises UnknownTopic.
TopicFinder = Callable[[str, str], Topic]


class UnknownTopic(ValueError):
    """No subject or topic has that name. The message lists those that exist."""


def find_topics(subject: str | None, topic: str | None) -> list[Topic]:
    """The topics that the names cover, regardless of case. A missing name covers everything."""
    topics = list(Topic.objects.select_related("subject"))
    if subject:
        found = _find_subject(subject)
        topics = [each for each in topics if each.subject == found]
    if not topic:
        return topics
    named = [each for each in topics if each.name.casefold() == topic.strip().casefold()]
    named = named or [each for each in topics if each.is_called(topic)]
    if not named:
        where = f" in {subject}" if subject else ""
        names = _listed(each.name for each in topics)
        raise UnknownTopic(f'There is no topic "{topic}"{where}. The topics are: {names}.')
    return named


def named_topic(subject: str, name: str) -> Topic:
    return find_topics(subject, name)[0]


def shipped_topic(subject: str, name: str) -> Topic:
    """The topic that a shipped file means, whatever it is called here. Raises UnknownTopic.

    Release 0.1.0 let a new topic take a renamed one's name. The older of the two is the shipped one.
    """
    called = [each for each in find_topics(subject, None) if each.is_called(name)]
    return min(called or find_topics(subject, name), key=lambda each: each.pk)


def _find_subject(name: str) -> Subject:
    subjects = Subject.objects.all()
    for subject in subjects:
        if name.strip().casefold() in (subject.code.casefold(), subject.name.casefold()):
            return subject
    codes = _listed(subject.code for subject in subjects)
    raise UnknownTopic(f'There is no subject "{name}". The subjects are: {codes}.')


def _listed(names: Iterable[str]) -> str:
    return "; ".join(names) or "none yet"


@dataclass(frozen=True)
class SubjectCounts:
    """A subject's topics, each with its number of published templates."""

    subject: Subject
    counts: dict[Topic, int]

    @property
    def total(self) -> int:
        return sum(self.counts.values())

    @property
    def with_problems(self) -> list[tuple[Topic, int]]:
        return [(topic, count) for topic, count in self.counts.items() if count]

    @property
    def empty(self) -> list[str]:
        return [topic.name for topic, count in self.counts.items() if not count and topic.weight]


def subject_counts() -> list[SubjectCounts]:
    """The counts for every subject, those with something to practise first."""
    by_subject = {subject.pk: SubjectCounts(subject, {}) for subject in Subject.objects.all()}
    published = Count("templates", filter=Q(templates__in=Template.objects.published()))
    for topic in (
        Topic.objects.select_related("subject").annotate(published=published).order_by("position", "name")
    ):
        by_subject[topic.subject_id].counts[topic] = topic.published
    return sorted(by_subject.values(), key=lambda each: not each.total)
