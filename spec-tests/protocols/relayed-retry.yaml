format: 1
cases:
  - id: protocols/relayed-retry-type
    about: A recursive definition names the gateway and the server in the set of its arrow.
    rules: [Tdefs, Tfun, TappT, Tsel]
    origin: written
    operation: type
    program: |
      def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
        Fun C::Proc. Fun G::Proc. Fun S::Proc. fun ready: Bool@S * Bool@S. fun request: Int@C.
          let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
          if fst ready then
            select S G Done select G C Done
            com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
          else
            select S G Retry select G C Retry
            fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
    expect: {type: 'Int@Client'}

  - id: protocols/relayed-retry-one-retry-evaluate
    about: The second attempt succeeds.
    rules: [Def, CaseR, CaseL, Sel, Com]
    origin: written
    operation: evaluate
    program: |
      def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
        Fun C::Proc. Fun G::Proc. Fun S::Proc. fun ready: Bool@S * Bool@S. fun request: Int@C.
          let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
          if fst ready then
            select S G Done select G C Done
            com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
          else
            select S G Retry select G C Retry
            fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
    expect:
      term: '7@Client'
      messages:
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Retry
        - Gateway -> Client Retry
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Done
        - Gateway -> Client Done
        - Server -> Gateway
        - Gateway -> Client

  - id: protocols/relayed-retry-one-retry-simulate
    about: In the network, the second attempt succeeds.
    rules: [PSelOffer, PSelChoose, MergeOffer, NDef, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
        Fun C::Proc. Fun G::Proc. Fun S::Proc. fun ready: Bool@S * Bool@S. fun request: Int@C.
          let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
          if fst ready then
            select S G Done select G C Done
            com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
          else
            select S G Retry select G C Retry
            fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
    expect:
      network: 'Client[7] | Gateway[bot] | Server[bot]'
      messages:
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Retry
        - Gateway -> Client Retry
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Done
        - Gateway -> Client Done
        - Server -> Gateway
        - Gateway -> Client

  - id: protocols/relayed-retry-one-retry-simulate-printed
    about: As printed, the retry loop has no projection.
    rules: [PCaseMerge]
    origin: generated
    source: polychor simulate --reading preprint, and --reading journal
    readings: [printed]
    operation: simulate
    program: |
      def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
        Fun C::Proc. Fun G::Proc. Fun S::Proc. fun ready: Bool@S * Bool@S. fun request: Int@C.
          let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
          if fst ready then
            select S G Done select G C Done
            com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
          else
            select S G Retry select G C Retry
            fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
    expect: {error: project}

  - id: protocols/relayed-retry-no-retry-evaluate
    about: The first attempt succeeds.
    rules: [Def, CaseL, Sel, Com]
    origin: written
    operation: evaluate
    program: |
      def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
        Fun C::Proc. Fun G::Proc. Fun S::Proc. fun ready: Bool@S * Bool@S. fun request: Int@C.
          let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
          if fst ready then
            select S G Done select G C Done
            com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
          else
            select S G Retry select G C Retry
            fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (true@Server, true@Server) 7@Client
    expect:
      term: '7@Client'
      messages:
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Done
        - Gateway -> Client Done
        - Server -> Gateway
        - Gateway -> Client

  - id: protocols/relayed-retry-no-retry-simulate
    about: In the network, the first attempt succeeds.
    rules: [NDef, NCaseL, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
        Fun C::Proc. Fun G::Proc. Fun S::Proc. fun ready: Bool@S * Bool@S. fun request: Int@C.
          let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
          if fst ready then
            select S G Done select G C Done
            com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
          else
            select S G Retry select G C Retry
            fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (true@Server, true@Server) 7@Client
    expect:
      network: 'Client[7] | Gateway[bot] | Server[bot]'
      messages:
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Done
        - Gateway -> Client Done
        - Server -> Gateway
        - Gateway -> Client

  - id: protocols/relayed-retry-two-retries-evaluate
    about: The third attempt succeeds.
    rules: [Def, CaseR, Proj2, Sel]
    origin: written
    operation: evaluate
    program: |
      def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
        Fun C::Proc. Fun G::Proc. Fun S::Proc. fun ready: Bool@S * Bool@S. fun request: Int@C.
          let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
          if fst ready then
            select S G Done select G C Done
            com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
          else
            select S G Retry select G C Retry
            fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (false@Server, false@Server) 7@Client
    expect:
      term: '7@Client'
      messages:
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Retry
        - Gateway -> Client Retry
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Retry
        - Gateway -> Client Retry
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Done
        - Gateway -> Client Done
        - Server -> Gateway
        - Gateway -> Client

  - id: protocols/relayed-retry-two-retries-simulate
    about: In the network, the third attempt succeeds.
    rules: [NDef, NCaseR, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
        Fun C::Proc. Fun G::Proc. Fun S::Proc. fun ready: Bool@S * Bool@S. fun request: Int@C.
          let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
          if fst ready then
            select S G Done select G C Done
            com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
          else
            select S G Retry select G C Retry
            fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (false@Server, false@Server) 7@Client
    expect:
      network: 'Client[7] | Gateway[bot] | Server[bot]'
      messages:
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Retry
        - Gateway -> Client Retry
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Retry
        - Gateway -> Client Retry
        - Client -> Gateway
        - Gateway -> Server
        - Server -> Gateway Done
        - Gateway -> Client Done
        - Server -> Gateway
        - Gateway -> Client

  - id: protocols/relayed-retry-forgotten-selection
    about: The gateway does not pass the choice on to the client.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
        Fun C::Proc. Fun G::Proc. Fun S::Proc. fun ready: Bool@S * Bool@S. fun request: Int@C.
          let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
          if fst ready then
            select S G Done
            com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
          else
            select S G Retry
            fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
    expect: {error: project}
