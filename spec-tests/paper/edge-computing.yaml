format: 1
cases:
  - id: paper/edge-type
    about: Without the restrictions on its transformers, the case study is well typed (X9).
    rules: [Tcom, TappT, Tcase, Tdefs]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    operation: type
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. true@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. false@E)
    expect: {type: 'Int@S'}

  - id: paper/edge-as-printed-type
    about: With the printed restrictions on its transformers, the case study is rejected (X9).
    rules: [Tcom]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    operation: type
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. true@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc without {S}. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc without {S}. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc without {C}. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc without {E}. Int@X] S C
                      (ComputeS (com[fun X::Proc without {C}. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc without {C}. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. false@E)
    expect: {error: kind}

  - id: paper/edge-restricted-transformer
    about: >-
      As printed, a transformer may restrict its parameter if its body respects the restriction; the repaired reading
      has no Karr and rejects it.
    rules: [Tcom, Karr]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    operation: type
    program: 'com[fun X::Proc without {S}. Int@X] E C'
    expect: {error: kind, premise: Tcom.1}
    except:
      printed: {type: 'Int@E -> Int@C'}

  - id: paper/edge-transformer-mentions-excluded
    about: >-
      The transformer that E uses for the protocol mentions the process that it excludes, so only the SKArr of the
      preprint kinds it (X9).
    rules: [Tcom]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    operation: type
    program: 'com[fun Y::Proc without {S}. Int@Y -> Bool@S] E C'
    expect: {error: kind, premise: Tcom.1}
    except:
      preprint: {type: '(Int@E -> Bool@S) -> Int@C -> Bool@S'}

  - id: paper/edge-transformer-binds-excluded
    about: >-
      The transformer that S uses for the protocol binds a process that may be the excluded one, so only the SKArr of
      the preprint kinds it (X9).
    rules: [Tcom]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    operation: type
    program: 'com[fun Y::Proc without {C}. forall X::Proc. Int@Y -> Bool@X] S E'
    expect: {error: kind, premise: Tcom.1}
    except:
      preprint: {type: '(forall X::Proc. Int@S -> Bool@X) -> forall X::Proc. Int@E -> Bool@X'}

  - id: paper/edge-transformer-excludes-sender
    about: The transformer that sends the task excludes its own sender, which no reading accepts (X9).
    rules: [Tcom]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    operation: type
    program: 'com[fun X::Proc without {C}. Int@X -> Int@X] C E'
    expect: {error: kind}

  - id: paper/edge-authenticate-uninstantiated
    about: Defined for any process, Authenticate has to be instantiated before it takes a key at the bound Z (X10).
    rules: [Tapp]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    operation: type
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. true@Z;
      Fun Z::Proc. fun z: Int@S. Authenticate (com[fun X::Proc. Int@X] S Z z)
    expect: {error: type, premise: Tapp.1}

  - id: paper/edge-project
    about: These are the three printed projections, but for a partner, an argument and the idle branches of ami (X11).
    rules: [PCase, PCaseMerge, PCaseSequence, PComSub, PComSelf, PTAbsProc, PAppFunction, MergeOffer]
    origin: paper
    source: journal §6, Listings 6.1-6.3, pp. 36-37
    readings: [repaired]
    operation: project
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. true@Z;
      fun LogRequest: forall A::Proc. forall B::Proc. forall D::Proc. (Int@A -> Int@A) -> Int@D -> Int@B.
      fun task: Int@C -> Int@C. fun AuthKey: Int@C.
      fun ComputeE: (Int@E -> Int@E) -> Int@E. fun ComputeS: (Int@S -> Int@S) -> Int@S.
      fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task)
    expect:
      network: |
        def Authenticate = Fun Z. ami Z then fun key: Int. true else bot;
        C[
          fun LogRequest: (forall A. forall B. forall D. ami A + B + D then
            (ami A then Int -> Int else bot)
            -> (ami B + D then (ami D then Int else bot) -> (ami B then Int else bot) else bot) else bot).
          fun task: Int -> Int. fun AuthKey: Int. fun ComputeE: bot. fun ComputeS: bot.
          fun HandleHere: bot.
            (fun x: bot.
              LogRequest [E] [S] [C] bot
                (offer E {
                  here: recv[E] bot,
                  atS: (fun y: bot. offer S {go: recv[S] bot, no: 0})
                    (recv[E]
                      (sub[S, E] (Fun Z. ami Z then fun z: bot. Authenticate [C] (recv[S] bot) else bot) [S])
                      AuthKey)}))
            (send[E] task)]
        | E[
          fun LogRequest: (forall A. forall B. forall D. ami A + B + D then
            (ami A then Int -> Int else bot)
            -> (ami B + D then (ami D then Int else bot) -> (ami B then Int else bot) else bot) else bot).
          fun task: bot. fun AuthKey: bot. fun ComputeE: (Int -> Int) -> Int. fun ComputeS: bot.
          fun HandleHere: (Int -> Int) -> Bool.
            (fun x: Int -> Int.
              LogRequest [E] [S] [C] x
                (case HandleHere x of
                  inl y => choose C here choose S here send[C] (ComputeE x)
                | inr y => choose C atS choose S you
                    (fun y: bot. offer S {go: send[S] x, no: bot})
                    (send[C] (recv[S] (Fun Z. ami Z then fun z: bot. Authenticate [E] (recv[S] bot) else bot) [S]))))
            (recv[C] bot)]
        | S[
          fun LogRequest: (forall A. forall B. forall D. ami A + B + D then
            (ami A then Int -> Int else bot)
            -> (ami B + D then (ami D then Int else bot) -> (ami B then Int else bot) else bot) else bot).
          fun task: bot. fun AuthKey: bot. fun ComputeE: bot. fun ComputeS: (Int -> Int) -> Int.
          fun HandleHere: bot.
            (fun x: bot.
              LogRequest [E] [S] [C] bot
                (offer E {
                  here: bot,
                  you:
                    case
                      sub[E, C]
                        (send[E]
                          (Fun Z. ami Z then fun z: Int. Authenticate [S] ((fun y: Int. y) z)
                            else fun z: Int. Authenticate [Z] (send[Z] z))
                          [S])
                        bot
                    of
                      inl y => choose E go choose C go send[C] (ComputeS (recv[E] bot))
                    | inr y => choose E no choose C no bot}))
            bot]

  - id: paper/edge-here-evaluate
    about: E runs the task itself.
    rules: [Com, Sel, AppTAbs]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    operation: evaluate
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. true@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. true@E)
    expect: {term: '42@S', messages: [C -> E, E -> C here, E -> S here, E -> C, C -> S]}

  - id: paper/edge-here-simulate
    about: In the network, E runs the task itself.
    rules: [NCom, NSel, NBAbs]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    readings: [repaired]
    operation: simulate
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. true@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. true@E)
    expect: {network: 'C[bot] | E[bot] | S[42]', messages: [C -> E, E -> C here, E -> S here, E -> C, C -> S]}

  - id: paper/edge-here-simulate-journal
    about: By the rules of the journal, the path that stays at E runs to its result.
    rules: [NCom, NSel]
    origin: generated
    source: polychor simulate --reading journal
    readings: [journal]
    operation: simulate
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. true@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. true@E)
    expect: {network: 'C[bot] | E[bot] | S[42]', messages: [C -> E, E -> C here, E -> S here, E -> C, C -> S]}

  - id: paper/edge-at-server-evaluate
    about: C authenticates with a protocol that came from S through E, and S runs the task.
    rules: [Com, Sel, AppTAbs]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    operation: evaluate
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. true@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. false@E)
    expect:
      term: '42@S'
      messages: [C -> E, E -> C atS, E -> S you, S -> E, E -> C, C -> S, S -> E go, S -> C go, E -> S, S -> C, C -> S]

  - id: paper/edge-at-server-simulate
    about: In the network, C authenticates with a protocol that came from S through E, and S runs the task.
    rules: [NCom, NSel, NBAbs, NSub]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    readings: [repaired]
    operation: simulate
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. true@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. false@E)
    expect:
      network: 'C[bot] | E[bot] | S[42]'
      messages: [C -> E, E -> C atS, E -> S you, S -> E, E -> C, C -> S, S -> E go, S -> C go, E -> S, S -> C, C -> S]

  - id: paper/edge-at-server-simulate-journal
    about: By the rules of the journal, the path on which S accepts does not end in values under the plain derivation (G4).
    rules: [PTyArrowBot]
    origin: generated
    source: polychor simulate --reading journal
    readings: [journal]
    operation: simulate
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. true@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. false@E)
    expect: {ending: deadlock, messages: [C -> E, E -> C atS, E -> S you, S -> E, E -> C, C -> S]}

  - id: paper/edge-refused-evaluate
    about: S refuses the key of C, and the result is 0.
    rules: [Com, Sel, AppTAbs]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    operation: evaluate
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. false@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. false@E)
    expect:
      term: '0@S'
      messages: [C -> E, E -> C atS, E -> S you, S -> E, E -> C, C -> S, S -> E no, S -> C no, C -> S]

  - id: paper/edge-refused-simulate
    about: In the network, S refuses the key of C, and the result is 0.
    rules: [NCom, NSel, NBAbs, NSub]
    origin: paper
    source: journal §6, Fig. 12, p. 35
    readings: [repaired]
    operation: simulate
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. false@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. false@E)
    expect:
      network: 'C[bot] | E[bot] | S[0]'
      messages: [C -> E, E -> C atS, E -> S you, S -> E, E -> C, C -> S, S -> E no, S -> C no, C -> S]

  - id: paper/edge-refused-simulate-journal
    about: By the rules of the journal, the path on which S refuses does not end in values under the plain derivation (G4).
    rules: [PTyArrowBot]
    origin: generated
    source: polychor simulate --reading journal
    readings: [journal]
    operation: simulate
    program: |
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. false@Z;
      let LogRequest = Fun Edge::Proc. Fun Server::Proc. Fun Client::Proc.
        fun job: Int@Edge -> Int@Edge. fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      let ComputeE = fun job: Int@E -> Int@E. job 1@E in
      let ComputeS = fun job: Int@S -> Int@S. job 1@S in
      (fun HandleHere: (Int@E -> Int@E) -> Bool@E.
        (fun x: Int@E -> Int@E.
          LogRequest [E] [S] [C] x
            (case HandleHere x of
              inl y =>
                select E C here select E S here
                com[fun X::Proc. Int@X] E C (ComputeE x)
            | inr y =>
                select E C atS select E S you
                case
                  com[fun Y::Proc. Int@Y -> Bool@S] E C
                    (com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
                      (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z z))
                      [S])
                    AuthKey
                of
                  inl y =>
                    select S E go select S C go
                    com[fun X::Proc. Int@X] S C
                      (ComputeS (com[fun X::Proc. Int@X -> Int@X] E S x))
                | inr y => select S E no select S C no 0@C))
        (com[fun X::Proc. Int@X -> Int@X] C E task))
      (fun job: Int@E -> Int@E. false@E)
    expect: {ending: deadlock, messages: [C -> E, E -> C atS, E -> S you, S -> E, E -> C, C -> S]}

  - id: paper/edge-server-authenticates
    about: S instantiates the function that it got from E with itself, and so takes the branch that receives the key.
    rules: [NAmIR]
    origin: paper
    source: journal §6, p. 37
    operation: local-step
    network: 'S[ami S then fun z: bot. recv[E] bot else bot]'
    expect: {steps: [{label: here, term: 'fun z: bot. recv[E] bot'}]}
