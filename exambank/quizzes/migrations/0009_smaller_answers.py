"""Copy the answers to a smaller table. They are most of what a site stores.

An answer is known by its attempt and number, so it loses its own key and that key's index. The widest columns
come first, since PostgreSQL pads each to a multiple of its width.
"""

from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

TABLE, SET_ASIDE = "quizzes_answer", "quizzes_answer_set_aside"
OUTCOMES = [("right", "Right"), ("wrong", "Wrong"), ("blank", "Blank")]


def copy_answers(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    fields = apps.get_model("quizzes", "Answer")._meta.concrete_fields
    columns = ", ".join(schema_editor.quote_name(str(each.column)) for each in fields)
    schema_editor.execute(f"INSERT INTO {TABLE} ({columns}) SELECT {columns} FROM {SET_ASIDE}")


class Migration(migrations.Migration):
    dependencies = [("quizzes", "0008_ready_papers")]

    operations = [
        migrations.RunSQL(f"ALTER TABLE {TABLE} RENAME TO {SET_ASIDE}"),
        migrations.SeparateDatabaseAndState(state_operations=[migrations.DeleteModel("Answer")]),
        migrations.CreateModel(
            name="Answer",
            fields=[
                (
                    "pk",
                    models.CompositePrimaryKey(
                        "attempt", "number", blank=True, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "attempt",
                    models.ForeignKey(
                        db_index=False, on_delete=models.CASCADE, related_name="answers", to="quizzes.attempt"
                    ),
                ),
                ("pick_stamp", models.BigIntegerField(default=0)),
                ("flag_stamp", models.BigIntegerField(default=0)),
                ("saved_at", models.DateTimeField(auto_now=True)),
                ("marked_at", models.DateTimeField(null=True)),
                ("regraded_at", models.DateTimeField(null=True)),
                (
                    "topic",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=models.SET_NULL,
                        related_name="+",
                        to="problems.topic",
                    ),
                ),
                (
                    "seconds",
                    models.PositiveIntegerField(help_text="Time spent. Unknown with scripts off.", null=True),
                ),
                ("number", models.PositiveSmallIntegerField()),
                ("choice", models.PositiveSmallIntegerField(null=True)),
                (
                    "hints",
                    models.PositiveSmallIntegerField(
                        default=0, help_text="Lines of the solution shown as hints."
                    ),
                ),
                (
                    "position",
                    models.PositiveSmallIntegerField(
                        help_text="Its situation's place in the quiz.", null=True
                    ),
                ),
                ("flagged", models.BooleanField(default=False)),
                (
                    "hinted",
                    models.BooleanField(
                        default=False, help_text="Helped by a hint, here or on another question."
                    ),
                ),
                ("typed", models.BooleanField(default=False)),
                (
                    "bonus",
                    models.BooleanField(
                        default=False, help_text="Right only because the question was at fault."
                    ),
                ),
                (
                    "entry",
                    models.CharField(blank=True, help_text="A typed answer, as it was typed.", max_length=60),
                ),
                ("outcome", models.CharField(blank=True, choices=OUTCOMES, max_length=10)),
                (
                    "first_outcome",
                    models.CharField(
                        blank=True,
                        choices=OUTCOMES,
                        help_text="The outcome before any regrade.",
                        max_length=10,
                    ),
                ),
                ("code", models.CharField(blank=True, help_text="The template's code.", max_length=100)),
                (
                    "mistakes",
                    models.JSONField(default=list, help_text="The kinds of mistake that give this answer."),
                ),
            ],
        ),
        migrations.RunPython(copy_answers),
        migrations.RunSQL(f"DROP TABLE {SET_ASIDE}"),
        migrations.AddIndex("answer", models.Index(fields=["code"], name="answers_by_code")),
    ]
