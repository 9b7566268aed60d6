format: 1
cases:
  - id: projection/type-abstraction-without-presence
    about: A type abstraction asks about its variable only with both P1 and P3.
    rules: [PTAbsAsk, PTAbs]
    origin: written
    operation: project
    program: 'Fun T::*. 1@A'
    expect: {network: 'A[Fun T. ami T then 1 else 1]'}
    except:
      printed: {network: 'A[Fun T. 1]'}
      repaired without P1: {network: 'A[Fun T. 1]'}
      repaired without P3: {network: 'A[Fun T. 1]'}

  - id: projection/excluded-instance-needs-its-repair
    about: Presence alone does not excuse the branch that a restriction rules out from having a derivation.
    rules: [PTAbsProc, PExcluded]
    origin: written
    operation: project
    program: 'Fun X::Proc without {A}. com[fun Z::Proc. Int@Z * Int@X] A A'
    expect: {network: 'A[Fun X. ami X then bot else fun x: Int * bot. x]'}
    except:
      printed: {error: project, premise: PTAbsProc.1}
      repaired without P2: {error: project, premise: PTAbsProc.1}

  - id: projection/run-variable-bound-before-the-selection
    about: A variable that both branches bind before the selection is still bound after it.
    rules: [MergeAbs, MergeOffer]
    origin: written
    operation: simulate
    program: 'if false@A then let x = 1@B in select A B L x else let y = 1@B in select A B R y'
    expect: {network: 'A[bot] | B[1]', messages: [A -> B R]}

  - id: projection/instantiation-without-atoms
    about: With or without atoms, a bystander keeps a Fun and its argument.
    rules: [PTApp]
    origin: written
    readings: [repaired, repaired without T1]
    operation: project
    program: 'processes A, B; (Fun T::*. 1@A) [Int@A]'
    expect: {network: 'A[(Fun T. ami T then 1 else 1) [Int]] | B[(Fun T. ami T then bot else bot) [bot]]'}
