"""Web addresses that pass between the site and an LMS."""

from urllib.parse import urlsplit

PICKING = "?pick=1"  # ends the address that an LMS is given for deep linking


def origin_of(address: str) -> str:
    """The scheme and host of a web address. Raises ValueError for any other text."""
    parts = urlsplit(address)
    is_plain = parts.netloc.isascii() and all(each.isalnum() or each in ".-_:[]" for each in parts.netloc)
    if parts.scheme not in ("http", "https") or not parts.hostname or not is_plain:
        raise ValueError("Enter a whole address, starting with https://.")
    return f"{parts.scheme}://{parts.netloc}"
