format: 1
cases:
  - id: subkinding/arrow-reflexive
    about: An arrow kind is a subkind of itself.
    rules: [SKRefl]
    origin: written
    operation: subkind
    left: 'Proc without {Alice} => *'
    right: 'Proc without {Alice} => *'
    expect: {holds: true}

  - id: subkinding/arrow-not-star
    about: An arrow kind is not its own result.
    rules: []
    origin: written
    operation: subkind
    left: 'Proc => *'
    right: '*'
    expect: {holds: false}

  - id: subkinding/result-covariant
    about: The result of an arrow kind may lose a restriction.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: 'Proc => * without {Alice}'
    right: 'Proc => *'
    expect: {holds: true}

  - id: subkinding/result-not-contravariant
    about: The result of an arrow kind cannot gain a restriction.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: 'Proc => *'
    right: 'Proc => * without {Alice}'
    expect: {holds: false, premise: SKArr.2}

  - id: subkinding/domain-contravariant
    about: The domain may gain a restriction, except in the preprint.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: 'Proc => *'
    right: 'Proc without {Alice} => *'
    expect: {holds: true}
    except:
      preprint: {holds: false, premise: SKArr.1}

  - id: subkinding/domain-not-covariant
    about: The domain may lose a restriction in the preprint alone.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: 'Proc without {Alice} => *'
    right: 'Proc => *'
    expect: {holds: false, premise: SKArr.1}
    except:
      preprint: {holds: true}

  - id: subkinding/domains-differ
    about: Arrow kinds with unrelated domains are unrelated.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: 'Proc => *'
    right: '* => *'
    expect: {holds: false, premise: SKArr.1}

  - id: subkinding/results-differ
    about: Arrow kinds with unrelated results are unrelated.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: 'Proc => Proc'
    right: 'Proc => *'
    expect: {holds: false, premise: SKArr.2}

  - id: subkinding/arities-differ
    about: Arrow kinds with different numbers of arguments are unrelated.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: 'Proc => Proc => *'
    right: 'Proc => *'
    expect: {holds: false, premise: SKArr.2}

  - id: subkinding/second-domain-contravariant
    about: The second domain varies as the first does.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: '* => Proc => *'
    right: '* => Proc without {Alice} => *'
    expect: {holds: true}
    except:
      preprint: {holds: false, premise: SKArr.1}

  - id: subkinding/domain-of-domain-covariant
    about: The domain of a domain may lose a restriction.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: '(Proc without {Alice} => *) => *'
    right: '(Proc => *) => *'
    expect: {holds: true}

  - id: subkinding/domain-of-domain-not-contravariant
    about: The domain of a domain cannot gain a restriction.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: '(Proc => *) => *'
    right: '(Proc without {Alice} => *) => *'
    expect: {holds: false, premise: SKArr.1}

  - id: subkinding/result-of-domain-contravariant
    about: The result of a domain may gain a restriction, except in the preprint.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: '(Proc => *) => *'
    right: '(Proc => * without {Alice}) => *'
    expect: {holds: true}
    except:
      preprint: {holds: false, premise: SKArr.1}

  - id: subkinding/third-order-domain
    about: Three domains deep the direction is reversed again.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: '((Proc => *) => *) => *'
    right: '((Proc without {Alice} => *) => *) => *'
    expect: {holds: true}
    except:
      preprint: {holds: false, premise: SKArr.1}

  - id: subkinding/restricted-arrows
    about: An outer restriction and a result can weaken together.
    rules: [SKWithoutUnion, SKArr]
    origin: written
    operation: subkind
    left: '(Proc => * without {Carol}) without {Alice, Bob}'
    right: '(Proc => *) without {Alice}'
    expect: {holds: true}

  - id: subkinding/outer-restriction-stays-outside
    about: An outer restriction does not move into the result.
    rules: [SKWithoutL, SKArr]
    origin: written
    operation: subkind
    left: '(Proc => *) without {Alice}'
    right: 'Proc => * without {Alice}'
    expect: {holds: false, premise: SKArr.2}

  - id: subkinding/inner-restriction-stays-inside
    about: Restrictions on both sides of an arrow do not move outside it.
    rules: [SKWithoutUnion]
    origin: written
    operation: subkind
    left: 'Proc without {Alice} => * without {Alice}'
    right: '(Proc => *) without {Alice}'
    expect: {holds: false, premise: SKWithoutUnion.2}

  - id: subkinding/empty-restriction-in-domain
    about: An empty restriction in a domain changes nothing.
    rules: [SKArr]
    origin: written
    operation: subkind
    left: 'Proc without {} => * without {Alice}'
    right: 'Proc => *'
    expect: {holds: true}
