format: 1
cases:
  - id: local/stuck-number-applied
    about: A number is no function.
    rules: []
    origin: written
    operation: local-step
    network: 'A[1 2]'
    expect: {steps: []}

  - id: local/stuck-type-fun-applied-to-term
    about: A type abstraction takes no term.
    rules: []
    origin: written
    operation: local-step
    network: 'A[(Fun X. 1) bot]'
    expect: {steps: []}

  - id: local/stuck-fun-applied-to-type
    about: A function takes no type.
    rules: []
    origin: written
    operation: local-step
    network: 'A[(fun x. x) [bot]]'
    expect: {steps: []}

  - id: local/stuck-fst-of-bot
    about: Bot has no first component.
    rules: []
    origin: written
    operation: local-step
    network: 'A[fst bot]'
    expect: {steps: []}

  - id: local/stuck-snd-of-bot
    about: Bot has no second component.
    rules: []
    origin: written
    operation: local-step
    network: 'A[snd bot]'
    expect: {steps: []}

  - id: local/stuck-case-of-bot
    about: Bot is no injection.
    rules: []
    origin: written
    operation: local-step
    network: 'A[case bot of inl x => 1 | inr y => 1]'
    expect: {steps: []}

  - id: local/stuck-argument
    about: A stuck argument is not passed.
    rules: []
    origin: written
    operation: local-step
    network: 'A[(fun x. 1) (fst 2)]'
    expect: {steps: []}

  - id: local/stuck-function-blocks-argument
    about: An argument waits for a stuck function.
    rules: []
    origin: written
    operation: local-step
    network: 'A[(fst 2) (bot bot)]'
    expect: {steps: []}

  - id: local/stuck-send-partner
    about: A send needs a process name.
    rules: []
    origin: written
    operation: local-step
    network: 'A[send[bot] 1]'
    expect: {steps: []}

  - id: local/stuck-recv-partner
    about: A receive needs a process name.
    rules: []
    origin: written
    operation: local-step
    network: 'A[recv[Int] bot]'
    expect: {steps: []}

  - id: local/stuck-choose-partner
    about: A choice needs a process name.
    rules: []
    origin: written
    operation: local-step
    network: 'A[choose bot L 1]'
    expect: {steps: []}

  - id: local/stuck-offer-partner
    about: An offer needs a process name.
    rules: []
    origin: written
    operation: local-step
    network: 'A[offer bot {L: 1}]'
    expect: {steps: []}

  - id: local/stuck-sub-source
    about: A renaming needs a process name as its source.
    rules: []
    origin: written
    operation: local-step
    network: 'A[sub[bot, B] 1]'
    expect: {steps: []}

  - id: local/stuck-sub-target
    about: A renaming needs a process name as its target.
    rules: []
    origin: written
    operation: local-step
    network: 'A[sub[B, bot] 1]'
    expect: {steps: []}
