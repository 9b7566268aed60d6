format: 1
cases:
  - id: witness/round-2/nstep-transitions-shared-by-term
    about: "The transitions of a network's processes are computed once for each distinct term, so two processes that are both at the same function name unfold the first one's definition."
    rules: []
    origin: generated
    readings: [repaired]
    operation: network-step
    network: "def f@A = send[B] 1; def f@B = recv[A] bot; A[f] | B[f]"
    expect: {"steps": [{"network": "A[(send[B] 1)] | B[f]"}, {"network": "A[f] | B[(recv[A] bot)]"}]}
