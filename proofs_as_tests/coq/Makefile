# `make` builds the proofs; `make clean` removes all that was built.
proofs: CoqMakefile
	$(MAKE) -j2 -f CoqMakefile

CoqMakefile: $(shell find . -name '*.v')
	coq_makefile -Q . Trikernel -arg -w -arg -notation-overridden -o $@ $^

clean: CoqMakefile
	$(MAKE) -f CoqMakefile cleanall
	rm -f CoqMakefile CoqMakefile.conf

.PHONY: proofs clean
