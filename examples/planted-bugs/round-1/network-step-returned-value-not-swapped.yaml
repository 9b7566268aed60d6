format: 1
cases:
  - id: witness/round-1/network-step-returned-value-not-swapped
    about: "In NCom the value that the receiver gives up reaches the sender without the two names being swapped."
    rules: []
    origin: generated
    readings: [repaired]
    operation: network-step
    network: "A[send[B] (fun x: Int. send[B] x)] | B[recv[A] (fun x: bot. recv[A] x)]"
    expect: {"steps": [{"network": "A[(fun x'0: bot. ((recv[B]) x'0))] | B[(fun x'1: Int. ((send[A]) x'1))]"}]}
