format: 1
cases:
  - id: merging/app
    about: Function and argument both merge.
    rules: [MergeApp]
    origin: written
    operation: merge
    process: A
    left: '(offer B {L: f}) (offer C {L: 1})'
    right: '(offer B {R: g}) (offer C {R: 2})'
    expect: {term: '(offer B {L: f, R: g}) (offer C {L: 1, R: 2})'}

  - id: merging/app-functions-clash
    about: Applications need functions that merge.
    rules: [MergeApp]
    origin: written
    operation: merge
    process: A
    left: 'send[B] 1'
    right: 'send[C] 1'
    expect: {error: project, premise: MergeApp.1}

  - id: merging/app-arguments-clash
    about: Applications need arguments that merge.
    rules: [MergeApp]
    origin: written
    operation: merge
    process: A
    left: 'send[B] 1'
    right: 'send[B] 2'
    expect: {error: project, premise: MergeApp.2}

  - id: merging/type-app
    about: Type applications merge at equivalent types.
    rules: [MergeTApp]
    origin: written
    operation: merge
    process: A
    left: '(offer B {L: f}) [Int]'
    right: '(offer B {R: g}) [(fun X. X) Int]'
    expect: {term: '(offer B {L: f, R: g}) [Int]'}

  - id: merging/type-app-terms-clash
    about: Type applications need terms that merge.
    rules: [MergeTApp]
    origin: written
    operation: merge
    process: A
    left: 'f [Int]'
    right: 'g [Int]'
    expect: {error: project, premise: MergeTApp.1}

  - id: merging/type-app-types-differ
    about: Two other processes are different type arguments.
    rules: [MergeTApp]
    origin: written
    operation: merge
    process: A
    left: 'f [B]'
    right: 'f [C]'
    expect: {error: project, premise: MergeTApp.2}

  - id: merging/inl
    about: Left injections merge at equivalent types.
    rules: [MergeInl]
    origin: written
    operation: merge
    process: A
    left: 'inl[Int] (offer B {L: 1})'
    right: 'inl[ami A then Int else bot] (offer B {R: 2})'
    expect: {term: 'inl[Int] (offer B {L: 1, R: 2})'}

  - id: merging/inl-types-differ
    about: Left injections need equivalent types.
    rules: [MergeInl]
    origin: written
    operation: merge
    process: A
    left: 'inl[Int] 1'
    right: 'inl[Unit] 1'
    expect: {error: project, premise: MergeInl.1}

  - id: merging/inl-bodies-clash
    about: Left injections need bodies that merge.
    rules: [MergeInl]
    origin: written
    operation: merge
    process: A
    left: 'inl[Int] 1'
    right: 'inl[Int] 2'
    expect: {error: project, premise: MergeInl.2}

  - id: merging/inr
    about: Right injections merge at equivalent types.
    rules: [MergeInr]
    origin: written
    operation: merge
    process: A
    left: 'inr[ami B then bot else Int] (offer B {L: 1})'
    right: 'inr[Int] (offer B {R: 2})'
    expect: {term: 'inr[Int] (offer B {L: 1, R: 2})'}

  - id: merging/inr-types-differ
    about: Right injections need equivalent types.
    rules: [MergeInr]
    origin: written
    operation: merge
    process: A
    left: 'inr[Int] 1'
    right: 'inr[bot] 1'
    expect: {error: project, premise: MergeInr.1}

  - id: merging/inr-bodies-clash
    about: Right injections need bodies that merge.
    rules: [MergeInr]
    origin: written
    operation: merge
    process: A
    left: 'inr[Int] 1'
    right: 'inr[Int] 2'
    expect: {error: project, premise: MergeInr.2}

  - id: merging/pair
    about: Both components merge.
    rules: [MergePair]
    origin: written
    operation: merge
    process: A
    left: '(offer B {L: 1}, offer C {L: 3})'
    right: '(offer B {R: 2}, offer C {R: 4})'
    expect: {term: '(offer B {L: 1, R: 2}, offer C {L: 3, R: 4})'}

  - id: merging/pair-firsts-clash
    about: Pairs need first components that merge.
    rules: [MergePair]
    origin: written
    operation: merge
    process: A
    left: '(1, 3)'
    right: '(2, 3)'
    expect: {error: project, premise: MergePair.1}

  - id: merging/pair-seconds-clash
    about: Pairs need second components that merge.
    rules: [MergePair]
    origin: written
    operation: merge
    process: A
    left: '(1, 2)'
    right: '(1, 3)'
    expect: {error: project, premise: MergePair.2}

  - id: merging/fst
    about: Merging goes under fst.
    rules: [MergeFst]
    origin: written
    operation: merge
    process: A
    left: 'fst (offer B {L: x})'
    right: 'fst (offer B {R: y})'
    expect: {term: 'fst (offer B {L: x, R: y})'}

  - id: merging/fst-clash
    about: The whole pair under fst has to merge.
    rules: [MergeFst]
    origin: written
    operation: merge
    process: A
    left: 'fst (1, 2)'
    right: 'fst (1, 3)'
    expect: {error: project, premise: MergeFst.1}

  - id: merging/snd
    about: Merging goes under snd.
    rules: [MergeSnd]
    origin: written
    operation: merge
    process: A
    left: 'snd (offer B {L: x})'
    right: 'snd (offer B {R: y})'
    expect: {term: 'snd (offer B {L: x, R: y})'}

  - id: merging/snd-clash
    about: The whole pair under snd has to merge.
    rules: [MergeSnd]
    origin: written
    operation: merge
    process: A
    left: 'snd (1, 3)'
    right: 'snd (2, 3)'
    expect: {error: project, premise: MergeSnd.1}

  - id: merging/case
    about: The three parts of a case merge.
    rules: [MergeCase]
    origin: written
    operation: merge
    process: A
    left: 'if offer B {L: c} then offer B {L: 1} else offer B {L: 3}'
    right: 'if offer B {R: d} then offer B {R: 2} else offer B {R: 4}'
    expect: {term: 'if offer B {L: c, R: d} then offer B {L: 1, R: 2} else offer B {L: 3, R: 4}'}

  - id: merging/case-scrutinees-clash
    about: Cases need scrutinees that merge.
    rules: [MergeCase]
    origin: written
    operation: merge
    process: A
    left: 'if c then 1 else 2'
    right: 'if d then 1 else 2'
    expect: {error: project, premise: MergeCase.1}

  - id: merging/case-lefts-clash
    about: Cases need left branches that merge.
    rules: [MergeCase]
    origin: written
    operation: merge
    process: A
    left: 'if c then 1 else 2'
    right: 'if c then 3 else 2'
    expect: {error: project, premise: MergeCase.2}

  - id: merging/case-rights-clash
    about: Cases need right branches that merge.
    rules: [MergeCase]
    origin: written
    operation: merge
    process: A
    left: 'if c then 1 else 2'
    right: 'if c then 1 else 3'
    expect: {error: project, premise: MergeCase.3}
