from hashlib import sha256

import pytest

from problems.generator import Stream


def digest(block):
    return int(sha256(b"beam\x1f7\x1e%d" % block).hexdigest(), 16)


@pytest.mark.parametrize(("limit", "draws_a_digest"), [(256, 28), (2, 224), (1000, 22)])
def test_draws_are_a_digests_digits_until_only_32_bits_are_left(limit, draws_a_digest):
    expected = [digest(block) // limit**place % limit for block in (0, 1) for place in range(draws_a_digest)]
    stream = Stream("beam", 7)
    assert [stream.below(limit) for _ in expected] == expected
