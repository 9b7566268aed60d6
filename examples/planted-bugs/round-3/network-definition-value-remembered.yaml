format: 1
cases:
  - id: witness/round-3/network-definition-value-remembered
    about: "A definition that receives is used twice."
    rules: []
    origin: generated
    readings: [repaired]
    operation: network-run
    network: "def get@B = recv[A] bot; A[(send[B] 1, send[B] 2)] | B[(get, get)]"
    expect:
      network: "A[bot] | B[(1, 2)]"
      messages: ["A -> B", "A -> B"]
