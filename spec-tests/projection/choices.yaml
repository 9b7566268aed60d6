format: 1
cases:
  - id: projection/select
    about: A selection is a choice, an offer, and nothing to a bystander.
    rules: [PSelChoose, PSelOffer, PSelOther]
    origin: written
    operation: project
    program: |
      processes A, B, C;
      select A B L 1@A
    expect: {network: 'A[choose B L 1] | B[offer A {L: bot}] | C[bot]'}

  - id: projection/select-bystander-continues
    about: A bystander keeps the continuation.
    rules: [PSelOther]
    origin: written
    operation: project
    program: 'select A B L 1@C'
    expect: {network: 'A[choose B L bot] | B[offer A {L: bot}] | C[1]'}

  - id: projection/select-self
    about: A selection to oneself leaves only its continuation.
    rules: [PSelOther]
    origin: written
    operation: project
    program: 'select A A L 1@A'
    expect: {network: 'A[1]'}

  - id: projection/select-self-informs-nobody
    about: A selection to oneself does not help another process.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then select A A L 1@B else select A A R 2@B'
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/case
    about: A local case is at its process alone.
    rules: [PCase, PCaseBot]
    origin: written
    operation: project
    program: |
      processes A, B;
      case inl[Int@A] 1@A of inl x => x | inr y => y
    expect: {network: 'A[case inl[Int] 1 of inl x => x | inr y => y] | B[bot]'}

  - id: projection/case-shared-sum
    about: Both owners of a sum branch without a selection.
    rules: [PCase]
    origin: written
    operation: project
    program: 'fun s: Int@A + Int@B. case s of inl x => (x, 1@B) | inr y => (2@A, y)'
    expect:
      network: |
        A[fun s: Int + bot. case s of inl x => (x, bot) | inr y => (2, bot)]
        | B[fun s: bot + Int. case s of inl x => (bot, 1) | inr y => (bot, y)]

  - id: projection/case-owner-in-set
    about: A process in a set of the scrutinee's type branches.
    rules: [PCase]
    origin: written
    operation: project
    program: 'fun s: (Int@A -{B}-> Int@A) + Unit@A. if s then 1@B else 2@B'
    expect:
      network: |
        A[fun s: (Int -> Int) + Unit. if s then bot else bot]
        | B[fun s: (bot -> bot) + bot. if s then 1 else 2]

  - id: projection/case-acts-in-scrutinee
    about: An outsider with idle branches keeps only the scrutinee.
    rules: [PCaseScrutinee]
    origin: written
    operation: project
    program: 'if select A B L true@A then 1@A else 2@A'
    expect: {network: 'A[if choose B L true then 1 else 2] | B[offer A {L: bot}]'}

  - id: projection/case-informed
    about: The offers of the two branches are merged.
    rules: [PCaseMerge, PCase]
    origin: written
    operation: project
    program: 'if true@A then select A B L 1@B else select A B R 2@B'
    expect: {network: 'A[if true then choose B L bot else choose B R bot] | B[offer A {L: 1, R: 2}]'}

  - id: projection/case-equal-branches
    about: Equal branches need no selection.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then 1@B else 1@B'
    expect: {network: 'A[if true then bot else bot] | B[1]'}

  - id: projection/case-uninformed
    about: Different branches need a selection.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then 1@B else 2@B'
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/case-idle-on-left
    about: A process may not act in the right branch alone.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then 1@A else select A B R 1@A'
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/case-idle-on-right
    about: A process may not act in the left branch alone.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then select A B L 1@A else 1@A'
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/case-same-label
    about: One label for both branches tells nothing.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then select A B L 1@B else select A B L 2@B'
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/case-wrong-direction
    about: The process that does not know cannot choose.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then select B A L 1@A else select B A R 2@A'
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/case-third-uninformed
    about: Telling one process does not tell another.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then select A B L 1@C else select A B R 2@C'
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/case-relayed
    about: An informed process may pass the choice on.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then select A B L select B C L 1@C else select A B R select B C R 2@C'
    expect:
      network: |
        A[if true then choose B L bot else choose B R bot]
        | B[offer A {L: choose C L bot, R: choose C R bot}]
        | C[offer B {L: 1, R: 2}]

  - id: projection/case-late-selection
    about: A selection may follow an action that both branches share.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      if true@A then let x = com[fun Z::Proc. Int@Z] A B 1@A in select A B L x
        else let y = com[fun Z::Proc. Int@Z] A B 2@A in select A B R y
    expect:
      network: |
        A[if true then (fun x. choose B L bot) (send[B] 1) else (fun y. choose B R bot) (send[B] 2)]
        | B[(fun x: Int. offer A {L: x, R: x}) (recv[A] bot)]

  - id: projection/case-same-receive
    about: A receiver need not know which value it gets.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then com[fun Z::Proc. Int@Z] A B 1@A else com[fun Z::Proc. Int@Z] A B 2@A'
    expect: {network: 'A[if true then send[B] 1 else send[B] 2] | B[recv[A] bot]'}

  - id: projection/case-one-message-or-two
    about: A receiver has to know how many values it gets.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      if true@A then com[fun Z::Proc. Int@Z] A B 1@A else let x = com[fun Z::Proc. Int@Z] A B 1@A
        in com[fun Z::Proc. Int@Z] A B 2@A
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/case-identical-lets
    about: Identical branches with a let merge.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then let x = 1@B in x else let x = 1@B in x'
    expect: {network: 'A[if true then bot else bot] | B[(fun x: Int. x) 1]'}

  - id: projection/case-renamed-lets
    about: Branches that differ in the variable of a let merge.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then let x = 1@B in x else let y = 1@B in y'
    expect: {network: 'A[if true then bot else bot] | B[(fun x: Int. x) 1]'}

  - id: projection/case-nested-overlap
    about: Nested cases may share a label with one continuation.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then select A B L 1@B else if false@A then select A B L 1@B else select A B R 2@B'
    expect:
      network: |
        A[if true then choose B L bot else if false then choose B L bot else choose B R bot]
        | B[offer A {L: 1, R: 2}]

  - id: projection/case-nested-overlap-clashes
    about: Nested cases may not share a label with two continuations.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: 'if true@A then select A B L 1@B else if false@A then select A B L 3@B else select A B R 2@B'
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/case-sequence
    about: An outsider runs the scrutinee and then the merged branches.
    rules: [PCaseSequence]
    origin: written
    operation: project
    program: 'if select A B M true@A then select A B L 1@B else select A B R 2@B'
    expect:
      network: |
        A[if choose B M true then choose B L bot else choose B R bot]
        | B[(fun z. offer A {L: 1, R: 2}) (offer A {M: bot})]

  - id: projection/case-sequence-fresh
    about: The sequencing variable captures nothing.
    rules: [PCaseSequence]
    origin: written
    operation: project
    program: 'fun z: Int@B. if select A B M true@A then z else z'
    expect:
      network: 'A[fun z. if choose B M true then bot else bot] | B[fun z: Int. (fun w. z) (offer A {M: bot})]'

  - id: projection/case-sequence-uninformed
    about: Sending the condition does not tell the sender the branch.
    rules: [PCaseSequence]
    origin: written
    operation: project
    program: 'if com[fun Z::Proc. Bool@Z] B A true@B then 1@B else 2@B'
    expect: {error: project, premise: PCaseSequence.1}

  - id: projection/case-sequence-idle-on-left
    about: One idle branch does not reduce a case to its scrutinee.
    rules: [PCaseSequence]
    origin: written
    operation: project
    program: 'if select A B M true@A then 1@A else select A B R 1@A'
    expect: {error: project, premise: PCaseSequence.1}

  - id: projection/case-sequence-idle-on-right
    about: An idle second branch does not reduce a case to its scrutinee.
    rules: [PCaseSequence]
    origin: written
    operation: project
    program: 'if select A B M true@A then select A B L 1@A else 1@A'
    expect: {error: project, premise: PCaseSequence.1}

  - id: projection/case-merge-uses-variable
    about: As printed, a merged branch may be left with the variable of the case.
    rules: [PCaseMerge, PCase]
    origin: written
    operation: project
    program: 'Fun T::*. case inl[T] 1@A of inl x => select A B L 0@A | inr y => select A B R let z = y in 0@A'
    expect:
      network: |
        A[Fun T. ami T then (case inl[T] 1 of inl x => choose B L 0 | inr y => choose B R (fun z: T. 0) y)
          else case inl[bot] 1 of inl x => choose B L 0 | inr y => choose B R (fun z. 0) bot]
        | B[Fun T. ami T then (case inl[T] bot of inl x => offer A {L: bot}
          | inr y => offer A {R: (fun z: T. bot) y}) else offer A {L: bot, R: bot}]
    except:
      printed: {error: project, premise: PCaseMerge.2}

  - id: projection/case-sequence-uses-variable
    about: As printed, a sequenced branch may be left with the variable of the case.
    rules: [PCaseSequence, PCase]
    origin: written
    operation: project
    program: |
      Fun T::*. fun s: T + Int@A. case s of inl x => (select A B L let z = x in 0@A) | inr y => select A B R y
    expect:
      network: |
        A[Fun T. ami T then (fun s: T + Int. case s of inl x => choose B L (fun z: T. 0) x
          | inr y => choose B R y) else fun s: bot + Int. case s of inl x => choose B L (fun z. 0) bot
          | inr y => choose B R y]
        | B[Fun T. ami T then (fun s: T + bot. case s of inl x => offer A {L: (fun z: T. bot) x}
          | inr y => offer A {R: bot}) else fun s. offer A {L: bot, R: bot}]
    except:
      printed: {error: project, premise: PCaseSequence.2}

  - id: projection/case-same-function-name
    about: Branches that call one function merge.
    rules: [PCaseMerge, PName]
    origin: written
    operation: project
    program: |
      def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
      if true@A then f [B] else f [B]
    expect:
      network: |
        def f = Fun X. ami X then 1 else bot;
        A[if true then f [B] else f [B]]
        | B[f [B]]

  - id: projection/case-different-function-names
    about: Different function names do not merge, even with equal definitions.
    rules: [PCaseMerge]
    origin: written
    operation: project
    program: |
      def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
      def g: forall X::Proc. Int@X = Fun X::Proc. 1@X;
      if true@A then f [B] else g [B]
    expect: {error: project, premise: PCaseMerge.1}

  - id: projection/case-variables-at-outsider
    about: The variables of a case are bot to an outsider.
    rules: [PCaseMerge, PVarBot]
    origin: written
    operation: project
    program: |
      case inl[Int@A] 1@A of inl x => com[fun Z::Proc. Int@Z] A B x | inr y => com[fun Z::Proc. Int@Z] A B y
    expect: {network: 'A[case inl[Int] 1 of inl x => send[B] x | inr y => send[B] y] | B[recv[A] bot]'}

  - id: projection/case-variable-hides-outer
    about: A variable of a case hides an outer one in its branch alone.
    rules: [PCaseMerge, PVarBot]
    origin: written
    operation: project
    program: |
      fun x: Int@B. case inl[Int@A] 1@A of inl x => select A B L com[fun Z::Proc. Int@Z] A B x
        | inr y => select A B R x
    expect:
      network: |
        A[fun x. case inl[Int] 1 of inl x => choose B L send[B] x | inr y => choose B R bot]
        | B[fun x: Int. offer A {L: recv[A] bot, R: x}]
