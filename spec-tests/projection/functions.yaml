format: 1
cases:
  - id: projection/int
    about: A number is at its process, and an idle process is still in the network.
    rules: [PInt, PIntBot, PNetwork]
    origin: written
    operation: project
    program: |
      processes A, B;
      5@B
    expect: {network: 'A[bot] | B[5]'}

  - id: projection/unit
    about: A unit is at its process alone.
    rules: [PUnit, PUnitBot]
    origin: written
    operation: project
    program: |
      processes A, B;
      ()@A
    expect: {network: 'A[()] | B[bot]'}

  - id: projection/fun
    about: A local function is at its process alone.
    rules: [PAbs, PAbsBot, PVar]
    origin: written
    operation: project
    program: |
      processes A, B;
      fun x: Int@A. x
    expect: {network: 'A[fun x: Int. x] | B[bot]'}

  - id: projection/fun-one-side-each
    about: The parameter or the body alone keeps a function.
    rules: [PAbs]
    origin: written
    operation: project
    program: 'fun x: Int@A. 1@B'
    expect: {network: 'A[fun x: Int. bot] | B[fun x. 1]'}

  - id: projection/fun-variable-elsewhere
    about: A variable of another process is bot in a kept body.
    rules: [PVarBot]
    origin: written
    operation: project
    program: 'fun x: Int@A. (x, 1@B)'
    expect: {network: 'A[fun x: Int. (x, bot)] | B[fun x. (bot, 1)]'}

  - id: projection/fun-inferred-set
    about: A process that only acts in the body keeps the function.
    rules: [PAbs]
    origin: written
    operation: project
    program: 'fun x: Int@A. select A B L x'
    expect: {network: 'A[fun x: Int. choose B L x] | B[fun x. offer A {L: bot}]'}

  - id: projection/fun-idle-member
    about: An idle member of the set keeps the function only when repaired.
    rules: [PAbs, PAbsBot]
    origin: written
    operation: project
    program: 'fun x: Int@A with {B}. x'
    expect: {network: 'A[fun x: Int. x] | B[fun x. bot]'}
    except:
      printed: {network: 'A[fun x: Int. x] | B[bot]'}

  - id: projection/fun-one-sided-parameter
    about: A variable of a one-sided arrow type is kept only when repaired.
    rules: [PVar, PVarBot]
    origin: written
    operation: project
    program: 'fun f: Int@A -> Int@B. f'
    expect: {network: 'A[fun f: Int -> bot. f] | B[fun f: bot -> Int. f]'}
    except:
      printed: {network: 'A[bot] | B[bot]'}

  - id: projection/fun-shadowed-variable
    about: A variable has the type of its nearest binder.
    rules: [PVar, PVarBot]
    origin: written
    operation: project
    program: 'fun x: Int@A. fun x: Int@B. x'
    expect: {network: 'A[fun x: Int. bot] | B[fun x. fun y: Int. y]'}

  - id: projection/app
    about: A local application is at its process alone.
    rules: [PApp, PAppBot]
    origin: written
    operation: project
    program: |
      processes A, B;
      (fun x: Int@A. x) 1@A
    expect: {network: 'A[(fun x: Int. x) 1] | B[bot]'}

  - id: projection/app-bot-argument
    about: A process in the function's type applies it to bot.
    rules: [PApp]
    origin: written
    operation: project
    program: '(fun x: Int@A. 2@B) 1@A'
    expect: {network: 'A[(fun x: Int. bot) 1] | B[(fun x. 2) bot]'}

  - id: projection/app-idle-member
    about: Two bots collapse even for a member of the set.
    rules: [PApp, PAppBot]
    origin: written
    operation: project
    program: '(fun x: Int@A with {B}. x) 1@A'
    expect: {network: 'A[(fun x: Int. x) 1] | B[(fun x. bot) bot]'}
    except:
      printed: {network: 'A[(fun x: Int. x) 1] | B[bot]'}

  - id: projection/app-member-acts-in-argument
    about: A member of the set keeps the application even if the function is bot.
    rules: [PApp]
    origin: written
    operation: project
    program: '(fun x: Int@A with {B}. x) (select A B L 1@A)'
    expect: {network: 'A[(fun x: Int. x) (choose B L 1)] | B[(fun x. bot) (offer A {L: bot})]'}
    except:
      printed: {network: 'A[(fun x: Int. x) (choose B L 1)] | B[bot (offer A {L: bot})]'}

  - id: projection/app-acts-in-function
    about: An outsider keeps only its part in computing the function.
    rules: [PAppFunction]
    origin: written
    operation: project
    program: '(select A B L fun x: Int@A. x) 1@A'
    expect: {network: 'A[(choose B L fun x: Int. x) 1] | B[offer A {L: bot}]'}

  - id: projection/app-acts-in-argument
    about: An outsider keeps only its part in computing the argument.
    rules: [PAppArgument]
    origin: written
    operation: project
    program: '(fun x: Int@A. x) (select A B L 1@A)'
    expect: {network: 'A[(fun x: Int. x) (choose B L 1)] | B[offer A {L: bot}]'}

  - id: projection/app-acts-in-both
    about: An outsider that acts on both sides keeps the application.
    rules: [PApp]
    origin: written
    operation: project
    program: '(select A B L fun x: Int@A. x) (select A B R 1@A)'
    expect: {network: 'A[(choose B L fun x: Int. x) (choose B R 1)] | B[(offer A {L: bot}) (offer A {R: bot})]'}

  - id: projection/def
    about: A function name and its definition are at every process.
    rules: [PName, PDefs]
    origin: written
    operation: project
    program: |
      processes A, B;
      def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
      f [A]
    expect:
      network: |
        def f = Fun X. ami X then 1 else bot;
        A[f [A]]
        | B[f [A]]

  - id: projection/def-per-process
    about: Each process has its own projection of a definition only when repaired.
    rules: [PDefs]
    origin: written
    operation: project
    program: |
      processes B, A;
      def f: forall X::Proc. Int@X = Fun X::Proc. f [X];
      1@A
    expect:
      network: |
        def f@A = Fun X. ami X then f [A] else f [X];
        def f@B = Fun X. ami X then f [B] else f [X];
        A[1]
        | B[bot]
    except:
      printed:
        network: |
          def f = Fun X. ami X then f [B] else f [X];
          A[1]
          | B[bot]

  - id: projection/def-unused-unprojectable
    about: A definition needs a projection even if it is never called.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      def f: forall X::Proc. forall Y::Proc. Int@Y = Fun X::Proc. Fun Y::Proc. if true@X then 1@Y else 2@Y;
      1@A
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/def-absent-body-skipped
    about: The body of an absent function need not merge when repaired.
    rules: [PAbsBot, PCaseMerge]
    origin: written
    operation: project
    program: |
      def f: forall X::Proc. Bool@X -> Int@X = Fun X::Proc. fun b: Bool@X. if b then 1@X else f [X] true@X;
      1@A
    expect:
      network: |
        def f = Fun X. ami X then (fun b: Bool. if b then 1 else f [A] true) else bot;
        A[1]
    except:
      printed: {error: project, premise: PCaseMerge.1}
