import json
import shutil

import pytest
from django.core.management import call_command
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from benchmarks.shipped import BANK
from problems.bank.install import Changes, ensure_ready, load_bank
from problems.bank.revisions import BankError, revise
from problems.models import Revision, Subject, Template, Topic
from tests.small_bank import rectangle, write_bank

pytestmark = pytest.mark.django_db
FIRST, SECOND, EDITED = (rectangle("a", most=most) for most in (40, 50, 60))


def ship(folder, *templates):
    """Unlike the `ship` of other tests, it never copies the rows of an earlier load."""
    return load_bank(write_bank(folder, *templates))


def test_the_subjects_are_the_boards(tmp_path):
    shutil.copy(BANK / "subjects.yaml", tmp_path)
    load_bank(tmp_path)
    found = [(s.code, s.weight, s.items, s.hours, s.topics.count()) for s in Subject.objects.all()]
    assert found == [("MSTE", 35, 75, 5, 19), ("HGE", 30, 50, 4, 15), ("PSAD", 35, 75, 6, 10)]


def test_every_file_is_loaded(bank, settings):
    files = list(settings.BANK_DIR.glob("*/*/*.yaml"))
    assert Template.objects.count() == len(files) > 0


def test_loading_again_is_one_query_and_changes_nothing(tmp_path, django_assert_num_queries):
    assert ship(tmp_path, FIRST) == Changes(added=["a"])
    with django_assert_num_queries(1):
        assert ship(tmp_path, FIRST) == Changes()


def test_more_new_templates_take_no_more_queries(tmp_path):
    def queries_to_add(codes):
        with transaction.atomic(), CaptureQueriesContext(connection) as queries:
            ship(tmp_path, *map(rectangle, codes))
            assert [each.text for each in Template.objects.all()] == list(map(rectangle, codes))
            transaction.set_rollback(True)
        return len(queries) - len(codes)  # reading each text back took one

    assert queries_to_add("ab") == queries_to_add("abcdefgh")


def test_an_upgrade_revises_only_what_changed(tmp_path):
    ship(tmp_path, FIRST, rectangle("b"))
    assert ship(tmp_path, SECOND, rectangle("b")) == Changes(updated=["a"])
    assert Template.objects.get(code="a").text == SECOND
    assert Revision.objects.count() == 3


def test_an_upgrade_keeps_an_edit_and_files_the_new_text_beside_it(tmp_path):
    ship(tmp_path, FIRST)
    revise(Template.objects.get(), EDITED)
    assert ship(tmp_path, SECOND) == Changes(kept=["a"])
    assert ship(tmp_path, SECOND, rectangle("b")) == Changes(added=["b"])
    template = Template.objects.get(code="a")
    assert template.text == EDITED
    assert [revision.text for revision in template.revisions.all()] == [SECOND, EDITED, FIRST]


def test_an_upgrade_keeps_a_curators_status_and_otherwise_follows_the_file(tmp_path):
    ship(tmp_path, FIRST, rectangle("b", status="draft"))
    Template.objects.filter(code="a").update(status="retired")
    ship(tmp_path, SECOND, rectangle("b"))
    assert list(Template.objects.values_list("status", flat=True)) == ["retired", "published"]


def test_a_new_shipped_draft_does_not_replace_what_a_curator_published(tmp_path):
    ship(tmp_path, rectangle("a", status="draft"))
    Template.objects.update(status="published")
    assert ship(tmp_path, rectangle("a", status="draft", most=50)) == Changes(kept=["a"])
    assert Template.objects.get().text == rectangle("a", status="draft")


def test_an_upgrade_keeps_edited_subjects_and_renamed_topics(tmp_path):
    ship(tmp_path, FIRST)
    Subject.objects.filter(code="MSTE").update(items=100)
    Topic.objects.filter(name="Algebra").update(name="College Algebra")
    ship(tmp_path, SECOND)
    assert Subject.objects.get(code="MSTE").items == 100
    assert Template.objects.get().topic.name == "College Algebra"
    assert not Topic.objects.filter(name="Algebra").exists()


def test_what_no_longer_ships_is_retired_unless_it_was_edited(tmp_path):
    ship(tmp_path, FIRST, rectangle("b"))
    revise(Template.objects.get(code="a"), EDITED)
    assert ship(tmp_path) == Changes(retired=["b"])
    assert list(Template.objects.values_list("status", flat=True)) == ["published", "retired"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (rectangle("b", topic="Alchemy"), 'no topic "Alchemy" in MSTE. The topics are: Algebra;'),
        (rectangle("a"), 'share "a"'),
        ("code: [", "YAML"),
    ],
    ids=["topic", "code", "yaml"],
)
def test_one_bad_file_is_named_and_nothing_is_loaded(tmp_path, text, cause):
    with pytest.raises(BankError, match=r"1\.yaml") as error:
        ship(tmp_path, FIRST, text)
    assert cause in str(error.value)
    assert not Template.objects.exists()


def test_a_missing_bank_retires_nothing(tmp_path):
    ship(tmp_path, FIRST)
    with pytest.raises(BankError, match="subjects.yaml is missing"):
        load_bank(tmp_path / "elsewhere")
    assert Template.objects.get().status == "published"


def test_ensure_ready_prints_nothing(capsys):
    assert ensure_ready().added
    assert capsys.readouterr().out == ""


def test_setup_ends_with_the_first_admins_link_until_there_is_one(capsys, django_user_model):
    call_command("setup")
    assert "/first-admin/" in capsys.readouterr().out.splitlines()[-1]
    django_user_model.objects.create_superuser("ana")
    call_command("setup")
    assert "/first-admin/" not in capsys.readouterr().out


def test_listbank_lists_drafts_too(tmp_path, settings, capsys):
    ship(tmp_path, rectangle("a", 2, status="draft"), rectangle("b"))
    settings.BANK_DIR = tmp_path / "bank"
    call_command("listbank", "--json")
    first, _second = map(json.loads, capsys.readouterr().out.splitlines())
    assert first == {
        "code": "a",
        "title": "Rectangle a",
        "subject": "MSTE",
        "topic": "Algebra",
        "source": "Old Notes",
        "status": "draft",
        "questions": 2,
        "figure": False,
        "kind": "computed",
        "cases": 1,
        "terms": 0,
    }
    call_command("listbank")
    assert capsys.readouterr().out.splitlines()[1].split()[:3] == ["b", "Rectangle", "b"]
