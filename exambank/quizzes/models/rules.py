"""The rules that an admin sets for mock boards and typed answers."""

from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from exambank.prepared import columns_of, from_row, prepared


class Rules(models.Model):
    """The site's editable rules. At most one row; counts, times and weights are on each subject."""

    passing_average = models.PositiveSmallIntegerField(
        default=70, validators=[MaxValueValidator(100)], help_text="The weighted average to pass, in percent."
    )
    subject_minimum = models.PositiveSmallIntegerField(
        default=50, validators=[MaxValueValidator(100)], help_text="No subject may be under this percentage."
    )
    short_share = models.PositiveSmallIntegerField(
        default=20,
        validators=[MinValueValidator(1), MaxValueValidator(100)],
        help_text="A short mock's share of a full paper's questions, in percent. The pace is the same.",
    )
    grace_seconds = models.PositiveSmallIntegerField(
        default=60, help_text="How long after the deadline picks that are on their way still count."
    )
    tolerance = models.DecimalField(
        max_digits=4,
        decimal_places=2,
        default=1,
        validators=[MinValueValidator(0)],
        help_text="How far a typed answer may be from the key, in percent.",
    )

    class Meta:
        verbose_name = verbose_name_plural = "rules"

    def __str__(self) -> str:
        return "Rules for mock boards and typed answers"

    @classmethod
    def current(cls) -> "Rules":
        return from_row(cls, rows[0]) if (rows := _stored_rules()) else cls()


@prepared
def _stored_rules() -> models.QuerySet[Any, Any]:
    return Rules.objects.order_by("pk").values_list(*columns_of(Rules))
