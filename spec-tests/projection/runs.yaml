format: 1
cases:
  - id: projection/run-com
    about: A value arrives, and an idle process ends in bot.
    rules: [PComSend, PComRecv]
    origin: written
    operation: simulate
    program: |
      processes A, B, C;
      com[fun Z::Proc. Int@Z] A B 1@A
    expect: {network: 'A[bot] | B[1] | C[bot]', messages: [A -> B]}

  - id: projection/run-com-self
    about: A send to oneself is no message.
    rules: [PComSelf]
    origin: written
    operation: simulate
    program: 'com[fun Z::Proc. Int@Z] A A 1@A'
    expect: {network: 'A[1]', messages: []}

  - id: projection/run-com-instantiated-apart
    about: Two variables at different processes exchange a message.
    rules: [PComSend, PComRecv]
    origin: written
    operation: simulate
    program: '(Fun X::Proc. Fun Y::Proc. com[fun Z::Proc. Int@Z] X Y 1@X) [B] [A]'
    expect: {network: 'A[1] | B[bot]', messages: [B -> A]}

  - id: projection/run-com-instantiated-alike
    about: Two variables at one process exchange no message.
    rules: [PComSelf]
    origin: written
    operation: simulate
    program: |
      processes A, B;
      (Fun X::Proc. Fun Y::Proc. com[fun Z::Proc. Int@Z] X Y 1@X) [B] [B]
    expect: {network: 'A[bot] | B[1]', messages: []}

  - id: projection/run-com-variable-meets-name
    about: A variable at the named receiver exchanges no message.
    rules: [PComSelf]
    origin: written
    operation: simulate
    program: '(Fun X::Proc. com[fun Z::Proc. Int@Z] X A 1@X) [A]'
    expect: {network: 'A[1]', messages: []}

  - id: projection/run-select-instantiated-apart
    about: A selection between variables at different processes is a message.
    rules: [PSelChoose, PSelOffer]
    origin: written
    operation: simulate
    program: '(Fun X::Proc. Fun Y::Proc. if false@X then select X Y L 1@Y else select X Y R 2@Y) [A] [B]'
    expect: {network: 'A[bot] | B[2]', messages: [A -> B R]}

  - id: projection/run-select-instantiated-alike
    about: A selection between variables at one process is no message.
    rules: [PSelOther]
    origin: written
    operation: simulate
    program: '(Fun X::Proc. Fun Y::Proc. if false@X then select X Y L 1@Y else select X Y R 2@Y) [A] [A]'
    expect: {network: 'A[2]', messages: []}

  - id: projection/run-select-bystander
    about: Bystanders of a selection go on to communicate.
    rules: [PSelOther]
    origin: written
    operation: simulate
    program: 'select A B L com[fun Z::Proc. Int@Z] C D 1@C'
    expect: {network: 'A[bot] | B[bot] | C[bot] | D[1]', messages: [A -> B L, C -> D]}

  - id: projection/run-nested-choices
    about: Nested choices with the same labels reach the right branch.
    rules: [PCaseMerge]
    origin: written
    operation: simulate
    program: |
      if false@A then select A B L 1@B else select A B R if true@A then select A B L 2@B else select A B R 3@B
    expect: {network: 'A[bot] | B[2]', messages: [A -> B R, A -> B L]}

  - id: projection/run-sequence
    about: The sender of a condition then learns the branch.
    rules: [PCaseSequence]
    origin: written
    operation: simulate
    program: 'if com[fun Z::Proc. Bool@Z] B A false@B then select A B L 1@B else select A B R 2@B'
    expect: {network: 'A[bot] | B[2]', messages: [B -> A, A -> B R]}

  - id: projection/run-unprojectable
    about: A program without a projection is not run.
    rules: [PCaseMerge]
    origin: written
    operation: simulate
    program: 'if true@A then 1@B else 2@B'
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/run-outsider-in-pair
    about: An outsider's pair of bots collapses only when repaired.
    rules: [PFstBody]
    origin: written
    operation: simulate
    program: 'fst (com[fun Z::Proc. Int@Z] A B 1@A, 2@B)'
    expect: {network: 'A[bot] | B[1]', messages: [A -> B]}
    except:
      printed: {network: 'A[(bot, bot)] | B[1]', messages: [A -> B]}

  - id: projection/run-outsider-on-both-sides
    about: An outsider acts for the function and then for the argument.
    rules: [PApp]
    origin: written
    operation: simulate
    program: '(select A B L fun x: Int@A. x) (com[fun Z::Proc. Int@Z] B A 1@B)'
    expect: {network: 'A[1] | B[bot]', messages: [A -> B L, B -> A]}

  - id: projection/run-third-party
    about: A third party keeps its part of a sent pair.
    rules: [PComSub]
    origin: written
    operation: simulate
    program: 'com[fun Z::Proc. Int@Z * Int@C] A B (1@A, 2@C)'
    expect: {network: 'A[bot] | B[(1, bot)] | C[(bot, 2)]', messages: [A -> B]}

  - id: projection/run-sent-function
    about: A sent function runs at the receiver.
    rules: [PComSend, PAppFunction]
    origin: written
    operation: simulate
    program: 'com[fun Z::Proc. Int@Z -> Int@Z] A B (fun x: Int@A. x) 1@B'
    expect: {network: 'A[bot] | B[1]', messages: [A -> B]}

  - id: projection/run-sent-function-third-party
    about: The third party of a sent function hears from its new owner.
    rules: [PComSub]
    origin: written
    source: the results under `except` are generated
    operation: simulate
    program: |
      com[fun Z::Proc. Int@Z -{C}-> Int@C] A B (fun x: Int@A with {C}. com[fun Z::Proc. Int@Z] A C x) 1@B
    expect: {network: 'A[bot] | B[bot] | C[1]', messages: [A -> B, B -> C]}
    except:
      printed: {network: 'C[1] | A[fun x: bot. sub[B, C] bot] | B[bot]', messages: [A -> B, B -> C]}

  - id: projection/run-sent-polymorphic-at-third
    about: A sent polymorphic value is instantiated at a third process.
    rules: [PComSub]
    origin: written
    operation: simulate
    program: 'com[fun Z::Proc. forall X::Proc. Int@X] A B (Fun X::Proc. com[fun Z::Proc. Int@Z] A X 1@A) [C]'
    expect: {network: 'A[bot] | B[bot] | C[1]', messages: [A -> B, B -> C]}

  - id: projection/run-sent-polymorphic-at-sender
    about: The sender plays the receiver's old part of a sent polymorphic value.
    rules: [PComRecv]
    origin: written
    operation: simulate
    program: 'com[fun Z::Proc. forall X::Proc. Int@X] A B (Fun X::Proc. com[fun Z::Proc. Int@Z] A X 1@A) [A]'
    expect: {network: 'A[1] | B[bot]', messages: [A -> B, B -> A]}

  - id: projection/run-sent-polymorphic-at-receiver
    about: A sent polymorphic value at its receiver sends nothing more.
    rules: [PComSelf]
    origin: written
    operation: simulate
    program: 'com[fun Z::Proc. forall X::Proc. Int@X] A B (Fun X::Proc. com[fun Z::Proc. Int@Z] A X 1@A) [B]'
    expect: {network: 'A[bot] | B[1]', messages: [A -> B]}

  - id: projection/run-generic-identity
    about: A process outside the type argument ends in bot only when repaired.
    rules: [PTAbsAsk]
    origin: written
    source: the results under `except` are generated
    operation: simulate
    program: |
      processes A, B;
      (Fun T::*. fun x: T. x) [Int@A] 1@A
    expect: {network: 'A[1] | B[bot]', messages: []}
    except:
      printed: {network: 'A[1] | B[fun x: bot. x]', messages: []}

  - id: projection/run-generic-at-shared-type
    about: Both owners of a type argument take the first leaf.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: '(Fun T::*. fun x: T. x) [Int@A * Int@B] (1@A, 2@B)'
    expect: {network: 'A[(1, bot)] | B[(bot, 2)]', messages: []}

  - id: projection/run-transformer-at-argument
    about: A located transformer picks the middle leaf.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: |
      processes A, B;
      (Fun F::Proc => *. fun x: F A. x) [fun Z::Proc. Int@Z] 1@A
    expect: {network: 'A[1] | B[bot]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-transformer-constant
    about: A constant transformer picks the first leaf at its process and the last elsewhere.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: '(Fun F::Proc => *. fun x: F A. x) [fun Z::Proc. Int@B] 2@B'
    expect: {network: 'A[bot] | B[2]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-transformer-shared
    about: A transformer with a third party picks a leaf for each role.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: |
      processes A, B, C;
      (Fun F::Proc => *. fun x: F A. x) [fun Z::Proc. Int@Z * Int@B] (1@A, 2@B)
    expect: {network: 'A[(1, bot)] | B[(bot, 2)] | C[bot]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-type-operator-shared
    about: A type operator keeps its argument and adds a process.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: '(Fun F::* => *. fun x: F (Int@A). x) [fun T::*. T * Int@B] (1@A, 2@B)'
    expect: {network: 'A[(1, bot)] | B[(bot, 2)]', messages: []}

  - id: projection/run-type-operator-constant
    about: A type operator that drops its argument leaves that process with bot when repaired.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: '(Fun F::* => *. fun x: F (Int@A). x) [fun T::*. Int@B] 2@B'
    expect: {network: 'A[bot] | B[2]', messages: []}
    except:
      printed: {network: 'A[fun x. x] | B[2]', messages: []}

  - id: projection/run-process-operator-identity
    about: The identity on processes leaves the value at the argument.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: |
      processes A, B;
      (Fun F::Proc => Proc. fun x: Int@(F A). x) [fun Z::Proc. Z] 1@A
    expect: {network: 'A[1] | B[bot]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-process-operator-constant
    about: A constant function on processes puts the value at its result.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: '(Fun F::Proc => Proc. fun x: Int@(F A). x) [fun Z::Proc. B] 1@B'
    expect: {network: 'A[bot] | B[1]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-two-arguments-first
    about: An operator that uses its first argument is at that process alone.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: '(Fun F::Proc => Proc => *. fun x: F A B. x) [fun X::Proc. fun Y::Proc. Int@X] 1@A'
    expect: {network: 'A[1] | B[bot]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-two-arguments-second
    about: An operator that uses its second argument is at that process alone.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: '(Fun F::Proc => Proc => *. fun x: F A B. x) [fun X::Proc. fun Y::Proc. Int@Y] 1@B'
    expect: {network: 'A[bot] | B[1]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-two-arguments-both
    about: An operator that uses both arguments is at both.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: |
      (Fun F::Proc => Proc => *. fun x: F A B. x) [fun X::Proc. fun Y::Proc. Int@Y * Int@X] (1@B, 2@A)
    expect: {network: 'A[(bot, 2)] | B[(1, bot)]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-two-arguments-neither
    about: An operator that uses neither argument is at its own process.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: '(Fun F::Proc => Proc => *. fun x: F A B. x) [fun X::Proc. fun Y::Proc. Int@C] 1@C'
    expect: {network: 'A[bot] | B[bot] | C[1]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-second-order-applies
    about: A second-order operator is at the process to which it applies its argument.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: |
      processes A, B;
      (Fun H::(Proc => *) => *. fun x: H (fun Z::Proc. Int@Z). x) [fun G::Proc => *. G A] 1@A
    expect: {network: 'A[1] | B[bot]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-second-order-constant-argument
    about: A second-order operator is at the process that its argument holds.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: '(Fun H::(Proc => *) => *. fun x: H (fun Z::Proc. Int@B). x) [fun G::Proc => *. G A] 1@B'
    expect: {network: 'A[bot] | B[1]', messages: []}
    except:
      printed: {ending: stuck, messages: []}

  - id: projection/run-second-order-ignores
    about: A second-order operator that ignores its argument is at its own process.
    rules: [PTAbsAsk]
    origin: written
    operation: simulate
    program: |
      processes A, B;
      (Fun H::(Proc => *) => *. fun x: H (fun Z::Proc. Int@Z). x) [fun G::Proc => *. Int@B] 1@B
    expect: {network: 'A[bot] | B[1]', messages: []}
    except:
      printed: {network: 'A[fun x. x] | B[1]', messages: []}
