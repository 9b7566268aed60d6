format: 1
cases:
  - id: protocols/two-phase-commit-type
    about: Each participant ends with its own record of the decision.
    rules: [Tcom, Tcase, Tsel, Tpair]
    origin: written
    operation: type
    program: |
      let prepare_flight = fun order: Int@Airline. true@Airline in
      let prepare_room = fun order: Int@Hotel. true@Hotel in
      let book = fun order: Int@Coordinator.
        let flight = prepare_flight (com[fun X::Proc. Int@X] Coordinator Airline order) in
        let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
        let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
        let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
        if (if vote1 then vote2 else false@Coordinator) then
          select Coordinator Airline Commit select Coordinator Hotel Commit
          (true@Airline, true@Hotel)
        else
          select Coordinator Airline Abort select Coordinator Hotel Abort
          (false@Airline, false@Hotel)
      in
      book 314@Coordinator
    expect: {type: 'Bool@Airline * Bool@Hotel'}

  - id: protocols/two-phase-commit-commit-evaluate
    about: Both participants vote yes and commit.
    rules: [Com, Case, CaseL, Sel]
    origin: written
    operation: evaluate
    program: |
      let prepare_flight = fun order: Int@Airline. true@Airline in
      let prepare_room = fun order: Int@Hotel. true@Hotel in
      let book = fun order: Int@Coordinator.
        let flight = prepare_flight (com[fun X::Proc. Int@X] Coordinator Airline order) in
        let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
        let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
        let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
        if (if vote1 then vote2 else false@Coordinator) then
          select Coordinator Airline Commit select Coordinator Hotel Commit
          (true@Airline, true@Hotel)
        else
          select Coordinator Airline Abort select Coordinator Hotel Abort
          (false@Airline, false@Hotel)
      in
      book 314@Coordinator
    expect:
      term: '(true@Airline, true@Hotel)'
      messages:
        - Coordinator -> Airline
        - Coordinator -> Hotel
        - Airline -> Coordinator
        - Hotel -> Coordinator
        - Coordinator -> Airline Commit
        - Coordinator -> Hotel Commit

  - id: protocols/two-phase-commit-commit-simulate
    about: In the network, both participants vote yes and commit.
    rules: [PCaseMerge, MergeOffer, NCom, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let prepare_flight = fun order: Int@Airline. true@Airline in
      let prepare_room = fun order: Int@Hotel. true@Hotel in
      let book = fun order: Int@Coordinator.
        let flight = prepare_flight (com[fun X::Proc. Int@X] Coordinator Airline order) in
        let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
        let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
        let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
        if (if vote1 then vote2 else false@Coordinator) then
          select Coordinator Airline Commit select Coordinator Hotel Commit
          (true@Airline, true@Hotel)
        else
          select Coordinator Airline Abort select Coordinator Hotel Abort
          (false@Airline, false@Hotel)
      in
      book 314@Coordinator
    expect:
      network: 'Airline[(true, bot)] | Hotel[(bot, true)] | Coordinator[bot]'
      messages:
        - Coordinator -> Airline
        - Coordinator -> Hotel
        - Airline -> Coordinator
        - Hotel -> Coordinator
        - Coordinator -> Airline Commit
        - Coordinator -> Hotel Commit

  - id: protocols/two-phase-commit-commit-simulate-printed
    about: As printed, two-phase commit gets stuck.
    rules: [PVarBot]
    origin: generated
    source: polychor simulate --reading preprint, and --reading journal
    readings: [printed]
    operation: simulate
    program: |
      let prepare_flight = fun order: Int@Airline. true@Airline in
      let prepare_room = fun order: Int@Hotel. true@Hotel in
      let book = fun order: Int@Coordinator.
        let flight = prepare_flight (com[fun X::Proc. Int@X] Coordinator Airline order) in
        let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
        let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
        let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
        if (if vote1 then vote2 else false@Coordinator) then
          select Coordinator Airline Commit select Coordinator Hotel Commit
          (true@Airline, true@Hotel)
        else
          select Coordinator Airline Abort select Coordinator Hotel Abort
          (false@Airline, false@Hotel)
      in
      book 314@Coordinator
    expect: {ending: stuck, messages: []}

  - id: protocols/two-phase-commit-first-refuses-evaluate
    about: The airline votes no, and both abort.
    rules: [Com, Case, CaseR, Sel]
    origin: written
    operation: evaluate
    program: |
      let prepare_flight = fun order: Int@Airline. false@Airline in
      let prepare_room = fun order: Int@Hotel. true@Hotel in
      let book = fun order: Int@Coordinator.
        let flight = prepare_flight (com[fun X::Proc. Int@X] Coordinator Airline order) in
        let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
        let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
        let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
        if (if vote1 then vote2 else false@Coordinator) then
          select Coordinator Airline Commit select Coordinator Hotel Commit
          (true@Airline, true@Hotel)
        else
          select Coordinator Airline Abort select Coordinator Hotel Abort
          (false@Airline, false@Hotel)
      in
      book 314@Coordinator
    expect:
      term: '(false@Airline, false@Hotel)'
      messages:
        - Coordinator -> Airline
        - Coordinator -> Hotel
        - Airline -> Coordinator
        - Hotel -> Coordinator
        - Coordinator -> Airline Abort
        - Coordinator -> Hotel Abort

  - id: protocols/two-phase-commit-first-refuses-simulate
    about: In the network, the airline votes no, and both abort.
    rules: [NCase, NCaseR, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let prepare_flight = fun order: Int@Airline. false@Airline in
      let prepare_room = fun order: Int@Hotel. true@Hotel in
      let book = fun order: Int@Coordinator.
        let flight = prepare_flight (com[fun X::Proc. Int@X] Coordinator Airline order) in
        let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
        let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
        let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
        if (if vote1 then vote2 else false@Coordinator) then
          select Coordinator Airline Commit select Coordinator Hotel Commit
          (true@Airline, true@Hotel)
        else
          select Coordinator Airline Abort select Coordinator Hotel Abort
          (false@Airline, false@Hotel)
      in
      book 314@Coordinator
    expect:
      network: 'Airline[(false, bot)] | Hotel[(bot, false)] | Coordinator[bot]'
      messages:
        - Coordinator -> Airline
        - Coordinator -> Hotel
        - Airline -> Coordinator
        - Hotel -> Coordinator
        - Coordinator -> Airline Abort
        - Coordinator -> Hotel Abort

  - id: protocols/two-phase-commit-second-refuses-evaluate
    about: The hotel votes no, and both abort.
    rules: [Com, CaseL, CaseR, Sel]
    origin: written
    operation: evaluate
    program: |
      let prepare_flight = fun order: Int@Airline. true@Airline in
      let prepare_room = fun order: Int@Hotel. false@Hotel in
      let book = fun order: Int@Coordinator.
        let flight = prepare_flight (com[fun X::Proc. Int@X] Coordinator Airline order) in
        let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
        let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
        let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
        if (if vote1 then vote2 else false@Coordinator) then
          select Coordinator Airline Commit select Coordinator Hotel Commit
          (true@Airline, true@Hotel)
        else
          select Coordinator Airline Abort select Coordinator Hotel Abort
          (false@Airline, false@Hotel)
      in
      book 314@Coordinator
    expect:
      term: '(false@Airline, false@Hotel)'
      messages:
        - Coordinator -> Airline
        - Coordinator -> Hotel
        - Airline -> Coordinator
        - Hotel -> Coordinator
        - Coordinator -> Airline Abort
        - Coordinator -> Hotel Abort

  - id: protocols/two-phase-commit-second-refuses-simulate
    about: In the network, the hotel votes no, and both abort.
    rules: [NCaseL, NCaseR, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let prepare_flight = fun order: Int@Airline. true@Airline in
      let prepare_room = fun order: Int@Hotel. false@Hotel in
      let book = fun order: Int@Coordinator.
        let flight = prepare_flight (com[fun X::Proc. Int@X] Coordinator Airline order) in
        let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
        let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
        let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
        if (if vote1 then vote2 else false@Coordinator) then
          select Coordinator Airline Commit select Coordinator Hotel Commit
          (true@Airline, true@Hotel)
        else
          select Coordinator Airline Abort select Coordinator Hotel Abort
          (false@Airline, false@Hotel)
      in
      book 314@Coordinator
    expect:
      network: 'Airline[(false, bot)] | Hotel[(bot, false)] | Coordinator[bot]'
      messages:
        - Coordinator -> Airline
        - Coordinator -> Hotel
        - Airline -> Coordinator
        - Hotel -> Coordinator
        - Coordinator -> Airline Abort
        - Coordinator -> Hotel Abort

  - id: protocols/two-phase-commit-forgotten-selection
    about: The hotel is told of a commit but not of an abort.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      let prepare_flight = fun order: Int@Airline. true@Airline in
      let prepare_room = fun order: Int@Hotel. true@Hotel in
      let book = fun order: Int@Coordinator.
        let flight = prepare_flight (com[fun X::Proc. Int@X] Coordinator Airline order) in
        let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
        let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
        let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
        if (if vote1 then vote2 else false@Coordinator) then
          select Coordinator Airline Commit select Coordinator Hotel Commit
          (true@Airline, true@Hotel)
        else
          select Coordinator Airline Abort
          (false@Airline, false@Hotel)
      in
      book 314@Coordinator
    expect: {error: project}
