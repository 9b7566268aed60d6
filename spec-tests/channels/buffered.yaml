# Runs that go wrong on the usual mistakes in a runtime whose sends do not wait. Where the order of arrival matters, one
# process is first kept busy with a third, so that the other is ahead under any fair schedule.
format: 1
cases:
  - id: channels/two-senders
    about: Two independent senders have one receiver, so on buffered channels either may send first.
    rules: [NCom]
    origin: written
    readings: [repaired]
    operation: simulate
    program: '(com[fun X::Proc. Int@X] North East 1@North, com[fun X::Proc. Int@X] West East 2@West)'
    expect: {network: 'North[bot] | East[(1, 2)] | West[bot]', messages: [North -> East, West -> East]}

  - id: channels/later-sender-is-ahead
    about: West's value reaches East long before North's, and East still has to take North's first.
    rules: [NCom]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      processes West, East, North, South;
      let there = com[fun X::Proc. Int@X] North South in
      let back = com[fun X::Proc. Int@X] South North in
      let late = back (there (back (there (back (there 1@North))))) in
      (com[fun X::Proc. Int@X] North East late, com[fun X::Proc. Int@X] West East 2@West)
    expect:
      network: 'West[bot] | East[(1, 2)] | North[bot] | South[bot]'
      messages: [North -> South, South -> North, North -> South, South -> North, North -> South, South -> North,
                 North -> East, West -> East]

  - id: channels/later-chooser-is-ahead
    about: West's label reaches East long before North's, and East still has to take North's first.
    rules: [NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      processes West, East, North, South;
      let there = com[fun X::Proc. Bool@X] North South in
      let back = com[fun X::Proc. Bool@X] South North in
      let late = back (there (back (there (back (there true@North))))) in
      (if late then select North East L 1@East else select North East R 2@East,
       if false@West then select West East L 3@East else select West East R 4@East)
    expect:
      network: 'West[bot] | East[(1, 4)] | North[bot] | South[bot]'
      messages: [North -> South, South -> North, North -> South, South -> North, North -> South, South -> North,
                 North -> East L, West -> East R]

  - id: channels/values-queue-up
    about: West sends three values while East is busy, and East has to take them in the order in which they were sent.
    rules: [NCom]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      processes West, East, South;
      let there = com[fun X::Proc. Int@X] East South in
      let back = com[fun X::Proc. Int@X] South East in
      let post = com[fun X::Proc. Int@X] West East in
      (back (there (back (there (back (there 0@East))))), (post 1@West, (post 2@West, post 3@West)))
    expect:
      network: 'West[bot] | East[(0, (1, (2, 3)))] | South[bot]'
      messages: [East -> South, South -> East, East -> South, South -> East, East -> South, South -> East,
                 West -> East, West -> East, West -> East]

  - id: channels/labels-and-values-queue-up
    about: Labels and values wait on one channel while East is busy, and keep their order.
    rules: [NCom, NSel]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      processes West, East, South;
      let there = com[fun X::Proc. Int@X] East South in
      let back = com[fun X::Proc. Int@X] South East in
      (back (there (back (there (back (there 0@East))))),
       (if true@West then select West East L 1@East else select West East R 2@East,
        (com[fun X::Proc. Int@X] West East 3@West,
         if false@West then select West East L 4@East else select West East R 5@East)))
    expect:
      network: 'West[bot] | East[(0, (1, (3, 5)))] | South[bot]'
      messages: [East -> South, South -> East, East -> South, South -> East, East -> South, South -> East,
                 West -> East L, West -> East, West -> East R]

  - id: channels/sender-needs-the-receivers-share
    about: Sending a `Fun` is an exchange, since Alice instantiates the share that Bob held.
    rules: [NCom]
    origin: written
    readings: [repaired]
    operation: simulate
    program: 'com[fun Z::Proc. forall X::Proc. Int@X] Alice Bob (Fun X::Proc. 5@X) [Alice]'
    expect: {network: 'Alice[5] | Bob[bot]', messages: [Alice -> Bob]}

  - id: channels/third-party-follows-a-function
    about: Once Bob has Alice's function, Carol has to receive from Bob.
    rules: [NSub]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let f = com[fun X::Proc. Int@X -> Int@Carol] Alice Bob (fun n: Int@Alice. com[fun X::Proc. Int@X] Alice Carol n) in
      f 1@Bob
    expect: {network: 'Alice[bot] | Bob[bot] | Carol[1]', messages: [Alice -> Bob, Bob -> Carol]}
