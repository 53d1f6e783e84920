"""A given packing is called reduced only if both readings of the rules agree."""

from support.cases import case
from support.corpus import network_of
from trikernel import audit
from trikernel.auditing import hypotheses


def test_a_site_that_the_finders_overlook_is_a_fault(monkeypatch):
    def report(unpacked):
        instance = case("012 034", unpacked)
        return audit(network_of(instance.graph), packing=instance.packing, lemma=6)

    assert report("24 015 035").reduced
    monkeypatch.setattr(hypotheses, "still_applies", lambda *_: None)
    overlooking = report("015 025 23")
    assert not overlooking.still_applies
    assert (overlooking.reduced, overlooking.holds) == (False, False)
