format: 1
cases:
  - id: network/run-already-ended
    about: Values end at once.
    rules: []
    origin: written
    operation: network-run
    network: 'A[1] | B[bot]'
    expect: {network: 'A[1] | B[bot]', messages: []}

  - id: network/run-relay
    about: A value passes through a middle process.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[send[B] 1] | B[send[C] (recv[A] bot)] | C[recv[B] bot]'
    expect: {network: 'A[bot] | B[bot] | C[1]', messages: [A -> B, B -> C]}

  - id: network/run-round-trip
    about: A value goes and comes back.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[recv[B] (send[B] 1)] | B[send[A] (recv[A] bot)]'
    expect: {network: 'A[1] | B[bot]', messages: [A -> B, B -> A]}

  - id: network/run-choice-then-value
    about: The chosen branch alone communicates.
    rules: [NSel, NCom]
    origin: written
    operation: network-run
    network: 'A[choose B R recv[B] bot] | B[offer A {L: send[A] 1, R: send[A] 2}]'
    expect: {network: 'A[2] | B[bot]', messages: [A -> B R, B -> A]}

  - id: network/run-nested-labels
    about: Nested offers reuse their labels.
    rules: [NSel]
    origin: written
    operation: network-run
    network: 'A[choose B R choose B L 0] | B[offer A {L: offer A {L: 1, R: 2}, R: offer A {L: 3, R: 4}}]'
    expect: {network: 'A[0] | B[3]', messages: [A -> B R, A -> B L]}

  - id: network/run-loop
    about: A recursive offer runs until it is told to stop.
    rules: [NDef, NSel]
    origin: written
    operation: network-run
    network: |
      def f = offer A {Go: f, Stop: 1};
      A[choose B Go choose B Go choose B Stop 0]
      | B[f]
    expect: {network: 'A[0] | B[1]', messages: [A -> B Go, A -> B Go, A -> B Stop]}

  - id: network/run-one-program-two-roles
    about: A shared definition finds its role with a test.
    rules: [NProam, NCom]
    origin: written
    operation: network-run
    network: |
      def f = Fun X. Fun Y. ami X then send[Y] 1 else recv[X] bot;
      A[f [B] [A]]
      | B[f [B] [A]]
    expect: {network: 'A[1] | B[bot]', messages: [B -> A]}

  - id: network/run-sent-name-unfolds-at-receiver
    about: A function name in a sent value has the receiver's definition.
    rules: [NCom, NDef]
    origin: written
    operation: network-run
    network: |
      def f@A = 1;
      def f@B = 2;
      A[send[B] (fun x. f)]
      | B[recv[A] bot bot]
    expect: {network: 'A[bot] | B[2]', messages: [A -> B]}

  - id: network/run-sent-test
    about: A test of the sender becomes a test of the receiver.
    rules: [NCom, NAmIR]
    origin: written
    operation: network-run
    network: 'A[send[B] (fun x. ami A then 1 else 2)] | B[recv[A] bot bot]'
    expect: {network: 'A[bot] | B[1]', messages: [A -> B]}

  - id: network/run-third-party-follows
    about: After sub a third party talks to the new owner of a function.
    rules: [NSub, NCom]
    origin: written
    operation: network-run
    network: 'A[send[B] (fun x. send[C] 1)] | B[recv[A] bot bot] | C[sub[A, B] (fun x. recv[A] bot) bot]'
    expect: {network: 'A[bot] | B[bot] | C[1]', messages: [A -> B, B -> C]}

  - id: network/run-stuck
    about: A process that is no value and has no transition is stuck.
    rules: []
    origin: written
    operation: network-run
    network: 'A[fst 1] | B[2]'
    expect: {ending: stuck, messages: []}

  - id: network/run-stuck-after-message
    about: The messages before a process sticks are reported.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[send[B] 1] | B[fst (recv[A] bot)]'
    expect: {ending: stuck, messages: [A -> B]}

  - id: network/run-beside-an-idle-process
    about: One process steps, and the other stays as it is.
    rules: [NPro, NPar]
    origin: written
    operation: network-run
    network: 'A[fst (1, 2)] | B[3]'
    expect: {network: 'A[1] | B[3]', messages: []}
