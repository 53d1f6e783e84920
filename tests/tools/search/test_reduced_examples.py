from proofs_as_tests.evidence.reduced_examples import shapes_met


def test_each_lemma_says_something_on_reduced_instances_of_many_shapes():
    met = shapes_met()
    assert not met.pop("Lemma 12")  # V1' is empty in a reduced instance
    assert all(len(set(shapes)) >= 30 for shapes in met.values())
