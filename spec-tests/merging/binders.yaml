format: 1
cases:
  - id: merging/fun-renamed
    about: Parameters are renamed to agree.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x: Int. offer B {L: x}'
    right: 'fun y: Int. offer B {R: y}'
    expect: {term: 'fun z: Int. offer B {L: z, R: z}'}

  - id: merging/fun-types-differ
    about: Functions need equivalent parameter types.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x: Int. 1'
    right: 'fun x. 1'
    expect: {error: project, premise: MergeAbs.1}

  - id: merging/fun-types-at-process
    about: Parameter types are compared at the merging process.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: B
    left: 'fun x: Int. x'
    right: 'fun x: (ami B then Int else bot). x'
    expect: {term: 'fun x: Int. x'}

  - id: merging/fun-types-at-other-process
    about: Types that agree at one process differ at another.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x: Int. x'
    right: 'fun x: (ami B then Int else bot). x'
    expect: {error: project, premise: MergeAbs.1}

  - id: merging/fun-bound-and-free
    about: A parameter does not merge with a free variable of its name.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x. x'
    right: 'fun y. x'
    expect: {error: project, premise: MergeAbs.2}

  - id: merging/fun-free-and-bound
    about: A free variable does not merge with a parameter of its name.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x. y'
    right: 'fun y. y'
    expect: {error: project, premise: MergeAbs.2}

  - id: merging/fun-left-name-would-capture
    about: The left parameter does not capture a free variable of the right.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x. offer B {L: x}'
    right: 'fun y. offer B {R: (x, y)}'
    expect: {term: 'fun z. offer B {L: z, R: (x, z)}'}

  - id: merging/fun-right-name-would-capture
    about: The right parameter does not capture a free variable of the left.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x. offer B {L: (x, y)}'
    right: 'fun y. offer B {R: y}'
    expect: {term: 'fun z. offer B {L: (z, y), R: z}'}

  - id: merging/fun-names-exchanged
    about: Nested parameters are matched by position.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x. fun y. offer B {L: x y}'
    right: 'fun y. fun x. offer B {L: y x, R: x}'
    expect: {term: 'fun u. fun v. offer B {L: u v, R: v}'}

  - id: merging/fun-same-text-other-binder
    about: One name at different binders does not merge.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x. fun y. x'
    right: 'fun y. fun x. x'
    expect: {error: project, premise: MergeAbs.2}

  - id: merging/fun-left-shadows
    about: A shadowing parameter does not capture the outer one of the other side.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x. fun x. offer B {L: x}'
    right: 'fun x. fun y. offer B {R: x}'
    expect: {term: 'fun u. fun v. offer B {L: v, R: u}'}

  - id: merging/fun-inner-binder-in-new-branch
    about: Renaming avoids a binder inside a branch that only one side has.
    rules: [MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'fun x. offer B {L: x}'
    right: 'fun y. offer B {R: fun x. y x}'
    expect: {term: 'fun u. offer B {L: u, R: fun v. u v}'}

  - id: merging/let-renamed
    about: Two lets that differ only in their variable merge.
    rules: [MergeApp, MergeAbs]
    origin: written
    operation: merge
    process: A
    left: 'let x: Int = recv[B] bot in send[C] x'
    right: 'let y: Int = recv[B] bot in send[C] y'
    expect: {term: 'let x: Int = recv[B] bot in send[C] x'}

  - id: merging/case-renamed
    about: The binders of both branches are renamed to agree.
    rules: [MergeCase]
    origin: written
    operation: merge
    process: A
    left: 'case c of inl x => x | inr y => y'
    right: 'case c of inl y => y | inr x => x'
    expect: {term: 'case c of inl x => x | inr y => y'}

  - id: merging/case-would-capture
    about: Neither binder of a case captures a free variable of the other side.
    rules: [MergeCase]
    origin: written
    operation: merge
    process: A
    left: 'case c of inl x => offer B {L: x} | inr x => offer B {L: x}'
    right: 'case c of inl y => offer B {R: x y} | inr y => offer B {R: y x}'
    expect: {term: 'case c of inl z => offer B {L: z, R: x z} | inr z => offer B {L: z, R: z x}'}

  - id: merging/type-fun-renamed
    about: Type variables are renamed to agree, in partners and types.
    rules: [MergeTAbs]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. offer X {L: f [X]}'
    right: 'Fun Y. offer Y {L: f [Y], R: send[Y]}'
    expect: {term: 'Fun Z. offer Z {L: f [Z], R: send[Z]}'}

  - id: merging/type-fun-bound-and-process
    about: A type variable does not merge with the process of its name.
    rules: [MergeTAbs]
    origin: written
    operation: merge
    process: A
    left: 'Fun B. send[B]'
    right: 'Fun X. send[B]'
    expect: {error: project, premise: MergeTAbs.1}

  - id: merging/type-fun-would-capture
    about: A type variable does not capture a process of the other side.
    rules: [MergeTAbs]
    origin: written
    operation: merge
    process: A
    left: 'Fun C. offer B {L: send[C]}'
    right: 'Fun X. offer B {R: sub[X, C]}'
    expect: {term: 'Fun Z. offer B {L: send[Z], R: sub[Z, C]}'}

  - id: merging/type-fun-other-binder
    about: One type variable at different binders does not merge.
    rules: [MergeTAbs]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. Fun Y. f [X]'
    right: 'Fun Y. Fun X. f [X]'
    expect: {error: project, premise: MergeTAbs.1}
