"""The census: every lemma on every maximal packing of every graph in a stream."""
