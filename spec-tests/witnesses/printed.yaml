format: 1
cases:
  - id: witnesses/involved-by-a-redex
    about: As printed, a redex in the type of the parameter involves everyone.
    rules: [Tabs]
    origin: written
    operation: type
    program: |
      fun n: (fun T::*. T) Int@Alice with {}. fst (n, 1@Bob)
    expect: {error: type, premise: Tabs.3}
    except:
      printed: {type: 'Int@Alice -> Int@Alice'}

  - id: witnesses/karr-after-kapp
    about: Karr gives an application a restricted kind.
    rules: [Karr]
    origin: written
    readings: [journal]
    operation: type
    program: |
      processes Alice, Bob, Carol; Fun F::Proc => Proc => * without {Carol}. (Fun G::(Proc => *) without {Carol}. 1@Alice) [F Alice]
    expect: {type: 'forall F::Proc => Proc => * without {Carol}. Int@Alice'}

  - id: witnesses/type-variable-in-restriction
    about: Both ends are without a type variable that the transformer has.
    rules: [Tcom]
    origin: written
    operation: type
    program: |
      Fun T::*. Fun X::Proc without {T}. Fun Y::Proc without {T}. com[fun Z::Proc. T * Int@Z] X Y
    expect: {type: 'forall T::*. forall X::Proc without {T}. forall Y::Proc without {T}. T * Int@X -> T * Int@Y'}

  - id: witnesses/excluded-and-idle
    about: An excluded process that takes no part has bot, by the prose of p. 29.
    rules: [PTAbsIdle]
    origin: written
    readings: [printed]
    operation: project
    program: |
      processes Alice, Bob; Fun X::Proc without {Bob}. 1@Alice
    expect: {network: 'Alice[Fun X. ami X then 1 else 1] | Bob[bot]'}

  - id: witnesses/base-case
    about: A recursive definition can have a base case as printed.
    rules: [NDef]
    origin: written
    operation: simulate
    program: |
      def f: forall X::Proc. Bool@X -> Int@X = Fun X::Proc. fun b: Bool@X. let k = f [X] in if b then k false@X else 7@X;
      f [Alice] true@Alice
    expect: {network: 'Alice[7]', messages: []}

  - id: witnesses/third-party-outside-the-transformer
    about: As printed, a third party runs nothing only if the transformer itself projects to bot.
    rules: [PComBot, PTyVarBot]
    origin: written
    readings: [printed]
    operation: project
    program: 'Fun F::(Proc => *) without {A, B, C}. com[F] A B'
    expect: {network: 'A[send[B]] | B[recv[A]] | C[bot]'}
    except:
      preprint: {network: 'A[Fun F. send[B]] | B[Fun F. recv[A]] | C[bot]'}

  - id: witnesses/type-argument-without-me
    about: As printed, an argument goes where the domain has it without the process.
    rules: [PTyAppFunction]
    origin: written
    readings: [printed]
    operation: project-type
    process: 'A'
    type: 'forall F::* without {A} => *. F Int@B'
    expect: {type: 'forall F. F'}
