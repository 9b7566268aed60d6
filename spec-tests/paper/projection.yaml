format: 1
cases:
  - id: paper/send-communication-type
    about: The function sent now starts at Bob.
    rules: [Tcom, Tapp]
    origin: paper
    source: preprint §4; journal §4, p. 22
    operation: type
    program: 'com[fun X::Proc. Int@X -> Int@Cathy] Alice Bob (com[fun X::Proc. Int@X] Alice Cathy)'
    expect: {type: 'Int@Bob -> Int@Cathy'}

  - id: paper/send-communication-evaluate
    about: Bob replaces Alice in the function sent.
    rules: [Com]
    origin: paper
    source: preprint §4; journal §4, p. 22
    operation: evaluate
    program: 'com[fun X::Proc. Int@X -> Int@Cathy] Alice Bob (com[fun X::Proc. Int@X] Alice Cathy)'
    expect: {term: 'com[fun X::Proc. Int@X] Bob Cathy', messages: [Alice -> Bob]}

  - id: paper/send-communication-project
    about: Cathy gets the substitution that the paper gives.
    rules: [PComSub, PComSend, PComRecv]
    origin: paper
    source: preprint §4; journal §4, p. 22; the results under `except` are generated
    operation: project
    program: 'com[fun X::Proc. Int@X -> Int@Cathy] Alice Bob (com[fun X::Proc. Int@X] Alice Cathy)'
    expect: {network: 'Alice[send[Bob] send[Cathy]] | Bob[recv[Alice] bot] | Cathy[sub[Alice, Bob] recv[Alice]]'}
    except:
      printed: {network: 'Cathy[sub[Alice, Bob] recv[Alice]] | Alice[send[Bob] send[Cathy]] | Bob[recv[Alice] sub[Alice, Cathy]]'}

  - id: paper/send-communication-simulate
    about: Cathy receives from Bob after her substitution.
    rules: [PComSub, NSub, NCom]
    origin: paper
    source: preprint §4; journal §4, p. 22; the results under `except` are generated
    operation: simulate
    program: 'com[fun X::Proc. Int@X -> Int@Cathy] Alice Bob (com[fun X::Proc. Int@X] Alice Cathy) 5@Bob'
    expect: {network: 'Alice[bot] | Bob[bot] | Cathy[5]', messages: [Alice -> Bob, Bob -> Cathy]}
    except:
      printed: {network: 'Cathy[5] | Alice[sub[Bob, Cathy]] | Bob[bot]', messages: [Alice -> Bob, Bob -> Cathy]}

  - id: paper/ami-project
    about: P receives if it is X, and otherwise does nothing; by the printed figure it runs a sub (X7).
    rules: [PTAbsProc, PComRecv, PComBot]
    origin: paper
    source: preprint §4; journal §4, p. 23; the results under `except` are generated
    operation: project
    program: |
      processes P, Q;
      Fun X::Proc. com[fun Z::Proc. Int@Z] Q X 4@Q
    expect:
      network: |
        P[Fun X. ami X then recv[Q] bot else bot]
        | Q[Fun X. ami X then (fun x: Int. x) 4 else send[X] 4]
    except:
      printed: {network: 'P[Fun X. ami X then recv[Q] bot else sub[Q, X] bot] | Q[Fun X. ami X then let x: (fun Z. ami Z then Int else bot) Q = 4 in x else send[X] 4]'}

  - id: paper/ami-is-me
    about: Instantiated with P, the function has P receive.
    rules: [NAmIR, NCom]
    origin: paper
    source: preprint §4; journal §4, p. 23
    operation: simulate
    program: '(Fun X::Proc. com[fun Z::Proc. Int@Z] Q X 4@Q) [P]'
    expect: {network: 'P[4] | Q[bot]', messages: [Q -> P]}

  - id: paper/ami-is-another
    about: Instantiated with another process, the function leaves P idle.
    rules: [NAmIL, NCom]
    origin: paper
    source: preprint §4; journal §4, p. 23
    operation: simulate
    program: |
      processes P, Q, R;
      (Fun X::Proc. com[fun Z::Proc. Int@Z] Q X 4@Q) [R]
    expect: {network: 'P[bot] | Q[bot] | R[4]', messages: [Q -> R]}

  - id: paper/located-type-project-here
    about: At P the projection of a type-level redex is equivalent to the printed local type.
    rules: [PTyApp, PTyAbsProc]
    origin: paper
    source: journal §4, p. 23
    operation: project-type
    process: P
    type: '(fun X::Proc. Int@X) P'
    expect: {type: '(fun X. ami X then Int else bot) P'}

  - id: paper/located-type-equivalent-here
    about: At P the printed local type is equivalent to Int.
    rules: [LBeta, IAm]
    origin: paper
    source: journal §4, p. 23
    operation: local-equivalent
    process: P
    left: '(fun X. ami X then Int else bot) P'
    right: 'Int'
    expect: {holds: true}

  - id: paper/located-type-project-elsewhere
    about: At Q the projection of a type-level redex is equivalent to the printed local type.
    rules: [PTyApp, PTyAbsProc]
    origin: paper
    source: journal §4, p. 23
    operation: project-type
    process: Q
    type: '(fun X::Proc. Int@X) P'
    expect: {type: '(fun X. ami X then Int else bot) P'}

  - id: paper/located-type-equivalent-elsewhere
    about: At Q the printed local type is equivalent to bot.
    rules: [LBeta, IAmNot]
    origin: paper
    source: journal §4, p. 23
    operation: local-equivalent
    process: Q
    left: '(fun X. ami X then Int else bot) P'
    right: 'bot'
    expect: {holds: true}

  - id: paper/argument-elsewhere-project
    about: Q keeps the application although the parameter is bottom there.
    rules: [PAbs, PApp]
    origin: paper
    source: preprint §4; journal §4, p. 24
    operation: project
    program: '(fun x: Int@P. com[fun X::Proc. Int@X] Q P 1@Q) (com[fun X::Proc. Int@X] Q P 2@Q)'
    expect: {network: 'P[(fun x: Int. recv[Q] bot) (recv[Q] bot)] | Q[(fun x: bot. send[P] 1) (send[P] 2)]'}

  - id: paper/argument-elsewhere-local-step
    about: A function applied to bottom runs its body.
    rules: [NAbsApp]
    origin: paper
    source: preprint §4; journal §4, p. 24
    operation: local-step
    network: 'Q[(fun x: bot. send[P] 1) bot]'
    expect: {steps: [{label: tau, term: 'send[P] 1'}]}

  - id: paper/argument-elsewhere-simulate
    about: Q plays its part in the argument and then in the body.
    rules: [NApp2, NAbsApp, NCom]
    origin: paper
    source: preprint §4; journal §4, p. 24
    operation: simulate
    program: '(fun x: Int@P. com[fun X::Proc. Int@X] Q P 1@Q) (com[fun X::Proc. Int@X] Q P 2@Q)'
    expect: {network: 'P[1] | Q[bot]', messages: [Q -> P, Q -> P]}

  - id: paper/constant-function-project
    about: Q applies its function to bottom to get its result.
    rules: [PAbs, PApp]
    origin: paper
    source: journal §4.1, p. 29
    operation: project
    program: '(fun x: Int@P. 5@Q) 2@P'
    expect: {network: 'P[(fun x: Int. bot) 2] | Q[(fun x: bot. 5) bot]'}

  - id: paper/merge-inl-inl
    about: Two left injections merge inside.
    rules: [MergeInl, MergeOffer]
    origin: paper
    source: preprint §4.1; journal §4.1, p. 29
    operation: merge
    process: P
    left: 'inl[Int] (offer Q {Left: 1})'
    right: 'inl[Int] (offer Q {Right: 2})'
    expect: {term: 'inl[Int] (offer Q {Left: 1, Right: 2})'}

  - id: paper/merge-inl-inr
    about: A left and a right injection do not merge.
    rules: [MergeLeaf]
    origin: paper
    source: preprint §4.1; journal §4.1, p. 29
    operation: merge
    process: P
    left: 'inl[Int] 1'
    right: 'inr[Int] 1'
    expect: {error: project, premise: MergeLeaf.1}

  - id: paper/just-nothing-merge
    about: The two branches at Bob become one offer.
    rules: [MergeOffer]
    origin: paper
    source: preprint §4.1; journal §4.1, pp. 28-29
    operation: merge
    process: Bob
    left: 'offer Alice {Just: recv[Alice] bot}'
    right: 'offer Alice {Nothing: 42}'
    expect: {term: 'offer Alice {Just: recv[Alice] bot, Nothing: 42}'}

  - id: paper/just-nothing-project
    about: Bob waits for either label, under a function applied to bottom.
    rules: [PCase, PCaseMerge, PInlBot, MergeOffer]
    origin: paper
    source: preprint §4.1; journal §4.1, pp. 28-29
    operation: project
    program: |
      (fun z: Int@Alice + Unit@Alice.
        case z of
          inl x => select Alice Bob Just com[fun X::Proc. Int@X] Alice Bob x
        | inr y => select Alice Bob Nothing 42@Bob)
      (inl[Unit@Alice] 3@Alice)
    expect:
      network: |
        Alice[(fun z: Int + Unit.
          case z of inl x => choose Bob Just send[Bob] x | inr y => choose Bob Nothing bot) (inl[Unit] 3)]
        | Bob[(fun z: bot. offer Alice {Just: recv[Alice] bot, Nothing: 42}) bot]

  - id: paper/just-nothing-just
    about: Bob receives the number after the label Just.
    rules: [NCaseL, NSel, NCom]
    origin: paper
    source: preprint §4.1; journal §4.1, pp. 28-29
    operation: simulate
    program: |
      (fun z: Int@Alice + Unit@Alice.
        case z of
          inl x => select Alice Bob Just com[fun X::Proc. Int@X] Alice Bob x
        | inr y => select Alice Bob Nothing 42@Bob)
      (inl[Unit@Alice] 3@Alice)
    expect: {network: 'Alice[bot] | Bob[3]', messages: [Alice -> Bob Just, Alice -> Bob]}

  - id: paper/just-nothing-nothing
    about: Bob uses the default after the label Nothing.
    rules: [NCaseR, NSel]
    origin: paper
    source: preprint §4.1; journal §4.1, pp. 28-29
    operation: simulate
    program: |
      (fun z: Int@Alice + Unit@Alice.
        case z of
          inl x => select Alice Bob Just com[fun X::Proc. Int@X] Alice Bob x
        | inr y => select Alice Bob Nothing 42@Bob)
      (inr[Int@Alice] ()@Alice)
    expect: {network: 'Alice[bot] | Bob[42]', messages: [Alice -> Bob Nothing]}

  - id: paper/one-step-for-two-step
    about: The choreography passes the whole pair in one step.
    rules: [AppAbs]
    origin: paper
    source: preprint §5; journal §5, p. 34
    operation: step
    program: '(fun x: Int@Bob * Int@Alice. fst x) (3@Bob, 3@Alice)'
    expect: {steps: [{term: 'fst (3@Bob, 3@Alice)'}]}

  - id: paper/one-step-for-two-project
    about: Both processes keep the function and their part of the pair.
    rules: [PApp, PFst, PPair]
    origin: paper
    source: preprint §5; journal §5, p. 34
    operation: project
    program: '(fun x: Int@Bob * Int@Alice. fst x) (3@Bob, 3@Alice)'
    expect: {network: 'Alice[(fun x: bot * Int. fst x) (bot, 3)] | Bob[(fun x: Int * bot. fst x) (3, bot)]'}

  - id: paper/one-step-for-two-network-step
    about: Each process passes its part in a step of its own.
    rules: [NAbsApp, NPro, NPar]
    origin: paper
    source: preprint §5; journal §5, p. 34
    operation: network-step
    network: 'Alice[(fun x: bot * Int. fst x) (bot, 3)] | Bob[(fun x: Int * bot. fst x) (3, bot)]'
    expect:
      steps:
        - {network: 'Alice[fst (bot, 3)] | Bob[(fun x: Int * bot. fst x) (3, bot)]'}
        - {network: 'Alice[(fun x: bot * Int. fst x) (bot, 3)] | Bob[fst (3, bot)]'}
