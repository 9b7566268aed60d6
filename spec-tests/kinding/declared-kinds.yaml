format: 1
cases:
  - id: kinding/member-with-restricted-second-parameter
    about: The declared kind of a type function keeps the restrictions that do not speak of its own parameters.
    rules: [Kfun, Kabs]
    origin: written
    operation: kind
    type: 'Int@Alice -{fun X::Proc. fun Y::Proc without {Bob}. Int@Y}-> Int@Alice'
    kind: '*'
    expect: {holds: true}
    except:
      printed: {holds: false}
