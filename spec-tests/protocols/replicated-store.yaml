format: 1
cases:
  - id: protocols/replicated-store-type
    about: A request returns a reply at the client and a state at both replicas.
    rules: [Tcom, Tcase, Tpair, Tproj2]
    origin: written
    operation: type
    program: |
      let serve = fun state: Int@Primary * Int@Backup. fun request: Int@Client + Unit@Client.
        case com[fun X::Proc. Int@X + Unit@X] Client Primary request of
          inl value =>
            select Primary Backup Put select Primary Client Put
            let copy = com[fun X::Proc. Int@X] Primary Backup value in
            let ack = com[fun X::Proc. Unit@X] Backup Primary ()@Backup in
            (com[fun X::Proc. Int@X] Primary Client value, (value, copy))
        | inr get =>
            select Primary Backup Get select Primary Client Get
            (com[fun X::Proc. Int@X] Primary Client (fst state), state)
      in
      let first = serve (0@Primary, 0@Backup) (inl[Unit@Client] 5@Client) in
      serve (snd first) (inr[Int@Client] ()@Client)
    expect: {type: 'Int@Client * Int@Primary * Int@Backup'}

  - id: protocols/replicated-store-write-read-evaluate
    about: A read returns what was written before it.
    rules: [CaseL, CaseR, Com, Proj1, Proj2]
    origin: written
    operation: evaluate
    program: |
      let serve = fun state: Int@Primary * Int@Backup. fun request: Int@Client + Unit@Client.
        case com[fun X::Proc. Int@X + Unit@X] Client Primary request of
          inl value =>
            select Primary Backup Put select Primary Client Put
            let copy = com[fun X::Proc. Int@X] Primary Backup value in
            let ack = com[fun X::Proc. Unit@X] Backup Primary ()@Backup in
            (com[fun X::Proc. Int@X] Primary Client value, (value, copy))
        | inr get =>
            select Primary Backup Get select Primary Client Get
            (com[fun X::Proc. Int@X] Primary Client (fst state), state)
      in
      let first = serve (0@Primary, 0@Backup) (inl[Unit@Client] 5@Client) in
      serve (snd first) (inr[Int@Client] ()@Client)
    expect:
      term: '(5@Client, (5@Primary, 5@Backup))'
      messages:
        - Client -> Primary
        - Primary -> Backup Put
        - Primary -> Client Put
        - Primary -> Backup
        - Backup -> Primary
        - Primary -> Client
        - Client -> Primary
        - Primary -> Backup Get
        - Primary -> Client Get
        - Primary -> Client

  - id: protocols/replicated-store-write-read-simulate
    about: In the network, a read returns what was written before it.
    rules: [NCaseL, NCaseR, NCom, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let serve = fun state: Int@Primary * Int@Backup. fun request: Int@Client + Unit@Client.
        case com[fun X::Proc. Int@X + Unit@X] Client Primary request of
          inl value =>
            select Primary Backup Put select Primary Client Put
            let copy = com[fun X::Proc. Int@X] Primary Backup value in
            let ack = com[fun X::Proc. Unit@X] Backup Primary ()@Backup in
            (com[fun X::Proc. Int@X] Primary Client value, (value, copy))
        | inr get =>
            select Primary Backup Get select Primary Client Get
            (com[fun X::Proc. Int@X] Primary Client (fst state), state)
      in
      let first = serve (0@Primary, 0@Backup) (inl[Unit@Client] 5@Client) in
      serve (snd first) (inr[Int@Client] ()@Client)
    expect:
      network: 'Client[(5, bot)] | Primary[(bot, (5, bot))] | Backup[(bot, (bot, 5))]'
      messages:
        - Client -> Primary
        - Primary -> Backup Put
        - Primary -> Client Put
        - Primary -> Backup
        - Backup -> Primary
        - Primary -> Client
        - Client -> Primary
        - Primary -> Backup Get
        - Primary -> Client Get
        - Primary -> Client

  - id: protocols/replicated-store-write-read-simulate-printed
    about: As printed, the replicated store gets stuck.
    rules: [PVarBot]
    origin: generated
    source: polychor simulate --reading preprint, and --reading journal
    readings: [printed]
    operation: simulate
    program: |
      let serve = fun state: Int@Primary * Int@Backup. fun request: Int@Client + Unit@Client.
        case com[fun X::Proc. Int@X + Unit@X] Client Primary request of
          inl value =>
            select Primary Backup Put select Primary Client Put
            let copy = com[fun X::Proc. Int@X] Primary Backup value in
            let ack = com[fun X::Proc. Unit@X] Backup Primary ()@Backup in
            (com[fun X::Proc. Int@X] Primary Client value, (value, copy))
        | inr get =>
            select Primary Backup Get select Primary Client Get
            (com[fun X::Proc. Int@X] Primary Client (fst state), state)
      in
      let first = serve (0@Primary, 0@Backup) (inl[Unit@Client] 5@Client) in
      serve (snd first) (inr[Int@Client] ()@Client)
    expect: {ending: stuck, messages: []}

  - id: protocols/replicated-store-two-writes-evaluate
    about: The later of two writes is left at both replicas.
    rules: [CaseL, Com, Proj2]
    origin: written
    operation: evaluate
    program: |
      let serve = fun state: Int@Primary * Int@Backup. fun request: Int@Client + Unit@Client.
        case com[fun X::Proc. Int@X + Unit@X] Client Primary request of
          inl value =>
            select Primary Backup Put select Primary Client Put
            let copy = com[fun X::Proc. Int@X] Primary Backup value in
            let ack = com[fun X::Proc. Unit@X] Backup Primary ()@Backup in
            (com[fun X::Proc. Int@X] Primary Client value, (value, copy))
        | inr get =>
            select Primary Backup Get select Primary Client Get
            (com[fun X::Proc. Int@X] Primary Client (fst state), state)
      in
      let first = serve (0@Primary, 0@Backup) (inl[Unit@Client] 5@Client) in
      serve (snd first) (inl[Unit@Client] 9@Client)
    expect:
      term: '(9@Client, (9@Primary, 9@Backup))'
      messages:
        - Client -> Primary
        - Primary -> Backup Put
        - Primary -> Client Put
        - Primary -> Backup
        - Backup -> Primary
        - Primary -> Client
        - Client -> Primary
        - Primary -> Backup Put
        - Primary -> Client Put
        - Primary -> Backup
        - Backup -> Primary
        - Primary -> Client

  - id: protocols/replicated-store-two-writes-simulate
    about: In the network, the later of two writes is left at both replicas.
    rules: [NCaseL, NCom, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let serve = fun state: Int@Primary * Int@Backup. fun request: Int@Client + Unit@Client.
        case com[fun X::Proc. Int@X + Unit@X] Client Primary request of
          inl value =>
            select Primary Backup Put select Primary Client Put
            let copy = com[fun X::Proc. Int@X] Primary Backup value in
            let ack = com[fun X::Proc. Unit@X] Backup Primary ()@Backup in
            (com[fun X::Proc. Int@X] Primary Client value, (value, copy))
        | inr get =>
            select Primary Backup Get select Primary Client Get
            (com[fun X::Proc. Int@X] Primary Client (fst state), state)
      in
      let first = serve (0@Primary, 0@Backup) (inl[Unit@Client] 5@Client) in
      serve (snd first) (inl[Unit@Client] 9@Client)
    expect:
      network: 'Client[(9, bot)] | Primary[(bot, (9, bot))] | Backup[(bot, (bot, 9))]'
      messages:
        - Client -> Primary
        - Primary -> Backup Put
        - Primary -> Client Put
        - Primary -> Backup
        - Backup -> Primary
        - Primary -> Client
        - Client -> Primary
        - Primary -> Backup Put
        - Primary -> Client Put
        - Primary -> Backup
        - Backup -> Primary
        - Primary -> Client

  - id: protocols/replicated-store-two-reads-evaluate
    about: Two reads leave the state alone and copy nothing.
    rules: [CaseR, Com, Proj1]
    origin: written
    operation: evaluate
    program: |
      let serve = fun state: Int@Primary * Int@Backup. fun request: Int@Client + Unit@Client.
        case com[fun X::Proc. Int@X + Unit@X] Client Primary request of
          inl value =>
            select Primary Backup Put select Primary Client Put
            let copy = com[fun X::Proc. Int@X] Primary Backup value in
            let ack = com[fun X::Proc. Unit@X] Backup Primary ()@Backup in
            (com[fun X::Proc. Int@X] Primary Client value, (value, copy))
        | inr get =>
            select Primary Backup Get select Primary Client Get
            (com[fun X::Proc. Int@X] Primary Client (fst state), state)
      in
      let first = serve (0@Primary, 0@Backup) (inr[Int@Client] ()@Client) in
      serve (snd first) (inr[Int@Client] ()@Client)
    expect:
      term: '(0@Client, (0@Primary, 0@Backup))'
      messages:
        - Client -> Primary
        - Primary -> Backup Get
        - Primary -> Client Get
        - Primary -> Client
        - Client -> Primary
        - Primary -> Backup Get
        - Primary -> Client Get
        - Primary -> Client

  - id: protocols/replicated-store-two-reads-simulate
    about: In the network, two reads leave the state alone and copy nothing.
    rules: [NCaseR, NCom, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let serve = fun state: Int@Primary * Int@Backup. fun request: Int@Client + Unit@Client.
        case com[fun X::Proc. Int@X + Unit@X] Client Primary request of
          inl value =>
            select Primary Backup Put select Primary Client Put
            let copy = com[fun X::Proc. Int@X] Primary Backup value in
            let ack = com[fun X::Proc. Unit@X] Backup Primary ()@Backup in
            (com[fun X::Proc. Int@X] Primary Client value, (value, copy))
        | inr get =>
            select Primary Backup Get select Primary Client Get
            (com[fun X::Proc. Int@X] Primary Client (fst state), state)
      in
      let first = serve (0@Primary, 0@Backup) (inr[Int@Client] ()@Client) in
      serve (snd first) (inr[Int@Client] ()@Client)
    expect:
      network: 'Client[(0, bot)] | Primary[(bot, (0, bot))] | Backup[(bot, (bot, 0))]'
      messages:
        - Client -> Primary
        - Primary -> Backup Get
        - Primary -> Client Get
        - Primary -> Client
        - Client -> Primary
        - Primary -> Backup Get
        - Primary -> Client Get
        - Primary -> Client

  - id: protocols/replicated-store-forgotten-selection
    about: The backup is not told whether the request is a write.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      let serve = fun state: Int@Primary * Int@Backup. fun request: Int@Client + Unit@Client.
        case com[fun X::Proc. Int@X + Unit@X] Client Primary request of
          inl value =>
            select Primary Client Put
            let copy = com[fun X::Proc. Int@X] Primary Backup value in
            let ack = com[fun X::Proc. Unit@X] Backup Primary ()@Backup in
            (com[fun X::Proc. Int@X] Primary Client value, (value, copy))
        | inr get =>
            select Primary Client Get
            (com[fun X::Proc. Int@X] Primary Client (fst state), state)
      in
      let first = serve (0@Primary, 0@Backup) (inl[Unit@Client] 5@Client) in
      serve (snd first) (inr[Int@Client] ()@Client)
    expect: {error: project}
