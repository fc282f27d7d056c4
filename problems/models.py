"""The bank that a site uses: subjects, topics, templates with their revisions, and lessons."""

from enum import Enum, auto
from typing import Any, NoReturn, Self

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.db.models.functions import Greatest
from django.urls import reverse
from django.utils.text import slugify

FOLDER_LENGTH = 100


def _name_key(name: str) -> str:
    """A name without its case and punctuation. Two names with the same key count as one."""
    return slugify(name) or name.strip().casefold()


class Subject(models.Model):
    code = models.CharField(max_length=20, unique=True)
    name = models.CharField(max_length=200)
    weight = models.PositiveSmallIntegerField(help_text="Its share of the board rating, in percent.")
    items = models.PositiveSmallIntegerField(help_text="Questions in a full paper.")
    hours = models.DecimalField(max_digits=4, decimal_places=2, help_text="Time allowed for a full paper.")
    position = models.PositiveSmallIntegerField(default=0, help_text="Lower numbers are listed first.")
    # With all three at 0, a paper has the mix that the bank has.
    lone_share = models.PositiveSmallIntegerField(
        "lone items", default=0, help_text="The percent of a paper's questions that stand alone."
    )
    situation_share = models.PositiveSmallIntegerField(
        "situations", default=0, help_text="The percent that come in situations of several questions."
    )
    term_share = models.PositiveSmallIntegerField(
        "terms", default=0, help_text="The percent that ask for a term or a concept."
    )
    # The `mix` that Exambank last shipped. Any other is the admin's, and an upgrade leaves it.
    shipped_mix = models.JSONField(default=list, editable=False)

    class Meta:
        ordering = ["position", "code"]

    def __str__(self) -> str:
        return self.code

    @property
    def mix(self) -> list[int]:
        return [self.lone_share, self.situation_share, self.term_share]

    def clean(self) -> None:
        """Refuse a code or name that another subject has, since either is used to find a subject."""
        for other in Subject.objects.exclude(pk=self.pk):
            for field in ("code", "name"):
                if _name_key(getattr(self, field)) in (_name_key(other.code), _name_key(other.name)):
                    raise ValidationError({field: f"The subject {other} is already called that."})


class Topic(models.Model):
    """A topic of a subject. It keeps its former names, because templates and upgrades find it by name."""

    subject = models.ForeignKey(Subject, models.PROTECT, related_name="topics")
    name = models.CharField(max_length=200)
    former_names = models.JSONField(default=list, editable=False)
    # Made from the first name and never changed, so that links outlive a renaming.
    slug = models.SlugField(max_length=200, editable=False)
    weight = models.PositiveSmallIntegerField(
        default=1, help_text="Its share of a mock board's paper, against the subject's other topics."
    )
    # What Exambank last shipped for it, if anything. A different `weight` is the admin's choice.
    shipped_weight = models.PositiveSmallIntegerField(null=True, editable=False)
    position = models.PositiveSmallIntegerField(default=0, help_text="Lower numbers are listed first.")

    class Meta:
        ordering = ["subject", "position", "name"]
        constraints = [models.UniqueConstraint(fields=["subject", "name"], name="topic_name_once_a_subject")]

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.slug = self.slug or slugify(self.name)
        if self.pk and (stored := Topic.objects.filter(pk=self.pk).first()):
            names = dict.fromkeys([*stored.former_names, *self.former_names, stored.name])
            self.former_names = [name for name in names if name != self.name]
            if "name" in (kwargs.get("update_fields") or ()):
                kwargs["update_fields"] = [*kwargs["update_fields"], "former_names"]
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("lessons:topic", args=self.address)

    @property
    def address(self) -> tuple[str, str]:
        """The subject and the topic, as a web address spells them."""
        return slugify(self.subject.code) or str(self.subject_id), self.slug or str(self.pk)

    def is_called(self, name: str) -> bool:
        """Whether this is its name, a former name or its address, whatever the case and punctuation."""
        return _name_key(name) in map(_name_key, filter(None, [self.name, self.slug, *self.former_names]))

    def clean(self) -> None:
        """Refuse a name that another topic of the subject has, or had."""
        if Topic.objects.filter(pk=self.pk, name=self.name).exists():
            return
        for other in Topic.objects.filter(subject=self.subject_id).exclude(pk=self.pk):
            if _name_key(other.name) == _name_key(self.name):
                raise ValidationError({"name": f'{other.subject} already has the topic "{other}".'})
            if other.is_called(self.name):
                cause = f'"{other}" once had this name, and templates and links still find it by that name.'
                raise ValidationError({"name": f"{cause} Choose another, or rename that topic back."})


