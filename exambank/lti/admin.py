"""Registering an LMS. Its page shows the addresses that the LMS must be given."""

from typing import Any
from urllib.parse import urlsplit

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html_join

from exambank.lti.addresses import PICKING, origin_of
from exambank.lti.models import Platform, new_private_key

_ADDRESSES = ["login_url", "token_url", "keys_url"]


class PlatformForm(forms.ModelForm[Platform]):
    class Meta:
        model = Platform
        fields = ["name", "issuer", "client_id", "deployment_ids", *_ADDRESSES, "is_active"]
        widgets = {"deployment_ids": forms.Textarea({"rows": 2})}

    def clean(self) -> None:
        super().clean()
        for name in _ADDRESSES:
            if (address := self.cleaned_data.get(name)) and not _is_protected(address):
                self.add_error(name, "Enter a whole address, starting with https://.")


def _is_protected(address: str) -> bool:
    """Over plain HTTP, anyone on the network could swap the keys and sign in as anybody."""
    try:
        is_secure = origin_of(address).startswith("https:")
    except ValueError:
        return False
    return is_secure or urlsplit(address).hostname in ("localhost", "127.0.0.1", "::1")


@admin.register(Platform)
class PlatformAdmin(admin.ModelAdmin[Platform]):
    form = PlatformForm
    list_display = ["name", "issuer", "client_id", "is_active"]
    actions = ["replace_key"]

    def get_fieldsets(self, request: HttpRequest, obj: Platform | None = None) -> Any:
        launch = request.build_absolute_uri(reverse("lti:launch"))
        addresses = {
            "Tool URL and redirection URI (Canvas: target link URI and redirect URI)": launch,
            "Initiate login URL (Canvas: OpenID Connect initiation URL)": reverse("lti:login"),
            "Public keyset (Canvas: public JWK URL)": reverse("lti:keys"),
            "Content selection URL (Canvas: target link URI of Assignment Selection)": launch + PICKING,
        }
        rows = ((label, request.build_absolute_uri(address)) for label, address in addresses.items())
        to_paste = format_html_join("", "<p>{}<br><code>{}</code></p>", rows)
        return [
            ("1. Paste these into the LMS", {"fields": [], "description": to_paste}),
            ("2. Copy these from the LMS", {"fields": PlatformForm.Meta.fields}),
        ]

    @admin.action(description="Replace this site's key for the selected platforms", permissions=["change"])
    def replace_key(self, request: HttpRequest, platforms: QuerySet[Platform]) -> None:
        for platform in platforms:
            platform.private_key = new_private_key()
            platform.save(update_fields=["private_key"])
        self.message_user(request, "The key is replaced. The LMS reads the new one from the public keyset.")
