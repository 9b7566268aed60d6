format: 1
cases:
  - id: reduction/run-value
    about: A value evaluates to itself without a message.
    rules: []
    origin: written
    operation: evaluate
    program: '(1@Alice, ()@Bob)'
    expect: {term: '(1@Alice, ()@Bob)', messages: []}

  - id: reduction/run-extreme-integers
    about: The two extreme integers are sent exactly.
    rules: [Com]
    origin: written
    operation: evaluate
    program: |
      (com[fun Z::Proc. Int@Z] Alice Bob 9223372036854775807@Alice, com[fun Z::Proc. Int@Z] Alice Bob -9223372036854775808@Alice)
    expect: {term: '(9223372036854775807@Bob, -9223372036854775808@Bob)', messages: [Alice -> Bob, Alice -> Bob]}

  - id: reduction/run-relay
    about: The inner com of two is the first message.
    rules: [Com, App2]
    origin: written
    operation: evaluate
    program: 'com[fun Z::Proc. Int@Z] Bob Carol (com[fun Z::Proc. Int@Z] Alice Bob 1@Alice)'
    expect: {term: '1@Carol', messages: [Alice -> Bob, Bob -> Carol]}

  - id: reduction/run-selections
    about: Selections are messages with their labels, from the outside in.
    rules: [Sel]
    origin: written
    operation: evaluate
    program: 'select Alice Bob First select Bob Alice Second 1@Alice'
    expect: {term: '1@Alice', messages: [Alice -> Bob First, Bob -> Alice Second]}

  - id: reduction/run-pair-order
    about: The messages of a pair go from left to right.
    rules: [Pair1, Pair2]
    origin: written
    operation: evaluate
    program: '(com[fun Z::Proc. Int@Z] Carol Dave 1@Carol, com[fun Z::Proc. Int@Z] Alice Bob 2@Alice)'
    expect: {term: '(1@Dave, 2@Bob)', messages: [Carol -> Dave, Alice -> Bob]}

  - id: reduction/run-application-order
    about: Messages come from the function, then the argument, then the body.
    rules: [App1, App2, AppAbs]
    origin: written
    operation: evaluate
    program: |
      (select Alice Bob Function fun x: Int@Alice. select Alice Bob Body x) (select Alice Bob Argument 1@Alice)
    expect: {term: '1@Alice', messages: [Alice -> Bob Function, Alice -> Bob Argument, Alice -> Bob Body]}

  - id: reduction/run-argument-once
    about: An argument that is used twice is sent once.
    rules: [AppAbs]
    origin: written
    operation: evaluate
    program: 'let x = com[fun Z::Proc. Int@Z] Alice Bob 1@Alice in (x, x)'
    expect: {term: '(1@Bob, 1@Bob)', messages: [Alice -> Bob]}

  - id: reduction/run-unused-argument
    about: An argument that is never used is still sent.
    rules: [AppAbs]
    origin: written
    operation: evaluate
    program: 'let x = com[fun Z::Proc. Int@Z] Alice Bob 1@Alice in 2@Carol'
    expect: {term: '2@Carol', messages: [Alice -> Bob]}

  - id: reduction/run-function-twice
    about: A function that is applied twice sends twice.
    rules: [AppAbs]
    origin: written
    operation: evaluate
    program: 'let f = fun x: Int@Alice. com[fun Z::Proc. Int@Z] Alice Bob x in (f 1@Alice, f 2@Alice)'
    expect: {term: '(1@Bob, 2@Bob)', messages: [Alice -> Bob, Alice -> Bob]}

  - id: reduction/run-com-as-argument
    about: A com can be passed and applied later.
    rules: [AppAbs, Com]
    origin: written
    operation: evaluate
    program: '(fun f: Int@Alice -> Int@Bob. f 1@Alice) (com[fun Z::Proc. Int@Z] Alice Bob)'
    expect: {term: '1@Bob', messages: [Alice -> Bob]}

  - id: reduction/run-untaken-branch
    about: The branch that is not taken sends nothing.
    rules: [CaseR]
    origin: written
    operation: evaluate
    program: 'if false@Alice then select Alice Bob Yes 1@Bob else select Alice Bob No 2@Bob'
    expect: {term: '2@Bob', messages: [Alice -> Bob No]}

  - id: reduction/run-scrutinee-first
    about: The scrutinee sends before the branch.
    rules: [Case, CaseL]
    origin: written
    operation: evaluate
    program: |
      if com[fun Z::Proc. Bool@Z] Alice Bob true@Alice then select Bob Carol Yes 1@Carol else select Bob Carol No 2@Carol
    expect: {term: '1@Carol', messages: [Alice -> Bob, Bob -> Carol Yes]}

  - id: reduction/run-pair-is-one-message
    about: A pair is sent as one message.
    rules: [Com]
    origin: written
    operation: evaluate
    program: 'com[fun Z::Proc. Int@Z * Int@Z] Alice Bob (1@Alice, 2@Alice)'
    expect: {term: '(1@Bob, 2@Bob)', messages: [Alice -> Bob]}

  - id: reduction/run-constant-transformer
    about: A com that moves nothing is still a message.
    rules: [Com]
    origin: written
    operation: evaluate
    program: 'com[fun Z::Proc. Int@Carol] Alice Bob 1@Carol'
    expect: {term: '1@Carol', messages: [Alice -> Bob]}

  - id: reduction/run-com-to-self
    about: A send to oneself is no message.
    rules: [Com]
    origin: written
    operation: evaluate
    program: 'com[fun Z::Proc. Int@Z] Alice Alice 1@Alice'
    expect: {term: '1@Alice', messages: []}

  - id: reduction/run-select-at-self
    about: A selection at oneself is no message.
    rules: [Sel]
    origin: written
    operation: evaluate
    program: 'select Alice Alice Go 1@Alice'
    expect: {term: '1@Alice', messages: []}

  - id: reduction/run-instantiated-apart
    about: Two variables instantiated differently exchange messages.
    rules: [AppTAbs, MTApp1]
    origin: written
    operation: evaluate
    program: '(Fun X::Proc. Fun Y::Proc. select Y X Go com[fun Z::Proc. Int@Z] X Y 1@X) [Alice] [Bob]'
    expect: {term: '1@Bob', messages: [Bob -> Alice Go, Alice -> Bob]}

  - id: reduction/run-instantiated-alike
    about: Two variables instantiated alike exchange no message.
    rules: [AppTAbs, MTApp1]
    origin: written
    operation: evaluate
    program: '(Fun X::Proc. Fun Y::Proc. select Y X Go com[fun Z::Proc. Int@Z] X Y 1@X) [Alice] [Alice]'
    expect: {term: '1@Alice', messages: []}

  - id: reduction/run-binders-named-as-processes
    about: Binders named as the processes can be instantiated the other way round.
    rules: [AppTAbs]
    origin: written
    operation: evaluate
    program: '(Fun Alice::Proc. Fun Bob::Proc. com[fun Z::Proc. Int@Z] Alice Bob 1@Alice) [Bob] [Alice]'
    expect: {term: '1@Alice', messages: [Bob -> Alice]}

  - id: reduction/run-type-abstraction-delays
    about: A body under Fun sends once for each instantiation.
    rules: [AppTAbs]
    origin: written
    operation: evaluate
    program: 'let f = Fun X::Proc. com[fun Z::Proc. Int@Z] Alice X 1@Alice in (f [Bob], f [Carol])'
    expect: {term: '(1@Bob, 1@Carol)', messages: [Alice -> Bob, Alice -> Carol]}

  - id: reduction/run-sent-function
    about: A function that was sent communicates from its new process.
    rules: [Com, AppAbs]
    origin: written
    operation: evaluate
    program: |
      com[fun Z::Proc. Int@Z -> Int@Carol] Alice Bob (fun x: Int@Alice. com[fun Z::Proc. Int@Z] Alice Carol x) 1@Bob
    expect: {term: '1@Carol', messages: [Alice -> Bob, Bob -> Carol]}

  - id: reduction/run-swapped-value
    about: A sent value that names the receiver talks back, or as printed stays silent.
    rules: [Com]
    origin: written
    operation: evaluate
    program: |
      com[fun Z::Proc. forall T::*. Int@Z] Alice Bob (Fun T::*. com[fun Z::Proc. Int@Z] Bob Alice 1@Bob) [Unit@Carol]
    expect: {term: '1@Bob', messages: [Alice -> Bob, Alice -> Bob]}
    except:
      printed: {term: '1@Bob', messages: [Alice -> Bob]}

  - id: reduction/run-definition-each-use
    about: A definition is run again at each use.
    rules: [Def]
    origin: written
    operation: evaluate
    program: |
      def ping: forall X::Proc. forall Y::Proc. Unit@Y = Fun X::Proc. Fun Y::Proc. select X Y Ping ()@Y;
      (ping [Alice] [Bob], ping [Bob] [Alice])
    expect: {term: '(()@Bob, ()@Alice)', messages: [Alice -> Bob Ping, Bob -> Alice Ping]}

  - id: reduction/run-recursion
    about: A recursive definition stops at its base case.
    rules: [Def, CaseL, CaseR]
    origin: written
    operation: evaluate
    program: |
      def f: forall X::Proc. Bool@X -> Int@X = Fun X::Proc. fun b: Bool@X. if b then f [X] false@X else 7@X;
      f [Alice] true@Alice
    expect: {term: '7@Alice', messages: []}

  - id: reduction/run-static-scope
    about: A function keeps the value that its variable had where it was written.
    rules: [AppAbs]
    origin: written
    operation: evaluate
    program: 'let x = 1@Alice in let f = fun u: Unit@Alice. x in let x = 2@Alice in (f ()@Alice, x)'
    expect: {term: '(1@Alice, 2@Alice)', messages: []}

  - id: reduction/run-parameter-shadows-function
    about: A definition still sees the function that a caller's variable hides.
    rules: [Def, AppAbs]
    origin: written
    operation: evaluate
    program: |
      def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
      def g: forall X::Proc. Int@X = f;
      let f = 2@Alice in (g [Alice], f)
    expect: {term: '(1@Alice, 2@Alice)', messages: []}

  - id: reduction/run-generic-transformer
    about: A transformer passed as an argument is used to send.
    rules: [AppTAbs, Com]
    origin: written
    readings: [repaired]
    operation: evaluate
    program: '(Fun F::(Proc => *) without {Alice, Bob}. com[F] Alice Bob) [fun Z::Proc. Int@Z] 1@Alice'
    expect: {term: '1@Bob', messages: [Alice -> Bob]}

  - id: reduction/run-stuck-type-argument
    about: In the printed readings a run is stuck at an argument that holds an application.
    rules: [AppTAbs, Sel]
    origin: written
    operation: evaluate
    program: 'select Alice Bob Go (Fun T::*. 1@Alice) [forall F::Proc => *. F Alice]'
    expect: {term: '1@Alice', messages: [Alice -> Bob Go]}
    except:
      printed: {ending: stuck, messages: [Alice -> Bob Go]}
