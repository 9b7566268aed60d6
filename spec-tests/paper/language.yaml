format: 1
cases:
  - id: paper/located-value-type
    about: The type of an integer names its process.
    rules: [Tint]
    origin: paper
    source: preprint §3; journal §3, pp. 8-9
    operation: type
    program: '5@Alice'
    expect: {type: 'Int@Alice'}

  - id: paper/distributed-pair-type
    about: The type of a pair names both of its processes.
    rules: [Tpair]
    origin: paper
    source: preprint §3; journal §3, p. 9
    operation: type
    program: '(5@Alice, 42@Bob)'
    expect: {type: 'Int@Alice * Int@Bob'}

  - id: paper/distributed-pair-project
    about: Each process holds its own part of the pair.
    rules: [PPair, PInt, PIntBot]
    origin: paper
    source: preprint §3; journal §3, p. 9
    operation: project
    program: '(5@Alice, 42@Bob)'
    expect: {network: 'Alice[(5, bot)] | Bob[(bot, 42)]'}

  - id: paper/communication-type
    about: A communicated integer is at the receiver.
    rules: [Tcom, Tapp]
    origin: paper
    source: preprint §3; journal §3, p. 9
    operation: type
    program: 'com[fun X::Proc. Int@X] Alice Bob 5@Alice'
    expect: {type: 'Int@Bob'}

  - id: paper/communication-evaluate
    about: The integer moves to Bob.
    rules: [Com]
    origin: paper
    source: preprint §3; journal §3, p. 9
    operation: evaluate
    program: 'com[fun X::Proc. Int@X] Alice Bob 5@Alice'
    expect: {term: '5@Bob', messages: [Alice -> Bob]}

  - id: paper/communication-simulate
    about: The integer moves to Bob in one message.
    rules: [PComSend, PComRecv, NCom]
    origin: paper
    source: preprint §3; journal §3, p. 9
    operation: simulate
    program: 'com[fun X::Proc. Int@X] Alice Bob 5@Alice'
    expect: {network: 'Alice[bot] | Bob[5]', messages: [Alice -> Bob]}

  - id: paper/communication-shorthand-type
    about: >-
      The annotation that section 3 uses before it introduces transformers is only a shorthand, and has the wrong
      kind.
    rules: [Tcom]
    origin: paper
    source: preprint §3; journal §3, p. 9
    operation: type
    program: 'com[Int@Alice] Alice Bob 5@Alice'
    expect: {error: kind, premise: Tcom.1}

  - id: paper/com-function-type
    about: >-
      The two sides of the type of com differ in their process.
    rules: [Tcom]
    origin: paper
    source: journal §1, p. 3
    operation: type
    program: 'com[fun X::Proc. Int@X] P Q'
    expect: {type: 'Int@P -> Int@Q'}

  - id: paper/constant-function-type
    about: A constant function has the type of a communication.
    rules: [Tabs]
    origin: paper
    source: journal §1, p. 3
    operation: type
    program: 'fun x: Int@P. 5@Q'
    expect: {type: 'Int@P -> Int@Q'}

  - id: paper/constant-function-evaluate
    about: The constant function sends nothing.
    rules: [AppAbs]
    origin: paper
    source: journal §1, p. 3
    operation: evaluate
    program: '(fun x: Int@P. 5@Q) 2@P'
    expect: {term: '5@Q', messages: []}

  - id: paper/proxy-type
    about: An intermediary is in the set of the arrow.
    rules: [Tabs]
    origin: paper
    source: preprint §3; journal §3, p. 9
    operation: type
    program: 'fun n: Int@Alice. com[fun X::Proc. Int@X] Proxy Bob (com[fun X::Proc. Int@X] Alice Proxy n)'
    expect: {type: 'Int@Alice -{Proxy}-> Int@Bob'}

  - id: paper/proxy-undeclared
    about: An arrow with an empty set allows no intermediary. As printed, Teq and a redex get round that (T2).
    rules: [Tabs]
    origin: paper
    source: preprint §3; journal §3, p. 9; the results under `except` are generated
    operation: type
    program: 'fun n: Int@Alice with {}. com[fun X::Proc. Int@X] Proxy Bob (com[fun X::Proc. Int@X] Alice Proxy n)'
    expect: {error: type, premise: Tabs.3}
    except:
      printed: {type: 'Int@Alice -> Int@Bob'}

  - id: paper/proxy-project
    about: The set keeps the function and its application at Proxy.
    rules: [PAbs, PApp, PAppArgument]
    origin: paper
    source: preprint §3; journal §3, p. 9; the results under `except` are generated
    operation: project
    program: |
      (fun n: Int@Alice. com[fun X::Proc. Int@X] Proxy Bob (com[fun X::Proc. Int@X] Alice Proxy n))
      5@Alice
    expect:
      network: |
        Alice[(fun n: Int. send[Proxy] n) 5]
        | Proxy[(fun n: bot. send[Bob] (recv[Alice] bot)) bot]
        | Bob[(fun n: bot. recv[Proxy] bot) bot]
    except:
      printed: {network: 'Alice[let n: Int = 5 in sub[Proxy, Bob] (send[Proxy] n)] | Proxy[let n: bot = bot in send[Bob] (recv[Alice] bot)] | Bob[let n: bot = bot in recv[Proxy] (sub[Alice, Proxy] bot)]'}

  - id: paper/distributed-boolean-type
    about: A distributed Boolean is a sum of pairs that span both processes.
    rules: [Tinl, Tpair]
    origin: paper
    source: journal §3, p. 9
    operation: type
    program: 'inl[Bool@Alice * Bool@Bob] (true@Alice, true@Bob)'
    expect: {type: 'Bool@Alice * Bool@Bob + Bool@Alice * Bool@Bob'}

  - id: paper/distributed-boolean-simulate
    about: Both processes take the same branch without a message.
    rules: [PCase, PInl, NCaseL]
    origin: paper
    source: journal §3, p. 9
    operation: simulate
    program: |
      case inl[Bool@Alice * Bool@Bob] (true@Alice, true@Bob) of
        inl x => (1@Alice, 1@Bob)
      | inr y => (0@Alice, 0@Bob)
    expect: {network: 'Alice[(1, bot)] | Bob[(bot, 1)]', messages: []}

  - id: paper/unrealisable-case-type
    about: Typing does not ask for knowledge of choice.
    rules: [Tcase]
    origin: paper
    source: preprint §3; journal §3, p. 10
    operation: type
    program: 'case inl[Int@Alice] 1@Alice of inl x => 3@Bob | inr y => 4@Bob'
    expect: {type: 'Int@Bob'}

  - id: paper/unrealisable-case-project
    about: Bob would have to merge 3 with 4.
    rules: [PCaseMerge, MergeLeaf]
    origin: paper
    source: preprint §3; journal §3, p. 10
    operation: project
    program: 'case inl[Int@Alice] 1@Alice of inl x => 3@Bob | inr y => 4@Bob'
    expect: {error: project, premise: PCaseMerge.1}

  - id: paper/realisable-case-project
    about: With selections, the branches at Bob merge into one offer.
    rules: [PCase, PCaseMerge, MergeOffer]
    origin: paper
    source: preprint §3; journal §3, p. 10
    operation: project
    program: |
      case inl[Int@Alice] 1@Alice of
        inl x => select Alice Bob Left 3@Bob
      | inr y => select Alice Bob Right 4@Bob
    expect:
      network: |
        Alice[case inl[Int] 1 of inl x => choose Bob Left bot | inr y => choose Bob Right bot]
        | Bob[offer Alice {Left: 3, Right: 4}]

  - id: paper/realisable-case-left
    about: Bob stores 3 after the label Left.
    rules: [NCaseL, NSel]
    origin: paper
    source: preprint §3; journal §3, p. 10
    operation: simulate
    program: |
      case inl[Int@Alice] 1@Alice of
        inl x => select Alice Bob Left 3@Bob
      | inr y => select Alice Bob Right 4@Bob
    expect: {network: 'Alice[bot] | Bob[3]', messages: [Alice -> Bob Left]}

  - id: paper/realisable-case-right
    about: Bob stores 4 after the label Right.
    rules: [NCaseR, NSel]
    origin: paper
    source: preprint §3; journal §3, p. 10
    operation: simulate
    program: |
      case inr[Int@Alice] 1@Alice of
        inl x => select Alice Bob Left 3@Bob
      | inr y => select Alice Bob Right 4@Bob
    expect: {network: 'Alice[bot] | Bob[4]', messages: [Alice -> Bob Right]}

  - id: paper/computed-receiver-step
    about: The type argument is reduced to P before it is substituted.
    rules: [AppTAbs]
    origin: paper
    source: preprint §3; journal §3, p. 9
    operation: step
    program: '(Fun Y::Proc. com[fun X::Proc. Int@X] Q Y) [(fun X::Proc. X) P]'
    expect: {steps: [{term: 'com[fun X::Proc. Int@X] Q P'}]}

  - id: paper/computed-receiver-simulate
    about: Each process reduces the type argument to learn who receives.
    rules: [NBAbs, NAmIR, NCom]
    origin: paper
    source: preprint §3; journal §3, p. 9
    operation: simulate
    program: '(Fun Y::Proc. com[fun X::Proc. Int@X] Q Y) [(fun X::Proc. X) P] 5@Q'
    expect: {network: 'P[5] | Q[bot]', messages: [Q -> P]}

  - id: paper/redex-as-receiver
    about: A type-level redex cannot be written as a receiver.
    rules: []
    origin: paper
    source: preprint §3; journal §3, p. 9
    operation: parse
    program: 'com[fun X::Proc. Int@X] Q ((fun X::Proc. X) P)'
    expect: {error: parse}

  - id: paper/located-constructor-kind
    about: A type that depends on a process is a type-level function.
    rules: [Kabs, Kint]
    origin: paper
    source: journal §3, p. 10
    operation: kind
    type: 'fun X::Proc. Int@X'
    kind: 'Proc => *'
    expect: {holds: true}

  - id: paper/higher-constructor-kind
    about: A type-level function may apply its argument to a process.
    rules: [Kabs, Kapp]
    origin: paper
    source: journal §3, p. 10
    operation: kind
    type: 'fun X::Proc => *. X P'
    kind: '(Proc => *) => *'
    expect: {holds: true}

  - id: paper/computed-location-kind
    about: A location may be computed by a type-level function.
    rules: [Kapp, Kall]
    origin: paper
    source: preprint §3; journal §3, p. 11
    operation: kind
    type: 'forall Y::Proc => Proc. (fun X::Proc. Int@X) (Y P)'
    kind: '*'
    expect: {holds: true}

  - id: paper/computed-location-equivalent
    about: Once Y is known, the computed location is a process name.
    rules: [EqBeta]
    origin: paper
    source: preprint §3; journal §3, p. 11
    operation: equivalent
    left: '(fun Y::Proc => Proc. (fun X::Proc. Int@X) (Y P)) (fun Z::Proc. Z)'
    right: 'Int@P'
    expect: {holds: true}

  - id: paper/distinct-processes-type
    about: The restriction on Y is part of the type.
    rules: [TabsT1, TabsT2, TabsT]
    origin: paper
    source: preprint §3; journal §3, p. 11
    operation: type
    program: 'Fun X::Proc. Fun Y::Proc without {X}. com[fun Z::Proc. Int@Z] X Y 5@X'
    expect: {type: 'forall X::Proc. forall Y::Proc without {X}. Int@Y'}

  - id: paper/distinct-processes-same
    about: One process cannot be both X and Y.
    rules: [TappT]
    origin: paper
    source: preprint §3; journal §3, p. 11
    operation: type
    program: '(Fun X::Proc. Fun Y::Proc without {X}. com[fun Z::Proc. Int@Z] X Y 5@X) [Alice] [Alice]'
    expect: {error: kind, premise: TappT.2}

  - id: paper/distinct-processes-evaluate
    about: Given two processes, the first sends 5 to the second.
    rules: [AppTAbs, MTApp1, Com]
    origin: paper
    source: preprint §3; journal §3, p. 11
    operation: evaluate
    program: '(Fun X::Proc. Fun Y::Proc without {X}. com[fun Z::Proc. Int@Z] X Y 5@X) [Alice] [Bob]'
    expect: {term: '5@Bob', messages: [Alice -> Bob]}

  - id: paper/distinct-processes-simulate
    about: Each process finds its role through two tests.
    rules: [PTAbsProc, NAmIR, NAmIL, NCom]
    origin: paper
    source: preprint §3; journal §3, p. 11
    operation: simulate
    program: '(Fun X::Proc. Fun Y::Proc without {X}. com[fun Z::Proc. Int@Z] X Y 5@X) [Alice] [Bob]'
    expect: {network: 'Alice[bot] | Bob[5]', messages: [Alice -> Bob]}

  - id: paper/example-1-type
    about: The restriction on A also keeps P and Q apart from A, as the communication needs.
    rules: [TabsT1, TabsT, Tcom]
    origin: paper
    source: journal Example 1, pp. 15-16
    operation: type
    program: |
      Fun A::Proc without {P, Q}.
        com[fun X::Proc. Int@X -> Int@A] P Q (com[fun Y::Proc. Int@Y] P A)
    expect: {type: 'forall A::Proc without {P, Q}. Int@Q -> Int@A'}

  - id: paper/example-1-as-printed
    about: The transformers are printed with the binder of terms, which no type has (X5).
    rules: []
    origin: paper
    source: journal Example 1, pp. 15-16
    operation: parse
    program: |
      Fun A::Proc without {P, Q}.
        com[Fun X::Proc. Int@X -> Int@A] P Q (com[Fun Y::Proc. Int@Y] P A)
    expect: {error: parse}

  - id: paper/example-1-shadowing
    about: A restriction on an outer A does not disturb the inner one.
    rules: [TabsT1, TabsT, Tcom]
    origin: paper
    source: journal Example 1, pp. 15-16
    operation: type
    program: |
      Fun A::Proc. Fun P2::Proc without {A}. Fun A::Proc without {P, Q}.
        com[fun X::Proc. Int@X -> Int@A] P Q (com[fun Y::Proc. Int@Y] P A)
    expect: {type: 'forall A::Proc. forall P2::Proc without {A}. forall A::Proc without {P, Q}. Int@Q -> Int@A'}

  - id: paper/example-1-unrestricted
    about: Without the restriction the outer communication is rejected.
    rules: [Tcom]
    origin: paper
    source: journal Example 1, pp. 15-16
    operation: type
    program: |
      Fun A::Proc.
        com[fun X::Proc. Int@X -> Int@A] P Q (com[fun Y::Proc. Int@Y] P A)
    expect: {error: kind, premise: Tcom.2}

  - id: paper/example-1-evaluate
    about: Q uses the communication that P sent it.
    rules: [AppTAbs, Com]
    origin: paper
    source: journal Example 1, pp. 15-16
    operation: evaluate
    program: |
      (Fun A::Proc without {P, Q}.
        com[fun X::Proc. Int@X -> Int@A] P Q (com[fun Y::Proc. Int@Y] P A))
      [R] 7@Q
    expect: {term: '7@R', messages: [P -> Q, Q -> R]}

  - id: paper/example-1-simulate
    about: R learns that its sender is now Q; as printed there is no projection at P or Q (X4).
    rules: [PTAbsProc, PExcluded, PComSub, NSub]
    origin: paper
    source: journal Example 1, pp. 15-16
    operation: simulate
    program: |
      (Fun A::Proc without {P, Q}.
        com[fun X::Proc. Int@X -> Int@A] P Q (com[fun Y::Proc. Int@Y] P A))
      [R] 7@Q
    expect: {network: 'P[bot] | Q[bot] | R[7]', messages: [P -> Q, Q -> R]}
    except:
      printed: {error: project, premise: PTAbsProc.1}

  - id: paper/example-2-type
    about: The second parameter is a function, so the type needs parentheses that the journal omits (X6).
    rules: [TabsT4, TabsT, Tabs]
    origin: paper
    source: journal Example 2, p. 16
    operation: type
    program: 'Fun A::*. fun x: A. fun f: A -> A. f x'
    expect: {type: 'forall A::*. A -> (A -> A) -> A'}

  - id: paper/example-2-evaluate
    about: The generic function applies its second argument to its first.
    rules: [AppTAbs, AppAbs]
    origin: paper
    source: journal Example 2, p. 16
    operation: evaluate
    program: '(Fun A::*. fun x: A. fun f: A -> A. f x) [Int@Alice] 1@Alice (fun n: Int@Alice. 2@Alice)'
    expect: {term: '2@Alice', messages: []}

  - id: paper/distributed-argument-step
    about: The choreography has to finish the argument before it enters the function.
    rules: [App2, Pair1, Com]
    origin: paper
    source: preprint §3.3; journal §3.3, p. 20
    operation: step
    program: '(fun p: Int@Q2 * Int@P. snd p) (com[fun X::Proc. Int@X] Q1 Q2 3@Q1, 4@P)'
    expect: {steps: [{term: '(fun p: Int@Q2 * Int@P. snd p) (3@Q2, 4@P)'}]}

  - id: paper/distributed-argument-project
    about: The part of the argument at P is already a value.
    rules: [PApp, PAppArgument, PPair]
    origin: paper
    source: preprint §3.3; journal §3.3, p. 20; the results under `except` are generated
    operation: project
    program: '(fun p: Int@Q2 * Int@P. snd p) (com[fun X::Proc. Int@X] Q1 Q2 3@Q1, 4@P)'
    expect:
      network: |
        P[(fun p: bot * Int. snd p) (bot, 4)]
        | Q1[(send[Q2] 3, bot)]
        | Q2[(fun p: Int * bot. snd p) (recv[Q1] bot, bot)]
    except:
      printed: {network: 'Q2[let p: Int * bot = (recv[Q1] bot, bot) in snd p] | P[let p: bot * Int = (sub[Q1, Q2] bot, 4) in snd p] | Q1[(send[Q2] 3, bot)]'}

  - id: paper/distributed-argument-network-step
    about: P may enter the function before the communication happens.
    rules: [NAbsApp, NCom, NPar]
    origin: paper
    source: preprint §3.3; journal §3.3, p. 20
    operation: network-step
    network: |
      P[(fun p: bot * Int. snd p) (bot, 4)]
      | Q1[(send[Q2] 3, bot)]
      | Q2[(fun p: Int * bot. snd p) (recv[Q1] bot, bot)]
    expect:
      steps:
        - {network: 'P[snd (bot, 4)] | Q1[(send[Q2] 3, bot)] | Q2[(fun p: Int * bot. snd p) (recv[Q1] bot, bot)]'}
        - {network: 'P[(fun p: bot * Int. snd p) (bot, 4)] | Q1[(bot, bot)] | Q2[(fun p: Int * bot. snd p) (3, bot)]'}
