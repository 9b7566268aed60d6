format: 1
cases:
  - id: projection/merge-under-let
    about: A variable bound before the selection is one variable after the merge, whatever each branch called it.
    rules: [MergeAbs, MergeApp]
    origin: written
    operation: project
    program: |
      if true@A
      then let x = 5@B in select A B L x
      else let y = 5@B in select A B R y
    expect:
      network: |
        A[if true then (let x: bot = bot in choose B L bot) else let y: bot = bot in choose B R bot]
        | B[let x: Int = 5 in offer A {L: x, R: x}]

  - id: projection/merge-under-crossed-lets
    about: The two branches give the same two names to their variables in opposite orders.
    rules: [MergeAbs]
    origin: written
    operation: project
    program: |
      if true@A
      then let x = 5@B in let y = 6@B in select A B L x
      else let y = 5@B in let x = 6@B in select A B R x
    expect:
      network: |
        A[if true then (let x: bot = bot in let y: bot = bot in choose B L bot) else let x: bot = bot in let y: bot = bot in choose B R bot]
        | B[let x: Int = 5 in let y: Int = 6 in offer A {L: x, R: y}]

  - id: projection/merge-in-argument
    about: Offers merge inside the argument of a send.
    rules: [MergeApp]
    origin: written
    operation: project
    program: |
      if true@A
      then com[fun X::Proc. Int@X] B A (select A B L 1@B)
      else com[fun X::Proc. Int@X] B A (select A B R 2@B)
    expect:
      network: |
        A[if true then recv[B] (choose B L bot) else recv[B] (choose B R bot)]
        | B[send[A] (offer A {L: 1, R: 2})]

  - id: projection/merge-in-function
    about: Offers merge in the function of an application.
    rules: [MergeApp]
    origin: written
    operation: project
    program: |
      if true@A
      then (select A B L fun x: Int@B. x) 3@B
      else (select A B R fun x: Int@B. 2@B) 3@B
    expect:
      network: |
        A[if true then choose B L bot else choose B R bot]
        | B[(offer A {L: fun x: Int. x, R: fun x: Int. 2}) 3]

  - id: projection/merge-in-inl
    about: Offers merge under a left injection.
    rules: [MergeInl]
    origin: written
    operation: project
    program: |
      if true@A
      then inl[Unit@B] (select A B L 1@B)
      else inl[Unit@B] (select A B R 2@B)
    expect:
      network: |
        A[if true then choose B L bot else choose B R bot]
        | B[inl[Unit] (offer A {L: 1, R: 2})]

  - id: projection/merge-in-inr
    about: Offers merge under a right injection.
    rules: [MergeInr]
    origin: written
    operation: project
    program: |
      if true@A
      then inr[Unit@B] (select A B L 1@B)
      else inr[Unit@B] (select A B R 2@B)
    expect:
      network: |
        A[if true then choose B L bot else choose B R bot]
        | B[inr[Unit] (offer A {L: 1, R: 2})]

  - id: projection/merge-in-first
    about: Offers merge in the first component of a pair.
    rules: [MergePair]
    origin: written
    operation: project
    program: |
      if true@A
      then (select A B L 1@B, 3@B)
      else (select A B R 2@B, 3@B)
    expect:
      network: |
        A[if true then (choose B L bot, bot) else (choose B R bot, bot)]
        | B[(offer A {L: 1, R: 2}, 3)]

  - id: projection/merge-in-second
    about: Offers merge in the second component of a pair.
    rules: [MergePair]
    origin: written
    operation: project
    program: |
      if true@A
      then (3@B, select A B L 1@B)
      else (3@B, select A B R 2@B)
    expect:
      network: |
        A[if true then (bot, choose B L bot) else (bot, choose B R bot)]
        | B[(3, offer A {L: 1, R: 2})]

  - id: projection/merge-under-fst
    about: Offers merge under fst.
    rules: [MergeFst]
    origin: written
    operation: project
    program: |
      if true@A
      then fst (select A B L 1@B, 3@B)
      else fst (select A B R 2@B, 3@B)
    expect:
      network: |
        A[if true then (choose B L bot, bot) else (choose B R bot, bot)]
        | B[fst (offer A {L: 1, R: 2}, 3)]

  - id: projection/merge-under-snd
    about: Offers merge under snd.
    rules: [MergeSnd]
    origin: written
    operation: project
    program: |
      if true@A
      then snd (3@B, select A B L 1@B)
      else snd (3@B, select A B R 2@B)
    expect:
      network: |
        A[if true then (bot, choose B L bot) else (bot, choose B R bot)]
        | B[snd (3, offer A {L: 1, R: 2})]

  - id: projection/merge-in-scrutinee
    about: Offers merge in the scrutinee of a case that the process keeps.
    rules: [MergeCase]
    origin: written
    operation: project
    program: |
      if true@A
      then (if select A B L true@B then 1@B else 2@B)
      else if select A B R false@B then 1@B else 2@B
    expect:
      network: |
        A[if true then choose B L bot else choose B R bot]
        | B[if offer A {L: true, R: false} then 1 else 2]

  - id: projection/merge-in-branches
    about: Offers merge in each branch of a case that the process keeps, under its own binder.
    rules: [MergeCase]
    origin: written
    operation: project
    program: |
      if true@A
      then (case inl[Int@B] 3@B of inl x => select A B L x | inr y => select A B L y)
      else case inl[Int@B] 3@B of inl y => select A B R 2@B | inr x => select A B R x
    expect:
      network: |
        A[if true then choose B L bot else choose B R bot]
        | B[case inl[Int] 3 of inl x => offer A {L: x, R: 2} | inr y => offer A {L: y, R: y}]

  - id: projection/merge-after-choice
    about: Offers merge after a choice that both branches make.
    rules: [MergeChoose]
    origin: written
    operation: project
    program: |
      if true@A
      then select B A Go select A B L 1@B
      else select B A Go select A B R 2@B
    expect:
      network: |
        A[if true then offer B {Go: choose B L bot} else offer B {Go: choose B R bot}]
        | B[choose A Go offer A {L: 1, R: 2}]

  - id: projection/merge-after-offer
    about: Offers merge under a label that both branches offer.
    rules: [MergeOffer]
    origin: written
    operation: project
    program: |
      if true@A
      then select A B Go select A B L 1@B
      else select A B Go select A B R 2@B
    expect:
      network: |
        A[if true then choose B Go choose B L bot else choose B Go choose B R bot]
        | B[offer A {Go: offer A {L: 1, R: 2}}]

  - id: projection/merge-in-both-answers
    about: Offers merge under a type abstraction, in both branches of its ami.
    rules: [MergeTApp, MergeTAbs, MergeAmI]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then (Fun X::Proc. select A B L 1@B) [A]
      else (Fun X::Proc. select A B R 2@B) [A]
    expect:
      network: |
        A[if true then (Fun X. ami X then choose B L bot else choose B L bot) [A] else (Fun X. ami X then choose B R bot else choose B R bot) [A]]
        | B[(Fun X. ami X then offer A {L: 1, R: 2} else offer A {L: 1, R: 2}) [A]]

  - id: projection/merge-at-variable
    about: The process is told only where it is the variable, which each branch calls something else.
    rules: [MergeTAbs, MergeAmI]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then (Fun X::Proc. select A X L 1@X) [B]
      else (Fun Y::Proc. select A Y R 2@Y) [B]
    expect:
      network: |
        A[if true then (Fun X. ami X then 1 else choose X L bot) [B] else (Fun Y. ami Y then 2 else choose Y R bot) [B]]
        | B[(Fun X. ami X then offer A {L: 1, R: 2} else bot) [B]]

  - id: projection/merge-other-chooser
    about: Two offers from different processes do not merge.
    rules: [MergeOffer]
    origin: written
    operation: project
    program: |
      case inl[Unit@C] ()@A of
      inl a => select A B L 1@B
      | inr c => select C B R 2@B
    expect: {error: project, premise: MergeOffer.1}

  - id: projection/merge-third-label-clashes
    about: Of three labels, the one that both sides have leads to different numbers.
    rules: [MergeOffer]
    origin: written
    operation: project
    program: |
      if true@A
      then (if true@A then select A B L 1@B else select A B M 2@B)
      else if true@A then select A B R 3@B else select A B M 4@B
    expect: {error: project, premise: MergeOffer.2}

  - id: projection/merge-other-variable
    about: Two different variables do not merge.
    rules: [MergeLeaf]
    origin: written
    operation: project
    program: |
      let x = 1@B in let y = 2@B in
      if true@A
      then x
      else y
    expect: {error: project, premise: MergeLeaf.1}

  - id: projection/merge-other-binder
    about: One name for the variables of two different binders does not make them merge.
    rules: [MergeAbs]
    origin: written
    operation: project
    program: |
      if true@A
      then let x = 1@B in let y = 2@B in x
      else let y = 1@B in let x = 2@B in x
    expect: {error: project, premise: MergeAbs.2}

  - id: projection/merge-other-receiver
    about: Sends to different processes do not merge.
    rules: [MergeApp]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      case inl[Unit@C] ()@A of
      inl a => let n = com[fun X::Proc. Int@X] B A 1@B in ()@A
      | inr c => let n = com[fun X::Proc. Int@X] B C 1@B in ()@A
    expect: {error: project, premise: MergeApp.1}

  - id: projection/merge-other-sender
    about: Receives from different processes do not merge.
    rules: [MergeLeaf]
    origin: written
    operation: project
    program: |
      case inl[Unit@C] ()@A of
      inl a => com[fun X::Proc. Int@X] A B 1@A
      | inr c => com[fun X::Proc. Int@X] C B 1@C
    expect: {error: project, premise: MergeLeaf.1}

  - id: projection/merge-other-payload
    about: Sends of different numbers do not merge.
    rules: [MergeApp]
    origin: written
    operation: project
    program: |
      if true@A
      then com[fun X::Proc. Int@X] B A 1@B
      else com[fun X::Proc. Int@X] B A 2@B
    expect: {error: project, premise: MergeApp.2}

  - id: projection/merge-other-parameter-type
    about: Functions that differ only in the type of their parameter do not merge.
    rules: [MergeAbs]
    origin: written
    operation: project
    program: |
      if true@A
      then let x = com[fun X::Proc. Int@X] A B 1@A in 0@B
      else let x = com[fun X::Proc. Unit@X] A B ()@A in 0@B
    expect: {error: project, premise: MergeAbs.1}

  - id: projection/merge-other-type-argument
    about: One abstraction at two different processes does not merge.
    rules: [MergeTApp]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then (Fun X::Proc. 0@B) [A]
      else (Fun X::Proc. 0@B) [B]
    expect: {error: project, premise: MergeTApp.2}

  - id: projection/merge-clash-where-it-is-me
    about: The branches differ only where the process is the variable.
    rules: [MergeAmI]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      processes A, B;
      if true@A
      then (Fun X::Proc. 1@X) [A]
      else (Fun X::Proc. 2@X) [A]
    expect: {error: project, premise: MergeAmI.2}

  - id: projection/merge-clash-where-it-is-another
    about: The branches differ only where the process is not the variable.
    rules: [MergeAmI]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then (Fun X::Proc. select B X L 0@B) [A]
      else (Fun X::Proc. select B X R 0@B) [A]
    expect: {error: project, premise: MergeAmI.3}

  - id: projection/merge-other-question
    about: Abstractions at two kinds ask different questions.
    rules: [MergeAmI]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then (Fun T::*. 0@B) [Int@A]
      else (Fun F::Proc => *. 0@B) [fun Y::Proc. Int@A]
    expect: {error: project, premise: MergeAmI.1}

  - id: projection/merge-other-inl-annotation
    about: Two uses of inl that differ only in the other summand do not merge.
    rules: [MergeInl]
    origin: written
    operation: project
    program: |
      if true@A
      then (if inl[Int@B] 1@B then 0@B else 0@B)
      else if inl[Unit@B] 1@B then 0@B else 0@B
    expect: {error: project, premise: MergeInl.1}

  - id: projection/merge-clash-in-inl
    about: Different numbers under inl do not merge.
    rules: [MergeInl]
    origin: written
    operation: project
    program: |
      if true@A
      then (inl[Unit@B] 1@B)
      else inl[Unit@B] 2@B
    expect: {error: project, premise: MergeInl.2}

  - id: projection/merge-other-inr-annotation
    about: Two uses of inr that differ only in the other summand do not merge.
    rules: [MergeInr]
    origin: written
    operation: project
    program: |
      if true@A
      then (if inr[Int@B] 1@B then 0@B else 0@B)
      else if inr[Unit@B] 1@B then 0@B else 0@B
    expect: {error: project, premise: MergeInr.1}

  - id: projection/merge-clash-in-inr
    about: Different numbers under inr do not merge.
    rules: [MergeInr]
    origin: written
    operation: project
    program: |
      if true@A
      then (inr[Unit@B] 1@B)
      else inr[Unit@B] 2@B
    expect: {error: project, premise: MergeInr.2}

  - id: projection/merge-other-injection
    about: A left and a right injection do not merge.
    rules: [MergeLeaf]
    origin: written
    operation: project
    program: |
      if true@A
      then true@B
      else false@B
    expect: {error: project, premise: MergeLeaf.1}

  - id: projection/merge-other-component
    about: fst and snd do not merge, even of a pair of equals.
    rules: [MergeLeaf]
    origin: written
    operation: project
    program: |
      if true@A
      then fst (1@B, 1@B)
      else snd (1@B, 1@B)
    expect: {error: project, premise: MergeLeaf.1}

  - id: projection/merge-clash-in-left-branch
    about: Two cases that differ in their left branches do not merge.
    rules: [MergeCase]
    origin: written
    operation: project
    program: |
      if true@A
      then (if true@B then 1@B else 0@B)
      else if true@B then 2@B else 0@B
    expect: {error: project, premise: MergeCase.2}

  - id: projection/merge-clash-in-right-branch
    about: Two cases that differ in their right branches do not merge.
    rules: [MergeCase]
    origin: written
    operation: project
    program: |
      if true@A
      then (if true@B then 0@B else 1@B)
      else if true@B then 0@B else 2@B
    expect: {error: project, premise: MergeCase.3}

  - id: projection/merge-clash-in-first
    about: Different numbers in the first component under snd do not merge.
    rules: [MergePair]
    origin: written
    operation: project
    program: |
      if true@A
      then (snd (1@B, 0@B))
      else snd (2@B, 0@B)
    expect: {error: project, premise: MergePair.1}

  - id: projection/merge-clash-in-second
    about: Different numbers in the second component under fst do not merge.
    rules: [MergePair]
    origin: written
    operation: project
    program: |
      if true@A
      then (fst (0@B, 1@B))
      else fst (0@B, 2@B)
    expect: {error: project, premise: MergePair.2}

  - id: projection/merge-other-choice
    about: A process that was not told cannot pass the choice on.
    rules: [MergeChoose]
    origin: written
    operation: project
    program: |
      if true@A
      then select B A L 0@B
      else select B A R 0@B
    expect: {error: project, premise: MergeChoose.1}

  - id: projection/merge-other-audience
    about: One label to two different processes does not merge.
    rules: [MergeChoose]
    origin: written
    operation: project
    program: |
      case inl[Unit@C] ()@A of
      inl a => select B A L 0@B
      | inr c => select B C L 0@B
    expect: {error: project, premise: MergeChoose.1}

  - id: projection/merge-clash-after-choice
    about: Different numbers after one choice do not merge.
    rules: [MergeChoose]
    origin: written
    operation: project
    program: |
      if true@A
      then (select B A Go 1@B)
      else select B A Go 2@B
    expect: {error: project, premise: MergeChoose.2}

  - id: projection/merge-generic-sender
    about: One generic send is used twice, once with both its ends at one process.
    rules: [PComSelf, PComSend]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      let tell = Fun S::Proc. Fun R::Proc. fun v: Int@S. com[fun X::Proc. Int@X] S R v in
      let both = Fun S::Proc. fun v: Int@S. (tell [S] [Ben] v, tell [S] [Cy] v) in
      both [Ben] 9@Ben
    expect:
      network: 'Ben[(9, bot)] | Cy[(bot, 9)]'
      messages: [Ben -> Cy]

  - id: projection/merge-message-in-one-operand
    about: A process that sends in one branch of a condition does not merge with its own silence.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      if (if true@Ann then com[fun X::Proc. Bool@X] Ben Ann false@Ben else false@Ann) then 1@Ann else 2@Ann
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/merge-nobody-told
    about: A process with another number in each branch has to be told.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      if true@Ann then 1@Ben else 2@Ben
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/merge-overlapping-labels
    about: Two offers of two numbered labels share one, and merge into an offer of three.
    rules: [MergeOffer]
    origin: written
    operation: project
    program: |
      if false@Ann then (if true@Ann then select Ann Ben 1 10@Ben else select Ann Ben 2 20@Ben)
      else (if true@Ann then select Ann Ben 2 20@Ben else select Ann Ben 3 30@Ben)
    expect:
      network: |
        Ann[if false then (if true then choose Ben 1 bot else choose Ben 2 bot)
            else if true then choose Ben 2 bot else choose Ben 3 bot]
        | Ben[offer Ann {1: 10, 2: 20, 3: 30}]

  - id: projection/merge-three-labels
    about: A service hears one of three labels, which two different processes decide.
    rules: [MergeOffer]
    origin: written
    readings: [repaired]
    operation: simulate
    program: |
      def login: forall U::Proc. forall S::Proc. forall K::Proc. Bool@K -> Bool@U -{S, K}-> Int@S =
        Fun U::Proc. Fun S::Proc. Fun K::Proc. fun ok: Bool@K. fun again: Bool@U.
          if ok then select K U Good select K S Good 1@S
          else select K U Bad
            if again then select U K Again select K S Again login [U] [S] [K] ok false@U
            else select U K Stop select K S Stop 0@S;
      login [User] [Shop] [Keeper] false@Keeper true@User
    expect:
      network: 'User[bot] | Shop[0] | Keeper[bot]'
      messages:
        [Keeper -> User Bad, User -> Keeper Again, Keeper -> Shop Again,
         Keeper -> User Bad, User -> Keeper Stop, Keeper -> Shop Stop]

  - id: projection/merge-reversed-sub
    about: A third party cannot merge two subs with their ends in opposite orders.
    rules: [MergeLeaf]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then select A B L snd (com[fun X::Proc. Int@X * Int@C] A B (1@A, 2@C))
      else select A B R snd (com[fun X::Proc. Int@X * Int@C] B A (1@B, 2@C))
    expect: {error: project}

  - id: projection/merge-sub-from-another
    about: Two subs differ in their senders.
    rules: [MergeLeaf]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then select A B L snd (com[fun X::Proc. Int@X * Int@C] A B (1@A, 2@C))
      else select A B R snd (com[fun X::Proc. Int@X * Int@C] B B (1@B, 2@C))
    expect: {error: project}

  - id: projection/merge-sub-to-another
    about: Two subs differ in their receivers.
    rules: [MergeLeaf]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then select A B L snd (com[fun X::Proc. Int@X * Int@C] A B (1@A, 2@C))
      else select A B R snd (com[fun X::Proc. Int@X * Int@C] A A (1@A, 2@C))
    expect: {error: project}

  - id: projection/merge-send-with-receive
    about: A send and a receive with the same partner do not merge.
    rules: [MergeLeaf]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then fst (1@A, com[fun X::Proc. Int@X] A B)
      else fst (1@A, com[fun X::Proc. Int@X] B A)
    expect: {error: project}

  - id: projection/merge-labels-in-other-order
    about: Two offers of the same labels merge by label, whatever their order.
    rules: [MergeOffer]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then (if true@A then select A B L 1@B else select A B R 2@B)
      else if false@A then select A B R 2@B else select A B L 1@B
    expect:
      network: |
        A[if true then (if true then choose B L bot else choose B R bot) else if false then choose B R bot else choose B L bot]
        | B[offer A {L: 1, R: 2}]

  - id: projection/merge-labels-crossed
    about: The same bodies in the same order, under labels in the other order, do not merge.
    rules: [MergeOffer]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then (if true@A then select A B L 1@B else select A B R 2@B)
      else if false@A then select A B R 1@B else select A B L 2@B
    expect: {error: project}

  - id: projection/merge-shadowed-variable
    about: One name stands for the inner variable in one branch and for the outer in the other.
    rules: [MergeAbs]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then let x = 1@B in let x = 2@B in x
      else let x = 1@B in let y = 2@B in x
    expect: {error: project}

  - id: projection/merge-shadowing-variable
    about: Two names stand for the inner variable.
    rules: [MergeAbs]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then let x = 1@B in let x = 2@B in x
      else let x = 1@B in let y = 2@B in y
    expect:
      network: |
        A[if true then bot else bot] | B[let x: Int = 1 in let y: Int = 2 in y]

  - id: projection/merge-type-arguments-by-eta
    about: Two type arguments that differ by eta merge.
    rules: [MergeTApp, LEta]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      fun g: forall G::Proc => *. Int@B. Fun F::Proc => *. if true@A then g [F] else g [fun Y::Proc. F Y]
    expect:
      network: |
        A[fun g: forall G. bot. Fun F.
          ami F bot then (if true then g [F] else g [F])
          else ami F A then (if true then g [F] else g [F]) else if true then g [F] else g [F]]
        | B[fun g: forall G. Int. Fun F. ami F bot then g [F] else ami F B then g [F] else g [F]]

  - id: projection/merge-other-earlier-argument
    about: Two type arguments ask about applications that differ in an earlier argument.
    rules: [MergeTApp]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      fun g: forall T::*. Int@B.
        if true@A then g [forall F::Proc => Proc => Proc. Int@(F A B)] else g [forall F::Proc => Proc => Proc. Int@(F B B)]
    expect: {error: project}
