format: 1
cases:
  - id: merging/covers-itself
    about: A program covers itself.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'send[B] 1'
    right: 'send[B] 1'
    expect: {holds: true}

  - id: merging/covers-more-labels
    about: An offer covers one with fewer labels.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'offer B {L: 1, R: 2}'
    right: 'offer B {R: 2}'
    expect: {holds: true}

  - id: merging/covers-fewer-labels
    about: An offer does not cover one with more labels.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'offer B {R: 2}'
    right: 'offer B {L: 1, R: 2}'
    expect: {holds: false}

  - id: merging/covers-other-labels
    about: Merging is not enough for covering.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'offer B {L: 1, M: 2}'
    right: 'offer B {R: 2}'
    expect: {holds: false}

  - id: merging/covers-label-order
    about: The order of labels does not matter.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'offer B {R: 2, L: 1}'
    right: 'offer B {L: 1, R: 2}'
    expect: {holds: true}

  - id: merging/covers-nested
    about: Extra labels may lie under a shared label.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'offer B {L: offer C {L: 1, R: 2}}'
    right: 'offer B {L: offer C {L: 1}}'
    expect: {holds: true}

  - id: merging/covers-nested-reversed
    about: Extra outer labels do not make up for a missing inner one.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'offer B {L: offer C {L: 1}, R: 0}'
    right: 'offer B {L: offer C {L: 1, R: 2}}'
    expect: {holds: false}

  - id: merging/covers-under-fun
    about: Covering goes under a renamed parameter.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'fun x. offer B {L: x, R: 2}'
    right: 'fun y. offer B {L: y}'
    expect: {holds: true}

  - id: merging/covers-under-fun-reversed
    about: Covering keeps its direction under a parameter.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'fun y. offer B {L: y}'
    right: 'fun x. offer B {L: x, R: 2}'
    expect: {holds: false}

  - id: merging/covers-mixed-directions
    about: Each component has to cover in the same direction.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: '(offer B {L: 1, R: 2}, offer B {L: 1})'
    right: '(offer B {L: 1}, offer B {L: 1, R: 2})'
    expect: {holds: false}

  - id: merging/covers-equivalent-types
    about: Annotations need only be equivalent.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'fun x: (fun X. X) Int. x'
    right: 'fun x: Int. x'
    expect: {holds: true}

  - id: merging/covers-types-by-cases
    about: Annotations are compared by cases when repaired.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'Fun X. f [ami X then Int else Int]'
    right: 'Fun X. f [Int]'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: merging/covers-no-merge
    about: Programs that do not merge do not cover.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: 'offer B {L: 1, R: 2}'
    right: 'offer B {L: 2}'
    expect: {holds: false}

  - id: merging/covers-not-bot
    about: Bot is not below other programs.
    rules: [Branching]
    origin: written
    operation: covers
    process: A
    left: '1'
    right: 'bot'
    expect: {holds: false}
