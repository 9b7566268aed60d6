format: 1
cases:
  - id: local/order-not-under-fun
    about: Nothing runs under fun.
    rules: []
    origin: written
    operation: local-step
    network: 'A[fun x. bot bot]'
    expect: {steps: []}

  - id: local/order-not-under-type-fun
    about: Nothing runs under Fun.
    rules: []
    origin: written
    operation: local-step
    network: 'A[Fun X. ami A then 1 else 2]'
    expect: {steps: []}

  - id: local/order-every-value
    about: Every form of value can be passed.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. 0) (((), send[B]), (inl[Int] recv[B], (inr[Int] sub[B, C], (fun y. y, Fun X. 1))))]'
    expect: {steps: [{label: tau, term: '0'}]}

  - id: local/order-function-first
    about: The function runs before the argument.
    rules: [NApp1]
    origin: written
    operation: local-step
    network: 'A[(recv[B] bot) (recv[C] bot)]'
    expect: {steps: [{label: recv B, value: 'bot', term: 'bot (recv[C] bot)'}]}

  - id: local/order-argument-before-beta
    about: The argument runs before it is passed.
    rules: [NApp2]
    origin: written
    operation: local-step
    network: 'A[(fun x. 1) (send[B] 2)]'
    expect: {steps: [{label: send B, value: '2', term: '(fun x. 1) bot'}]}

  - id: local/order-name-is-no-value
    about: A function name unfolds before it is passed.
    rules: [NApp2, NDef]
    origin: written
    operation: local-step
    network: |
      def f = 1;
      A[(fun x. x) f]
    expect: {steps: [{label: tau, term: '(fun x. x) 1'}]}

  - id: local/order-argument-before-send
    about: A payload runs before it is sent.
    rules: [NApp2]
    origin: written
    operation: local-step
    network: 'A[send[B] (recv[C] bot)]'
    expect: {steps: [{label: recv C, value: 'bot', term: 'send[B] bot'}]}

  - id: local/order-argument-before-recv
    about: The argument of a receive runs first.
    rules: [NApp2]
    origin: written
    operation: local-step
    network: 'A[recv[B] (send[B] 1)]'
    expect: {steps: [{label: send B, value: '1', term: 'recv[B] bot'}]}

  - id: local/order-argument-before-sub
    about: The argument of a renaming runs under the old names.
    rules: [NApp2]
    origin: written
    operation: local-step
    network: 'A[sub[B, C] (send[B] 1)]'
    expect: {steps: [{label: send B, value: '1', term: 'sub[B, C] bot'}]}

  - id: local/order-under-type-application
    about: The term of a type application runs and keeps its label.
    rules: [NTApp1]
    origin: written
    operation: local-step
    network: 'A[(choose B L Fun X. 1) [Int]]'
    expect: {steps: [{label: choose B L, term: '(Fun X. 1) [Int]'}]}

  - id: local/order-under-inl
    about: The body of a left injection runs.
    rules: [NInl]
    origin: written
    operation: local-step
    network: 'A[inl[Unit] (ami A then 1 else 2)]'
    expect: {steps: [{label: here, term: 'inl[Unit] 1'}]}

  - id: local/order-under-inr
    about: The body of a right injection runs.
    rules: [NInr]
    origin: written
    operation: local-step
    network: 'A[inr[Unit] (offer B {L: 1, R: 2})]'
    expect:
      steps:
        - {label: offer B L, term: 'inr[Unit] 1'}
        - {label: offer B R, term: 'inr[Unit] 2'}

  - id: local/order-left-payload-before-case
    about: A case waits for the payload of a left injection.
    rules: [NCase, NInl]
    origin: written
    operation: local-step
    network: 'A[case inl[Int] (send[B] 1) of inl x => 1 | inr y => 2]'
    expect: {steps: [{label: send B, value: '1', term: 'case inl[Int] bot of inl x => 1 | inr y => 2'}]}

  - id: local/order-right-payload-before-case
    about: A case waits for the payload of a right injection.
    rules: [NCase, NInr]
    origin: written
    operation: local-step
    network: 'A[case inr[Int] (send[B] 1) of inl x => 1 | inr y => 2]'
    expect: {steps: [{label: send B, value: '1', term: 'case inr[Int] bot of inl x => 1 | inr y => 2'}]}

  - id: local/order-pair-left
    about: The first component runs.
    rules: [NPair1]
    origin: written
    operation: local-step
    network: 'A[(fst (1, 2), 3)]'
    expect: {steps: [{label: tau, term: '(1, 3)'}]}

  - id: local/order-pair-right
    about: The second component runs after a value.
    rules: [NPair2]
    origin: written
    operation: local-step
    network: 'A[(3, snd (1, 2))]'
    expect: {steps: [{label: tau, term: '(3, 2)'}]}

  - id: local/order-pair-both
    about: As printed, either component may go first.
    rules: [NPair1, NPair2]
    origin: written
    operation: local-step
    network: 'A[(send[B] 1, send[C] 2)]'
    expect: {steps: [{label: send B, value: '1', term: '(bot, send[C] 2)'}]}
    except:
      printed:
        steps:
          - {label: send B, value: '1', term: '(bot, send[C] 2)'}
          - {label: send C, value: '2', term: '(send[B] 1, bot)'}

  - id: local/order-pair-left-stuck
    about: A stuck first component blocks the second only when repaired.
    rules: [NPair2]
    origin: written
    operation: local-step
    network: 'A[(fst 1, bot bot)]'
    expect: {steps: []}
    except:
      printed: {steps: [{label: tau, term: '(fst 1, bot)'}]}

  - id: local/order-fst-waits-for-second
    about: The component that fst drops still runs.
    rules: [NFst, NPair2]
    origin: written
    operation: local-step
    network: 'A[fst (1, send[B] 2)]'
    expect: {steps: [{label: send B, value: '2', term: 'fst (1, bot)'}]}

  - id: local/order-snd-waits-for-first
    about: The component that snd drops still runs.
    rules: [NSnd, NPair1]
    origin: written
    operation: local-step
    network: 'A[snd (send[B] 2, 1)]'
    expect: {steps: [{label: send B, value: '2', term: 'snd (bot, 1)'}]}

  - id: local/order-fst-waits-for-first
    about: The component that fst keeps runs in place.
    rules: [NFst, NPair1]
    origin: written
    operation: local-step
    network: 'A[fst (send[B] 2, 1)]'
    expect: {steps: [{label: send B, value: '2', term: 'fst (bot, 1)'}]}

  - id: local/order-snd-waits-for-second
    about: The component that snd keeps runs in place.
    rules: [NSnd, NPair2]
    origin: written
    operation: local-step
    network: 'A[snd (1, send[B] 2)]'
    expect: {steps: [{label: send B, value: '2', term: 'snd (1, bot)'}]}
