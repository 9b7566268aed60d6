format: 1
cases:
  - id: subkinding/star-reflexive
    about: The kind of data is a subkind of itself.
    rules: [SKRefl]
    origin: written
    operation: subkind
    left: '*'
    right: '*'
    expect: {holds: true}

  - id: subkinding/proc-reflexive
    about: The kind of processes is a subkind of itself.
    rules: [SKRefl]
    origin: written
    operation: subkind
    left: 'Proc'
    right: 'Proc'
    expect: {holds: true}

  - id: subkinding/proc-not-star
    about: A process is not data.
    rules: []
    origin: written
    operation: subkind
    left: 'Proc'
    right: '*'
    expect: {holds: false}

  - id: subkinding/star-not-proc
    about: Data is not a process.
    rules: []
    origin: written
    operation: subkind
    left: '*'
    right: 'Proc'
    expect: {holds: false}

  - id: subkinding/forget-restriction
    about: A restriction can be forgotten.
    rules: [SKWithoutL]
    origin: written
    operation: subkind
    left: 'Proc without {Alice}'
    right: 'Proc'
    expect: {holds: true}

  - id: subkinding/forget-restriction-wrong-base
    about: Forgetting a restriction does not change the kind under it.
    rules: [SKWithoutL]
    origin: written
    operation: subkind
    left: 'Proc without {Alice}'
    right: '*'
    expect: {holds: false, premise: SKWithoutL.1}

  - id: subkinding/invent-restriction
    about: A restriction cannot be invented.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: 'Proc'
    right: 'Proc without {Alice}'
    expect: {holds: false, premise: SKWithoutUnion.2}

  - id: subkinding/add-empty-restriction
    about: An empty restriction can be added.
    rules: [SKEmpty]
    origin: written
    operation: subkind
    left: '*'
    right: '* without {}'
    expect: {holds: true}

  - id: subkinding/drop-empty-restriction
    about: An empty restriction can be dropped.
    rules: [SKWithoutL]
    origin: written
    operation: subkind
    left: '* without {}'
    right: '*'
    expect: {holds: true}

  - id: subkinding/add-empty-restriction-wrong-base
    about: An empty restriction does not relate different kinds.
    rules: [SKTrans]
    origin: written
    operation: subkind
    left: 'Proc'
    right: '* without {}'
    expect: {holds: false, premise: SKTrans.1}

  - id: subkinding/arrow-to-empty-restriction
    about: A proper subkind reaches an empty restriction in two steps.
    rules: [SKTrans, SKEmpty]
    origin: written
    operation: subkind
    left: 'Proc => * without {Alice}'
    right: '(Proc => *) without {}'
    expect: {holds: true}

  - id: subkinding/shrink-restriction
    about: A restriction can shrink.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: '* without {Alice, Bob}'
    right: '* without {Bob}'
    expect: {holds: true}

  - id: subkinding/grow-restriction
    about: A restriction cannot grow.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: '* without {Bob}'
    right: '* without {Alice, Bob}'
    expect: {holds: false, premise: SKWithoutUnion.2}

  - id: subkinding/overlapping-restrictions
    about: Restrictions that only overlap are unrelated.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: 'Proc without {Alice, Bob}'
    right: 'Proc without {Bob, Carol}'
    expect: {holds: false, premise: SKWithoutUnion.2}

  - id: subkinding/shrink-restriction-wrong-base
    about: A smaller restriction does not relate different kinds.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: 'Proc without {Alice, Bob}'
    right: '* without {Alice}'
    expect: {holds: false, premise: SKWithoutUnion.1}

  - id: subkinding/restriction-order
    about: Order and repetition in a restriction do not matter.
    rules: [SKRefl]
    origin: written
    operation: subkind
    left: 'Proc without {Alice, Bob}'
    right: 'Proc without {Bob, Alice, Bob}'
    expect: {holds: true}

  - id: subkinding/nested-on-left
    about: Nested restrictions on the left count as their union.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: 'Proc without {Alice} without {Bob} without {Carol}'
    right: 'Proc without {Alice, Carol}'
    expect: {holds: true}

  - id: subkinding/nested-on-right
    about: Nested restrictions on the right count as their union.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: 'Proc without {Alice, Bob, Carol}'
    right: 'Proc without {Alice} without {Bob}'
    expect: {holds: true}

  - id: subkinding/nested-on-right-inner-missing
    about: The inner of two nested restrictions has to be met too.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: 'Proc without {Bob}'
    right: 'Proc without {Alice} without {Bob}'
    expect: {holds: false, premise: SKWithoutUnion.2}

  - id: subkinding/member-normalised
    about: A member of a restriction is normalised.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: '* without {(fun X::Proc. X) Alice, Bob}'
    right: '* without {Alice}'
    expect: {holds: true}

  - id: subkinding/member-drops-argument
    about: A name that normalising drops is not excluded.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: '* without {(fun X::Proc. Bob) Alice}'
    right: '* without {Alice}'
    expect: {holds: false, premise: SKWithoutUnion.2}

  - id: subkinding/data-member-on-left
    about: A data type in a restriction stands for its atoms.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: 'Proc without {Int@Alice * Int@Bob}'
    right: 'Proc without {Bob}'
    expect: {holds: true}
    except:
      printed: {holds: false, premise: SKWithoutUnion.2}

  - id: subkinding/data-member-on-right
    about: Each atom of a data type in a restriction has to be excluded.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: 'Proc without {Bob}'
    right: 'Proc without {Int@Alice * Int@Bob}'
    expect: {holds: false, premise: SKWithoutUnion.2}

  - id: subkinding/all-includes-names
    about: A restriction by all includes every other.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: '* without {all}'
    right: '* without {Alice, Bob}'
    expect: {holds: true}
    except:
      printed: {holds: false, premise: Kset.1}

  - id: subkinding/names-do-not-include-all
    about: No list of names includes all.
    rules: [SKWithoutUnion]
    origin: written
    readings: [repaired]
    operation: subkind
    left: '* without {Alice, Bob}'
    right: '* without {all}'
    expect: {holds: false, premise: SKWithoutUnion.2}

  - id: subkinding/forall-member-is-all
    about: A forall in a restriction stands for all.
    rules: [SKWithoutUnion]
    origin: written
    readings: [repaired]
    operation: subkind
    left: '* without {forall X::Proc. Int@X}'
    right: '* without {Alice}'
    expect: {holds: true}

  - id: subkinding/ill-formed-left
    about: An ill-formed kind is a subkind of nothing.
    rules: [Kset]
    origin: written
    operation: subkind
    left: 'Proc without {Alice Bob}'
    right: 'Proc'
    expect: {holds: false, premise: Kset.1}

  - id: subkinding/ill-formed-right
    about: An ill-formed kind has no subkinds.
    rules: [Kset]
    origin: written
    readings: [repaired]
    operation: subkind
    left: 'Proc without {all}'
    right: 'Proc without {Alice Bob}'
    expect: {holds: false, premise: Kset.1}
