from datetime import UTC, datetime
from uuid import UUID

from exambank.quizzes.models import Answer
from tests.database_layout import database_layout
from tests.exambank.backups.sample_site import STORED_SITE, altered, run

# No two columns of a type hold the same value, so a copy that crossed them would show.
VALUES = {
    "number": 9,
    "choice": 2,
    "hints": 3,
    "position": 4,
    "seconds": 55,
    "topic_id": 1,
    "pick_stamp": 1_797_870_117_919,
    "flag_stamp": 1_797_870_117_920,
    "entry": "12.5 kN",
    "code": "yard",
    "outcome": "wrong",
    "first_outcome": "blank",
}
MOMENTS = {
    name: datetime(2026, 12, day, 8, 30, 15, 250, UTC)
    for day, name in enumerate(["saved_at", "marked_at", "regraded_at"], start=1)
}
FLAGS = ["flagged", "hinted", "typed", "bonus"]
ATTEMPT = UUID("edab031d9fbf44d79aff4049b0abd265")


def test_every_value_of_a_releases_answers_reaches_the_smaller_table(
    django_db_setup, transactional_db, tmp_path
):
    def with_flag(place):
        return VALUES | {"number": 9 + place} | {name: name == FLAGS[place] for name in FLAGS}

    def fill(manifest, rows):
        moments = {name: each.isoformat() for name, each in MOMENTS.items()}
        for place, row in enumerate(rows["quizzes_answer"]):
            row.update(with_flag(place), **moments, attempt_id=ATTEMPT.hex, mistakes='["sign"]')

    run("restore", altered(STORED_SITE, tmp_path / "earlier.zip", fill))
    shared = MOMENTS | {"attempt_id": ATTEMPT, "mistakes": ["sign"]}
    assert list(Answer.objects.order_by("number").values()) == [with_flag(each) | shared for each in range(4)]
    # The restore made the release's tables in one step. They must end as if every migration had run.
    assert {name: each.parts for name, each in database_layout().items()} == {
        name: each.parts for name, each in django_db_setup.items()
    }
