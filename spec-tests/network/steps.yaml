format: 1
cases:
  - id: network/step-silent
    about: A silent transition is a step.
    rules: [NPro]
    origin: written
    operation: network-step
    network: 'A[fst (1, 2)]'
    expect: {steps: [{network: 'A[1]'}]}

  - id: network/step-here
    about: Each process answers a test for itself.
    rules: [NProam, NPar]
    origin: written
    operation: network-step
    network: 'A[ami A then 1 else 2] | B[ami A then 1 else 2]'
    expect:
      steps:
        - {network: 'A[1] | B[ami A then 1 else 2]'}
        - {network: 'A[ami A then 1 else 2] | B[2]'}

  - id: network/step-values
    about: A network of values has no step.
    rules: []
    origin: written
    operation: network-step
    network: 'A[1] | B[send[A]] | C[recv[B]]'
    expect: {steps: []}

  - id: network/step-com
    about: A send meets its receive.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[B] 1] | B[recv[A] bot]'
    expect: {steps: [{network: 'A[bot] | B[1]'}]}

  - id: network/step-com-receiver-first
    about: The order of processes does not matter, and a bystander is kept.
    rules: [NCom, NPar]
    origin: written
    operation: network-step
    network: 'A[recv[C] bot] | B[7] | C[send[A] 1]'
    expect: {steps: [{network: 'A[1] | B[7] | C[bot]'}]}

  - id: network/step-com-exchanges
    about: The sender gets what the receiver held.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[B] (1, bot)] | B[recv[A] (bot, 2)]'
    expect: {steps: [{network: 'A[(bot, 2)] | B[(1, bot)]'}]}

  - id: network/step-com-in-context
    about: Each value lands in the place of the redex, and the context is not renamed.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[(send[B], inl[Int] (send[B] 1))] | B[send[A] (recv[A] 2)]'
    expect: {steps: [{network: 'A[(send[B], inl[Int] 2)] | B[send[A] 1]'}]}

  - id: network/step-com-renames-sender
    about: The sender's name becomes the receiver's in the sent value.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[B] sub[A, C]] | B[recv[A] bot]'
    expect: {steps: [{network: 'A[bot] | B[sub[B, C]]'}]}

  - id: network/step-com-renames-receiver
    about: The receiver's name becomes the sender's in the sent value only when repaired.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[B] send[B]] | B[recv[A] bot]'
    expect: {steps: [{network: 'A[bot] | B[send[A]]'}]}
    except:
      printed: {steps: [{network: 'A[bot] | B[send[B]]'}]}

  - id: network/step-com-renames-sender-back
    about: The sender's name is renamed in the value that comes back.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[B] 1] | B[recv[A] recv[A]]'
    expect: {steps: [{network: 'A[recv[B]] | B[1]'}]}

  - id: network/step-com-renames-receiver-back
    about: The receiver's name is renamed in the value that comes back only when repaired.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[B] 1] | B[recv[A] recv[B]]'
    expect: {steps: [{network: 'A[recv[A]] | B[1]'}]}
    except:
      printed: {steps: [{network: 'A[recv[B]] | B[1]'}]}

  - id: network/step-com-avoids-capture
    about: The receiver's name is captured in neither direction.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[B] (Fun B. sub[A, B])] | B[recv[A] (Fun B. sub[B, A])]'
    expect: {steps: [{network: 'A[Fun X. sub[X, B]] | B[Fun X. sub[B, X]]'}]}

  - id: network/step-com-spares-bound-name
    about: A variable with the sender's name is not renamed.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[B] (Fun A. send[A])] | B[recv[A] bot]'
    expect: {steps: [{network: 'A[bot] | B[Fun X. send[X]]'}]}

  - id: network/step-com-waits-for-value
    about: A send waits for its payload.
    rules: [NPro]
    origin: written
    operation: network-step
    network: 'A[send[B] (fst (1, 2))] | B[recv[A] bot]'
    expect: {steps: [{network: 'A[send[B] 1] | B[recv[A] bot]'}]}

  - id: network/step-com-picks-named-sender
    about: A receive takes only the sender that it names.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[C] 1] | B[send[C] 2] | C[recv[B] bot]'
    expect: {steps: [{network: 'A[send[C] 1] | B[bot] | C[2]'}]}

  - id: network/step-com-picks-named-receiver
    about: A send goes only to the receiver that it names.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[C] 1] | B[recv[A] bot] | C[recv[A] bot]'
    expect: {steps: [{network: 'A[bot] | B[recv[A] bot] | C[1]'}]}

  - id: network/step-sel
    about: A choice picks its label from the offer.
    rules: [NSel]
    origin: written
    operation: network-step
    network: 'A[choose B R 0] | B[offer A {L: 1, R: 2, M: 3}]'
    expect: {steps: [{network: 'A[0] | B[2]'}]}

  - id: network/step-sel-does-not-rename
    about: A selection renames nothing and keeps both contexts.
    rules: [NSel]
    origin: written
    operation: network-step
    network: 'A[fst (offer B {L: send[B]})] | B[snd (choose A L recv[A])]'
    expect: {steps: [{network: 'A[fst send[B]] | B[snd recv[A]]'}]}

  - id: network/step-independent-pairs
    about: Two independent pairs give two steps.
    rules: [NCom, NSel, NPar]
    origin: written
    operation: network-step
    network: 'A[send[B] 1] | B[recv[A] bot] | C[choose D L 2] | D[offer C {L: 3}]'
    expect:
      steps:
        - {network: 'A[bot] | B[1] | C[choose D L 2] | D[offer C {L: 3}]'}
        - {network: 'A[send[B] 1] | B[recv[A] bot] | C[2] | D[3]'}

  - id: network/step-no-self-match
    about: A process does not meet its own receive.
    rules: []
    origin: written
    operation: network-step
    network: 'A[(send[A] 1, recv[A] bot)]'
    expect: {steps: []}

  - id: network/step-no-self-selection
    about: A process does not meet its own offer.
    rules: []
    origin: written
    operation: network-step
    network: 'A[(choose A L 1, offer A {L: 2})]'
    expect: {steps: []}

  - id: network/step-shared-definition
    about: A shared definition unfolds at one process at a time.
    rules: [NDef, NPro]
    origin: written
    operation: network-step
    network: |
      def f = 1;
      A[f]
      | B[f]
    expect:
      steps:
        - {network: 'A[1] | B[f]'}
        - {network: 'A[f] | B[1]'}

  - id: network/step-own-definitions
    about: Each process unfolds its own definition.
    rules: [NDef, NPro]
    origin: written
    operation: network-step
    network: |
      def f@A = 1;
      def f@B = 2;
      A[f]
      | B[f]
    expect:
      steps:
        - {network: 'A[1] | B[f]'}
        - {network: 'A[f] | B[2]'}

  - id: network/step-com-renames-in-annotation
    about: A test in a sent type is renamed before it is decided.
    rules: [NCom]
    origin: written
    operation: network-step
    network: 'A[send[B] (fun x: (ami A then Int else Unit). x)] | B[recv[A] bot]'
    expect: {steps: [{network: 'A[bot] | B[fun x: Int. x]'}]}

  - id: network/step-com-waits-for-receiver-value
    about: A receive waits for its own argument.
    rules: [NPro]
    origin: written
    operation: network-step
    network: 'A[send[B] 1] | B[recv[A] (bot bot)]'
    expect: {steps: [{network: 'A[send[B] 1] | B[recv[A] bot]'}]}

  - id: network/step-com-bot-pair-payload
    about: A pair of bots is sent as it stands only as printed.
    rules: [NCom, NBotPair]
    origin: written
    operation: network-step
    network: 'A[send[B] (bot, bot)] | B[recv[A] 1]'
    expect: {steps: [{network: 'A[send[B] bot] | B[recv[A] 1]'}]}
    except:
      printed: {steps: [{network: 'A[1] | B[(bot, bot)]'}]}

  - id: network/step-com-spares-bystander
    about: A communication renames nothing at a third process.
    rules: [NCom, NPar]
    origin: written
    operation: network-step
    network: 'A[send[B] 1] | B[recv[A] bot] | C[send[A]]'
    expect: {steps: [{network: 'A[bot] | B[1] | C[send[A]]'}]}
