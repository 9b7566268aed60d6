format: 1
cases:
  - id: network/deadlock-no-receiver
    about: A send to a finished process never happens.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[send[B] 1] | B[bot]'
    expect: {ending: deadlock, messages: [], premise: NCom.2}

  - id: network/deadlock-no-sender
    about: A receive from a finished process never happens.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[bot] | B[recv[A] bot]'
    expect: {ending: deadlock, messages: [], premise: NCom.1}

  - id: network/deadlock-receiver-absent
    about: A send to a process outside the network never happens.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[send[C] 1] | B[bot]'
    expect: {ending: deadlock, messages: [], premise: NCom.2}

  - id: network/deadlock-sender-absent
    about: A receive from a process outside the network never happens.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[recv[C] bot]'
    expect: {ending: deadlock, messages: [], premise: NCom.1}

  - id: network/deadlock-send-to-self
    about: A send to oneself never happens.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[recv[A] (send[A] 1)]'
    expect: {ending: deadlock, messages: [], premise: NCom.2}

  - id: network/deadlock-both-send
    about: Sending is synchronous, so two sends block each other.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[recv[B] (send[B] 1)] | B[recv[A] (send[A] 2)]'
    expect: {ending: deadlock, messages: [], premise: NCom.2}

  - id: network/deadlock-both-receive
    about: Two receives do not match.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[recv[B] bot] | B[recv[A] bot]'
    expect: {ending: deadlock, messages: [], premise: NCom.1}

  - id: network/deadlock-wrong-sender
    about: A receive that names another process does not match.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[send[B] 1] | B[recv[C] bot] | C[bot]'
    expect: {ending: deadlock, messages: [], premise: NCom.2}

  - id: network/deadlock-one-send-too-many
    about: The second of two sends finds no receive.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[let x = send[B] 1 in send[B] 2] | B[recv[A] bot]'
    expect: {ending: deadlock, messages: [A -> B], premise: NCom.2}

  - id: network/deadlock-no-offer
    about: A choice needs an offer.
    rules: [NSel]
    origin: written
    operation: network-run
    network: 'A[choose B L 1] | B[bot]'
    expect: {ending: deadlock, messages: [], premise: NSel.2}

  - id: network/deadlock-no-choice
    about: An offer needs a choice, even with one label.
    rules: [NSel]
    origin: written
    operation: network-run
    network: 'A[bot] | B[offer A {L: 1}]'
    expect: {ending: deadlock, messages: [], premise: NSel.1}

  - id: network/deadlock-label-not-offered
    about: A label that is not offered blocks.
    rules: [NSel]
    origin: written
    operation: network-run
    network: 'A[choose B M 1] | B[offer A {L: 1, R: 2}]'
    expect: {ending: deadlock, messages: [], premise: NSel.2}

  - id: network/deadlock-wrong-chooser
    about: An offer to another process does not match.
    rules: [NSel]
    origin: written
    operation: network-run
    network: 'A[choose B L 1] | B[offer C {L: 1}] | C[bot]'
    expect: {ending: deadlock, messages: [], premise: NSel.2}

  - id: network/deadlock-wrong-offerer
    about: A choice goes only to the process that it names.
    rules: [NSel]
    origin: written
    operation: network-run
    network: 'A[choose C L 1] | B[offer A {L: 1}] | C[bot]'
    expect: {ending: deadlock, messages: [], premise: NSel.2}

  - id: network/deadlock-choose-self
    about: A choice told to oneself never happens.
    rules: [NSel]
    origin: written
    operation: network-run
    network: 'A[choose A L offer A {L: 1}]'
    expect: {ending: deadlock, messages: [], premise: NSel.2}

  - id: network/deadlock-choice-meets-receive
    about: A label is not a value.
    rules: [NSel]
    origin: written
    operation: network-run
    network: 'A[choose B L 1] | B[recv[A] bot]'
    expect: {ending: deadlock, messages: [], premise: NSel.2}

  - id: network/deadlock-send-meets-offer
    about: A value is not a label.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[send[B] 1] | B[offer A {1: 1}]'
    expect: {ending: deadlock, messages: [], premise: NCom.2}

  - id: network/deadlock-others-finish
    about: A blocked process does not stop the others.
    rules: [NCom]
    origin: written
    operation: network-run
    network: 'A[recv[B] bot] | B[send[C] 1] | C[recv[B] bot]'
    expect: {ending: deadlock, messages: [B -> C], premise: NCom.1}
