# Programs on which a compiler that erases types can go wrong.
format: 1
cases:
  - id: channels/exchange-of-a-function-that-needs-all
    about: A function whose set has `all` is exchanged too, although its type has no `forall`.
    rules: [NCom]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      com[fun Z::Proc. Int@Z -{all}-> Int@Z] A B
        (fun n: Int@A with {all}. com[fun Z::Proc. Int@Z] B A (com[fun Z::Proc. Int@Z] A B n))
        1@B
    expect: {network: 'A[bot] | B[1]', messages: [A -> B, B -> A, A -> B]}

  - id: channels/one-send-for-a-plain-value-and-an-exchange
    about: A has one send for both branches, of which only the second is an exchange.
    rules: [MergeLeaf]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      if true@B then snd (com[fun Z::Proc. Int@Z] A B (select B A Plain 1@A), 0@A)
      else snd (com[fun Z::Proc. forall X::Proc. Int@X] A B (select B A Both Fun X::Proc. 5@X), 0@A)
    expect: {network: 'A[0] | B[bot]', messages: [B -> A Plain, A -> B]}

  - id: channels/one-receive-for-a-plain-value-and-an-exchange
    about: B has one receive for both branches, of which only the second is an exchange.
    rules: [MergeLeaf]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      if true@A then snd (com[fun Z::Proc. Int@Z] A B (select A B Plain 1@A), 0@A)
      else snd (com[fun Z::Proc. forall X::Proc. Int@X] A B (select A B Both Fun X::Proc. 5@X), 0@A)
    expect: {network: 'A[0] | B[bot]', messages: [A -> B Plain, A -> B]}

  - id: channels/merged-send-is-an-exchange-in-the-second-branch
    about: A's merged send has to get B's share back, although the first branch would not need it.
    rules: [MergeLeaf]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      if false@B then com[fun Z::Proc. Int@Z -> Int@Z] A B (select B A L fun n: Int@A. n) (select B A L 1@B)
      else com[fun Z::Proc. Int@Z -{all}-> Int@Z] A B
        (select B A R fun n: Int@A with {all}. com[fun Z::Proc. Int@Z] B A (com[fun Z::Proc. Int@Z] A B n))
        (select B A R 1@B)
    expect: {network: 'A[bot] | B[1]', messages: [B -> A R, A -> B, B -> A R, B -> A, A -> B]}

  - id: channels/swap-reaches-under-an-injection
    about: A function inside an injection has its names swapped too, so C receives from B.
    rules: [NSub]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      case com[fun Z::Proc. (Int@Z -> Int@C) + Unit@Z] A B (inl[Unit@A] (fun n: Int@A. com[fun Z::Proc. Int@Z] A C n)) of
        inl f => select B C L f 1@B
      | inr u => select B C R 0@C
    expect: {network: 'A[bot] | B[bot] | C[1]', messages: [A -> B, B -> C L, B -> C]}

  - id: channels/different-swaps-do-not-merge
    about: C is not told whether the function goes to B or to D, and would have to swap different names.
    rules: [MergeLeaf]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let f = fun n: Int@A. com[fun Z::Proc. Int@Z] A C n in
      if false@A then select A B L select A D L com[fun Z::Proc. Int@Z -> Int@C] A B f 1@B
      else select A B R select A D R com[fun Z::Proc. Int@Z -> Int@C] A D f 1@D
    expect: {error: project}

  - id: channels/different-presences-do-not-merge
    about: B is present in one type argument and absent from the other, and is told the branch only afterwards.
    rules: [MergeTApp]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let f = Fun T::*. fun x: T. fun g: T -> Int@B. g x in
      if false@A then f [Int@A] (select A B L 1@A) (select A B L fun n: Int@A. 0@B)
      else f [Int@B] (select A B R 1@B) (select A B R fun n: Int@B. n)
    expect: {error: project}

  - id: channels/inner-restriction-excludes-a-leaf
    about: The inner of two restrictions excludes the leaf at B, whose branches would not merge.
    rules: [PExcluded]
    origin: written
    readings: [repaired]
    operation: simulate
    program: 'processes A, B, C; (Fun X::(Proc without {B}) without {C}. if true@A then 1@X else 2@X) [A]'
    expect: {network: 'A[1] | B[bot] | C[bot]', messages: []}

  - id: channels/type-function-in-a-set-brings-in-a-process
    about: B is present in the type argument only through a type function in an arrow's set.
    rules: [PTApp]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      (Fun T::*. fun x: T. x) [Int@A -{fun Z::Proc. Int@B}-> Int@A]
        (fun n: Int@A. com[fun Z::Proc. Int@Z] B A (com[fun Z::Proc. Int@Z] A B n))
        1@A
    expect: {network: 'A[1] | B[bot]', messages: [A -> B, B -> A]}

  - id: channels/type-function-in-a-restriction-excludes-nobody
    about: Nobody is present in a type function that has only its own parameter, so no leaf is excluded.
    rules: [PTAbsProc]
    origin: written
    readings: [repaired]
    operation: simulate
    program: '(Fun X::Proc without {fun Z::Proc. Int@Z}. 1@X) [A]'
    expect: {network: 'A[1]', messages: []}
