"""Offline pages as a public site serves them: behind a proxy that speaks TLS, with secure cookies."""

import base64
import hashlib
import http.client
import ssl
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

import pytest
import trustme
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from playwright.sync_api import expect

from tests.browser.reviewee import pick, press, saved_picks, wait_until_kept
from tests.chromium import PHONE, launch_options
from tests.small_bank import rectangle, ship

pytestmark = pytest.mark.servers
# Browsers give localhost a service worker even without TLS, so the site goes by a name that leads to it.
NAME = "exambank.test"


class Forwarder(BaseHTTPRequestHandler):
    def do_GET(self):
        if self.server.is_cut:
            return
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        added = {"X-Forwarded-Proto": "https", "X-Forwarded-For": self.client_address[0]}
        site = http.client.HTTPConnection(self.server.site)
        site.request(self.command, self.path, body, dict(self.headers) | added)
        with site.getresponse() as reply:
            self.send_response_only(reply.status)
            for name, value in reply.getheaders():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(reply.read())
        site.close()

    do_POST = do_GET


@pytest.fixture
def certificate():
    return trustme.CA().issue_cert(NAME)


@pytest.fixture
def proxy(live_server, settings, certificate):
    settings.PUBLIC_HOSTS = settings.ALLOWED_HOSTS = [NAME]
    settings.SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    settings.SESSION_COOKIE_SECURE = settings.CSRF_COOKIE_SECURE = True
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    certificate.configure_cert(tls)
    with ThreadingHTTPServer(("127.0.0.1", 0), Forwarder) as server:
        server.socket = tls.wrap_socket(server.socket, server_side=True, do_handshake_on_connect=False)
        server.site, server.is_cut = urlsplit(live_server.url).netloc, False
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def phone(chromium, certificate, proxy):
    """A browser that trusts this one certificate."""
    public = x509.load_pem_x509_certificate(certificate.cert_chain_pems[0].bytes()).public_key()
    digest = hashlib.sha256(public.public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo)).digest()
    options = launch_options()
    options["args"] = [
        *options["args"],
        "--no-proxy-server",
        f"--host-resolver-rules=MAP {NAME} 127.0.0.1",
        f"--ignore-certificate-errors-spki-list={base64.b64encode(digest).decode()}",
    ]
    browser = chromium.browser_type.launch(**options)
    yield browser.new_page(base_url=f"https://{NAME}:{proxy.server_port}", viewport=PHONE)
    browser.close()


@pytest.fixture
def lots(transactional_db, tmp_path):
    ship(tmp_path, rectangle("near", 2), rectangle("far", 2))


def start_a_quiz(page):
    page.get_by_label("Questions", exact=True).fill("4")
    press(page, "Start a quiz")


def test_a_quiz_reopens_offline_for_its_owner_alone(lots, phone, proxy, django_user_model):
    django_user_model.objects.create_user("ana", password="correct horse")
    phone.goto("/accounts/login/")
    phone.locator("[name=login]").fill("ana")
    phone.locator("[name=password]").fill("correct horse")
    press(phone, "Sign in")
    start_a_quiz(phone)
    wait_until_kept(phone)
    assert all(cookie["secure"] for cookie in phone.context.cookies())

    proxy.is_cut = True
    pick(phone, 1, "B")
    phone.goto("/")
    phone.get_by_role("link", name="Continue").click()
    expect(phone.get_by_text("1 of 4 answered Not saved yet")).to_be_visible()
    pick(phone, 2, "D")

    phone.context.clear_cookies()
    phone.reload(wait_until="commit")
    expect(phone.get_by_role("heading", level=1)).to_have_text("You are offline")
    assert saved_picks() == {}

    proxy.is_cut = False
    phone.wait_for_function("() => localStorage.length === 0")
    assert saved_picks() == {1: "B", 2: "D"}


def test_without_tls_no_page_is_kept_but_picks_are(lots, phone, live_server, settings):
    settings.CSRF_COOKIE_SECURE = False
    phone.goto(f"http://{NAME}:{urlsplit(live_server.url).port}/")
    start_a_quiz(phone)
    assert phone.evaluate("[isSecureContext, 'serviceWorker' in navigator]") == [False, False]
    phone.context.set_offline(True)
    pick(phone, 3, "C")
    expect(phone.get_by_text("Not saved yet: kept on device")).to_be_visible()
    phone.context.set_offline(False)
    expect(phone.locator("#save-state")).to_have_text("Saved")
    assert saved_picks() == {3: "C"}
