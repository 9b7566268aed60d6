# `make` checks the proof and builds build/model, the extracted model behind the protocol.
# It needs: apt-get install coq libcoq-stdpp ocaml libyojson-ocaml-dev

# higher-kinds/Makefile includes this file.
HERE := $(dir $(lastword $(MAKEFILE_LIST)))
SOURCES := $(wildcard calculus/*.v executable/*.v lemmas/*.v *.v)
ADAPTER := names.ml read.ml write.ml main.ml

.PHONY: all proof clean
all: proof build/model

proof: Makefile.coq
	$(MAKE) -f Makefile.coq
	$(HERE)check-assumptions .

Makefile.coq: $(SOURCES)
	coq_makefile -R . PolyChor $(SOURCES) -o $@

build/model.ml: adapter/Extract.v $(wildcard calculus/*.v executable/*.v) | proof
	cp adapter/Extract.v build
	cd build && coqc -R .. PolyChor Extract.v

build/model: build/model.ml $(addprefix adapter/,$(ADAPTER))
	cp adapter/*.ml build
	cd build && ocamlfind ocamlopt -w -a -c model.mli model.ml
	cd build && ocamlfind ocamlopt -package yojson -linkpkg -warn-error +a model.cmx $(ADAPTER) -o model

clean: Makefile.coq
	$(MAKE) -f Makefile.coq cleanall
	rm -rf build Makefile.coq Makefile.coq.conf
