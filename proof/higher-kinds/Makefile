# `make` checks the proof and builds build/model, the extracted implementation behind the protocol.
include ../Makefile