class Status(models.TextChoices):
    DRAFT = "draft"
    PUBLISHED = "published"
    RETIRED = "retired"


class Audience(models.TextChoices):
    """Who a problem is for. Each takes in those before it."""

    OWNER = "owner", "My exams only"
    COLLEAGUES = "colleagues", "My colleagues' exams too"
    CLASSES = "classes", "My classes' practice too"
    PUBLIC = "public", "Public"


def folder_name(typed: str) -> str:
    return " ".join(typed.split())[:FOLDER_LENGTH].strip()


class Purpose(Enum):
    EXAMS = auto()
    PRACTICE = auto()


class TemplateQuerySet(models.QuerySet["Template"]):
    """Who may reach which problems is decided here alone. Every reader starts from one of these."""

    def published(self) -> Self:
        """What anyone may meet: in quizzes, mocks, lessons, search and counts. Joins start here too."""
        return self.public().filter(status=Status.PUBLISHED)

    def usable_by(self, user: Any, purpose: Purpose) -> Self:
        """What is published, and the private problems that this person may draw. A guest is None."""
        allowed = models.Q(audience=Audience.PUBLIC)
        if user is not None and user.is_authenticated:
            if purpose is Purpose.EXAMS:
                shared = [Audience.COLLEAGUES, Audience.CLASSES]
                allowed |= models.Q(owner=user) | models.Q(owner__in=user.colleagues(), audience__in=shared)
            else:
                allowed |= models.Q(owner__in=user.teachers(), audience=Audience.CLASSES)
        return self.filter(allowed, status=Status.PUBLISHED)

    def curated(self) -> Self:
        """What curators and commands see, in any status: the public bank, and what is offered to it."""
        return self.filter(models.Q(audience=Audience.PUBLIC) | models.Q(is_offered=True))

    def public(self) -> Self:
        return self.filter(audience=Audience.PUBLIC)

    def private(self) -> Self:
        return self.exclude(audience=Audience.PUBLIC)

    def kept_by(self, owner: Any) -> Self:
        """What this owner may edit, in any status. With None for an owner, what curators may."""
        return self.curated() if owner is None else self.private().filter(owner=owner)

    def erase(self) -> None:
        """Delete the private ones with their revisions. Nothing else ever deletes a revision."""
        doomed = Template.objects.filter(pk__in=list(self.private().values_list("pk", flat=True)))
        doomed.update(revision=None)
        models.QuerySet(Revision).filter(template__in=doomed).delete()
        doomed.delete()


class Template(models.Model):
    """A problem. `title` to `term_count` are copied from its current revision, to list and search by."""

    code = models.CharField(max_length=100, unique=True)
    status = models.CharField(max_length=20, choices=Status, default=Status.DRAFT)
    # The instructor who brought it. What curators add, and what ships, has none.
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="problems"
    )
    audience = models.CharField(max_length=20, choices=Audience, default=Audience.PUBLIC)
    is_offered = models.BooleanField("offered", default=False, help_text="Its owner asks to make it public.")
    folder = models.CharField(
        max_length=FOLDER_LENGTH, blank=True, default="", help_text="Where its owner keeps it."
    )
    # Null only inside the transaction that creates the template and its first revision.
    revision = models.OneToOneField("Revision", models.PROTECT, null=True, related_name="+")
    # What the shipped bank last asked for, if anything. A different `status` is a curator's choice.
    shipped_status = models.CharField(max_length=20, choices=Status, blank=True)
    # A newer shipped text that an upgrade held back, until a curator takes it or turns it down.
    conflict = models.OneToOneField("Revision", models.PROTECT, null=True, blank=True, related_name="+")
    title = models.TextField()
    topic = models.ForeignKey(Topic, models.PROTECT, related_name="templates")
    source = models.TextField(blank=True)
    kind = models.CharField(max_length=20)
    difficulty = models.CharField(max_length=20, blank=True)
    lesson = models.CharField(max_length=200, blank=True, help_text="The name of the lesson that teaches it.")
    question_count = models.PositiveSmallIntegerField("questions")
    has_figure = models.BooleanField("figure")
    case_count = models.PositiveSmallIntegerField("cases", default=1)
    term_count = models.PositiveSmallIntegerField("terms", default=0)

    objects = TemplateQuerySet.as_manager()

    class Meta:
        ordering = ["code"]

    def __str__(self) -> str:
        return f"{self.code}: {self.title}"

    @property
    def text(self) -> str:
        """The YAML of the current revision."""
        return self.revision.text if self.revision else ""

    @property
    def is_private(self) -> bool:
        return self.audience != Audience.PUBLIC


