format: 1
cases:
  - id: local/in-bot
    about: No process is in bot.
    rules: [IAmNotIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami bot then Int else Unit'
    right: 'Unit'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-int
    about: The process is in Int.
    rules: [IAmIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami Int then Int else bot'
    right: 'Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-unit
    about: The process is in Unit.
    rules: [IAmIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami Unit then Int else bot'
    right: 'Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-arrow
    about: The process is in every arrow, whatever its sides.
    rules: [IAmIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami bot -> bot then Int else bot'
    right: 'Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-forall
    about: The process is in every forall.
    rules: [IAmIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami (forall X. bot) then Int else bot'
    right: 'Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-sum-left
    about: The left side of a sum suffices.
    rules: [IAmIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami A + bot then Int else bot'
    right: 'Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-sum-right
    about: The right side of a sum suffices.
    rules: [IAmIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami B + Int then Int else bot'
    right: 'Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-sum-neither
    about: The process is not in a sum of bot and another process.
    rules: [IAmNotIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami bot + B then Int else bot'
    right: 'bot'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-product-left
    about: The left side of a product suffices.
    rules: [IAmIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami Int * bot then Int else bot'
    right: 'Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-product-right
    about: The right side of a product suffices.
    rules: [IAmIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami bot * Unit then Int else bot'
    right: 'Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-product-neither
    about: The process is not in a product of bots.
    rules: [IAmNotIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami bot * bot then Int else bot'
    right: 'bot'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-sum-stuck-and-present
    about: A present side decides a sum whose other side is stuck.
    rules: [IAmIn]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami X + Int then Int else bot'
    right: 'forall X. Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-sum-stuck-and-absent
    about: An absent side does not decide a sum whose other side is stuck.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami bot + X then Int else bot'
    right: 'forall X. bot'
    expect: {holds: false}

  - id: local/in-fun-not-present
    about: A type function is not known to hold the process.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami (fun X. Int) then Int else bot'
    right: 'Int'
    expect: {holds: false}

  - id: local/in-fun-not-absent
    about: A type function is not known to lack the process.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami (fun X. bot) then Int else bot'
    right: 'bot'
    expect: {holds: false}

  - id: local/in-application-stuck
    about: The argument of a stuck application does not decide it.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. ami F A then Int else bot'
    right: 'forall F. Int'
    expect: {holds: false}

  - id: local/in-stuck-ami
    about: A test of a stuck test follows the branch that the inner one picks.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami (ami X then bot else Int) then Int else Unit'
    right: 'forall X. ami X then Unit else Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/in-stuck-ami-wrong-way
    about: A test of a negated test is not the plain test.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami (ami X then bot else Int) then Int else Unit'
    right: 'forall X. ami X then Int else Unit'
    expect: {holds: false}
