from types import SimpleNamespace

from exambank.serving import outages


def test_a_connection_is_tested_again_a_second_after_its_last_test(monkeypatch):
    connection, clock, tested_at = SimpleNamespace(vendor="postgresql"), SimpleNamespace(now=0), []
    monkeypatch.setattr(outages, "connections", {"default": connection})
    monkeypatch.setattr(outages, "time", SimpleNamespace(monotonic=lambda: clock.now))

    def view(uses_database):
        if uses_database and not connection.health_check_done:
            connection.health_check_done = True
            tested_at.append(clock.now)

    middleware = outages.trust_recent_checks(view)
    for clock.now, uses_database in [
        (0, True),
        (0.5, True),
        (0.9, True),
        (1.2, False),
        (1.3, True),
        (2, True),
    ]:
        connection.health_check_done = False  # as Django does when a request starts
        middleware(uses_database)
    assert tested_at == [0, 1.3]