def questions_held(path: str = "") -> models.Expression:
    """How many different questions a template's cases or terms give. `path` leads to the template."""
    problems = Greatest(f"{path}case_count", f"{path}term_count")
    return models.ExpressionWrapper(models.F(f"{path}question_count") * problems, models.IntegerField())


class ImmutableRevisionError(TypeError):
    def __init__(self) -> None:
        super().__init__("A revision cannot be changed or deleted. Save a new one instead.")


class RevisionQuerySet(models.QuerySet["Revision"]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise ImmutableRevisionError

    def delete(self) -> NoReturn:
        raise ImmutableRevisionError

    def bulk_create(self, *args: Any, **kwargs: Any) -> list["Revision"]:
        if kwargs.get("update_conflicts"):
            raise ImmutableRevisionError
        return super().bulk_create(*args, **kwargs)


class Revision(models.Model):
    """A template's YAML as it stood at one time."""

    template = models.ForeignKey(Template, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    text = models.TextField()
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="revisions"
    )
    created_at = models.DateTimeField(auto_now_add=True)
    shipped = models.BooleanField(default=False, help_text="Came with Exambank.")

    objects = RevisionQuerySet.as_manager()

    class Meta:
        ordering = ["template", "-number"]
        constraints = [models.UniqueConstraint(fields=["template", "number"], name="revision_number_once")]

    def __str__(self) -> str:
        return f"Revision {self.number}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk is not None:
            raise ImmutableRevisionError
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise ImmutableRevisionError


class Lesson(models.Model):
    name = models.SlugField(max_length=80, unique=True, help_text="Its address, and templates' name for it.")
    title = models.CharField(max_length=200)
    topic = models.ForeignKey(Topic, models.PROTECT, related_name="lessons")
    position = models.PositiveSmallIntegerField(default=0, help_text="Lower numbers are listed first.")
    summary = models.CharField(max_length=300, help_text="One sentence, for the topic's page.")
    published = models.BooleanField(default=True)
    body = models.TextField(
        "text",
        help_text="Markdown with $TeX$. A line may also be ::example CODE, ::formula NAME, ::chart NAME, "
        "::figure kind: KIND, ... or ::explorer LOAD, each with a caption after a |.",
    )
    # The `content` of the latest shipped file, if there is one. Any other content is a curator's.
    shipped = models.JSONField(default=dict, blank=True, editable=False)

    class Meta:
        ordering = ["topic", "topic_id", "position", "name"]

    def __str__(self) -> str:
        return self.title

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        """Keep the text that this save replaces, whether a curator or an upgrade makes it."""
        stored = Lesson.objects.filter(pk=self.pk).values(*EarlierLessonText.FIELDS)
        before = stored.first()
        super().save(*args, **kwargs)
        if before and before != stored.first():
            EarlierLessonText.objects.create(lesson=self, **before)

    def get_absolute_url(self) -> str:
        return reverse("lessons:lesson", args=[self.name])

    @property
    def content(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("title", "topic_id", "position", "summary", "body")}

    @property
    def is_edited(self) -> bool:
        return bool(self.content != self.shipped)


class EarlierLessonText(models.Model):
    """What a lesson said until a save replaced it."""

    FIELDS = ("title", "summary", "body")

    lesson = models.ForeignKey(Lesson, models.CASCADE, related_name="earlier_texts")
    title = models.CharField(max_length=200)
    summary = models.CharField(max_length=300)
    body = models.TextField()
    replaced_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.title


class ShippedBank(models.Model):
    """The fingerprint of the shipped files that were last loaded. At most one row."""

    digest = models.CharField(max_length=64)

    def __str__(self) -> str:
        return self.digest
