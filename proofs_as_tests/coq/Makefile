# `make` builds the proofs, `make ledger/KernelBound.vo` one of them, and `make clean` removes all.
# `make -j N` runs N jobs at once.
SOURCES := $(shell find . -name '*.v' | sort)

proofs: CoqMakefile
	$(MAKE) -f CoqMakefile

%.vo: CoqMakefile FORCE
	$(MAKE) -f CoqMakefile $@

# Written only when the list of sources changes, which a timestamp would miss for a deleted file.
_CoqProject: FORCE
	@printf '%s\n' '-Q . Trikernel' '-arg -w -arg -notation-overridden' $(SOURCES:./%=%) > $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

CoqMakefile: _CoqProject
	coq_makefile -f $< -o $@

clean:: CoqMakefile
	$(MAKE) -f CoqMakefile cleanall
	rm -f CoqMakefile CoqMakefile.conf _CoqProject

.PHONY: proofs clean FORCE

-include checker.mk
