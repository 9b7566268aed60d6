format: 1
cases:
  - id: witnesses/arrow-one-sided-evaluate
    about: A communication is passed as an argument and then called.
    rules: [AppAbs, Com]
    origin: written
    operation: evaluate
    program: '(fun g: Int@Alice -> Int@Bob. g 5@Alice) (com[fun X::Proc. Int@X] Alice Bob)'
    expect: {term: '5@Bob', messages: [Alice -> Bob]}

  - id: witnesses/arrow-one-sided-simulate
    about: As printed, a variable whose arrow has one side at each process is bottom at both, and the call is stuck.
    rules: [PVar, PVarBot, PTyArrow, PTyArrowBot]
    origin: written
    operation: simulate
    program: '(fun g: Int@Alice -> Int@Bob. g 5@Alice) (com[fun X::Proc. Int@X] Alice Bob)'
    expect: {network: 'Alice[bot] | Bob[5]', messages: [Alice -> Bob]}
    except:
      printed: {ending: stuck, messages: []}

  - id: witnesses/bystander-keeps-a-function-evaluate
    about: A function at Alice calls a definition.
    rules: [AppAbs, Def, AppTAbs]
    origin: written
    operation: evaluate
    program: |
      processes Alice, Bob;
      def five: forall X::Proc. Int@X = Fun X::Proc. 5@X;
      (fun n: Int@Alice. five [Alice]) 1@Alice
    expect: {term: '5@Alice', messages: []}

  - id: witnesses/bystander-keeps-a-function-simulate
    about: As printed, Bob keeps a function that he never applies, and ends with it.
    rules: [PAbs, PAbsBot, PAppFunction]
    origin: written
    operation: simulate
    program: |
      processes Alice, Bob;
      def five: forall X::Proc. Int@X = Fun X::Proc. 5@X;
      (fun n: Int@Alice. five [Alice]) 1@Alice
    expect: {network: 'Alice[5] | Bob[bot]', messages: []}
    except:
      printed:
        network: |
          def five = Fun X. ami X then 5 else bot;
          Alice[5] | Bob[fun n: bot. five [Alice]]
        messages: []

  - id: witnesses/captured-variable-evaluate
    about: A wrapped function still makes its detour through Carol.
    rules: [AppAbs, Com]
    origin: written
    operation: evaluate
    program: |
      let detour = fun n: Int@Alice. com[fun X::Proc. Int@X] Carol Alice (com[fun X::Proc. Int@X] Alice Carol n) in
      let wrap = fun g: Int@Alice -{Carol}-> Int@Alice. fun n: Int@Alice. g n in
      wrap detour 5@Alice
    expect: {term: '5@Alice', messages: [Alice -> Carol, Carol -> Alice]}

  - id: witnesses/captured-variable-simulate
    about: As printed, the type of the wrapper hides Carol, who never answers.
    rules: [PApp, PAppFunction, NCom]
    origin: written
    operation: simulate
    program: |
      let detour = fun n: Int@Alice. com[fun X::Proc. Int@X] Carol Alice (com[fun X::Proc. Int@X] Alice Carol n) in
      let wrap = fun g: Int@Alice -{Carol}-> Int@Alice. fun n: Int@Alice. g n in
      wrap detour 5@Alice
    expect: {network: 'Alice[5] | Carol[bot]', messages: [Alice -> Carol, Carol -> Alice]}
    except:
      printed: {ending: deadlock, messages: []}

  - id: witnesses/captured-variable-type
    about: As printed, a captured function adds nothing to the set of an arrow.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun g: Int@Alice -{Carol}-> Int@Alice. fun n: Int@Alice. g n'
    expect: {type: '(Int@Alice -{Carol}-> Int@Alice) -> Int@Alice -{Carol}-> Int@Alice'}
    except:
      printed: {type: '(Int@Alice -{Carol}-> Int@Alice) -> Int@Alice -> Int@Alice'}

  - id: witnesses/compose-evaluate
    about: Two communications compose into a relay.
    rules: [AppTAbs, AppAbs, Com]
    origin: written
    operation: evaluate
    program: |
      let compose = Fun T::*. Fun U::*. Fun V::*. fun g: U -> V. fun f: T -> U. fun x: T. g (f x) in
      compose [Int@Alice] [Int@Bob] [Int@Carol] (com[fun X::Proc. Int@X] Bob Carol) (com[fun X::Proc. Int@X] Alice Bob) 5@Alice
    expect: {term: '5@Carol', messages: [Alice -> Bob, Bob -> Carol]}

  - id: witnesses/compose-simulate
    about: Under the plain derivation (G4), the type of the composition hides Bob, and no message is exchanged.
    rules: [PTAbsAsk, PTAbs, PApp, PAppFunction]
    origin: written
    operation: simulate
    program: |
      let compose = Fun T::*. Fun U::*. Fun V::*. fun g: U -> V. fun f: T -> U. fun x: T. g (f x) in
      compose [Int@Alice] [Int@Bob] [Int@Carol] (com[fun X::Proc. Int@X] Bob Carol) (com[fun X::Proc. Int@X] Alice Bob) 5@Alice
    expect: {network: 'Alice[bot] | Bob[bot] | Carol[5]', messages: [Alice -> Bob, Bob -> Carol]}
    except:
      printed: {ending: deadlock, messages: []}

  - id: witnesses/constant-transformer-evaluate
    about: A communication that moves nothing is still a message.
    rules: [App2, Com]
    origin: written
    operation: evaluate
    program: 'com[fun X::Proc. Int@Carol] Alice Bob (com[fun X::Proc. Int@X] Alice Carol 1@Alice)'
    expect: {term: '1@Carol', messages: [Alice -> Carol, Alice -> Bob]}

  - id: witnesses/constant-transformer-simulate
    about: Both ends apply a communication whose transformer ignores its argument (T4).
    rules: [PApp, PComSub, NCom]
    origin: written
    operation: simulate
    program: 'com[fun X::Proc. Int@Carol] Alice Bob (com[fun X::Proc. Int@X] Alice Carol 1@Alice)'
    expect: {network: 'Alice[bot] | Bob[bot] | Carol[1]', messages: [Alice -> Carol, Alice -> Bob]}

  - id: witnesses/definitions-at-one-process-evaluate
    about: One definition passes its process to another.
    rules: [Def, AppTAbs]
    origin: written
    operation: evaluate
    program: |
      processes Alice, Bob;
      def five: forall X::Proc. Int@X = Fun X::Proc. 5@X;
      def call: forall X::Proc. Int@X = Fun X::Proc. five [X];
      call [Bob]
    expect: {term: '5@Bob', messages: []}

  - id: witnesses/definitions-at-one-process-simulate
    about: As printed, Bob runs definitions that were projected at Alice, and loses the result.
    rules: [PDefs, PTAbsProc, NDef]
    origin: written
    operation: simulate
    program: |
      processes Alice, Bob;
      def five: forall X::Proc. Int@X = Fun X::Proc. 5@X;
      def call: forall X::Proc. Int@X = Fun X::Proc. five [X];
      call [Bob]
    expect: {network: 'Alice[bot] | Bob[5]', messages: []}
    except:
      printed: {network: 'Alice[bot] | Bob[bot]', messages: []}

  - id: witnesses/divergence-runs-ahead-step
    about: After one step, the endless call at Alice stands before the communication.
    rules: [AppAbs]
    origin: written
    operation: step
    program: |
      def spin: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun n: Int@X. spin [X] n;
      (fun g: Int@Alice -> Int@Alice. let stuck = g 1@Alice in com[fun X::Proc. Int@X] Bob Carol 2@Bob)
        (fun n: Int@Alice. spin [Alice] n)
    expect:
      steps:
        - term: |
            let stuck: Int@Alice = (fun n: Int@Alice. spin [Alice] n) 1@Alice in
            com[fun X::Proc. Int@X] Bob Carol 2@Bob

  - id: witnesses/divergence-runs-ahead-project
    about: Neither Bob nor Carol calls the loop, so they reach a message that the choreography never does.
    rules: [PDefs, PApp, PAppBot, PAbsBot]
    origin: written
    source: the results under `except` are generated
    operation: project
    program: |
      def spin: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun n: Int@X. spin [X] n;
      (fun g: Int@Alice -> Int@Alice. let stuck = g 1@Alice in com[fun X::Proc. Int@X] Bob Carol 2@Bob)
        (fun n: Int@Alice. spin [Alice] n)
    expect:
      network: |
        def spin@Alice = Fun X. ami X then fun n: Int. spin [Alice] n else bot;
        def spin@Bob = Fun X. ami X then fun n: Int. spin [Bob] n else bot;
        def spin@Carol = Fun X. ami X then fun n: Int. spin [Carol] n else bot;
        Alice[(fun g: Int -> Int. (fun stuck: Int. bot) (g 1)) (fun n: Int. spin [Alice] n)]
        | Bob[(fun g: bot. (fun stuck: bot. send[Carol] 2) bot) bot]
        | Carol[(fun g: bot. (fun stuck: bot. recv[Bob] bot) bot) bot]
    except:
      printed: {network: 'def spin = Fun X. ami X then fun n: Int. spin [Alice] n else fun n: bot. spin [X]; Alice[let g: Int -> Int = fun n: Int. spin [Alice] n in let stuck: Int = g 1 in sub[Bob, Carol] bot] | Bob[let g: bot = fun n: bot. spin [Alice] in let stuck: bot = bot in send[Carol] 2] | Carol[let g: bot = fun n: bot. spin [Alice] in let stuck: bot = bot in recv[Bob] bot]'}

  - id: witnesses/effect-under-restricted-binder-evaluate
    about: Instantiating the function makes the excluded process send.
    rules: [AppTAbs, Com]
    origin: written
    operation: evaluate
    program: |
      let g = Fun X::Proc without {Alice}. com[fun X::Proc. Int@X] Alice X 5@Alice in
      g [Bob]
    expect: {term: '5@Bob', messages: [Alice -> Bob]}

  - id: witnesses/effect-under-restricted-binder-simulate
    about: >-
      As printed, the function is bottom at Alice: the preprint leaves a type for a term, and the journal a stuck type
      application.
    rules: [PVarBot, PTAppType, PTApp, PExcluded]
    origin: written
    operation: simulate
    program: |
      let g = Fun X::Proc without {Alice}. com[fun X::Proc. Int@X] Alice X 5@Alice in
      g [Bob]
    expect: {network: 'Alice[bot] | Bob[5]', messages: [Alice -> Bob]}
    except:
      preprint: {error: project, premise: PTAppType.1}
      journal: {ending: deadlock, messages: []}

  - id: witnesses/excluded-process-evaluate
    about: A self-communication leaves the pair where it is.
    rules: [AppTAbs, Com]
    origin: written
    operation: evaluate
    program: '(Fun X::Proc without {Alice}. com[fun Z::Proc. Int@Z * Int@X] Alice Alice (1@Alice, 2@X)) [Bob]'
    expect: {term: '(1@Alice, 2@Bob)', messages: []}

  - id: witnesses/excluded-process-simulate
    about: As printed, Alice needs a branch for being the process that the kind excludes, and it has no typing.
    rules: [PTAbsProc, PExcluded]
    origin: written
    operation: simulate
    program: '(Fun X::Proc without {Alice}. com[fun Z::Proc. Int@Z * Int@X] Alice Alice (1@Alice, 2@X)) [Bob]'
    expect: {network: 'Alice[(1, bot)] | Bob[(bot, 2)]', messages: []}
    except:
      printed: {error: project, premise: PTAbsProc.1}

  - id: witnesses/generic-case-evaluate
    about: A generic function takes a sum apart.
    rules: [AppTAbs, CaseL]
    origin: written
    operation: evaluate
    program: '(Fun T::*. fun e: T + T. case e of inl x => x | inr x => x) [Int@Alice] (inl[Int@Alice] 1@Alice)'
    expect: {term: '1@Alice', messages: []}

  - id: witnesses/generic-case-simulate
    about: As printed, nobody is in a sum of type variables, so the merged branches use an unbound variable.
    rules: [PTAbsAsk, PCase, PCaseSequence]
    origin: written
    operation: simulate
    program: '(Fun T::*. fun e: T + T. case e of inl x => x | inr x => x) [Int@Alice] (inl[Int@Alice] 1@Alice)'
    expect: {network: 'Alice[1]', messages: []}
    except:
      printed: {error: project, premise: PCaseSequence.2}

  - id: witnesses/generic-fst-evaluate
    about: A generic function takes a pair apart.
    rules: [AppTAbs, Proj1]
    origin: written
    operation: evaluate
    program: |
      processes Alice, Bob;
      (Fun T::*. fun p: T * T. (fst p, 0@Bob)) [Int@Alice] (1@Alice, 2@Alice)
    expect: {term: '(1@Alice, 0@Bob)', messages: []}

  - id: witnesses/generic-fst-simulate
    about: As printed, Bob runs the generic body although the pair is bottom for him.
    rules: [PTAbsAsk, PTAbs, PFst]
    origin: written
    operation: simulate
    program: |
      processes Alice, Bob;
      (Fun T::*. fun p: T * T. (fst p, 0@Bob)) [Int@Alice] (1@Alice, 2@Alice)
    expect: {network: 'Alice[(1, bot)] | Bob[(bot, 0)]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: witnesses/injection-tag-evaluate
    about: The tag of a sum that spans two processes picks a branch at Bob.
    rules: [CaseL]
    origin: written
    operation: evaluate
    program: 'case inl[Int@Bob] 1@Alice of inl x => 2@Bob | inr y => y'
    expect: {term: '2@Bob', messages: []}

  - id: witnesses/injection-tag-simulate
    about: As printed, Bob loses the tag and has to branch on bottom.
    rules: [PInl, PInlBody, PCase]
    origin: written
    operation: simulate
    program: 'case inl[Int@Bob] 1@Alice of inl x => 2@Bob | inr y => y'
    expect: {network: 'Alice[bot] | Bob[2]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: witnesses/loop-with-exit-evaluate
    about: A recursive definition swaps its processes once and stops.
    rules: [Def, CaseL, CaseR, Sel]
    origin: written
    operation: evaluate
    program: |
      def bounce: forall X::Proc. forall Y::Proc. Bool@X -{Y}-> Int@X =
        Fun X::Proc. Fun Y::Proc. fun again: Bool@X.
          if again then select X Y Again com[fun Z::Proc. Int@Z] Y X (bounce [Y] [X] false@Y)
          else select X Y Stop 7@X;
      bounce [Alice] [Bob] true@Alice
    expect: {term: '7@Alice', messages: [Alice -> Bob Again, Bob -> Alice Stop, Bob -> Alice]}

  - id: witnesses/loop-with-exit-simulate
    about: As printed, an outsider has to merge a recursive call with bottom.
    rules: [PAbsBot, PCaseMerge, NDef]
    origin: written
    operation: simulate
    program: |
      def bounce: forall X::Proc. forall Y::Proc. Bool@X -{Y}-> Int@X =
        Fun X::Proc. Fun Y::Proc. fun again: Bool@X.
          if again then select X Y Again com[fun Z::Proc. Int@Z] Y X (bounce [Y] [X] false@Y)
          else select X Y Stop 7@X;
      bounce [Alice] [Bob] true@Alice
    expect: {network: 'Alice[7] | Bob[bot]', messages: [Alice -> Bob Again, Bob -> Alice Stop, Bob -> Alice]}
    except:
      printed: {error: project, premise: PCaseMerge.1}

  - id: witnesses/pair-of-bottoms-evaluate
    about: The first part of the pair comes from Alice.
    rules: [Pair1, Com, Proj1]
    origin: written
    operation: evaluate
    program: '(fun p: Int@Bob * Int@Bob with {Alice}. fst p) (com[fun X::Proc. Int@X] Alice Bob 1@Alice, 2@Bob)'
    expect: {term: '1@Bob', messages: [Alice -> Bob]}

  - id: witnesses/pair-of-bottoms-simulate
    about: As printed, Alice is stuck applying bottom to a pair of bottoms.
    rules: [PPair, PApp, NCom]
    origin: written
    operation: simulate
    program: '(fun p: Int@Bob * Int@Bob with {Alice}. fst p) (com[fun X::Proc. Int@X] Alice Bob 1@Alice, 2@Bob)'
    expect: {network: 'Alice[bot] | Bob[1]', messages: [Alice -> Bob]}
    except:
      printed: {ending: stuck, messages: [Alice -> Bob]}

  - id: witnesses/pair-order-evaluate
    about: The parts of a pair are sent from left to right.
    rules: [Pair1, Pair2, Com]
    origin: written
    operation: evaluate
    program: '(com[fun X::Proc. Int@X] Alice Bob 1@Alice, com[fun X::Proc. Int@X] Alice Bob 2@Alice)'
    expect: {term: '(1@Bob, 2@Bob)', messages: [Alice -> Bob, Alice -> Bob]}

  - id: witnesses/pair-order-simulate
    about: As printed, either part may go first at either end, so the numbers can cross.
    rules: [NPair1, NPair2, NBotPair]
    origin: written
    operation: simulate
    program: '(com[fun X::Proc. Int@X] Alice Bob 1@Alice, com[fun X::Proc. Int@X] Alice Bob 2@Alice)'
    expect: {network: 'Alice[bot] | Bob[(1, 2)]', messages: [Alice -> Bob, Alice -> Bob]}
    except:
      printed:
        any-of:
          - {network: 'Alice[(bot, bot)] | Bob[(1, 2)]', messages: [Alice -> Bob, Alice -> Bob]}
          - {network: 'Alice[(bot, bot)] | Bob[(2, 1)]', messages: [Alice -> Bob, Alice -> Bob]}

  - id: witnesses/self-selection-evaluate
    about: A selection from a process to itself is a step without a message.
    rules: [Sel]
    origin: written
    operation: evaluate
    program: 'select Alice Alice Go 5@Alice'
    expect: {term: '5@Alice', messages: []}

  - id: witnesses/self-selection-project
    about: The network is already a value, so no step of it matches that of the choreography.
    rules: [PSelOther]
    origin: written
    operation: project
    program: 'select Alice Alice Go 5@Alice'
    expect: {network: 'Alice[5]'}

  - id: witnesses/send-breaks-restriction-evaluate
    about: As printed, the send leaves Bob as the argument of a binder that excludes him.
    rules: [Com]
    origin: written
    operation: evaluate
    program: 'com[fun Z::Proc. Int@Z -> Int@Z] Alice Bob (fun n: Int@Alice. (Fun X::Proc without {Bob}. 5@X) [Alice])'
    expect: {term: 'fun n: Int@Bob with {}. (Fun X::Proc without {Alice}. 5@X) [Bob]', messages: [Alice -> Bob]}
    except:
      printed: {term: 'fun n: Int@Bob with {}. (Fun X::Proc without {Bob}. 5@X) [Bob]', messages: [Alice -> Bob]}

  - id: witnesses/send-breaks-restriction-simulate
    about: The function reaches Bob, and as printed Alice is left with one too.
    rules: [PAbsBot, PAbs, NCom]
    origin: written
    source: the results under `except` are generated
    operation: simulate
    program: 'com[fun Z::Proc. Int@Z -> Int@Z] Alice Bob (fun n: Int@Alice. (Fun X::Proc without {Bob}. 5@X) [Alice])'
    expect: {network: 'Alice[bot] | Bob[fun n: Int. (Fun X. ami X then 5 else bot) [Bob]]', messages: [Alice -> Bob]}
    except:
      preprint: {error: project, premise: PTAppType.1}
      journal: {network: 'Alice[fun n: bot. bot [Bob]] | Bob[fun n: Int. (Fun X. ami X then 5 else bot) [Bob]]', messages: [Alice -> Bob]}

  - id: witnesses/send-mentions-receiver-evaluate
    about: As printed, the send turns a communication inside the value into one from Bob to himself.
    rules: [Com, AppTAbs]
    origin: written
    operation: evaluate
    program: |
      com[fun Z::Proc. forall X::Proc. Int@Z] Alice Bob (Fun X::Proc. com[fun X::Proc. Int@X] Bob Alice 5@Bob) [Alice]
    expect: {term: '5@Bob', messages: [Alice -> Bob, Alice -> Bob]}
    except:
      printed: {term: '5@Bob', messages: [Alice -> Bob]}

  - id: witnesses/send-mentions-receiver-simulate
    about: As printed, Bob is left waiting for a message from himself.
    rules: [NCom, NBAbs]
    origin: written
    operation: simulate
    program: |
      com[fun Z::Proc. forall X::Proc. Int@Z] Alice Bob (Fun X::Proc. com[fun X::Proc. Int@X] Bob Alice 5@Bob) [Alice]
    expect: {network: 'Alice[bot] | Bob[5]', messages: [Alice -> Bob, Alice -> Bob]}
    except:
      printed: {ending: deadlock, messages: [Alice -> Bob]}
