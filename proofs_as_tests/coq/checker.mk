# `make checker` extracts the certificate checker and links it with the driver that reads its files.
# It waits for the proofs, so a checker that is not proved right is never built.
DRIVER = verified.mli verified.ml text.ml ambiguities.ml edge_list.ml lines.ml main.ml

checker: $(addprefix driver/,$(DRIVER))
	cd driver && ocamlfind ocamlopt -package yojson,sha,uutf -linkpkg -w -58 $(DRIVER) -o ../$@

# Compiling certificates/Extract.v writes these.
driver/verified.ml driver/verified.mli: proofs ;

clean::
	rm -f checker driver/verified.ml* driver/*.cm[ix] driver/*.o
