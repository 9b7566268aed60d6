format: 1
cases:
  - id: projection/process-fun
    about: A process abstraction asks who its variable is.
    rules: [PTAbsProc]
    origin: written
    operation: project
    program: |
      processes A;
      Fun X::Proc. 1@X
    expect: {network: 'A[Fun X. ami X then 1 else bot]'}

  - id: projection/process-fun-equal-leaves
    about: The test stays where both leaves are equal.
    rules: [PTAbsProc]
    origin: written
    operation: project
    program: |
      processes A, B;
      Fun X::Proc. ()@A
    expect: {network: 'A[Fun X. ami X then () else ()] | B[Fun X. ami X then bot else bot]'}

  - id: projection/process-fun-shadowed
    about: The inner of two abstractions with one name decides.
    rules: [PTAbsProc]
    origin: written
    operation: project
    program: |
      processes A;
      Fun X::Proc. Fun X::Proc. ()@X
    expect: {network: 'A[Fun X. ami X then (Fun Y. ami Y then () else bot) else Fun Y. ami Y then () else bot]'}

  - id: projection/process-fun-named-as-process
    about: A variable with the name of the process is still tested.
    rules: [PTAbsProc]
    origin: written
    operation: project
    program: |
      processes A;
      Fun A::Proc. 1@A
    expect: {network: 'A[Fun X. ami X then 1 else bot]'}

  - id: projection/process-fun-avoids-capture
    about: The process that replaces a variable is not captured by a later binder.
    rules: [PTAbsProc]
    origin: written
    operation: project
    program: |
      processes A;
      Fun X::Proc. fun f: (forall W::Proc. Int@W). Fun A::Proc. f [X]
    expect:
      network: |
        A[Fun X. ami X then (fun f: (forall W. ami W then Int else bot). Fun Y. ami Y then f [A] else f [A])
          else fun f: (forall W. ami W then Int else bot). Fun Y. ami Y then f [X] else f [X]]

  - id: projection/process-fun-mixed-variables
    about: A type asks only about the variable that is not decided.
    rules: [PTAbsProc, PTyAsk]
    origin: written
    operation: project
    program: |
      processes A;
      Fun X::Proc. fun f: (forall Y::Proc. Int@X * Int@Y). f
    expect:
      network: |
        A[Fun X. ami X then (fun f: (forall Y. ami Y then Int * Int else Int * bot). f)
          else fun f: (forall Y. ami Y then bot * Int else bot). f]

  - id: projection/process-fun-selection
    about: A selection between variables vanishes where both are the process.
    rules: [PSelChoose, PSelOffer, PSelOther]
    origin: written
    operation: project
    program: |
      processes A;
      Fun X::Proc. Fun Y::Proc. select X Y L 1@Y
    expect:
      network: |
        A[Fun X. ami X then (Fun Y. ami Y then 1 else choose Y L bot) else Fun Y. ami Y then offer X {L: 1}
          else bot]

  - id: projection/process-fun-else-unprojectable
    about: The leaf in which the process is not the variable has to merge.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'Fun X::Proc. if true@X then 1@A else 2@A'
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/process-fun-then-unprojectable
    about: The leaf in which the process is the variable has to merge.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      processes A, B;
      Fun X::Proc. if true@A then 1@X else 2@X
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/process-app
    about: Every process applies a process abstraction.
    rules: [PTApp]
    origin: written
    operation: project
    program: |
      processes A, B;
      (Fun X::Proc. 1@X) [B]
    expect: {network: 'A[(Fun X. ami X then 1 else bot) [B]] | B[(Fun X. ami X then 1 else bot) [B]]'}

  - id: projection/excluded-process
    about: An excluded process has bot at its leaf; as printed, for the whole abstraction (G10).
    rules: [PExcluded, PTAbsProc]
    origin: written
    source: the results under `except` are generated
    operation: project
    program: |
      processes A, B;
      Fun X::Proc without {A}. 1@X
    expect: {network: 'A[Fun X. ami X then bot else bot] | B[Fun X. ami X then 1 else bot]'}
    except:
      printed: {network: 'A[bot] | B[Fun X. ami X then 1 else bot]'}

  - id: projection/excluded-leaf-not-projected
    about: An excluded leaf need not merge.
    rules: [PExcluded, PTAbsIdle]
    origin: written
    source: the results under `except` are generated
    operation: project
    program: |
      processes A, B;
      Fun X::Proc without {B}. if true@A then 1@X else 2@X
    expect:
      network: |
        A[Fun X. ami X then (if true then 1 else 2) else if true then bot else bot]
        | B[Fun X. ami X then bot else bot]
    except:
      printed: {network: 'A[Fun X. ami X then if true then 1 else 2 else if true then bot else bot] | B[bot]'}

  - id: projection/excluded-by-variable
    about: A variable in a restriction excludes the process only where it is that process.
    rules: [PExcluded]
    origin: written
    source: the results under `except` are generated
    operation: project
    program: |
      processes A;
      Fun X::Proc. Fun Y::Proc without {X}. 1@Y
    expect: {network: 'A[Fun X. ami X then (Fun Y. ami Y then bot else bot) else Fun Y. ami Y then 1 else bot]'}
    except:
      printed: {network: 'A[Fun X. ami X then bot else Fun Y. ami Y then 1 else bot]'}

  - id: projection/excluded-by-type-variable
    about: A type variable in a restriction excludes whoever is in it.
    rules: [PExcluded]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      processes A;
      Fun T::*. Fun X::Proc without {T}. 1@X
    expect: {network: 'A[Fun T. ami T then (Fun X. ami X then bot else bot) else Fun X. ami X then 1 else bot]'}

  - id: projection/excluded-by-all
    about: A restriction by all excludes every process.
    rules: [PExcluded]
    origin: written
    readings: [repaired]
    operation: project
    program: 'Fun T::* without {all}. 1@A'
    expect: {network: 'A[Fun T. ami T then bot else 1]'}

  - id: projection/type-fun
    about: A type abstraction asks about its variable only when repaired.
    rules: [PTAbsAsk, PTAbs]
    origin: written
    operation: project
    program: |
      processes A;
      Fun T::*. fun x: T. x
    expect: {network: 'A[Fun T. ami T then (fun x: T. x) else bot]'}
    except:
      printed: {network: 'A[Fun T. fun x: T. x]'}

  - id: projection/type-fun-absent-variable
    about: A decided variable is bot in the leaf that lacks the process.
    rules: [PTyVarBot, PTyVar]
    origin: written
    operation: project
    program: 'Fun T::*. fun x: T * Int@A. fst x'
    expect: {network: 'A[Fun T. ami T then (fun x: T * Int. fst x) else fun x: bot * Int. fst x]'}
    except:
      printed: {network: 'A[Fun T. fun x: T * Int. fst x]'}

  - id: projection/type-fun-excluded-idle
    about: As printed, an idle excluded process drops a type abstraction.
    rules: [PTAbsBot, PTAbsBody, PExcluded]
    origin: written
    operation: project
    program: 'Fun T::* without {A}. 1@B'
    expect: {network: 'A[Fun T. ami T then bot else bot] | B[Fun T. ami T then 1 else 1]'}
    except:
      printed: {network: 'A[bot] | B[Fun T. 1]'}

  - id: projection/type-fun-excluded-active
    about: The three readings differ on an excluded process that is in the body.
    rules: [PTAbs, PTAbsBody, PExcluded]
    origin: written
    operation: project
    program: |
      processes A, B;
      Fun T::* without {A}. 1@A
    expect: {network: 'A[Fun T. ami T then bot else 1] | B[Fun T. ami T then bot else bot]'}
    except:
      preprint: {network: 'A[Fun T. 1] | B[Fun T. bot]'}
      journal: {network: 'A[1] | B[Fun T. bot]'}

  - id: projection/instantiate-both-bot
    about: As printed, bot applied to the type bot collapses.
    rules: [PTAppBot, PTApp]
    origin: written
    operation: project
    program: '(Fun T::* without {A}. 1@B) [Int@B]'
    expect: {network: 'A[(Fun T. ami T then bot else bot) [bot]] | B[(Fun T. ami T then 1 else 1) [Int]]'}
    except:
      printed: {network: 'A[bot] | B[(Fun T. 1) [Int]]'}

  - id: projection/instantiate-absent-argument
    about: An absent argument of an unrestricted abstraction is kept as bot.
    rules: [PTApp]
    origin: written
    source: the results under `except` are generated
    operation: project
    program: '(Fun T::*. 1@A) [Int@B]'
    expect: {network: 'A[(Fun T. ami T then 1 else 1) [bot]] | B[(Fun T. ami T then bot else bot) [Int]]'}
    except:
      printed: {network: 'A[(Fun T. 1) [bot]] | B[(Fun T. bot) [Int]]'}

  - id: projection/instantiate-outsider-acts
    about: As printed, a process outside the type drops the application.
    rules: [PTAppFunction, PTApp]
    origin: written
    operation: project
    program: '(Fun T::* without {A}. select B A L 1@B) [Int@B]'
    expect:
      network: |
        A[(Fun T. ami T then bot else offer B {L: bot}) [bot]]
        | B[(Fun T. ami T then choose A L 1 else choose A L 1) [Int]]
    except:
      preprint: {network: 'A[Fun T. offer B {L: bot}] | B[(Fun T. choose A L 1) [Int]]'}
      journal: {network: 'A[offer B {L: bot}] | B[(Fun T. choose A L 1) [Int]]'}

  - id: projection/instantiate-bot-argument-with-process
    about: An argument that is bot but names the process is not dropped.
    rules: [PTApp]
    origin: written
    operation: project
    program: '(Fun T::*. 1@A) [Int@A -> Int@B]'
    expect:
      network: 'A[(Fun T. ami T then 1 else 1) [Int -> bot]] | B[(Fun T. ami T then bot else bot) [bot -> Int]]'
    except:
      printed: {network: 'A[(Fun T. 1) [bot]] | B[(Fun T. bot) [bot]]'}

  - id: projection/instantiate-leaves-a-type
    about: The preprint would leave a type where a term belongs.
    rules: [PTAppType, PTApp]
    origin: written
    readings: [printed]
    operation: project
    program: '(Fun T::* without {A}. 1@B) [forall U::*. Int@B]'
    expect: {network: 'A[bot [forall U. bot]] | B[(Fun T. 1) [forall U. Int]]'}
    except:
      preprint: {error: project, premise: PTAppType.1}
