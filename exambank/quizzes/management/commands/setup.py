from typing import Any

from django.core.management.base import BaseCommand

from exambank.accounts import first_admin
from problems.bank.install import ensure_ready
from problems.models import Template


class Command(BaseCommand):
    help = "Create or update the database and the shipped bank. Keeps curators' edits; safe to repeat."
    requires_system_checks = ()

    def handle(self, *args: Any, **options: Any) -> None:
        changes = ensure_ready()
        published = Template.objects.published().count()
        self.stdout.write(
            f"The bank is ready. Published: {published}, added: {len(changes.added)}, "
            f"updated: {len(changes.updated)}, retired: {len(changes.retired)}."
        )
        if changes.kept:
            self.stdout.write(
                f"Kept your edits to {', '.join(changes.kept)}. "
                "The admin lists the newer shipped text under Templates > Upgrade conflicts."
            )
        if changes.kept_lessons:
            self.stdout.write(
                f"Kept your edits to these lessons: {', '.join(changes.kept_lessons)}. "
                "The newer shipped text is under each one in the admin."
            )
        if invitation := first_admin.invitation():
            self.stdout.write(invitation)
