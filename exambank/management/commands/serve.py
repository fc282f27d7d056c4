import signal
from argparse import ArgumentParser
from contextlib import suppress
from socket import socket
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from exambank.accounts import first_admin
from exambank.serving.addresses import ListenError, listen, site_addresses
from exambank.serving.presence import site_running
from exambank.serving.servers import run_server
from exambank.serving.warm_up import tune_process
from exambank.worker import working
from problems.bank.install import ensure_ready
from problems.bank.revisions import BankError


class Command(BaseCommand):
    help = "Run the site, setting it up first if needed."
    requires_system_checks = ()  # they load every page, which only the web processes need

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--host", default="127.0.0.1", help="127.0.0.1 (the default), or 0.0.0.0 to let other devices in"
        )
        parser.add_argument("--port", type=int, default=8000, help="8000 by default; 0 picks a free one")

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        try:
            with listen(host, port) as listener, site_running():  # a busy port is reported at once
                ensure_ready()
                self._serve(listener)
        except (ListenError, BankError) as error:
            raise CommandError(error) from error
        self.stdout.write("Stopped.")

    def _serve(self, listener: socket) -> None:
        tune_process()
        for stop in (signal.SIGINT, signal.SIGTERM):  # Ctrl-C, or a service manager
            signal.signal(stop, signal.default_int_handler)
        with suppress(KeyboardInterrupt), working():
            self._announce(site_addresses(*listener.getsockname()[:2]))
            run_server(listener)

    def _announce(self, addresses: list[str]) -> None:
        here, *elsewhere = addresses
        lines = [f"Exambank is running at {here} (Ctrl-C stops it)"]
        lines += [f"Other devices on this network can open {address}" for address in elsewhere]
        if invitation := first_admin.invitation(here):
            lines.append(invitation)
        self.stdout.write("\n".join(lines))
        self.stdout.flush()
