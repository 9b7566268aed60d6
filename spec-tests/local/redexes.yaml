format: 1
cases:
  - id: local/step-def
    about: A function name unfolds.
    rules: [NDef]
    origin: written
    operation: local-step
    network: |
      def f = fun x. f x;
      A[f]
    expect: {steps: [{label: tau, term: 'fun x. f x'}]}

  - id: local/step-def-own
    about: A definition for this process alone unfolds.
    rules: [NDef]
    origin: written
    operation: local-step
    network: |
      def f@A = 1;
      def g = 2;
      A[f]
    expect: {steps: [{label: tau, term: '1'}]}

  - id: local/step-beta
    about: The argument replaces every occurrence.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x: Int. (x, x)) 1]'
    expect: {steps: [{label: tau, term: '(1, 1)'}]}

  - id: local/step-beta-bot-argument
    about: A function runs its body when given bot.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. send[B] 1) bot]'
    expect: {steps: [{label: tau, term: 'send[B] 1'}]}

  - id: local/step-type-beta
    about: Type application is labelled with the process.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. send[X]) [B]]'
    expect: {steps: [{label: here, term: 'send[B]'}]}

  - id: local/step-type-beta-normalises
    about: The type argument is normalised at the process.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. send[X]) [ami A then B else C]]'
    expect: {steps: [{label: here, term: 'send[B]'}]}

  - id: local/step-type-beta-redex-argument
    about: A redex in the type argument is contracted.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. recv[X]) [(fun Y. Y) B]]'
    expect: {steps: [{label: here, term: 'recv[B]'}]}

  - id: local/step-type-beta-bot
    about: A type abstraction accepts bot.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. 1) [bot]]'
    expect: {steps: [{label: here, term: '1'}]}

  - id: local/step-type-beta-stuck-ami
    about: A type that holds a stuck test is an argument only when repaired.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun T. 1) [forall X. ami X then Int else bot]]'
    expect: {steps: [{label: here, term: '1'}]}
    except:
      printed: {steps: []}

  - id: local/step-type-beta-stuck-application
    about: A type that holds a stuck application is an argument only when repaired.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun T. 1) [forall F. F Int]]'
    expect: {steps: [{label: here, term: '1'}]}
    except:
      printed: {steps: []}

  - id: local/step-type-beta-forall
    about: A plain polymorphic type is an argument in every reading.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun T. fun x: T. x) [forall X. X -> X]]'
    expect: {steps: [{label: here, term: 'fun x: (forall X. X -> X). x'}]}

  - id: local/step-bot-bot
    about: Bot applied to bot is bot.
    rules: [NBot]
    origin: written
    operation: local-step
    network: 'A[bot bot]'
    expect: {steps: [{label: tau, term: 'bot'}]}

  - id: local/step-bot-type-bot
    about: Bot applied to the type bot is bot.
    rules: [NBott]
    origin: written
    operation: local-step
    network: 'A[bot [bot]]'
    expect: {steps: [{label: tau, term: 'bot'}]}

  - id: local/step-bot-type-int
    about: Bot applied to another type is stuck.
    rules: []
    origin: written
    operation: local-step
    network: 'A[bot [Int]]'
    expect: {steps: []}

  - id: local/step-bot-value
    about: Bot applied to a value gives the value only when repaired.
    rules: [NBotApp]
    origin: written
    operation: local-step
    network: 'A[bot 1]'
    expect: {steps: [{label: tau, term: '1'}]}
    except:
      printed: {steps: []}

  - id: local/step-bot-non-value
    about: The repaired rule drops bot before the argument runs.
    rules: [NBotApp, NApp2]
    origin: written
    operation: local-step
    network: 'A[bot (send[B] 1)]'
    expect: {steps: [{label: tau, term: 'send[B] 1'}]}
    except:
      printed: {steps: [{label: send B, value: '1', term: 'bot bot'}]}

  - id: local/step-bot-pair
    about: A pair of bots collapses only when repaired.
    rules: [NBotPair]
    origin: written
    operation: local-step
    network: 'A[(bot, bot)]'
    expect: {steps: [{label: tau, term: 'bot'}]}
    except:
      printed: {steps: []}

  - id: local/step-bot-pair-argument
    about: A pair of bots collapses before it is passed.
    rules: [NBotPair, NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. 1) (bot, bot)]'
    expect: {steps: [{label: tau, term: '(fun x. 1) bot'}]}
    except:
      printed: {steps: [{label: tau, term: '1'}]}

  - id: local/step-bot-pair-nested
    about: A pair of bots collapses inside an injection and a pair.
    rules: [NBotPair]
    origin: written
    operation: local-step
    network: 'A[inl[Int] (1, (bot, bot))]'
    expect: {steps: [{label: tau, term: 'inl[Int] (1, bot)'}]}
    except:
      printed: {steps: []}

  - id: local/step-fst-bot-pair
    about: A pair of bots collapses under fst.
    rules: [NBotPair, NProj1]
    origin: written
    operation: local-step
    network: 'A[fst (bot, bot)]'
    expect: {steps: [{label: tau, term: 'fst bot'}]}
    except:
      printed: {steps: [{label: tau, term: 'bot'}]}

  - id: local/step-snd-bot-pair
    about: A pair of bots collapses under snd.
    rules: [NBotPair, NProj2]
    origin: written
    operation: local-step
    network: 'A[snd (bot, bot)]'
    expect: {steps: [{label: tau, term: 'snd bot'}]}
    except:
      printed: {steps: [{label: tau, term: 'bot'}]}

  - id: local/step-fst
    about: The first component is taken, even if it is bot.
    rules: [NProj1]
    origin: written
    operation: local-step
    network: 'A[fst (bot, 2)]'
    expect: {steps: [{label: tau, term: 'bot'}]}

  - id: local/step-snd
    about: The second component is taken, even if it is bot.
    rules: [NProj2]
    origin: written
    operation: local-step
    network: 'A[snd (1, bot)]'
    expect: {steps: [{label: tau, term: 'bot'}]}

  - id: local/step-case-left
    about: A left injection takes the first branch.
    rules: [NCaseL]
    origin: written
    operation: local-step
    network: 'A[case inl[Int] 1 of inl x => (x, 2) | inr y => (3, y)]'
    expect: {steps: [{label: tau, term: '(1, 2)'}]}

  - id: local/step-case-right
    about: A right injection takes the second branch.
    rules: [NCaseR]
    origin: written
    operation: local-step
    network: 'A[case inr[Int] 1 of inl x => (x, 2) | inr y => (3, y)]'
    expect: {steps: [{label: tau, term: '(3, 1)'}]}

  - id: local/step-case-bot-payload
    about: An injection of bot keeps its tag.
    rules: [NCaseL]
    origin: written
    operation: local-step
    network: 'A[case inl[Int] bot of inl x => (x, 2) | inr y => 3]'
    expect: {steps: [{label: tau, term: '(bot, 2)'}]}

  - id: local/step-ami-self
    about: A test of the process itself takes the first branch.
    rules: [NAmIR]
    origin: written
    operation: local-step
    network: 'A[ami A then 1 else 2]'
    expect: {steps: [{label: here, term: '1'}]}

  - id: local/step-ami-other
    about: A test of another process takes the second branch.
    rules: [NAmIL]
    origin: written
    operation: local-step
    network: 'B[ami A then 1 else 2]'
    expect: {steps: [{label: here, term: '2'}]}

  - id: local/step-ami-before-branches
    about: The branches of a test do not run first.
    rules: [NAmIR]
    origin: written
    operation: local-step
    network: 'A[ami A then send[B] 1 else bot bot]'
    expect: {steps: [{label: here, term: 'send[B] 1'}]}

  - id: local/step-ami-int
    about: A test of a local data type succeeds.
    rules: [NAmIIn]
    origin: written
    operation: local-step
    network: 'A[ami Int then 1 else 2]'
    expect: {steps: [{label: here, term: '1'}]}
    except:
      printed: {steps: []}

  - id: local/step-ami-bot
    about: A test of bot fails.
    rules: [NAmINotIn]
    origin: written
    operation: local-step
    network: 'A[ami bot then 1 else 2]'
    expect: {steps: [{label: here, term: '2'}]}
    except:
      printed: {steps: []}

  - id: local/step-ami-sum-with-self
    about: A test of a sum with the process in it succeeds.
    rules: [NAmIIn]
    origin: written
    operation: local-step
    network: 'A[ami B + A then 1 else 2]'
    expect: {steps: [{label: here, term: '1'}]}
    except:
      printed: {steps: []}

  - id: local/step-ami-product-of-others
    about: A test of a product without the process fails.
    rules: [NAmINotIn]
    origin: written
    operation: local-step
    network: 'A[ami B * bot then 1 else 2]'
    expect: {steps: [{label: here, term: '2'}]}
    except:
      printed: {steps: []}

  - id: local/step-ami-applied-function
    about: A test is normalised before it is decided.
    rules: [NAmIIn]
    origin: written
    operation: local-step
    network: 'A[ami (fun X. ami X then Int else bot) A then 1 else 2]'
    expect: {steps: [{label: here, term: '1'}]}
    except:
      printed: {steps: []}

  - id: local/step-ami-function
    about: A test of a type function is stuck.
    rules: []
    origin: written
    operation: local-step
    network: 'A[ami (fun X. Int) then 1 else 2]'
    expect: {steps: []}

  - id: local/step-send
    about: A send gives up its argument.
    rules: [NSend]
    origin: written
    operation: local-step
    network: 'A[send[B] 1]'
    expect: {steps: [{label: send B, value: '1', term: 'bot'}]}

  - id: local/step-recv
    about: A receive gives up its argument too.
    rules: [NRecv]
    origin: written
    operation: local-step
    network: 'A[recv[B] (bot, 2)]'
    expect: {steps: [{label: recv B, value: '(bot, 2)', term: 'bot'}]}

  - id: local/step-send-unrenamed
    about: The label holds the value before any renaming.
    rules: [NSend]
    origin: written
    operation: local-step
    network: 'A[send[B] send[A]]'
    expect: {steps: [{label: send B, value: 'send[A]', term: 'bot'}]}

  - id: local/step-send-to-self
    about: A send to oneself is a local transition all the same.
    rules: [NSend]
    origin: written
    operation: local-step
    network: 'A[send[A] 1]'
    expect: {steps: [{label: send A, value: '1', term: 'bot'}]}

  - id: local/step-choose
    about: A choice comes before its continuation.
    rules: [NCho]
    origin: written
    operation: local-step
    network: 'A[choose B L bot bot]'
    expect: {steps: [{label: choose B L, term: 'bot bot'}]}

  - id: local/step-offer
    about: An offer has one transition for each label.
    rules: [Noff]
    origin: written
    operation: local-step
    network: 'A[offer B {R: 2, L: 1, M: bot bot}]'
    expect:
      steps:
        - {label: offer B L, term: '1'}
        - {label: offer B M, term: 'bot bot'}
        - {label: offer B R, term: '2'}
