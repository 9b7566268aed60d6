format: 1
cases:
  - id: network/run-crossed-pair
    about: As printed either exchange may go first, so two schedules reach one network with different messages.
    rules: [NPair2, NCom]
    origin: written
    operation: network-run
    network: 'A[(send[B] 1, recv[B] bot)] | B[(send[A] 2, recv[A] bot)]'
    expect: {ending: deadlock, messages: []}
    except:
      printed:
        any-of:
          - {network: 'A[(bot, 2)] | B[(bot, 1)]', messages: [A -> B, B -> A]}
          - {network: 'A[(bot, 2)] | B[(bot, 1)]', messages: [B -> A, A -> B]}
