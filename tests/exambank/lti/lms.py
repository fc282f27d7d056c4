"""An LMS on loopback. Open edX's LTI 1.3 code makes and checks every message, and this file serves it."""

import json
import sys
from functools import cache
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib import import_module
from importlib.metadata import distribution
from threading import Thread
from types import ModuleType, SimpleNamespace
from urllib.parse import parse_qsl, urlsplit
from uuid import uuid4

from exambank.lti.models import new_private_key

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
_launches = {}


@cache
def private_key(owner):
    return new_private_key()


@cache
def _consumer_class():
    """Load the package's `lti_1p3` folder alone. It needs only a tracer and a cache from the rest of edX."""

    def stand_in(name, **contents):
        sys.modules[name] = ModuleType(name)
        vars(sys.modules[name]).update(contents)

    def keep(launch):
        _launches[key := uuid4().hex] = launch
        return key

    stand_in("lti_consumer", __path__=[str(distribution("lti-consumer-xblock").locate_file("lti_consumer"))])
    stand_in("edx_django_utils.monitoring", function_trace=lambda name: lambda function: function)
    stand_in(
        "lti_consumer.utils",
        cache_lti_1p3_launch_data=keep,
        get_data_from_cache=_launches.get,
        check_token_claim=None,  # only for proctoring
    )
    return import_module("lti_consumer.lti_1p3.consumer").LtiAdvantageConsumer


@cache
def _signer(owner):
    """Loading a key checks it, which takes far longer than signing with it."""
    handlers = import_module("lti_consumer.lti_1p3.key_handlers")
    return handlers.PlatformKeyHandler(private_key(owner), "lms-key")


class Lms:
    """`scores` are those that it accepted. It answers the next `refusals` of them with an error."""

    def __init__(self, tool_url):
        self.tool_url, self.tool_keys = tool_url, {"tool_keyset_url": f"{tool_url}/lti/keys/"}
        self.scores, self.picked, self.refusals = [], [], 0
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.lms = self
        self.url = f"http://127.0.0.1:{self._server.server_port}"
        Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()

    def stop(self):
        self._server.shutdown()
        self._server.server_close()

    @property
    def registration(self):
        addresses = {f"{name}_url": f"{self.url}/{name}" for name in ("login", "token", "keys")}
        return {
            "name": "Open edX",
            "issuer": self.url,
            "client_id": "tool",
            "deployment_ids": "1",
            **addresses,
        }

    def consumer(self, key="lms", deployment="1"):
        launch_url = f"{self.tool_url}/lti/launch/"
        consumer = _consumer_class()(
            iss=self.url,
            lti_oidc_url=f"{self.tool_url}/lti/login/",
            lti_launch_url=launch_url,
            client_id="tool",
            deployment_id=deployment,
            rsa_key=None,
            rsa_key_id="lms-key",
            redirect_uris=[launch_url],
            **self.tool_keys,
        )
        consumer.key_handler = _signer(key)
        consumer.enable_deep_linking(f"{launch_url}?pick=1", f"{self.url}/picked")
        return consumer

    def login_url(self, subject, role, *, name=None, course="ce-401", item=None, pick=False, **more):
        """Where a click on an activity leads. `more` may hold `claims`, another `key` or a `deployment`."""
        claims, consumer = more.pop("claims", {}), self.consumer(**more)
        consumer.set_user_data(subject, role, full_name=name or subject.title())
        consumer.set_context_claim(course, context_title="CE 401")
        activity = item["title"].replace(" ", "-") if item else "plain"
        consumer.set_resource_link_claim(activity)
        if item:
            consumer.set_dl_content_launch_parameters(item["url"], item["custom"])
            consumer.enable_ags(f"{self.url}/columns", f"{self.url}/columns/{activity}?type=1")
        consumer.set_extra_claim(claims)
        kind = "LtiDeepLinkingRequest" if pick else "LtiResourceLinkRequest"
        launch = SimpleNamespace(user_id=subject, external_user_id=None, message_type=kind, consumer=consumer)
        return consumer.prepare_preflight_url(launch)

    def answer(self, method, path, fields, headers, body):
        if path == "/keys":
            return 200, self.consumer().get_public_keyset()
        if path == "/course":
            return (
                200,
                f'<iframe title="Tool" width="340" height="500" src="{escape(fields["src"])}"></iframe>',
            )
        if path == "/login":
            form = _launches[fields["lti_message_hint"]].consumer.generate_launch_request(fields)
            if headers["Accept"] == "application/json":
                return 200, form
            inputs = "".join(f'<input type="hidden" name="{name}" value="{form[name]}">' for name in form)
            page = f'<form method="post" action="{escape(fields["redirect_uri"])}">{inputs}</form>'
            return 200, f"{page}<script>document.forms[0].submit()</script>"
        if path == "/token":
            return 200, self.consumer().access_token(dict(parse_qsl(body)))
        if path == "/picked":
            self.picked += self.consumer().check_and_decode_deep_linking_token(dict(parse_qsl(body))["JWT"])
            return 200, "Added to the course"
        if method != "POST" or not path.endswith("/scores") or fields != {"type": "1"}:
            return 404, "No such page"
        assert self.consumer().check_token(headers["Authorization"].removeprefix("Bearer "), [SCORE_SCOPE])
        assert headers["Content-Type"] == "application/vnd.ims.lis.v1.score+json"
        if self.refusals:
            self.refusals -= 1
            return 503, "Down for maintenance"
        self.scores.append(json.loads(body))
        return 200, {}


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        address = urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        fields = dict(parse_qsl(address.query))
        status, content = self.server.lms.answer(self.command, address.path, fields, self.headers, body)
        is_page = isinstance(content, str)
        self.send_response(status)
        self.send_header("Content-Type", "text/html" if is_page else "application/json")
        self.end_headers()
        self.wfile.write((content if is_page else json.dumps(content)).encode())

    do_POST = do_GET

    def log_message(self, *arguments):
        pass
