format: 1
cases:
  - id: projection/com-ends
    about: A communication is a send and a receive. A bystander has bot, and as printed a sub (X7).
    rules: [PComSend, PComRecv, PComBot]
    origin: written
    source: the results under `except` are generated
    operation: project
    program: |
      processes A, B, C;
      com[fun Z::Proc. Int@Z] A B
    expect: {network: 'A[send[B]] | B[recv[A]] | C[bot]'}
    except:
      printed: {network: 'A[send[B]] | B[recv[A]] | C[sub[A, B]]'}

  - id: projection/com-applied
    about: The receiver applies its receive to bot.
    rules: [PComSend, PComRecv, PApp]
    origin: written
    operation: project
    program: 'com[fun Z::Proc. Int@Z] B A 1@B'
    expect: {network: 'A[recv[B] bot] | B[send[A] 1]'}

  - id: projection/com-relay
    about: A relay nests the middle process's receive in its send.
    rules: [PAppArgument]
    origin: written
    source: the results under `except` are generated
    operation: project
    program: 'com[fun Z::Proc. Int@Z] B C (com[fun Z::Proc. Int@Z] A B 1@A)'
    expect: {network: 'A[send[B] 1] | B[send[C] (recv[A] bot)] | C[recv[B] bot]'}
    except:
      printed: {network: 'B[send[C] (recv[A] bot)] | C[recv[B] (sub[A, B] bot)] | A[sub[B, C] (send[B] 1)]'}

  - id: projection/com-self
    about: A send to oneself is the identity.
    rules: [PComSelf, PComBot]
    origin: written
    source: the results under `except` are generated
    operation: project
    program: |
      processes A, B;
      com[fun Z::Proc. Int@Z] A A 1@A
    expect: {network: 'A[(fun x: Int. x) 1] | B[bot]'}
    except:
      printed: {network: 'A[let x: (fun Z. ami Z then Int else bot) A = 1 in x] | B[sub[A, A] bot]'}

  - id: projection/com-third-party
    about: A third party in the value renames.
    rules: [PComSub]
    origin: written
    operation: project
    program: 'com[fun Z::Proc. Int@Z * Int@C] A B (1@A, 2@C)'
    expect: {network: 'A[send[B] (1, bot)] | B[recv[A] bot] | C[sub[A, B] (bot, 2)]'}

  - id: projection/com-third-party-in-set
    about: A third party in the set of a sent function renames.
    rules: [PComSub]
    origin: written
    operation: project
    program: 'com[fun Z::Proc. Int@Z -{C}-> Int@Z] A B'
    expect: {network: 'A[send[B]] | B[recv[A]] | C[sub[A, B]]'}

  - id: projection/com-third-party-one-sided
    about: A third party on one side of a sent arrow renames.
    rules: [PComSub]
    origin: written
    operation: project
    program: 'com[fun Z::Proc. Int@Z -> Int@C] A B'
    expect: {network: 'A[send[B]] | B[recv[A]] | C[sub[A, B]]'}

  - id: projection/com-self-with-third-party
    about: A third party renames even when the two ends are one.
    rules: [PComSelf, PComSub]
    origin: written
    operation: project
    program: 'com[fun Z::Proc. Int@Z * Int@C] A A'
    expect: {network: 'A[fun x: Int * bot. x] | C[sub[A, A]]'}

  - id: projection/com-polymorphic-value
    about: Everyone is a third party to a polymorphic value.
    rules: [PComSub]
    origin: written
    operation: project
    program: |
      processes A, B, C;
      com[fun Z::Proc. forall X::Proc. Int@Z] A B
    expect: {network: 'A[send[B]] | B[recv[A]] | C[sub[A, B]]'}

  - id: projection/com-variable-ends
    about: Two variable ends give four leaves, one of them the identity.
    rules: [PComSelf, PComSend, PComRecv, PComBot]
    origin: written
    source: the results under `except` are generated
    operation: project
    program: |
      processes A;
      Fun X::Proc. Fun Y::Proc. com[fun Z::Proc. Int@Z] X Y
    expect:
      network: |
        A[Fun X. ami X then (Fun Y. ami Y then (fun x: Int. x) else send[Y]) else Fun Y. ami Y then recv[X]
          else bot]
    except:
      printed: {network: 'A[Fun X. ami X then Fun Y. ami Y then fun x: (fun Z. ami Z then Int else bot) A. x else send[Y] else Fun Y. ami Y then recv[X] else sub[X, Y]]'}

  - id: projection/com-variable-sender
    about: A variable sender may be the named receiver.
    rules: [PComSelf, PComRecv]
    origin: written
    source: the results under `except` are generated
    operation: project
    program: |
      processes A, B;
      Fun X::Proc. com[fun Z::Proc. Int@Z] X B
    expect: {network: 'A[Fun X. ami X then send[B] else bot] | B[Fun X. ami X then (fun x: Int. x) else recv[X]]'}
    except:
      printed: {network: 'A[Fun X. ami X then send[B] else sub[X, B]] | B[Fun X. ami X then fun x: (fun Z. ami Z then Int else bot) B. x else recv[X]]'}

  - id: projection/com-variable-third-party
    about: A third party may be a variable that is neither end.
    rules: [PComSub, PTAbsProc, PExcluded]
    origin: written
    operation: project
    program: |
      processes A, B, C;
      Fun X::Proc without {A, B}. com[fun Z::Proc. Int@Z * Int@X] A B
    expect:
      network: |
        A[Fun X. ami X then bot else send[B]]
        | B[Fun X. ami X then bot else recv[A]]
        | C[Fun X. ami X then sub[A, B] else bot]
    except:
      printed: {error: project, premise: PTAbsProc.1}

  - id: projection/com-excluded-sender
    about: As printed, the branch for an excluded process has to be typed.
    rules: [PTAbsProc, PExcluded]
    origin: written
    operation: project
    program: 'Fun X::Proc without {A}. com[fun Z::Proc. Int@Z * Int@A] X B'
    expect:
      network: |
        A[Fun X. ami X then bot else sub[X, B]]
        | B[Fun X. ami X then (fun x: Int * bot. x) else recv[X]]
    except:
      printed: {error: project, premise: PTAbsProc.1}
